import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { Dec, type Decimal, EULER, ONE, PI, inRange } from "./decimal.js";
import { toFraction } from "./fraction.js";

const FULL_FLOAT = 16;

/** A float that fills all its digits, and is a simple fraction or such a multiple of π, stands for that exact value. */
export function intendedValue(number: number): Decimal {
  const value = fromJavaScript(number);
  if (value.sd() < FULL_FLOAT || Math.abs(number) > 1000) return value;
  for (const [float, exact] of [
    [1, ONE],
    [Math.PI, PI],
    [Math.E, EULER],
  ] as const) {
    const [top = 0, bottom = 1] = toFraction(number / float) ?? [];
    if (Math.abs((float * top) / bottom / number - 1) < 2 * Number.EPSILON) return exact.times(top).div(bottom);
  }
  return value;
}

/** A JavaScript number is taken at its shortest decimal form, which is what its author typed. */
export function fromJavaScript(number: number | bigint | Decimal): Decimal {
  const value = new Dec(typeof number === "bigint" ? number.toString() : number);
  if (!value.isFinite()) throw new SigFloatError("domain", `${value.toString()} cannot be a quantity`);
  // A Decimal may be the unrounded value of another quantity, guard digits and all.
  if (typeof number === "object") return inRange(value.toSignificantDigits());
  if (value.sd() > LIMITS.digits) {
    throw new SigFloatError("limit", `a number can have at most ${LIMITS.digits} significant digits`);
  }
  return inRange(value);
}
