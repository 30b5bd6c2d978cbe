import { Decimal } from "decimal.js";
import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";

export type { Decimal };

export const WORKING_DIGITS = 50;

/** The digits above the noise of repeating decimals. More than a number can be typed with, so input never changes. */
export const TRUSTED_DIGITS = 42;

/** A constructor of our own, so that `Decimal.set` elsewhere in a program changes no result. */
export const Dec = Decimal.clone({ defaults: true, precision: WORKING_DIGITS, rounding: Decimal.ROUND_HALF_EVEN });

export const ZERO = new Dec(0);
export const ONE = new Dec(1);
export const PI = new Dec("3.1415926535897932384626433832795028841971693993751");
export const EULER = new Dec("2.7182818284590452353602874713526624977572470937000");

export function isDecimal(value: unknown): value is Decimal {
  return Decimal.isDecimal(value);
}

const NEAREST_POWERS = 40;
const powersOfTen = new Map<number, Decimal>();

export function powerOfTen(exponent: number): Decimal {
  let power = powersOfTen.get(exponent);
  if (!power) {
    power = new Dec(`1e${exponent}`);
    if (Math.abs(exponent) <= NEAREST_POWERS) powersOfTen.set(exponent, power);
  }
  return power;
}

/** `digits` × 10^`exponent`. decimal.js takes a short whole number far more quickly than it reads text. */
export function scaledInteger(digits: string, exponent: number): Decimal {
  if (digits.length > 7) return new Dec(`${digits}e${exponent}`);
  const whole = new Dec(Number(digits));
  return exponent === 0 ? whole : whole.times(powerOfTen(exponent));
}

/** How many digits decimal.js keeps in each of a value's words. */
export const WORD_DIGITS = 7;

/** Quicker than counting them. It may say no of a value that is a few digits shorter. */
function fitsDigits(value: Decimal, digits: number): boolean {
  return value.d.length * WORD_DIGITS <= digits;
}

/** Drops the noise digits, so that 2.5 / 3 * 3 rounds as the tie that it is. */
export function settle(value: Decimal): Decimal {
  return fitsDigits(value, TRUSTED_DIGITS) ? value : value.toSignificantDigits(TRUSTED_DIGITS);
}

/** The short decimal that `value` differs from only by noise, if there is one. Otherwise every digit is kept. */
export function snap(value: Decimal, trustedDigits: number = TRUSTED_DIGITS): Decimal {
  if (fitsDigits(value, trustedDigits)) return value;
  const short = value.toSignificantDigits(trustedDigits);
  return short.sd() <= trustedDigits - 6 ? short : value;
}

/** Adds, and removes the noise that a cancellation would bring to the front: 1 / 3 * 3 - 1 is 0. */
export function addCleanly(a: Decimal, b: Decimal): Decimal {
  const sum = a.plus(b);
  const cancelled = Math.max(a.e, b.e) - sum.e;
  // A zero cancels nothing, although its exponent is that of 1.
  if (cancelled < 2 || sum.isZero() || a.isZero() || b.isZero() || Math.max(a.sd(), b.sd()) <= TRUSTED_DIGITS)
    return sum;
  const trustedDigits = WORKING_DIGITS - 4 - cancelled;
  return trustedDigits < 1 ? ZERO : snap(sum, trustedDigits);
}

/** Errors build up over the many steps of solving, so there a sum that cancels this many digits is zero. */
const DIGITS_OF_A_CANCELLATION = 38;

export function cancelsOut(sum: Decimal, largestTerm: Decimal): boolean {
  return sum.isZero() || (!largestTerm.isZero() && sum.e < largestTerm.e - DIGITS_OF_A_CANCELLATION);
}

/** Like {@link addCleanly}, for a sum whose being zero decides how many solutions there are. */
export function addFirmly(a: Decimal, b: Decimal): Decimal {
  const sum = addCleanly(a, b);
  return cancelsOut(sum, a) ? ZERO : sum;
}

export function outOfRange(): SigFloatError {
  return new SigFloatError(
    "limit",
    `the number is outside the range from 1e-${LIMITS.exponent} to 1e${LIMITS.exponent}`,
  );
}

/** Every value passes through here, so no NaN, infinity or negative zero exists. */
export function inRange(value: Decimal): Decimal {
  if (!(Math.abs(value.e) <= LIMITS.exponent)) throw outOfRange();
  return value.s < 0 && value.isZero() ? ZERO : value;
}
