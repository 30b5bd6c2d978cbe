import { Dec, type Decimal, powerOfTen, settle } from "../number/decimal.js";
import { type Measure, exactly, isExact, toPlace } from "../number/measure.js";
import { SigFloatError, quote } from "../support/errors.js";
import { gap } from "./compare.js";
import { convert, requireAlike } from "./convert.js";
import { type Quantity, withMeasure } from "./quantity.js";
import { rescale } from "./rescale.js";

/** Options of everything that draws random values. */
export interface RandomOptions {
  /** Returns a number from 0 up to but not including 1. The default is `Math.random`. */
  readonly rng?: () => number;
}

function boundsOf(low: Quantity, high: Quantity): readonly [Measure, Measure] {
  if (gap(low, high).gt(0)) throw new SigFloatError("domain", "random takes the lower bound first");
  return [low.measure, convert(high, low.unit).measure];
}

/** A whole number from 0 up to but not including `choices`, with one call of `rng`. */
function drawnIndex(choices: Decimal, rng: () => number): Decimal {
  const draw: unknown = typeof rng === "function" ? rng() : rng;
  if (typeof draw !== "number" || !(draw >= 0 && draw < 1)) {
    throw new SigFloatError("domain", `rng must return a number from 0 up to 1, not ${quote(draw)}`);
  }
  return new Dec(draw).times(choices).floor();
}

/**
 * Draws evenly from the multiples of the bounds' finer decimal place, ends included.
 * Stored worksheet seeds depend on this mapping, so it must never change.
 */
export function randomBetween(low: Quantity, high: Quantity, rng: () => number = Math.random): Quantity {
  const bounds = boundsOf(low, high);
  const measured = bounds.filter((bound) => !isExact(bound));
  const places =
    measured.length > 0 ? measured.map(({ place }) => place) : bounds.map(({ value }) => settle(value).decimalPlaces());
  const place = Math.max(...places);
  const step = powerOfTen(-place);
  const first = settle(bounds[0].value.div(step)).ceil();
  const choices = settle(bounds[1].value.div(step)).floor().minus(first).plus(1);
  if (choices.lt(1)) throw new SigFloatError("domain", "no value at the bounds' decimal place lies between them");
  const value = first.plus(drawnIndex(choices, rng)).times(step);
  return withMeasure(low, measured.length > 0 ? toPlace(value, place) : exactly(value));
}

/** More digits than this come from a step such as 1/3, which no drawn value could show. */
const MOST_DIGITS_OF_A_STEP = 15;

function lastPlaceOf(value: Decimal): number {
  return value.isZero() ? -Infinity : value.sd() - 1 - value.e;
}

/**
 * Draws evenly from `low`, `low + step` and so on up to `high`, at the bounds' decimal place or as far as the step needs.
 * Stored worksheet seeds depend on this mapping too.
 */
export function randomInSteps(
  low: Quantity,
  high: Quantity,
  step: Quantity,
  rng: () => number = Math.random,
): Quantity {
  const bounds = boundsOf(low, high);
  requireAlike(step.unit, low.unit, (given, wanted) => `the step of random is ${given}, and its bounds are ${wanted}`);
  const [first, size] = [settle(bounds[0].value), settle(rescale(step.measure, step.unit, low.unit).value)];
  const range = settle(bounds[1].value).minus(first);
  if (size.lte(0) || size.gt(range))
    throw new SigFloatError("domain", "the step of random must be above zero, and no larger than its range");
  if (Math.max(size.sd(), first.sd()) > MOST_DIGITS_OF_A_STEP)
    throw new SigFloatError("domain", "the lower bound and the step of random must be short decimals in one unit");
  const value = first.plus(drawnIndex(settle(range.div(size)).floor().plus(1), rng).times(size));
  const places = bounds.filter((bound) => !isExact(bound)).map(({ place }) => place);
  const place = Math.max(...places, lastPlaceOf(first), lastPlaceOf(size));
  return withMeasure(low, places.length > 0 ? toPlace(value, place) : exactly(value));
}
