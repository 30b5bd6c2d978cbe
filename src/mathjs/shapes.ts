// The shapes that mathjs's functions come in.
import { compare } from "../quantity/compare.js";
import type { Quantity } from "../quantity/quantity.js";
import { zeroFitting } from "../quantity/vectors.js";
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

export function comparison(holds: (order: number) => boolean | number): Operation {
  return elementwise(zeroFitting((a, b) => holds(compare(a, b))));
}

export function onLists(run: (...values: Value[]) => Result): Operation {
  return { signatures: [], run: (args) => run(...args.map(quantitiesOf)) };
}
