import { SigFloatError } from "../../support/errors.js";
import { type Decimal, isDecimal, settle } from "../decimal.js";
import { type Measure, isExact, placeByRule, roundedValue, toChosenPlace, withUncertainty } from "../measure.js";
import { Uncertainty } from "./uncertainty.js";

/** An exact number has no typed digits to go by, but one this short was not computed. */
const MOST_TYPED_FIGURES = 2;

/** The last digit of an amount as it was written. Undefined if it has guard digits, and so was computed. */
function typedPlaceOf(amount: Measure, value: Measure, placeholders: number): number | undefined {
  const size = settle(amount.value);
  if (isExact(amount)) return size.sd() <= MOST_TYPED_FIGURES ? size.decimalPlaces() : undefined;
  if (!roundedValue(amount).eq(size)) return undefined;
  // The zero of 205 ± 10 is a figure.
  const wanted = Math.max(isExact(value) ? 0 : value.place, placeByRule(size));
  return Math.min(Math.max(wanted, amount.place), amount.place + placeholders);
}

/**
 * A new measurement, which is independent of all others. A bare decimal is an `amount` that was computed.
 * `placeholders` are the trailing zeros of a typed one.
 */
export function plusOrMinus(value: Measure, amount: Measure | Decimal, placeholders: number = 0): Measure {
  const size = isDecimal(amount) ? amount : amount.value;
  if (size.lt(0)) throw new SigFloatError("domain", "an uncertainty cannot be negative");
  if (size.isZero()) return withUncertainty(value, undefined);
  const typedPlace = isDecimal(amount) ? undefined : typedPlaceOf(amount, value, placeholders);
  return withUncertainty(toChosenPlace(value.value, typedPlace ?? placeByRule(size)), Uncertainty.of(size, typedPlace));
}
