import type { Decimal } from "../../number/decimal.js";
import { exactly, toFigures } from "../../number/measure.js";
import { quantityOf } from "../../quantity/quantity.js";
import type { Unit } from "../../units/unit.js";
import type { Box } from "../box.js";
import { roundedBox } from "../quantity-box.js";
import type { StepStyle } from "../unit-box.js";

/** One more than an uncertainty ever prints with. */
const FIGURES = 3;

/** An uncertainty, or a part of one, before it is rounded. */
export function amountBox(size: Decimal, unit: Unit, style: StepStyle): Box {
  return roundedBox(quantityOf(size.isZero() ? exactly(size) : toFigures(size, FIGURES), unit), style);
}
