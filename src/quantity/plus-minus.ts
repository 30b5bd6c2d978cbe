// Gives a quantity an uncertainty, and takes it out again as a quantity of its own.
import { uncertaintyOf, withUncertainty } from "../number/measure.js";
import { plusOrMinus, plusOrMinusPercent } from "../number/uncertainty/plus-or-minus.js";
import type { Propagation } from "../number/uncertainty/uncertainty.js";
import { SigFloatError } from "../support/errors.js";
import { type Notify, warning } from "../support/notes.js";
import { conversionBetween } from "../units/conversion.js";
import { NO_UNIT } from "../units/unit.js";
import { requireAlike } from "./convert.js";
import { type Quantity, quantityOf, withMeasure } from "./quantity.js";
import { rescale } from "./rescale.js";
import { asChange } from "./temperature.js";

/** Options of everything that makes a value with an uncertainty. */
export interface UncertaintyOptions {
  /** How the parts of an uncertainty add up. The default is `"quadrature"`; `"worst-case"` adds them as they are. */
  readonly propagation?: Propagation;
}

function isPercentage({ unit }: Quantity): boolean {
  return unit.single?.symbol === "%";
}

function withShareOfItself(value: Quantity, percentage: Quantity): Quantity {
  if (value.unit.isReading) {
    const message = "a percentage of a temperature depends on its scale; give the uncertainty in degrees";
    throw new SigFloatError("ambiguous", message);
  }
  return withMeasure(value, plusOrMinusPercent(value.measure, percentage.measure.value));
}

/** A bare `amount` counts in the value's unit, and a percentage is of the value. `placeholders` are its trailing zeros. */
export function withPlusMinus(value: Quantity, amount: Quantity, placeholders: number = 0): Quantity {
  if (amount.measure.uncertainty) throw new SigFloatError("domain", "an uncertainty cannot have one of its own");
  if (isPercentage(amount) && !isPercentage(value)) return withShareOfItself(value, amount);
  const unit = amount.unit === NO_UNIT ? value.unit : amount.unit;
  requireAlike(value.unit, unit, (a, b) => `the value is ${a}, but its uncertainty is ${b}`);
  const size = rescale(amount.measure, unit, value.unit);
  const keepsDigits = unit.key === value.unit.key || conversionBetween(unit, value.unit).factor.value.sd() === 1;
  return withMeasure(value, plusOrMinus(value.measure, keepsDigits ? size : size.value, placeholders));
}

/** For two typed numbers, where the unit of `12.3 ± 0.2 cm` is that of both. */
export function joinPlusMinus(value: Quantity, amount: Quantity, placeholders: number, notify: Notify): Quantity {
  if (value.unit !== NO_UNIT) return withPlusMinus(value, amount, placeholders);
  if (!isPercentage(amount)) return withPlusMinus(withMeasure(amount, value.measure), amount, placeholders);
  const message = 'the percentage was read as a share of the value; write "(45 ± 2) %" for a value that is in % itself';
  notify?.(warning("uncertainty", message));
  return withPlusMinus(value, amount);
}

/** In the quantity's unit. That of a temperature is a change. */
export function plusMinusOf({ measure, unit }: Quantity): Quantity | undefined {
  const amount = uncertaintyOf(measure);
  return amount && asChange(quantityOf(amount, unit));
}

export function addedUpBy(quantity: Quantity, propagation: Propagation | undefined): Quantity {
  const { measure } = quantity;
  if (!propagation || !measure.uncertainty || measure.uncertainty.propagation === propagation) return quantity;
  return withMeasure(quantity, withUncertainty(measure, measure.uncertainty.addedUpBy(propagation)));
}
