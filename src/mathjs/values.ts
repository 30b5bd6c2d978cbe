// mathjs's numbers, arrays and matrices as quantities, and back.
import type { MathJsInstance } from "mathjs" with { "resolution-mode": "import" };
import { SigFloat, unwrap } from "../api/sigfloat.js";
import { exactly } from "../number/measure.js";
import type { Rows } from "../quantity/linear-algebra.js";
import type { Components } from "../quantity/vectors.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { SigFloatError, quote } from "../support/errors.js";
import { decimalOf, isMathjsUnit, quantityOfUnit } from "./units.js";

export type Nested<Item> = Item | readonly Nested<Item>[];
export type Result = Nested<Quantity | boolean | number>;

export function isList<Item>(value: Nested<Item>): value is readonly Nested<Item>[] {
  return Array.isArray(value);
}

export function isMatrix(value: unknown): value is { valueOf(): unknown[]; _values?: unknown[] } {
  return (value as { isMatrix?: boolean } | null)?.isMatrix === true;
}

export function holdsSigFloat(value: unknown): boolean {
  if (typeof value !== "object") return false;
  if (Array.isArray(value)) return value.some(holdsSigFloat);
  // A sparse matrix is searched without being spread out.
  return isMatrix(value) ? holdsSigFloat(value._values ?? value.valueOf()) : SigFloat.isSigFloat(value);
}

export function quantitiesOf(value: unknown): Nested<Quantity> {
  if (isMatrix(value)) return quantitiesOf(value.valueOf());
  if (Array.isArray(value)) return value.map(quantitiesOf);
  if (SigFloat.isSigFloat(value) || typeof value === "string") return unwrap(value);
  if (isMathjsUnit(value)) return quantityOfUnit(value);
  const decimal = decimalOf(value);
  if (decimal) return quantityOf(exactly(decimal));
  throw new SigFloatError("domain", `a SigFloat goes with real numbers and units, and not with ${quote(value)}`);
}

/** As in mathjs, the result is a matrix if any argument was one. */
export function resultFor(result: Result, args: readonly unknown[], math: MathJsInstance): unknown {
  const wrapped = (each: Result): unknown =>
    isList(each) ? each.map(wrapped) : typeof each === "object" ? SigFloat.wrap(each) : each;
  return isList(result) && args.some(isMatrix) ? math.matrix(wrapped(result) as number[]) : wrapped(result);
}

export function shapeError(problem: string): SigFloatError {
  return new SigFloatError("dimension", problem);
}

export function depthOf(value: Nested<Quantity>): number {
  return isList(value) ? 1 + (value.length > 0 ? depthOf(value[0]!) : 0) : 0;
}

export function flattened(value: Nested<Quantity>): Quantity[] {
  return isList(value) ? value.flatMap(flattened) : [value];
}

export function rowsOf(value: Nested<Quantity>): Rows {
  const rows = value as Rows;
  if (
    depthOf(value) === 2 &&
    rows.every((row) => Array.isArray(row) && row.length === rows[0]!.length && !row.some(isList))
  )
    return rows;
  throw shapeError("expected a matrix with rows of equal length");
}

/** A list, a single row or a single column. */
export function vectorOf(value: Nested<Quantity>, length?: number): Components {
  const isVector =
    depthOf(value) === 1 || (depthOf(value) === 2 && (rowsOf(value).length === 1 || rowsOf(value)[0]!.length === 1));
  const vector = flattened(value);
  if (isVector && vector.length === (length ?? vector.length)) return vector;
  throw shapeError(`expected a vector${length === undefined ? "" : ` of length ${length}`}`);
}

export function mapped(value: Nested<Quantity>, change: (each: Quantity) => Result): Result {
  return isList(value) ? value.map((each) => mapped(each, change)) : change(value);
}

/** Element by element. A scalar, a shallower list or a list of one is repeated, as mathjs broadcasts. */
export function zipped(
  a: Nested<Quantity>,
  b: Nested<Quantity>,
  combine: (a: Quantity, b: Quantity) => Result,
): Result {
  if (!isList(a) && !isList(b)) return combine(a, b);
  const deepest = Math.max(depthOf(a), depthOf(b));
  const [left, right] = [a, b].map((each) => (isList(each) && depthOf(each) === deepest ? each : [each])) as [
    Components,
    Components,
  ];
  const length = left.length === 1 ? right.length : left.length;
  if (right.length !== length && right.length !== 1)
    throw shapeError(`the sizes ${left.length} and ${right.length} do not match`);
  return Array.from({ length }, (_, i) => zipped(left[i] ?? left[0]!, right[i] ?? right[0]!, combine));
}

/** Reduces along one dimension, counted from 0. */
export function reducedAlong(
  value: Nested<Quantity>,
  dimension: number,
  reduce: (values: Components) => Quantity,
): Result {
  if (!isList(value) || !Number.isInteger(dimension) || dimension < 0)
    throw shapeError("the matrix has no such dimension");
  if (dimension > 0) return value.map((each) => reducedAlong(each, dimension - 1, reduce));
  const [first] = value;
  if (first === undefined || !isList(first)) return reduce(vectorOf(value));
  return first.map((_, i) =>
    reducedAlong(
      value.map((row) => vectorOrRow(row, first.length)[i]!),
      0,
      reduce,
    ),
  );
}

function vectorOrRow(row: Nested<Quantity>, length: number): readonly Nested<Quantity>[] {
  if (isList(row) && row.length === length) return row;
  throw shapeError("expected a matrix with rows of equal length");
}
