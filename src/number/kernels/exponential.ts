// Exponentials, logarithms and powers to the working digits. The caller checks the domain and the range.
import type { Decimal } from "../decimal.js";
import { type FixedPoint, USUAL, precisionFor, tablesOf, toAllDigits } from "./fixed-point.js";

/** The series is summed for x / 2^8, and then squared as often. */
const HALVINGS = 8;

const tables = tablesOf((fixed) => {
  const atanhOfOneOver = (n: bigint): bigint => fixed.oddSeries(fixed.one / n, "same");
  // 10 is 2³ × 5/4, and ln(a/b) is 2 atanh((a - b)/(a + b)).
  const ln10 = 6n * atanhOfOneOver(3n) + 2n * atanhOfOneOver(9n);
  return {
    ln10,
    log10e: fixed.over(fixed.one, ln10),
    series: fixed.inverseFactorials(Math.LN10 / 2 ** HALVINGS).reverse(),
  };
});

/** For x up to ln 10 in size. */
function smallExp(fixed: FixedPoint, x: bigint): bigint {
  let result = fixed.polynomial(tables(fixed).series, x >> BigInt(HALVINGS));
  for (let i = 0; i < HALVINGS; i++) result = fixed.times(result, result);
  return result;
}

function expOf(fixed: FixedPoint, x: bigint): Decimal {
  const tens = Math.round(fixed.toFloat(x) / Math.LN10);
  return fixed.toDecimal(smallExp(fixed, x - BigInt(tens) * tables(fixed).ln10), tens);
}

/** Corrects the logarithm that floats give, by the ratio of `x` to its exponential. */
function lnOf(fixed: FixedPoint, x: Decimal): bigint {
  const [mantissa, ofTens] = [fixed.fromDecimal(x, x.e), BigInt(x.e) * tables(fixed).ln10];
  if (mantissa === fixed.one) return ofTens;
  const guess = fixed.fromFloat(Math.log(fixed.toFloat(mantissa)));
  const near = smallExp(fixed, guess);
  return ofTens + guess + 2n * fixed.oddSeries(fixed.over(mantissa - near, mantissa + near), "same");
}

export function exp(x: Decimal): Decimal {
  return expOf(USUAL, USUAL.fromDecimal(x));
}

export function ln(x: Decimal): Decimal {
  return toAllDigits((fixed) => lnOf(fixed, x));
}

export function log10(x: Decimal): Decimal {
  return toAllDigits((fixed) => fixed.times(lnOf(fixed, x), tables(fixed).log10e));
}

/** A large exponent magnifies the error of the logarithm. */
export function pow(base: Decimal, exponent: Decimal): Decimal {
  const fixed = precisionFor(exponent);
  return expOf(fixed, fixed.times(lnOf(fixed, base), fixed.fromDecimal(exponent)));
}
