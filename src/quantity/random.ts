import { Dec, powerOfTen, settle } from "../number/decimal.js";
import { exactly, isExact, toPlace } from "../number/measure.js";
import { SigFloatError, quote } from "../support/errors.js";
import { gap } from "./compare.js";
import { convert } from "./convert.js";
import { type Quantity, withMeasure } from "./quantity.js";

/** Options of everything that draws random values. */
export interface RandomOptions {
  /** Returns a number from 0 up to but not including 1. The default is `Math.random`. */
  readonly rng?: () => number;
}

/**
 * Draws evenly from the multiples of the bounds' finer decimal place, ends included, with one call of `rng`.
 * Stored worksheet seeds depend on this mapping, so it must never change.
 */
export function randomBetween(low: Quantity, high: Quantity, rng: () => number = Math.random): Quantity {
  if (gap(low, high).gt(0)) throw new SigFloatError("domain", "random takes the lower bound first");
  const bounds = [low.measure, convert(high, low.unit).measure] as const;
  const measured = bounds.filter((bound) => !isExact(bound));
  const places =
    measured.length > 0 ? measured.map(({ place }) => place) : bounds.map(({ value }) => settle(value).decimalPlaces());
  const place = Math.max(...places);
  const step = powerOfTen(-place);
  const first = settle(bounds[0].value.div(step)).ceil();
  const choices = settle(bounds[1].value.div(step)).floor().minus(first).plus(1);
  if (choices.lt(1)) throw new SigFloatError("domain", "no value at the bounds' decimal place lies between them");

  const draw: unknown = typeof rng === "function" ? rng() : rng;
  if (typeof draw !== "number" || !(draw >= 0 && draw < 1)) {
    throw new SigFloatError("domain", `rng must return a number from 0 up to 1, not ${quote(draw)}`);
  }
  const value = first.plus(new Dec(draw).times(choices).floor()).times(step);
  return withMeasure(low, measured.length > 0 ? toPlace(value, place) : exactly(value));
}
