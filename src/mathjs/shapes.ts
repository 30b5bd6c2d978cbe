// The shapes that mathjs's functions come in.
import { isExactZero } from "../number/measure.js";
import { compare } from "../quantity/compare.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import { NO_UNIT } from "../units/unit.js";
import { type Nested, type Result, mapped, quantitiesOf, zipped } from "./values.js";

export interface Operation {
  /** The scalar signatures that mathjs needs to be told about. */
  readonly signatures: readonly string[];
  /** Dimensions count from `firstDimension`, which is 1 in expressions. */
  readonly run: (args: readonly unknown[], firstDimension: number) => Result;
}

export type Value = Nested<Quantity>;

export const UNARY = ["SigFloat"];
export const BINARY = ["SigFloat, SigFloat", "SigFloat, any", "any, SigFloat"];

export function unary(apply: (x: Quantity) => Result): Operation {
  return { signatures: UNARY, run: ([x]) => mapped(quantitiesOf(x), (each) => apply(each)) };
}

export function binary(apply: (a: Value, b: Value) => Result): Operation {
  return { signatures: BINARY, run: (args) => args.map(quantitiesOf).reduce((a, b) => apply(a, b) as Value) };
}

export function elementwise(apply: (a: Quantity, b: Quantity) => Result): Operation {
  return binary((a, b) => zipped(a, b, (x, y) => apply(x, y)));
}

/** A plain 0 is zero in any unit, as in `v > 0` and `[F, 0]`. */
export function zeroFitting<Out extends Result>(
  apply: (a: Quantity, b: Quantity) => Out,
): (a: Quantity, b: Quantity) => Out {
  const fitted = (x: Quantity, other: Quantity): Quantity =>
    x.unit === NO_UNIT && isExactZero(x.measure) && !other.unit.isReading ? withMeasure(other, x.measure) : x;
  return (a, b) => apply(fitted(a, b), fitted(b, a));
}

export function comparison(holds: (order: number) => boolean | number): Operation {
  return elementwise(zeroFitting((a, b) => holds(compare(a, b))));
}

export function onLists(run: (...values: Value[]) => Result): Operation {
  return { signatures: [], run: (args) => run(...args.map(quantitiesOf)) };
}
