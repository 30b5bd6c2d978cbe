// Each function takes at least one quantity.
import { Dec, type Decimal, ONE, ZERO } from "../number/decimal.js";
import { placeByRule, toPlace, withUncertainty } from "../number/measure.js";
import { propagated } from "../number/uncertainty/propagate.js";
import { Uncertainty } from "../number/uncertainty/uncertainty.js";
import { SigFloatError } from "../support/errors.js";
import type { Notify } from "../support/notes.js";
import { gap, requireComparable } from "./compare.js";
import { convert, requireAlike } from "./convert.js";
import { FUNCTIONS } from "./functions.js";
import { divide, multiply } from "./products.js";
import { type Quantity, quantityOf, exactNumber, withMeasure, withTag } from "./quantity.js";
import { add, subtract } from "./sums.js";
import { asChange } from "./temperature.js";

export function total(values: readonly Quantity[], notify?: Notify): Quantity {
  return values.reduce((sum, value) => add(sum, value, notify));
}

/** The sum over the exact count. Readings have no figures to keep, so their mean keeps their decimal place. */
export function mean(values: readonly Quantity[], notify?: Notify): Quantity {
  const { unit } = values[0]!;
  for (const value of values) requireAlike(unit, value.unit, (a, b) => `cannot average ${a} and ${b}`);
  if (!values.some((value) => value.unit.isReading)) {
    const sum = total(values, notify);
    return withTag(divide(sum, exactNumber(values.length)), sum.tag);
  }
  const { measure } = total(
    values.map((value) => asChange(value.unit.key === unit.key ? value : onScale(value, values[0]!))),
  );
  const average = toPlace(measure.value.div(values.length), measure.place);
  return quantityOf(propagated(average, [measure, () => ONE.div(values.length)]), unit);
}

function onScale(value: Quantity, model: Quantity): Quantity {
  requireComparable(model, value);
  return convert(value, model.unit);
}

/** By unrounded value, so that two which print alike still have an order. */
export function least(values: readonly Quantity[]): Quantity {
  return values.reduce((best, value) => (gap(value, best).lt(0) ? value : best));
}

export function greatest(values: readonly Quantity[]): Quantity {
  return values.reduce((best, value) => (gap(value, best).gt(0) ? value : best));
}

export function median(values: readonly Quantity[]): Quantity {
  const sorted = [...values].sort((a, b) => gap(a, b).comparedTo(0));
  const middle = sorted.length / 2;
  return Number.isInteger(middle) ? mean(sorted.slice(middle - 1, middle + 1)) : sorted[Math.floor(middle)]!;
}

/** The summed squares of the deviations from the mean, over `divisor`. */
export function variance(values: readonly Quantity[], divisor: number): Quantity {
  const centre = mean(values);
  const deviations = values.map((value) => subtract(onScale(value, centre), centre));
  return divide(total(deviations.map((deviation) => multiply(deviation, deviation))), exactNumber(divisor));
}

export function standardDeviation(values: readonly Quantity[], divisor: number): Quantity {
  return FUNCTIONS.sqrt(variance(values, divisor));
}

/** The sample's standard deviation over the root of its count, in the unit of its `centre`. */
export function standardError(values: readonly Quantity[], centre: Quantity): Decimal {
  const squares = values.reduce((sum, value) => sum.plus(gap(centre, value).pow(2)), ZERO);
  return Dec.sqrt(squares.div(values.length * (values.length - 1)));
}

/** The mean of repeated measurements ± its standard error, which comes on top of any uncertainty of their own. */
export function meanOfTrials(values: readonly Quantity[], notify?: Notify): Quantity {
  if (values.length < 2) throw new SigFloatError("domain", "it takes at least two trials to show their scatter");
  const centre = mean(values, notify);
  const error = standardError(values, centre);
  if (error.isZero()) return centre;
  const scatter = withUncertainty(toPlace(centre.measure.value, placeByRule(error)), Uncertainty.of(error));
  return withMeasure(centre, propagated(scatter, [scatter, () => ONE], [centre.measure, () => ONE]));
}
