// Powers, exponentials and logarithms of bare decimals, with the checks of domain and size that the kernels leave out.
import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { Dec, type Decimal, ONE, ZERO, outOfRange, snap } from "./decimal.js";
import { toFraction } from "./fraction.js";
import * as kernels from "./kernels/exponential.js";
import { cbrt, sqrt } from "./kernels/roots.js";

export const HALF = new Dec(0.5);

/** A root is exact for a perfect square or cube, even where its exponent is only near a third. */
const ROOTS = [[2, sqrt], [3, cbrt]] as const; // prettier-ignore
/** Below this power of ten, an exponent cannot run away, so the range check on the result is enough. */
const SMALL_EXPONENT = 2;

function checkPowerOfTen(exponent: number): void {
  if (!(Math.abs(exponent) <= LIMITS.exponent + 2)) throw outOfRange();
}

/** A float estimate that also holds for values beyond the range of a float, and for those very close to 1. */
function roughLog10(positive: Decimal): number {
  if (positive.e === 0 || positive.e === -1) return Math.log1p(positive.minus(1).toNumber()) / Math.LN10;
  return positive.e + Math.log10(Number(positive.toExponential(15).slice(0, 17)));
}

export function raise(base: Decimal, noisyExponent: Decimal): Decimal {
  if (noisyExponent === HALF && !base.isNeg()) return sqrt(base);
  if (noisyExponent.e < 1 && noisyExponent.isInteger()) return base.pow(noisyExponent);
  const exponent = snap(noisyExponent);
  if (exponent.isZero() || base.eq(ONE)) return ONE;
  if (base.isZero()) return ZERO;
  if (base.isNeg()) return raiseNegative(base, exponent);
  if (exponent.e >= SMALL_EXPONENT) checkPowerOfTen(roughLog10(base) * exponent.toNumber());
  if (exponent.isInteger()) return base.pow(exponent);
  for (const [degree, root] of ROOTS) {
    const times = snap(exponent.times(degree));
    if (times.isInteger()) return root(base).pow(times);
  }
  return kernels.pow(base, exponent);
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
  if (x.e >= SMALL_EXPONENT) checkPowerOfTen(x.toNumber() / Math.LN10);
  return kernels.exp(x);
}

function logArgument(x: Decimal): Decimal {
  if (x.isNeg() || x.isZero()) throw new SigFloatError("domain", "only a positive number has a logarithm");
  return snap(x);
}

export function ln(x: Decimal): Decimal {
  return kernels.ln(logArgument(x));
}

export function log10(x: Decimal): Decimal {
  return kernels.log10(logArgument(x));
}
