import type { Measure } from "../number/measure.js";
import { DIMENSION } from "../units/dimensions.js";
import { NO_UNIT, type Unit } from "../units/unit.js";

/**
 * What a unit alone cannot say about the kelvins in a quantity. They came from a temperature `change`, from the
 * `difference` of two kelvin values (probably a change), from a specific `heat` or a freezing-point constant,
 * or from a °C or °F `reading`.
 */
export type Thermal = "change" | "difference" | "heat" | "reading";
export const THERMALS: readonly Thermal[] = ["change", "difference", "heat", "reading"];

/** The plain record that all arithmetic works on. `SigFloat` is its public face. */
export interface Quantity {
  readonly measure: Measure;
  readonly unit: Unit;
  readonly thermal: Thermal | undefined;
}

/** A quantity in a unit that the user named. */
export function quantityOf(measure: Measure, unit: Unit = NO_UNIT): Quantity {
  const isChange = unit.single !== undefined && unit.degreePower === 1;
  const isAboutChanges = unit.dimension === DIMENSION.specificHeat || unit.dimension === DIMENSION.freezingConstant;
  return { measure, unit, thermal: isChange ? "change" : isAboutChanges ? "heat" : undefined };
}

export function withMeasure({ unit, thermal }: Quantity, measure: Measure): Quantity {
  return { measure, unit, thermal };
}
