// Vectors and matrices of quantities, built from the rules for sums and products. Shapes are checked by the caller.
import { ONE, ZERO } from "../number/decimal.js";
import { exactly, isExactZero } from "../number/measure.js";
import { SigFloatError } from "../support/errors.js";
import { simplify } from "./convert.js";
import { divide, multiply, negate } from "./products.js";
import { type Quantity, quantityOf, withMeasure } from "./quantity.js";
import { total } from "./statistics.js";

export type Vector = readonly Quantity[];
export type Rows = readonly Vector[];

/** Cofactors divide by nothing, so figures do not depend on a choice of pivots, but their work doubles with each row. */
const MOST_ROWS = 12;

/** An exact zero, as in `[F, 0, 0]`, adds nothing whatever its unit. */
export function sumOfTerms(terms: Vector): Quantity {
  const counted = terms.filter(({ measure }) => !isExactZero(measure));
  if (counted.length > 0) return total(counted);
  return terms.reduce(
    (best, term) => (term.unit.terms.length > best.unit.terms.length ? term : best),
    quantityOf(exactly(ZERO)),
  );
}

/** An exact zero has whatever unit its factors left it. It takes the unit of the other entries if they share one. */
function withZerosInUnit(rows: Rows): Rows {
  const others = rows.flat().filter(({ measure }) => !isExactZero(measure));
  const model =
    others[0] && others.every(({ unit }) => unit.key === others[0]!.unit.key) ? others[0] : quantityOf(exactly(ZERO));
  return rows.map((row) => row.map((each) => (isExactZero(each.measure) ? withMeasure(model, each.measure) : each)));
}

export function dot(a: Vector, b: Vector): Quantity {
  return sumOfTerms(a.map((each, i) => multiply(each, b[i]!)));
}

export function cross(a: Vector, b: Vector): Vector {
  const component = (i: number, j: number): Quantity =>
    sumOfTerms([multiply(a[i]!, b[j]!), negate(multiply(a[j]!, b[i]!))]);
  return withZerosInUnit([[component(1, 2), component(2, 0), component(0, 1)]])[0]!;
}

export function transpose(rows: Rows): Rows {
  return (rows[0] ?? []).map((_, column) => rows.map((row) => row[column]!));
}

export function matrixProduct(a: Rows, b: Rows): Rows {
  const columns = transpose(b);
  return withZerosInUnit(a.map((row) => columns.map((column) => dot(row, column))));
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
  return withZerosInUnit(rows.map((row, i) => row.map((_, j) => entry(i, j))));
}

/** Cramer's rule. */
export function solveSystem(rows: Rows, right: Vector): Vector {
  const whole = regularDeterminant(rows);
  const unknown = (column: number): Quantity =>
    simplify(divide(determinant(rows.map((row, i) => row.with(column, right[i]!))), whole));
  return withZerosInUnit([right.map((_, column) => unknown(column))])[0]!;
}
