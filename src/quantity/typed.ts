// The rules for a number typed with a unit, which `sf`, the language and `grade` share.
import { type Measure, toPlace } from "../number/measure.js";
import type { TypedNumber } from "../number/read-number.js";
import { conversionBetween } from "../units/conversion.js";
import type { Unit } from "../units/unit.js";
import { type Quantity, quantityOf } from "./quantity.js";
import { rescale } from "./rescale.js";

/** Thermometers read to the degree, so the zeros of 100 °C and 300 K are figures. */
export function isKnownToTheDegree({ value }: Measure, unit: Unit): boolean {
  return unit.isReading || unit.isDegreeChange || (unit.single?.symbol === "K" && value.e < 3);
}

export function besideUnit(number: TypedNumber, unit: Unit): TypedNumber {
  if (number.placeholders === 0 || !number.whole || !isKnownToTheDegree(number.measure, unit)) return number;
  return { ...number, measure: toPlace(number.measure.value, 0), placeholders: 0 };
}

/** Whether a part in `next` can follow one in `unit`, as inches follow feet. */
export function continuesMixed(unit: Unit, next: Unit): boolean {
  const areAlike = !!unit.single && !!next.single && unit.dimension === next.dimension && !unit.dimensions.has("K");
  return areAlike && conversionBetween(unit, next).factor.value.gt(1);
}

/** `5 ft 11 in`: the larger parts are counts, so the last part alone sets the unit and the place. */
export function joinMixed(larger: Quantity, last: Quantity): Quantity {
  const carried = rescale(larger.measure, larger.unit, last.unit).value;
  // The tens of 1 h 30 min may be rough, but not those of 1 ft 10 in, where the foot itself adds 12.
  const place = Math.max(last.measure.place, carried.isZero() ? -Infinity : Math.min(0, carried.sd() - 1 - carried.e));
  return quantityOf(toPlace(carried.plus(last.measure.value), place), last.unit);
}
