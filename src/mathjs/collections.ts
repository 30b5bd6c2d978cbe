// The functions that read their arguments as vectors, matrices or lists of data.
import { FUNCTIONS, raiseQuantity } from "../quantity/functions.js";
import { type Rows, inverse, matrixProduct } from "../quantity/linear-algebra.js";
import { multiply } from "../quantity/products.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { asChange } from "../quantity/temperature.js";
import { type Components, norm } from "../quantity/vectors.js";
import { SigFloatError } from "../support/errors.js";
import { checkChoice } from "../support/options.js";
import { NO_UNIT } from "../units/unit.js";
import { type Operation, type Value, binary } from "./shapes.js";
import { isMathjsUnit, quantityOfUnit } from "./units.js";
import {
  type Result,
  depthOf,
  flattened,
  isList,
  mapped,
  quantitiesOf,
  reducedAlong,
  rowsOf,
  shapeError,
  vectorOf,
  zipped,
} from "./values.js";

export function squareOf(value: Value): Rows {
  const rows = isList(value) ? rowsOf(depthOf(value) === 1 ? [value] : value) : [[value]];
  if (rows.length !== rows[0]!.length) throw shapeError("the matrix must be square");
  return rows;
}

export function product(a: Value, b: Value): Result {
  if (!isList(a) || !isList(b)) return zipped(a, b, (x, y) => multiply(x, y));
  const left = depthOf(a) === 1 ? [vectorOf(a)] : rowsOf(a);
  const right = depthOf(b) === 1 ? vectorOf(b).map((each) => [each]) : rowsOf(b);
  if (left[0]!.length !== right.length)
    throw shapeError(`cannot multiply ${left[0]!.length} columns by ${right.length} rows`);
  const rows = matrixProduct(left, right);
  return depthOf(a) === 1 && depthOf(b) === 1
    ? rows[0]![0]!
    : depthOf(a) === 1 || depthOf(b) === 1
      ? rows.flat()
      : rows;
}

/** In `sf("25.0") degC` the unit has no value, and belongs to the number. */
export function multiplyOrAttach(args: readonly unknown[]): Result {
  const [first, second] = args;
  if (args.length !== 2 || !isMathjsUnit(second) || second.value !== null) return binary(product).run(args, 0);
  const unit = quantityOfUnit(second);
  return mapped(quantitiesOf(first), (x) =>
    x.unit === NO_UNIT && unit.unit.isReading ? quantityOf(x.measure, unit.unit) : multiply(x, asChange(unit)),
  );
}

export function power(base: Value, exponent: Value): Result {
  if (isList(exponent)) throw shapeError("an exponent cannot be a matrix; use dotPow");
  if (!isList(base)) return raiseQuantity(base, exponent);
  const times = exponent.measure.value;
  if (exponent.unit !== NO_UNIT || !times.isInteger() || times.isZero() || times.abs().gt(1000)) {
    throw new SigFloatError("domain", "a matrix of quantities takes a whole power from -1000 to 1000, other than 0");
  }
  const rows = times.isNeg() ? inverse(squareOf(base)) : squareOf(base);
  return Array.from({ length: times.abs().toNumber() }, () => rows).reduce(matrixProduct);
}

export function normOf([given, order]: readonly unknown[]): Result {
  const value = quantitiesOf(given);
  if (!isList(value)) return FUNCTIONS.abs(value);
  if (depthOf(value) > 1 && order !== "fro" && rowsOf(value).length > 1 && rowsOf(value)[0]!.length > 1) {
    throw new SigFloatError("domain", 'a matrix of quantities has only the "fro" norm');
  }
  const p = order === undefined || order === "fro" ? 2 : order === "inf" ? Infinity : Number(order);
  if (!(p > 0)) throw new SigFloatError("domain", "the order of a norm of quantities must be above 0");
  return norm(flattened(value), p);
}

/** `f(a, b, …)`, `f(list)` or `f(matrix, dimension)`, and for a spread the name of its normalization last. */
export function statistic(reduce: (values: Components, divisor: number) => Quantity): Operation {
  const run: Operation["run"] = (all, firstDimension) => {
    const hasList = isList(quantitiesOf(all[0]));
    const normalization = hasList && typeof all.at(-1) === "string" ? all.at(-1) : undefined;
    checkChoice("the normalization", normalization, ["unbiased", "uncorrected", "biased"]);
    const args = normalization ? all.slice(0, -1) : all;
    const apply = (values: Components): Quantity =>
      reduce(values, values.length + (normalization === "biased" ? 1 : normalization === "uncorrected" ? 0 : -1));
    if (!hasList || args.length === 1) return apply(flattened(quantitiesOf(args)));
    if (args.length > 2 || isList(quantitiesOf(args[1])))
      throw shapeError("give either several scalars, or one matrix and a dimension");
    return reducedAlong(quantitiesOf(args[0]), Number(args[1]) - firstDimension, apply);
  };
  return { signatures: [], run };
}
