import { SigFloatError } from "../../support/errors.js";
import { type Decimal, isDecimal, settle } from "../decimal.js";
import {
  type Measure,
  exactly,
  isExact,
  placeByRule,
  roundedValue,
  toChosenPlace,
  toPlace,
  withUncertainty,
} from "../measure.js";
import { type Typed, Uncertainty } from "./uncertainty.js";

/** An exact number has no typed digits to go by, but one this short was not computed. */
const MOST_TYPED_FIGURES = 2;
const MOST_VALUE_FIGURES = 12;

/** The last digit of an amount as it was written. Undefined if it has guard digits, and so was computed. */
function typedPlaceOf(amount: Measure, value: Measure, placeholders: number): number | undefined {
  const size = settle(amount.value);
  if (isExact(amount)) return size.sd() <= MOST_TYPED_FIGURES ? size.decimalPlaces() : undefined;
  if (!roundedValue(amount).eq(size)) return undefined;
  // The zero of 205 ± 10 is a figure.
  const wanted = Math.max(isExact(value) ? 0 : value.place, placeByRule(size));
  return Math.min(Math.max(wanted, amount.place), amount.place + placeholders);
}

/** A new measurement, which is independent of all others. */
function measurement(value: Measure, size: Decimal, amount: Omit<Typed, "valuePlace">): Measure {
  if (size.lt(0)) throw new SigFloatError("domain", "an uncertainty cannot be negative");
  if (size.isZero()) return withUncertainty(value, undefined);
  const valuePlace = isExact(value) ? settle(value.value).decimalPlaces() : value.place;
  const uncertainty = Uncertainty.of(size, { valuePlace, ...amount });
  return withUncertainty(toChosenPlace(value.value, amount.place ?? placeByRule(size)), uncertainty);
}

/** A bare decimal is an `amount` that was computed. `placeholders` are the trailing zeros of a typed one. */
export function plusOrMinus(value: Measure, amount: Measure | Decimal, placeholders: number = 0): Measure {
  if (isDecimal(amount)) return measurement(value, amount, {});
  return measurement(value, amount.value, { place: typedPlaceOf(amount, value, placeholders) });
}

export function plusOrMinusPercent(value: Measure, percent: Decimal): Measure {
  return measurement(value, value.value.abs().times(percent).div(100), { percent });
}

/** The value and the percentage of a measurement that was typed with one, if both are short enough to show as they are. */
export function typedShareOf({ value, uncertainty }: Measure): [value: Measure, percent: Measure] | undefined {
  const { valuePlace = 0, percent } = uncertainty?.typed ?? {};
  if (!percent || percent.sd() > MOST_TYPED_FIGURES || settle(value).sd() > MOST_VALUE_FIGURES) return undefined;
  const typed = toPlace(value, valuePlace);
  return roundedValue(typed).eq(settle(value)) ? [typed, exactly(percent)] : undefined;
}
