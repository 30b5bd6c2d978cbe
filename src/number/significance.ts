// The significance rules. Methods, the language and mathjs all come here.
import { SigFloatError } from "../support/errors.js";
import { type Notify, info } from "../support/notes.js";
import { type Decimal, ZERO, addCleanly } from "./decimal.js";
import { raise } from "./elementary.js";
import { type Measure, exactly, isExact, isExactZero, roundedValue, toFigures, toPlace, withValue } from "./measure.js";

/** Sums keep the coarsest place. */
export function sum(a: Measure, b: Measure): Measure {
  return toPlace(addCleanly(a.value, b.value), Math.min(a.place, b.place));
}

export function negated(a: Measure): Measure {
  return withValue(a, a.value.neg());
}

/** The power of ten by which a factor moves the place of a zero. */
function magnitude(factor: Measure): number {
  if (factor.printsZero) return -factor.place;
  return isExact(factor) ? roundedValue(factor).e : factor.figures - 1 - factor.place;
}

/** Products keep the fewest figures. A zero has none to count, so its place moves instead. */
export function product(a: Measure, b: Measure): Measure {
  const value = a.value.times(b.value);
  if (!a.printsZero && !b.printsZero) return toFigures(value, Math.min(a.figures, b.figures));
  if (isExactZero(a) || isExactZero(b)) return exactly(ZERO);
  return a.printsZero ? toPlace(value, a.place - magnitude(b)) : toPlace(value, b.place - magnitude(a));
}

export function requireNonZero(a: Measure, action: string): void {
  if (!a.printsZero) return;
  const zero = a.value.isZero() ? "zero" : "a value that rounds to zero: it has no significant figures";
  throw new SigFloatError("domain", `cannot ${action} ${zero}`);
}

export function quotient(a: Measure, b: Measure): Measure {
  requireNonZero(b, "divide by");
  const value = a.value.div(b.value);
  return a.printsZero ? toPlace(value, a.place + magnitude(b)) : toFigures(value, Math.min(a.figures, b.figures));
}

/** Powers of a measured base keep its figures; an exact base follows the rule for exponentials. */
export function power(base: Measure, exponent: Measure, notify: Notify): Measure {
  if (exponent.value.isNeg()) requireNonZero(base, "take a negative power of");
  const value = raise(base.value, exponent.value);
  if (isExact(base)) return base.printsZero ? exactly(value) : exponential(value, exponent, notify);
  if (!base.printsZero || exponent.value.isZero()) return toFigures(value, base.figures);
  return toPlace(value, exponent.value.times(base.place).round().toNumber());
}

/** An exponential has as many figures as its exponent has decimal places. */
export function exponential(value: Decimal, exponent: Measure, notify: Notify): Measure {
  if (exponent.place < 1) {
    const message = "the exponent has no significant decimal places, so even the one figure shown is uncertain";
    notify?.(info("one-figure", message));
  }
  return toFigures(value, Math.max(1, exponent.place));
}

/** A logarithm has as many decimal places as its argument has figures. */
export function logarithm(value: Decimal, argument: Measure): Measure {
  return toPlace(value, argument.figures);
}

/** Trigonometric and hyperbolic functions keep their argument's figures. */
export function sameFigures(value: Decimal, argument: Measure): Measure {
  return toFigures(value, argument.figures);
}
