// The rules for a number typed with a unit, which `sf`, the language and `grade` share.
import type { Decimal } from "../number/decimal.js";
import { type Measure, toPlace } from "../number/measure.js";
import type { TypedNumber } from "../number/read-number.js";
import { matchAt } from "../support/characters.js";
import { conversionBetween } from "../units/conversion.js";
import { DIMENSION } from "../units/dimensions.js";
import type { TypedUnit } from "../units/read/read-unit.js";
import { ANGLES, type Unit, powerOf, unitOf } from "../units/unit.js";
import { type Quantity, quantityOf } from "./quantity.js";
import { rescale } from "./rescale.js";

const MARK = /''|['"]/y;
const PER_HUNDRED = /\/100(?= *\p{L})(?![eE][+-]?\d| *[xX] *\d)/uy;
const IN_HUNDREDS: readonly string[] = [DIMENSION.mass, DIMENSION.volume];

/** Thermometers read to the degree, so the zeros of 100 °C and 300 K are figures. */
export function isKnownToTheDegree({ value }: Measure, unit: Unit): boolean {
  return unit.isReading || unit.isDegreeChange || (unit.single?.symbol === "K" && value.e < 3);
}

export function besideUnit(number: TypedNumber, unit: Unit): TypedNumber {
  if (number.placeholders === 0 || !number.whole || !isKnownToTheDegree(number.measure, unit)) return number;
  return { ...number, measure: toPlace(number.measure.value, 0), placeholders: 0 };
}

/** The marks of `5'11"` and `30°15'`, straight after a number. `larger` is the unit of the part before, if any. */
export function markAt(text: string, at: number, larger: Unit | undefined): TypedUnit | undefined {
  const mark = text[at] === "'" || text[at] === '"' ? matchAt(MARK, text, at)?.[0] : undefined;
  if (mark === undefined) return undefined;
  const [single, double] = larger && powerOf(larger, ANGLES) === 1 ? ["arcmin", "arcsec"] : ["ft", "in"];
  return { unit: unitOf(mark === "'" ? single : double), end: at + mark.length, notes: [] };
}

/** Where the `/100` at `at` ends, if a word follows it. */
export function perHundredEnd(text: string, at: number): number | undefined {
  return text[at] === "/" && matchAt(PER_HUNDRED, text, at) ? at + "/100".length : undefined;
}

/** The 100 of `g/100 mL` and `L/100 km` is part of the unit, and so exact. */
export function isGivenPerHundred(unit: Unit): boolean {
  return IN_HUNDREDS.includes(unit.dimension) || unit.single?.symbol === "km";
}

/** Whether a part in `next` can follow one in `unit`, as inches follow feet. */
export function continuesMixed(unit: Unit, next: Unit): boolean {
  const areAlike = !!unit.single && !!next.single && unit.dimension === next.dimension && !unit.dimensions.has("K");
  return areAlike && conversionBetween(unit, next).factor.value.gt(1);
}

function placeOfWholeDigits(value: Decimal): number {
  return value.isZero() ? -Infinity : Math.min(0, value.sd() - 1 - value.e);
}

/** `5 ft 11 in`: the larger parts are counts, so the last part alone sets the unit and the place. */
export function joinMixed(larger: Quantity, last: Quantity): Quantity {
  const carried = rescale(larger.measure, larger.unit, last.unit).value;
  // The tens of 1 h 30 min may be rough, but not those of 5 ft 10 in, where each foot adds 12, or of 12°30′.
  const { factor } = conversionBetween(larger.unit, last.unit);
  const coarsest = powerOf(last.unit, ANGLES) === 1 ? [0] : [carried, factor.value].map(placeOfWholeDigits);
  const total = carried.plus(last.measure.value);
  // Each of the two parts is a figure at least, even where they add up to a round 90 min.
  const secondFigure = carried.isZero() ? -Infinity : Math.min(0, 1 - total.e);
  return quantityOf(toPlace(total, Math.max(last.measure.place, secondFigure, ...coarsest)), last.unit, last.tag);
}
