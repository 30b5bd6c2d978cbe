// Trigonometric and hyperbolic functions of bare decimals. Angles are in radians.
import { SigFloatError } from "../support/errors.js";
import { Dec, type Decimal, ONE, PI, TRUSTED_DIGITS, ZERO, snap } from "./decimal.js";
import { exp } from "./elementary.js";
import * as kernels from "./kernels/circular.js";
import { sqrt } from "./kernels/roots.js";

type RealFunction = (x: Decimal) => Decimal;

/** Beyond these powers of ten, the first term of a series is right to the last digit. */
const TINY = -26;
const HUGE = 26;
const LARGEST_ANGLE = new Dec("1e15");

function nearIdentity(compute: RealFunction): RealFunction {
  return (x) => (x.e < TINY ? x : compute(x));
}

/** π is known to the working digits only, so the sine of a half turn is noise where it should be zero. */
function periodic(compute: RealFunction): RealFunction {
  return (x) => {
    if (x.e >= LARGEST_ANGLE.e && x.abs().gt(LARGEST_ANGLE))
      throw new SigFloatError("limit", "the angle is larger than 1e15 rad");
    const result = compute(x);
    return x.e >= 0 && result.e < x.e - TRUSTED_DIGITS - 3 ? ZERO : result;
  };
}

function ratio(name: string, top: Decimal, bottom: Decimal): Decimal {
  if (bottom.isZero()) throw new SigFloatError("domain", `${name} is not defined at this value`);
  return top.div(bottom);
}

function within(name: string, domain: string, x: Decimal, allowed: (x: Decimal) => boolean): Decimal {
  const argument = snap(x);
  if (allowed(argument)) return argument;
  throw new SigFloatError("domain", `${name} takes ${domain}, not ${argument.toSignificantDigits(6).toString()}`);
}

const upToOne = (name: string, x: Decimal): Decimal => within(name, "a number from -1 to 1", x, (y) => y.abs().lte(1));
const fromOne = (name: string, x: Decimal): Decimal =>
  within(name, "a number of size 1 or more", x, (y) => y.abs().gte(1));

const sin = periodic(nearIdentity(kernels.sin));
const cos = periodic((x) => (x.e < TINY ? ONE : kernels.cos(x)));
const atan = nearIdentity((x) => (x.e > HUGE ? PI.div(2 * x.s).minus(ONE.div(x)) : kernels.atan(x)));
// By half angles, which lose nothing next to 1.
const asin = nearIdentity((x) => atan(x.div(sqrt(ONE.minus(x).times(ONE.plus(x))).plus(1))).times(2));
const acos: RealFunction = (x) => (x.eq(-1) ? PI : atan(sqrt(ONE.minus(x).div(ONE.plus(x)))).times(2));
const sinh = nearIdentity((x) => (x.e < 0 ? x.sinh() : exp(x).minus(exp(x.neg())).div(2)));
const cosh: RealFunction = (x) => exp(x).plus(exp(x.neg())).div(2);
const tanh: RealFunction = (x) => (x.e >= 2 ? new Dec(x.s) : sinh(x).div(cosh(x)));
const asinh = nearIdentity((x) => (x.e > HUGE ? x.abs().times(2).ln().times(x.s) : x.asinh()));
const acosh: RealFunction = (x) => (x.e > HUGE ? x.times(2).ln() : x.acosh());
const atanh = nearIdentity((x) => x.atanh());

export const CIRCULAR = {
  sin,
  cos,
  tan: (x) => ratio("tan", sin(x), cos(x)),
  sec: (x) => ratio("sec", ONE, cos(x)),
  csc: (x) => ratio("csc", ONE, sin(x)),
  cot: (x) => ratio("cot", cos(x), sin(x)),
} satisfies Record<string, RealFunction>;

export const INVERSE_CIRCULAR = {
  asin: (x) => asin(upToOne("asin", x)),
  acos: (x) => acos(upToOne("acos", x)),
  atan,
  asec: (x) => acos(ONE.div(fromOne("asec", x))),
  acsc: (x) => asin(ONE.div(fromOne("acsc", x))),
  acot: (x) => (x.isZero() ? PI.div(2) : atan(ONE.div(x))),
} satisfies Record<string, RealFunction>;

export const HYPERBOLIC = {
  sinh,
  cosh,
  tanh,
  sech: (x) => ONE.div(cosh(x)),
  csch: (x) => ratio("csch", ONE, sinh(x)),
  coth: (x) => ratio("coth", ONE, tanh(x)),
  asinh,
  acosh: (x) => acosh(within("acosh", "a number from 1 up", x, (y) => y.gte(1))),
  atanh: (x) => atanh(within("atanh", "a number between -1 and 1", x, (y) => y.abs().lt(1))),
  asech: (x) => acosh(ONE.div(within("asech", "a number above 0 and up to 1", x, (y) => y.gt(0) && y.lte(1)))),
  acsch: (x) => asinh(ratio("acsch", ONE, x)),
  acoth: (x) => atanh(ONE.div(within("acoth", "a number of size above 1", x, (y) => y.abs().gt(1)))),
} satisfies Record<string, RealFunction>;
