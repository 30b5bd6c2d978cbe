// What each mathjs function does when a SigFloat is among its arguments. The rules themselves are the core's.
import { Dec, ONE } from "../number/decimal.js";
import { exactly, isExactZero } from "../number/measure.js";
import { CIRCULAR, HYPERBOLIC, INVERSE_CIRCULAR } from "../number/trigonometry.js";
import { compare } from "../quantity/compare.js";
import { convert } from "../quantity/convert.js";
import { FUNCTIONS, type FunctionName, angleOf, raiseQuantity } from "../quantity/functions.js";
import {
  type Rows,
  type Vector,
  cross,
  determinant,
  dot,
  inverse,
  matrixProduct,
  solveSystem,
  sumOfTerms,
  transpose,
} from "../quantity/linear-algebra.js";
import { divide, multiply, negate } from "../quantity/products.js";
import { type Quantity, quantityOf, withMeasure } from "../quantity/quantity.js";
import { greatest, least, mean, median, standardDeviation, total, variance } from "../quantity/statistics.js";
import { add, subtract } from "../quantity/sums.js";
import { asChange } from "../quantity/temperature.js";
import { SigFloatError } from "../support/errors.js";
import { checkChoice } from "../support/options.js";
import { parseUnit } from "../units/parse-unit.js";
import { NO_UNIT } from "../units/unit.js";
import { isMathjsUnit, quantityOfUnit } from "./units.js";
import {
  type Nested,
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

export interface Operation {
  /** The scalar signatures that mathjs needs to be told about. */
  readonly signatures: readonly string[];
  /** Dimensions count from `firstDimension`, which is 1 in expressions. */
  readonly run: (args: readonly unknown[], firstDimension: number) => Result;
}

type Value = Nested<Quantity>;

const UNARY = ["SigFloat"];
const BINARY = ["SigFloat, SigFloat", "SigFloat, any", "any, SigFloat"];
const number = (value: number): Quantity => quantityOf(exactly(new Dec(value)));

function unary(apply: (x: Quantity) => Result): Operation {
  return { signatures: UNARY, run: ([x]) => mapped(quantitiesOf(x), (each) => apply(each)) };
}

function binary(apply: (a: Value, b: Value) => Result): Operation {
  return { signatures: BINARY, run: (args) => args.map(quantitiesOf).reduce((a, b) => apply(a, b) as Value) };
}

function elementwise(apply: (a: Quantity, b: Quantity) => Result): Operation {
  return binary((a, b) => zipped(a, b, (x, y) => apply(x, y)));
}

/** A plain 0 is zero in any unit, as in `v > 0` and `[F, 0]`. */
function zeroFitting<Out extends Result>(apply: (a: Quantity, b: Quantity) => Out): (a: Quantity, b: Quantity) => Out {
  const fitted = (x: Quantity, other: Quantity): Quantity =>
    x.unit === NO_UNIT && isExactZero(x.measure) && !other.unit.isReading ? withMeasure(other, x.measure) : x;
  return (a, b) => apply(fitted(a, b), fitted(b, a));
}

function comparison(holds: (order: number) => boolean | number): Operation {
  return elementwise(zeroFitting((a, b) => holds(compare(a, b))));
}

function squareOf(value: Value): Rows {
  const rows = isList(value) ? rowsOf(depthOf(value) === 1 ? [value] : value) : [[value]];
  if (rows.length !== rows[0]!.length) throw shapeError("the matrix must be square");
  return rows;
}

function product(a: Value, b: Value): Result {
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
function multiplyOrAttach(args: readonly unknown[]): Result {
  const [first, second] = args;
  if (args.length !== 2 || !isMathjsUnit(second) || second.value !== null) return binary(product).run(args, 0);
  const unit = quantityOfUnit(second);
  return mapped(quantitiesOf(first), (x) =>
    x.unit === NO_UNIT && unit.unit.isReading ? quantityOf(x.measure, unit.unit) : multiply(x, asChange(unit)),
  );
}

function power(base: Value, exponent: Value): Result {
  if (isList(exponent)) throw shapeError("an exponent cannot be a matrix; use dotPow");
  if (!isList(base)) return raiseQuantity(base, exponent);
  const times = exponent.measure.value;
  if (exponent.unit !== NO_UNIT || !times.isInteger() || times.isZero() || times.abs().gt(1000)) {
    throw new SigFloatError("domain", "a matrix of quantities takes a whole power from -1000 to 1000, other than 0");
  }
  const rows = times.isNeg() ? inverse(squareOf(base)) : squareOf(base);
  return Array.from({ length: times.abs().toNumber() }, () => rows).reduce(matrixProduct);
}

function norm([given, order]: readonly unknown[]): Result {
  const value = quantitiesOf(given);
  if (!isList(value)) return FUNCTIONS.abs(value);
  if (depthOf(value) > 1 && order !== "fro" && rowsOf(value).length > 1 && rowsOf(value)[0]!.length > 1) {
    throw new SigFloatError("domain", 'a matrix of quantities has only the "fro" norm');
  }
  const sizes = flattened(value).map((each) => FUNCTIONS.abs(each));
  const p = order === undefined || order === "fro" ? 2 : order === "inf" ? Infinity : Number(order);
  if (!(p > 0)) throw new SigFloatError("domain", "the order of a norm of quantities must be above 0");
  if (p === Infinity) return sizes.reduce(zeroFitting((a, b) => greatest([a, b])));
  return raiseQuantity(
    sumOfTerms(sizes.map((each) => raiseQuantity(each, number(p)))),
    quantityOf(exactly(ONE.div(p))),
  );
}

/** `f(a, b, …)`, `f(list)` or `f(matrix, dimension)`, and for a spread the name of its normalization last. */
function statistic(reduce: (values: Vector, divisor: number) => Quantity): Operation {
  const run: Operation["run"] = (all, firstDimension) => {
    const hasList = isList(quantitiesOf(all[0]));
    const normalization = hasList && typeof all.at(-1) === "string" ? all.at(-1) : undefined;
    checkChoice("the normalization", normalization, ["unbiased", "uncorrected", "biased"]);
    const args = normalization ? all.slice(0, -1) : all;
    const apply = (values: Vector): Quantity =>
      reduce(values, values.length + (normalization === "biased" ? 1 : normalization === "uncorrected" ? 0 : -1));
    if (!hasList || args.length === 1) return apply(flattened(quantitiesOf(args)));
    if (args.length > 2 || isList(quantitiesOf(args[1])))
      throw shapeError("give either several scalars, or one matrix and a dimension");
    return reducedAlong(quantitiesOf(args[0]), Number(args[1]) - firstDimension, apply);
  };
  return { signatures: [], run };
}

function onLists(run: (...values: Value[]) => Result, signatures: readonly string[] = []): Operation {
  return { signatures, run: (args) => run(...args.map(quantitiesOf)) };
}

function logarithm([x, base]: readonly unknown[]): Result {
  if (base === undefined) return mapped(quantitiesOf(x), (each) => FUNCTIONS.ln(each));
  return zipped(quantitiesOf(x), quantitiesOf(base), (each, b) =>
    b.unit === NO_UNIT && b.measure.value.eq(10) ? FUNCTIONS.log10(each) : divide(FUNCTIONS.ln(each), FUNCTIONS.ln(b)),
  );
}

const SAME_NAME = [
  "abs",
  "sqrt",
  "cbrt",
  "exp",
  "log10",
  ...Object.keys({ ...CIRCULAR, ...INVERSE_CIRCULAR, ...HYPERBOLIC }),
] as FunctionName[];

export const OPERATIONS: Readonly<Record<string, Operation>> = {
  ...Object.fromEntries(SAME_NAME.map((name) => [name, unary(FUNCTIONS[name])])),
  unaryMinus: unary(negate),
  unaryPlus: unary((x) => x),
  conj: unary((x) => x),
  square: unary((x) => raiseQuantity(x, number(2))),
  cube: unary((x) => raiseQuantity(x, number(3))),
  isZero: unary(({ measure }) => measure.printsZero),
  isPositive: unary(({ measure }) => !measure.printsZero && measure.value.isPos()),
  isNegative: unary(({ measure }) => !measure.printsZero && measure.value.isNeg()),
  log: { signatures: [...UNARY, ...BINARY], run: logarithm },
  log2: { signatures: UNARY, run: ([x]) => logarithm([x, 2]) },
  nthRoot: {
    signatures: [...UNARY, ...BINARY],
    run: ([x, n = 2]) => zipped(quantitiesOf(x), quantitiesOf(n), (a, b) => raiseQuantity(a, divide(number(1), b))),
  },
  atan2: elementwise(zeroFitting(angleOf)),

  add: binary((a, b) => zipped(a, b, isList(a) || isList(b) ? zeroFitting(add) : (x, y) => add(x, y))),
  subtract: binary((a, b) => zipped(a, b, isList(a) || isList(b) ? zeroFitting(subtract) : (x, y) => subtract(x, y))),
  multiply: { signatures: BINARY, run: multiplyOrAttach },
  divide: binary((a, b) => (isList(b) ? product(a, inverse(squareOf(b))) : zipped(a, b, (x, y) => divide(x, y)))),
  pow: binary(power),
  dotMultiply: elementwise(multiply),
  dotDivide: elementwise(divide),
  dotPow: elementwise(raiseQuantity),
  to: {
    signatures: BINARY,
    run: ([x, unit]) =>
      mapped(quantitiesOf(x), (each) =>
        convert(each, isMathjsUnit(unit) ? quantityOfUnit(unit).unit : parseUnit(unit as string)),
      ),
  },

  compare: comparison((order) => order),
  smaller: comparison((order) => order < 0),
  smallerEq: comparison((order) => order <= 0),
  larger: comparison((order) => order > 0),
  largerEq: comparison((order) => order >= 0),
  equal: comparison((order) => order === 0),
  unequal: comparison((order) => order !== 0),

  sum: statistic((values) => total(values)),
  prod: statistic((values) => values.reduce((a, b) => multiply(a, b))),
  mean: statistic((values) => mean(values)),
  median: statistic(median),
  min: statistic(least),
  max: statistic(greatest),
  variance: statistic(variance),
  std: statistic(standardDeviation),

  dot: onLists((a, b) => dot(vectorOf(a), vectorOf(b, vectorOf(a).length))),
  cross: onLists((a, b) => cross(vectorOf(a, 3), vectorOf(b, 3))),
  ctranspose: onLists((a) => (depthOf(a) === 2 ? transpose(rowsOf(a)) : a)),
  norm: { signatures: UNARY, run: norm },
  det: onLists((a) => determinant(squareOf(a))),
  inv: onLists((a) => (isList(a) ? inverse(squareOf(a)) : divide(number(1), a))),
  lusolve: onLists((a, b) => solveSystem(squareOf(a), vectorOf(b, squareOf(a).length)).map((each) => [each])),
};
