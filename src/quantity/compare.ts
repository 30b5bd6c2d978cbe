import { Dec, type Decimal, ZERO, addCleanly } from "../number/decimal.js";
import { asPrinted, roundedValue } from "../number/measure.js";
import type { RoundingMode } from "../number/rounding.js";
import { SigFloatError } from "../support/errors.js";
import { convert, requireAlike } from "./convert.js";
import { plusMinusOf } from "./plus-minus.js";
import type { Quantity } from "./quantity.js";
import { rescale } from "./rescale.js";
import { absolute, isChange } from "./temperature.js";

function mixesReadingAndChange(a: Quantity, b: Quantity): boolean {
  return (a.unit.isReading && isChange(b)) || (b.unit.isReading && isChange(a));
}

export function requireComparable(a: Quantity, b: Quantity): void {
  requireAlike(a.unit, b.unit, (left, right) => `cannot compare ${left} with ${right}`);
  if (mixesReadingAndChange(a, b))
    throw new SigFloatError(
      "dimension",
      "cannot compare a temperature reading with a change; write a change in Δ°C or Δ°F",
    );
}

function inUnitOf(quantity: Quantity, model: Quantity): Quantity["measure"] {
  const hasReading = quantity.unit.isReading || model.unit.isReading;
  return hasReading ? convert(quantity, model.unit).measure : rescale(quantity.measure, quantity.unit, model.unit);
}

function compareInFirstUnit(a: Quantity, b: Quantity, mode: RoundingMode | undefined): number {
  return roundedValue(a.measure, mode).comparedTo(roundedValue(inUnitOf(b, a), mode));
}

/** Compares the rounded values. Two that round alike in either one's unit are equal, so the order of operands is moot. */
export function compare(a: Quantity, b: Quantity, mode?: RoundingMode): -1 | 0 | 1 {
  requireComparable(a, b);
  const forward = compareInFirstUnit(a, b, mode);
  if (a.unit.key === b.unit.key) return forward as -1 | 0 | 1;
  return forward === -compareInFirstUnit(b, a, mode) && forward !== 0 ? (forward as -1 | 1) : 0;
}

export function equals(a: Quantity, b: Quantity, mode?: RoundingMode): boolean {
  if (a.unit.dimension !== b.unit.dimension || mixesReadingAndChange(a, b) || compare(a, b, mode) !== 0) return false;
  const [plusMinusA, plusMinusB] = [plusMinusOf(a), plusMinusOf(b)];
  if (plusMinusA || plusMinusB) return !!plusMinusA && !!plusMinusB && equals(plusMinusA, plusMinusB, mode);
  const isKnownAsFar = (one: Quantity, other: Quantity): boolean =>
    asPrinted(one.measure).place === asPrinted(inUnitOf(other, one)).place;
  return isKnownAsFar(a, b) || isKnownAsFar(b, a);
}

/** The unrounded `a - b`, in the unit of `a`. */
export function gap(a: Quantity, b: Quantity): Decimal {
  requireComparable(a, b);
  return addCleanly(a.measure.value, inUnitOf(b, a).value.neg());
}

/** Whether the unrounded values are within `relative` of the larger, or within `margin`. Readings count from absolute zero. */
export function closeTo(left: Quantity, right: Quantity, relative: number, margin: Quantity | undefined): boolean {
  requireComparable(left, right);
  const [a, b] = [absolute(left, undefined), absolute(right, undefined)];
  if (margin) requireAlike(margin.unit, a.unit, (given, wanted) => `the absolute tolerance is ${given}, not ${wanted}`);
  const allowed = margin ? rescale(margin.measure, margin.unit, a.unit).value.abs() : ZERO;
  const larger = Dec.max(a.measure.value.abs(), inUnitOf(b, a).value.abs());
  return addCleanly(gap(a, b).abs(), Dec.max(allowed, larger.times(relative)).neg()).lte(0);
}
