// Which typed numbers are exact without saying so.
import { areOtherFormulas } from "../../../chemistry/substance.js";
import { snap } from "../../../number/decimal.js";
import { isExact } from "../../../number/measure.js";
import { type Quantity, asExact } from "../../../quantity/quantity.js";
import { conversionBetween } from "../../../units/conversion.js";
import { DIMENSION } from "../../../units/dimensions.js";
import { NO_UNIT, type Unit } from "../../../units/unit.js";
import type { Link, Literal } from "../../syntax.js";

export function madeExact(literal: Literal): Literal {
  const { quantity } = literal;
  if (isExact(quantity.measure) || quantity.measure.uncertainty) return literal;
  return {
    ...literal,
    quantity: asExact(quantity),
    asMeasured: quantity,
    placeholders: 0,
  };
}

/** Undoes what was taken as exact. */
export function asTyped(literal: Literal): Literal {
  const { asMeasured: quantity, whole } = literal;
  if (!quantity) return literal;
  return {
    ...literal,
    quantity,
    asMeasured: undefined,
    placeholders: whole ? Math.max(0, -quantity.measure.place) : 0,
  };
}

function equalsOne({ measure, unit }: Quantity, one: Unit): boolean {
  if (unit.dimension !== one.dimension || unit.isReading || one.isReading) return false;
  const { factor } = conversionBetween(unit, one);
  return isExact(factor) && snap(measure.value.times(factor.value)).eq(1);
}

function isCoefficient(measure: Quantity["measure"], whole: boolean): boolean {
  return whole || (measure.place === 1 && measure.value.e === -1 && measure.value.eq(0.5));
}

function isExactByItself({ quantity, whole, isMixed = false }: Literal): boolean {
  const { measure, unit } = quantity;
  if (unit === NO_UNIT) return isMixed || isCoefficient(measure, whole);
  if (whole && measure.value.lte(1)) return !unit.isReading;
  return (unit.single ? whole && unit.single.symbol === "%" : true) && equalsOne(quantity, NO_UNIT);
}

export function withImpliedExactness(literal: Literal): Literal {
  return isExactByItself(literal) ? madeExact(literal) : literal;
}

/** `7 L O2 / 2 L C2H6` has the coefficients of a reaction. Masses are weighed, and never in that ratio. */
function areCoefficients(a: Literal, b: Literal): boolean {
  const { unit } = a.quantity;
  const areOfTwoSubstances = areOtherFormulas(a.quantity.tag?.substance, b.quantity.tag?.substance);
  return (
    areOfTwoSubstances && a.whole && b.whole && unit.key === b.quantity.unit.key && unit.dimension !== DIMENSION.mass
  );
}

function isExactRatio(a: Literal, b: Literal): boolean {
  const isMoles = ({ whole, quantity }: Literal): boolean => whole && quantity.unit.single?.symbol === "mol";
  const defines = (one: Literal, other: Literal): boolean =>
    one.whole &&
    one.quantity.measure.value.eq(1) &&
    one.quantity.unit.key !== other.quantity.unit.key &&
    equalsOne(other.quantity, one.quantity.unit);
  return (isMoles(a) && isMoles(b)) || areCoefficients(a, b) || defines(a, b) || defines(b, a);
}

/** Makes `1000 mL / 1 L` and `2 mol / 3 mol` exact. A top followed by its bottom is paired first. */
export function markExactRatios(links: Link[]): void {
  if (!links.some(({ operand }) => operand.kind === "literal" && operand.whole)) return;
  const paired = new Set<number>();
  for (const firstInverted of [false, true]) {
    for (let i = 0; i + 1 < links.length; i++) {
      const [a, b] = [links[i]!, links[i + 1]!];
      if (a.inverted !== firstInverted || b.inverted === firstInverted || paired.has(i) || paired.has(i + 1)) continue;
      if (a.operand.kind !== "literal" || b.operand.kind !== "literal" || !isExactRatio(a.operand, b.operand)) continue;
      links[i] = { ...a, operand: madeExact(a.operand) };
      links[i + 1] = { ...b, operand: madeExact(b.operand) };
      paired.add(i).add(i + 1);
    }
  }
}
