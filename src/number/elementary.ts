// Powers, exponentials and logarithms of bare decimals, with the domain and size checks that decimal.js leaves out.
import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { Dec, type Decimal, ONE, ZERO, outOfRange, snap } from "./decimal.js";
import { toFraction } from "./fraction.js";

function checkPowerOfTen(exponent: number): void {
  if (!(Math.abs(exponent) <= LIMITS.exponent + 2)) throw outOfRange();
}

/** A float estimate that also holds for values beyond the range of a float, and for those very close to 1. */
function roughLog10(positive: Decimal): number {
  if (positive.e === 0 || positive.e === -1) return Math.log1p(positive.minus(1).toNumber()) / Math.LN10;
  return positive.e + Math.log10(Number(positive.toExponential(15).slice(0, 17)));
}

export function raise(base: Decimal, noisyExponent: Decimal): Decimal {
  // A small whole power cannot run away, so the range check on its result is enough.
  if (noisyExponent.e < 1 && noisyExponent.isInteger()) return base.pow(noisyExponent);
  const exponent = snap(noisyExponent);
  if (exponent.isZero() || base.eq(ONE)) return ONE;
  if (base.isZero()) return ZERO;
  if (base.isNeg()) return raiseNegative(base, exponent);
  checkPowerOfTen(roughLog10(base) * exponent.toNumber());
  if (exponent.isInteger()) return base.pow(exponent);
  // Roots are far quicker than the general power, and exact for perfect squares and cubes.
  const fraction = toFraction(exponent.toNumber());
  if (fraction && (fraction[1] === 2 || fraction[1] === 3) && snap(exponent.times(fraction[1])).isInteger()) {
    return (fraction[1] === 2 ? base.sqrt() : base.cbrt()).pow(fraction[0]);
  }
  return base.pow(exponent);
}

function raiseNegative(base: Decimal, exponent: Decimal): Decimal {
  const denominator = exponent.isInteger() ? 1 : (toFraction(exponent.toNumber())?.[1] ?? 2);
  const numerator = snap(exponent.times(denominator));
  if (denominator % 2 === 0 || !numerator.isInteger()) {
    const what = exponent.eq(0.5) ? "the square root" : "this fractional power";
    throw new SigFloatError("domain", `${what} of a negative number is not a real number`);
  }
  const size = raise(base.neg(), exponent);
  return numerator.mod(2).isZero() ? size : size.neg();
}

export function exp(x: Decimal): Decimal {
  checkPowerOfTen(x.toNumber() / Math.LN10);
  return x.exp();
}

function logArgument(x: Decimal): Decimal {
  if (x.lte(ZERO)) throw new SigFloatError("domain", "only a positive number has a logarithm");
  return snap(x);
}

export function ln(x: Decimal): Decimal {
  return logArgument(x).ln();
}

export function log10(x: Decimal): Decimal {
  return Dec.log10(logArgument(x));
}
