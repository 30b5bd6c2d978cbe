import { type Measure, isExact, toPlace } from "../number/measure.js";
import { product } from "../number/significance.js";
import { restated } from "../number/uncertainty/propagate.js";
import { type Notify, info } from "../support/notes.js";
import { conversionBetween } from "../units/conversion.js";
import type { Unit } from "../units/unit.js";

/** A measure in another unit of the same dimension, with no regard to where a temperature scale starts. */
export function rescale(measure: Measure, from: Unit, to: Unit, notify?: Notify): Measure {
  if (from.key === to.key) return measure;
  const { factor, isOne, revolutionNote } = conversionBetween(from, to);
  if (revolutionNote) notify?.(info("revolution", revolutionNote));
  if (isOne) return measure;
  // A power of ten only moves the point, so a value that keeps its place through a carry goes on doing so.
  if (
    measure.keeps === "place" &&
    isExact(factor) &&
    factor.value.sd() === 1 &&
    factor.value.toExponential()[0] === "1"
  ) {
    return restated(toPlace(measure.value.times(factor.value), measure.place - factor.value.e), measure, factor.value);
  }
  return restated(product(measure, factor), measure, factor.value);
}
