// Readings (25 °C), changes (25 Δ°C) and kelvin, which can be either. Only this file knows where a scale starts.
import { addCleanly } from "../number/decimal.js";
import { type Measure, toPlace } from "../number/measure.js";
import { restated } from "../number/uncertainty/propagate.js";
import { SigFloatError } from "../support/errors.js";
import { type Notify, info, warning } from "../support/notes.js";
import { conversionBetween } from "../units/conversion.js";
import { DIMENSION } from "../units/dimensions.js";
import { type Unit, unitOf } from "../units/unit.js";
import type { Quantity } from "./quantity.js";

export const KELVIN = unitOf("K");
const CHANGE_UNITS: Readonly<Record<string, Unit>> = { "°C": unitOf("Δ°C"), "°F": unitOf("Δ°F") };

export function isTemperature({ unit }: Quantity): boolean {
  return unit.dimension === DIMENSION.temperature;
}

export function isChange(quantity: Quantity): boolean {
  const { unit, thermal } = quantity;
  return isTemperature(quantity) && (thermal === "change" || thermal === "difference" || unit.isDegreeChange);
}

/** `Δ°C` for `°C`. Any other unit serves for changes as it is. */
export function changeUnit(unit: Unit): Unit {
  return unit.isReading ? CHANGE_UNITS[unit.single!.symbol]! : unit;
}

/** The same digits as a change: 9.3 °C becomes 9.3 Δ°C. Anything but a temperature is left alone. */
export function asChange(quantity: Quantity): Quantity {
  if (!isTemperature(quantity)) return quantity;
  return { measure: quantity.measure, unit: changeUnit(quantity.unit), thermal: "change", tag: undefined };
}

/** Books write a change in °C too, and leave it to the words to say what it is. For display only. */
export function asWrittenInBooks(quantity: Quantity): Quantity {
  const { single, isDegreeChange } = quantity.unit;
  return isDegreeChange ? { ...quantity, unit: unitOf(single!.symbol.slice(1)) } : quantity;
}

/** Moves a reading to another scale. It keeps its decimal place, since the scales differ mainly by a sum. */
export function moveReading(measure: Measure, from: Unit, to: Unit, notify: Notify): Measure {
  if (from.key === to.key) return measure;
  const [start, end] = [from.single?.offset, to.single?.offset];
  const absolute = start ? addCleanly(measure.value, start) : measure.value;
  if (absolute.isNeg() && !absolute.isZero()) {
    notify?.(warning("absolute-zero", "this temperature is below absolute zero; write Δ°C or Δ°F if it is a change"));
  }
  const { factor, isOne } = conversionBetween(from, to);
  if (isOne && !end) return restated(toPlace(absolute, measure.place), measure);
  const scaled = absolute.times(factor.value);
  // Degrees are all about a kelvin, but a millikelvin moves the place by three.
  const shift = Math.round(Math.log10(factor.value.toNumber()));
  return restated(toPlace(end ? addCleanly(scaled, end.neg()) : scaled, measure.place - shift), measure, factor.value);
}

/** A reading in kelvin, for use in a product or a power. */
export function absolute(quantity: Quantity, notify: Notify): Quantity {
  const { measure, unit } = quantity;
  if (!unit.isReading) return quantity;
  if (notify) {
    const scale = unit.single!.symbol;
    notify(info("kelvin", `the temperature in ${scale} was turned into kelvin; write Δ${scale} if it is a change`));
  }
  return { measure: moveReading(measure, unit, KELVIN, notify), unit: KELVIN, thermal: "reading", tag: undefined };
}

export function readingOrChange(situation: string): SigFloatError {
  return new SigFloatError(
    "ambiguous",
    `${situation}: write the temperature in Δ°C (or deltaC) if it is a change, or convert it "to K" if it is a reading`,
  );
}
