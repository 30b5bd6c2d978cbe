// The derivative of each function of one number, from its argument x and its value y. It may be infinite.
import { Dec, type Decimal, ONE, addCleanly } from "../decimal.js";
import { ln } from "../kernels/exponential.js";
import { sqrt } from "../kernels/roots.js";
import { CIRCULAR, HYPERBOLIC, type INVERSE_CIRCULAR } from "../trigonometry.js";

export type Slope = (x: Decimal, y: Decimal) => Decimal;
type Name = "exp" | "ln" | "log10" | keyof (typeof CIRCULAR & typeof INVERSE_CIRCULAR & typeof HYPERBOLIC);

const over = (x: Decimal): Decimal => ONE.div(x);
const onePlusSquare = (x: Decimal): Decimal => ONE.plus(x.times(x));
const oneMinusSquare = (x: Decimal): Decimal => addCleanly(ONE, x.times(x).neg());
const arcsine = (x: Decimal): Decimal => over(sqrt(oneMinusSquare(x).abs()));

export const SLOPES: Readonly<Record<Name, Slope>> = {
  exp: (_, y) => y,
  ln: over,
  log10: (x) => over(x.times(ln(new Dec(10)))),

  sin: (x) => CIRCULAR.cos(x),
  cos: (x) => CIRCULAR.sin(x).neg(),
  tan: (_, y) => onePlusSquare(y),
  sec: (x, y) => y.times(CIRCULAR.tan(x)),
  csc: (x, y) => y.times(CIRCULAR.cot(x)).neg(),
  cot: (_, y) => onePlusSquare(y).neg(),

  asin: arcsine,
  acos: (x) => arcsine(x).neg(),
  atan: (x) => over(onePlusSquare(x)),
  asec: (x) => arcsine(x).div(x.abs()),
  acsc: (x) => arcsine(x).div(x.abs()).neg(),
  acot: (x) => over(onePlusSquare(x)).neg(),

  sinh: (x) => HYPERBOLIC.cosh(x),
  cosh: (x) => HYPERBOLIC.sinh(x),
  tanh: (_, y) => oneMinusSquare(y),
  sech: (x, y) => y.times(HYPERBOLIC.tanh(x)).neg(),
  csch: (x, y) => y.times(HYPERBOLIC.coth(x)).neg(),
  coth: (_, y) => oneMinusSquare(y),

  asinh: (x) => over(sqrt(onePlusSquare(x))),
  acosh: arcsine,
  atanh: (x) => over(oneMinusSquare(x)),
  asech: (x) => arcsine(x).div(x).neg(),
  acsch: (x) => over(x.abs().times(sqrt(onePlusSquare(x)))).neg(),
  acoth: (x) => over(oneMinusSquare(x)),
};

/** That of x^n in x, where y is x^n. */
export function slopeInBase(x: Decimal, n: Decimal, y: Decimal): Decimal {
  if (!x.isZero()) return n.times(y).div(x);
  return n.isZero() || n.gt(1) ? x : n.eq(1) ? ONE : new Dec(Infinity);
}

/** That of x^n in n. A negative base has none, since most exponents near n give it no real power. */
export function slopeInExponent(x: Decimal, y: Decimal): Decimal {
  if (x.isZero()) return x;
  return x.isNeg() ? new Dec(NaN) : y.times(ln(x));
}
