// What each mathjs function does when a SigFloat is among its arguments. The rules themselves are the core's.
import { roundedValue } from "../number/measure.js";
import { CIRCULAR, HYPERBOLIC, INVERSE_CIRCULAR } from "../number/trigonometry.js";
import { convert } from "../quantity/convert.js";
import { FUNCTIONS, type FunctionName, angleOf, raiseQuantity } from "../quantity/functions.js";
import { determinant, inverse, solveSystem, transpose } from "../quantity/linear-algebra.js";
import { divide, multiply, negate } from "../quantity/products.js";
import { greatest, least, mean, median, standardDeviation, total, variance } from "../quantity/statistics.js";
import { add, subtract } from "../quantity/sums.js";
import { cross, dot, zeroFitting } from "../quantity/vectors.js";
import { parseUnit } from "../units/read/parse-unit.js";
import { NO_UNIT } from "../units/unit.js";
import { multiplyOrAttach, normOf, power, product, squareOf, statistic } from "./collections.js";
import { BINARY, type Operation, UNARY, binary, comparison, elementwise, onLists, unary } from "./shapes.js";
import { isMathjsUnit, unitAskedFor } from "./units.js";
import { type Result, depthOf, isList, mapped, quantitiesOf, rowsOf, vectorOf, zipped } from "./values.js";
import { exactNumber } from "../quantity/quantity.js";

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
  square: unary((x) => raiseQuantity(x, exactNumber(2))),
  cube: unary((x) => raiseQuantity(x, exactNumber(3))),
  isZero: unary(({ measure }) => roundedValue(measure).isZero()),
  isPositive: unary(({ measure }) => roundedValue(measure).gt(0)),
  isNegative: unary(({ measure }) => roundedValue(measure).lt(0)),
  log: { signatures: [...UNARY, ...BINARY], run: logarithm },
  log2: { signatures: UNARY, run: ([x]) => logarithm([x, 2]) },
  nthRoot: {
    signatures: [...UNARY, ...BINARY],
    run: ([x, n = 2]) =>
      zipped(quantitiesOf(x), quantitiesOf(n), (a, b) => raiseQuantity(a, divide(exactNumber(1), b))),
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
        convert(each, isMathjsUnit(unit) ? unitAskedFor(unit) : parseUnit(unit as string)),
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
  norm: { signatures: UNARY, run: normOf },
  det: onLists((a) => determinant(squareOf(a))),
  inv: onLists((a) => (isList(a) ? inverse(squareOf(a)) : divide(exactNumber(1), a))),
  lusolve: onLists((a, b) => solveSystem(squareOf(a), vectorOf(b, squareOf(a).length)).map((each) => [each])),
};
