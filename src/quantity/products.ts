import { toPlace } from "../number/measure.js";
import { negated, product, quotient } from "../number/significance.js";
import { restated } from "../number/uncertainty/propagate.js";
import type { Notify } from "../support/notes.js";
import { DIMENSION } from "../units/dimensions.js";
import { type Unit, divideUnits, multiplyUnits } from "../units/unit.js";
import { type Quantity, type Thermal, withMeasure } from "./quantity.js";
import { tagOfProduct } from "./substance/tag-of-product.js";
import { absolute, asChange, readingOrChange } from "./temperature.js";

/**
 * What `factor` stands for beside `other`. A reading is a change where it cancels the °C of a compound unit, and
 * kelvin elsewhere. A computed change has its degrees too, but ΔT / T wants kelvin.
 */
export function factorBeside(factor: Quantity, other: Quantity, dividing: boolean, notify: Notify): Quantity {
  if (!factor.unit.isReading && factor.thermal !== "reading") return factor;
  const { degreePower, dimensions } = other.unit;
  const isComputedChange = degreePower > 0 && (other.thermal === "change" || other.thermal === "difference");
  // Degrees that a kelvin cancels, as in J·°C/K, are no longer there to be cancelled.
  const degrees = isComputedChange || !dimensions.has("K") ? 0 : degreePower;
  const cancels = (dividing ? degrees > 0 : degrees < 0) && !other.unit.single;
  if (factor.unit.isReading && cancels) return asChange(factor);
  if (degrees !== 0) throw readingOrChange("a temperature reading meets a unit with degrees in it");
  if (other.thermal === "heat")
    throw readingOrChange("a temperature reading meets a specific heat or a freezing-point constant");
  return absolute(factor, notify);
}

function thermalOfProduct(a: Quantity, b: Quantity, unit: Unit): Thermal | undefined {
  if ((!a.thermal && !b.thermal) || !unit.dimensions.has("K")) return undefined;
  if (a.thermal === "heat" || b.thermal === "heat") return "heat";
  // With kelvins on both sides, as in T2 * T1 / T3, the result is neither one's.
  if (a.unit.dimensions.has("K") && b.unit.dimensions.has("K"))
    return unit.degreePower !== 0 ? (a.thermal ?? b.thermal) : undefined;
  const thermal = a.thermal ?? b.thermal;
  // Heat per gram and per degree of change is a specific heat.
  return thermal !== "reading" && unit.dimension === DIMENSION.specificHeat ? "heat" : thermal;
}

export function multiply(left: Quantity, right: Quantity, notify?: Notify): Quantity {
  const a = factorBeside(left, right, false, notify);
  const b = factorBeside(right, left, false, notify);
  const unit = multiplyUnits(a.unit, b.unit);
  const tag = tagOfProduct(a, b, false, notify);
  return { measure: product(a.measure, b.measure), unit, thermal: thermalOfProduct(a, b, unit), tag };
}

export function divide(left: Quantity, right: Quantity, notify?: Notify): Quantity {
  const a = factorBeside(left, right, true, notify);
  const b = factorBeside(right, left, true, notify);
  const unit = divideUnits(a.unit, b.unit);
  const tag = tagOfProduct(a, b, true, notify);
  return { measure: quotient(a.measure, b.measure), unit, thermal: thermalOfProduct(a, b, unit), tag };
}

/** For a product with an exact number, taken as repeated addition: it keeps the decimal place of `original`. */
export function keepPlace(result: Quantity, original: Quantity): Quantity {
  return withMeasure(result, restated(toPlace(result.measure.value, original.measure.place), result.measure));
}

export function negate(quantity: Quantity, notify?: Notify): Quantity {
  const operand = absolute(quantity, notify);
  return withMeasure(operand, negated(operand.measure));
}

export function abs(quantity: Quantity, notify?: Notify): Quantity {
  const operand = absolute(quantity, notify);
  return operand.measure.value.isNeg() ? negate(operand) : operand;
}
