import { Dec, type Decimal } from "../number/decimal.js";
import { type Measure, checkFigures, exactly, rounded, toFigures } from "../number/measure.js";
import type { RoundingMode } from "../number/rounding.js";
import { DIMENSION } from "../units/dimensions.js";
import type { Tag } from "../units/tag.js";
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
  readonly tag: Tag | undefined;
}

/** A quantity in a unit that the user named. */
export function quantityOf(measure: Measure, unit: Unit = NO_UNIT, tag?: Tag): Quantity {
  const isAboutChanges = unit.dimension === DIMENSION.specificHeat || unit.dimension === DIMENSION.freezingConstant;
  return { measure, unit, thermal: unit.isDegreeChange ? "change" : isAboutChanges ? "heat" : undefined, tag };
}

export function withMeasure({ unit, thermal, tag }: Quantity, measure: Measure): Quantity {
  return { measure, unit, thermal, tag };
}

export function withTag(quantity: Quantity, tag: Tag | undefined): Quantity {
  const { measure, unit, thermal } = quantity;
  return quantity.tag === tag ? quantity : { measure, unit, thermal, tag };
}

export function exactNumber(value: Decimal | number): Quantity {
  return quantityOf(exactly(new Dec(value)));
}

export function asExact(quantity: Quantity): Quantity {
  return withMeasure(quantity, exactly(quantity.measure.value));
}

/** With that many significant figures, and no guard digits. */
export function roundedToFigures(quantity: Quantity, figures: number, mode: RoundingMode | undefined): Quantity {
  return withMeasure(quantity, rounded(toFigures(quantity.measure.value, checkFigures(figures)), mode));
}
