import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { Dec, type Decimal, inRange } from "./decimal.js";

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
