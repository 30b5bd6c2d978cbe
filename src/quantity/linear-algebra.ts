// Matrices of quantities, built from the rules for sums and products. Shapes are checked by the caller.
import { ONE } from "../number/decimal.js";
import { exactly, isExactZero } from "../number/measure.js";
import { SigFloatError } from "../support/errors.js";
import { simplify } from "./convert.js";
import { divide, multiply, negate } from "./products.js";
import { type Quantity, quantityOf } from "./quantity.js";
import { type Components, dot, sumOfTerms, withZerosInUnit } from "./vectors.js";

export type Rows = readonly Components[];

/** Cofactors divide by nothing, so figures do not depend on a choice of pivots, but their work doubles with each row. */
const MOST_ROWS = 12;

function withZerosOfAll(rows: Rows): Rows {
  const entries = rows.flat();
  return rows.map((row) => withZerosInUnit(row, entries));
}

export function transpose(rows: Rows): Rows {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]!));
}

export function matrixProduct(a: Rows, b: Rows): Rows {
  const columns = transpose(b);
  return withZerosOfAll(a.map((row) => columns.map((column) => dot(row, column))));
}

export function determinant(rows: Rows): Quantity {
  if (rows.length > MOST_ROWS)
    throw new SigFloatError("limit", `a matrix of quantities can have at most ${MOST_ROWS} rows here`);
  const minors = new Map<string, Quantity>();
  const minor = (columns: readonly number[]): Quantity => {
    if (columns.length === 0) return quantityOf(exactly(ONE));
    if (!minors.has(columns.join())) {
      const row = rows[rows.length - columns.length]!;
      const terms = columns.map((column, i) => {
        const term = isExactZero(row[column]!.measure)
          ? row[column]!
          : multiply(row[column]!, minor(columns.toSpliced(i, 1)));
        return i % 2 === 0 ? term : negate(term);
      });
      minors.set(columns.join(), sumOfTerms(terms));
    }
    return minors.get(columns.join())!;
  };
  return minor(rows.map((_, column) => column));
}

function regularDeterminant(rows: Rows): Quantity {
  const found = determinant(rows);
  if (found.measure.printsZero)
    throw new SigFloatError("domain", "the matrix is singular, or is so to the figures that its entries have");
  return found;
}

export function inverse(rows: Rows): Rows {
  const whole = regularDeterminant(rows);
  const entry = (i: number, j: number): Quantity => {
    const minor = determinant(rows.toSpliced(j, 1).map((row) => row.toSpliced(i, 1)));
    return simplify(divide((i + j) % 2 === 0 ? minor : negate(minor), whole));
  };
  return withZerosOfAll(rows.map((row, i) => row.map((_, j) => entry(i, j))));
}

/** Cramer's rule. */
export function solveSystem(rows: Rows, right: Components): Components {
  const whole = regularDeterminant(rows);
  const unknown = (column: number): Quantity =>
    simplify(divide(determinant(rows.map((row, i) => row.with(column, right[i]!))), whole));
  return withZerosInUnit(right.map((_, column) => unknown(column)));
}
