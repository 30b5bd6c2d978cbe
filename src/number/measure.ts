import { LIMITS } from "../support/limits.js";
import { checkWhole } from "../support/options.js";
import { type Decimal, ZERO, inRange, outOfRange, settle } from "./decimal.js";
import { type RoundingMode, roundToFigures, roundToPlace } from "./rounding.js";
import { Uncertainty } from "./uncertainty/uncertainty.js";

/** An unrounded decimal with the figures and place that it would print with. Both are `Infinity` when it is exact. */
export interface Measure {
  readonly value: Decimal;
  readonly figures: number;
  readonly place: number;
  /** Which count survives a carry: 9.96 to two figures is `10.`, while 99.96 to tenths is `100.0`. */
  readonly keeps: "figures" | "place";
  readonly printsZero: boolean;
  /** Where there is one, it decides the digits that are printed, and the fields above count only if it cancels. */
  readonly uncertainty?: Uncertainty;
}

export function exactly(value: Decimal): Measure {
  return { value: inRange(value), figures: Infinity, place: Infinity, keeps: "figures", printsZero: value.isZero() };
}

export function isExact(measure: Measure): boolean {
  return measure.figures === Infinity;
}

export function isExactZero(measure: Measure): boolean {
  return measure.printsZero && isExact(measure) && !measure.uncertainty;
}

/** Only a value that starts with 9 can round up to the next power of ten; the rest are spared the rounding. */
function startsWithNine(value: Decimal): boolean {
  let lead = value.d[0]!;
  while (lead >= 10) lead /= 10;
  return lead >= 9;
}

export function toFigures(value: Decimal, wanted: number): Measure {
  if (wanted === Infinity) return exactly(value);
  if (inRange(value).isZero()) return toPlace(value, wanted - 1);
  const figures = Math.min(wanted, LIMITS.digits);
  const exponent = startsWithNine(value) ? inRange(roundToFigures(value, figures)).e : value.e;
  return { value, figures, place: figures - 1 - exponent, keeps: "figures", printsZero: false };
}

export function toPlace(unchecked: Decimal, place: number): Measure {
  if (place === Infinity) return exactly(unchecked);
  const value = inRange(unchecked);
  const shown = value.e + place < 0 || startsWithNine(value) ? inRange(roundToPlace(value, place)) : value;
  if (shown.isZero()) {
    if (Math.abs(place) > LIMITS.exponent) throw outOfRange();
    return { value, figures: Math.max(1, place + 1), place, keeps: "place", printsZero: true };
  }
  const figures = shown.e + 1 + place;
  if (figures > LIMITS.digits) return toFigures(value, figures);
  return { value, figures, place, keeps: "place", printsZero: false };
}

export function checkFigures(figures: unknown): number {
  return checkWhole("the number of significant figures", figures, 1, LIMITS.digits);
}

export function checkPlace(place: unknown): number {
  return checkWhole("the number of decimal places", place, -LIMITS.exponent, LIMITS.exponent);
}

/** For a place that the user asks for, where quietly keeping fewer digits would be wrong. */
export function toChosenPlace(value: Decimal, place: number): Measure {
  const measure = toPlace(value, checkPlace(place));
  if (measure.place !== place) checkFigures(measure.figures + place - measure.place);
  return measure;
}

/** Another value with the same significance, and no uncertainty. */
export function withValue(measure: Measure, value: Decimal): Measure {
  return measure.keeps === "figures" ? toFigures(value, measure.figures) : toPlace(value, measure.place);
}

export function withUncertainty(measure: Measure, uncertainty: Uncertainty | undefined): Measure {
  if (!uncertainty) return measure.uncertainty ? withValue(measure, measure.value) : measure;
  // Whether it prints as zero rests on the total, which is too dear to work out at each step.
  return { ...measure, printsZero: measure.value.isZero(), uncertainty };
}

/** A computed uncertainty has one figure, or two if it starts with 1. */
export function placeByRule(size: Decimal): number {
  const settled = settle(size);
  return (settled.toExponential().startsWith("1") ? 1 : 0) - settled.e;
}

/** The total uncertainty, with the digits that it prints with. Undefined if there is none, or only noise is left. */
export function uncertaintyOf({ value, uncertainty }: Measure): Measure | undefined {
  const size = uncertainty?.total;
  if (!size || size.isZero() || (!value.isZero() && size.e < value.e - LIMITS.digits)) return undefined;
  return toPlace(size, uncertainty.typed?.place ?? placeByRule(size));
}

/** The value alone, with the figures that it prints with: it ends where its uncertainty does. */
export function asPrinted(measure: Measure): Measure {
  if (!measure.uncertainty) return measure;
  const amount = uncertaintyOf(measure);
  return amount ? toPlace(measure.value, amount.place) : withUncertainty(measure, undefined);
}

/** The value without its guard digits. */
export function roundedValue(measure: Measure, mode?: RoundingMode): Decimal {
  if (isExact(measure)) return settle(measure.value);
  const { value, figures, place, keeps } = asPrinted(measure);
  const result = keeps === "figures" ? roundToFigures(value, figures, mode) : roundToPlace(value, place, mode);
  return result.isZero() ? ZERO : result;
}

/** Just what is printed, as if someone had typed that in again. */
export function rounded(measure: Measure, mode?: RoundingMode): Measure {
  if (isExact(measure)) return measure;
  const [value, amount] = [withValue(asPrinted(measure), roundedValue(measure, mode)), uncertaintyOf(measure)];
  if (!amount) return value;
  const typed = { valuePlace: amount.place, place: amount.place };
  return withUncertainty(value, Uncertainty.of(roundedValue(amount, mode), typed, measure.uncertainty?.propagation));
}
