// Powers and the functions of one quantity: which units they take and give, and which significance rule they follow.
import { type Decimal, ONE, PI } from "../number/decimal.js";
import { HALF, exp, ln, log10 } from "../number/elementary.js";
import type { Measure } from "../number/measure.js";
import { exponential, logarithm, power, requireNonZero, sameFigures, through } from "../number/significance.js";
import { CIRCULAR, HYPERBOLIC, INVERSE_CIRCULAR } from "../number/trigonometry.js";
import { propagated } from "../number/uncertainty/propagate.js";
import { SLOPES, type Slope } from "../number/uncertainty/slopes.js";
import { SigFloatError } from "../support/errors.js";
import type { Notify } from "../support/notes.js";
import { describeUnit } from "../units/describe.js";
import { simplifyUnit } from "../units/simplify.js";
import { NO_UNIT, type Unit, raiseUnit, unitOf } from "../units/unit.js";
import { abs, divide } from "./products.js";
import { type Quantity, quantityOf, exactNumber } from "./quantity.js";
import { rescale } from "./rescale.js";
import { absolute } from "./temperature.js";

export type QuantityFunction = (x: Quantity, notify?: Notify) => Quantity;

export const MOLAR = unitOf("M");
const RADIAN = unitOf("rad");
const [ONE_HALF, THIRD, TEN] = [exactNumber(HALF), exactNumber(ONE.div(3)), exactNumber(10)];

/** A pure number, with percentages and angles worked out. */
export function pureNumber({ measure, unit }: Quantity, requirement: string): Measure {
  if (unit.dimension === "") return rescale(measure, unit, NO_UNIT);
  throw new SigFloatError("dimension", `${requirement}, not ${describeUnit(simplifyUnit(unit))}`);
}

export function raiseQuantity(base: Quantity, exponent: Quantity, notify?: Notify): Quantity {
  const times = pureNumber(exponent, "an exponent must be a pure number");
  const operand = absolute(base, notify);
  const { measure, unit } =
    operand.unit.dimension === "" && !times.value.isInteger() ? quantityOf(pureNumber(operand, "")) : operand;
  const raised = unit === NO_UNIT ? unit : raiseUnit(unit, times.value.toNumber());
  return {
    measure: power(measure, times, notify),
    unit: raised,
    thermal: raised.dimensions.has("K") ? operand.thermal : undefined,
    tag: undefined,
  };
}

/** A concentration, or a power of one such as a solubility product, counts in mol/L. */
function logArgument(x: Quantity, name: string): Measure {
  const moles = x.unit.dimensions.get("mol");
  const standard = moles === undefined ? undefined : raiseUnit(MOLAR, moles);
  if (standard?.dimension === x.unit.dimension) return rescale(x.measure, x.unit, standard);
  return pureNumber(x, `${name} takes a pure number or a concentration`);
}

function logarithmic(name: string, compute: (x: Decimal) => Decimal, slope: Slope): QuantityFunction {
  return (x) => {
    const argument = logArgument(x, name);
    requireNonZero(argument, "take the logarithm of");
    return quantityOf(through(slope, argument, logarithm(compute(argument.value), argument)));
  };
}

function keepingFigures<Name extends keyof typeof SLOPES>(
  functions: Record<Name, (x: Decimal) => Decimal>,
  takes: string,
  gives: Unit,
): Record<Name, QuantityFunction> {
  const entries = Object.entries<(x: Decimal) => Decimal>(functions).map(
    ([name, compute]): [string, QuantityFunction] => [
      name,
      (x) => {
        const argument = pureNumber(x, `${name} takes ${takes}`);
        // A zero has only the figures that it was written with, which a change of unit would blur.
        const result = sameFigures(compute(argument.value), argument.printsZero ? x.measure : argument);
        return quantityOf(through(SLOPES[name as Name], argument, result), gives);
      },
    ],
  );
  return Object.fromEntries(entries) as Record<Name, QuantityFunction>;
}

const BY_NAME = {
  abs,
  sqrt: (x, notify) => raiseQuantity(x, ONE_HALF, notify),
  cbrt: (x, notify) => raiseQuantity(x, THIRD, notify),
  exp: (x, notify) => {
    const exponent = pureNumber(x, "exp takes a pure number");
    return quantityOf(through(SLOPES.exp, exponent, exponential(exp(exponent.value), exponent, notify)));
  },
  exp10: (x, notify) => raiseQuantity(TEN, x, notify),
  ln: logarithmic("ln", ln, SLOPES.ln),
  log10: logarithmic("log", log10, SLOPES.log10),
  ...keepingFigures(CIRCULAR, "an angle", NO_UNIT),
  ...keepingFigures(INVERSE_CIRCULAR, "a pure number", RADIAN),
  ...keepingFigures(HYPERBOLIC, "a pure number", NO_UNIT),
} satisfies Record<string, QuantityFunction>;

/** The angle of the point (x, y), which keeps the figures of y / x. */
export function angleOf(y: Quantity, x: Quantity): Quantity {
  const upward = y.measure.value.isNeg() ? -1 : 1;
  const isSteep = x.measure.printsZero;
  const slope = pureNumber(isSteep ? divide(x, y) : divide(y, x), "the ratio of two coordinates must be a pure number");
  const small = INVERSE_CIRCULAR.atan(slope.value);
  const angle = isSteep
    ? PI.div(2 * upward).minus(small)
    : x.measure.value.isNeg()
      ? small.plus(PI.times(upward))
      : small;
  const turning = (): Decimal => SLOPES.atan(slope.value, small).times(isSteep ? -1 : 1);
  return quantityOf(propagated(sameFigures(angle, slope), [slope, turning]), RADIAN);
}

export type FunctionName = keyof typeof BY_NAME;
export const FUNCTIONS: Readonly<Record<FunctionName, QuantityFunction>> = BY_NAME;
