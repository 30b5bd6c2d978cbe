// The significance rules, and beside each how it hands on an uncertainty. Methods, the language and mathjs all come here.
import { SigFloatError } from "../support/errors.js";
import { type Notify, info } from "../support/notes.js";
import { type Decimal, ONE, ZERO, addCleanly } from "./decimal.js";
import { raise } from "./elementary.js";
import { type Measure, exactly, isExact, roundedValue, toFigures, toPlace, withValue } from "./measure.js";
import { propagated, restated } from "./uncertainty/propagate.js";
import { type Slope, slopeInBase, slopeInExponent } from "./uncertainty/slopes.js";

const MINUS_ONE = ONE.neg();

/** Sums keep the coarsest place. */
export function sum(a: Measure, b: Measure): Measure {
  const result = toPlace(addCleanly(a.value, b.value), Math.min(a.place, b.place));
  return a.uncertainty || b.uncertainty ? propagated(result, [a, () => ONE], [b, () => ONE]) : result;
}

export function negated(a: Measure): Measure {
  return restated(withValue(a, a.value.neg()), a, MINUS_ONE);
}

/** The power of ten by which a factor moves the place of a zero. */
function magnitude(factor: Measure): number {
  if (factor.printsZero) return -factor.place;
  return isExact(factor) ? roundedValue(factor).e : factor.figures - 1 - factor.place;
}

/** A zero has no figures to count, so its place moves instead. */
function productWithZero(value: Decimal, a: Measure, b: Measure): Measure {
  if ([a, b].some((factor) => factor.printsZero && isExact(factor))) return exactly(ZERO);
  return a.printsZero ? toPlace(value, a.place - magnitude(b)) : toPlace(value, b.place - magnitude(a));
}

/** Products keep the fewest figures. */
export function product(a: Measure, b: Measure): Measure {
  const value = a.value.times(b.value);
  const hasZero = a.printsZero || b.printsZero;
  const result = hasZero ? productWithZero(value, a, b) : toFigures(value, Math.min(a.figures, b.figures));
  return a.uncertainty || b.uncertainty ? propagated(result, [a, () => b.value], [b, () => a.value]) : result;
}

export function requireNonZero(a: Measure, action: string): void {
  if (!a.printsZero) return;
  const zero = a.value.isZero() ? "zero" : "a value that rounds to zero: it has no significant figures";
  throw new SigFloatError("domain", `cannot ${action} ${zero}`);
}

export function quotient(a: Measure, b: Measure): Measure {
  requireNonZero(b, "divide by");
  const value = a.value.div(b.value);
  const result = a.printsZero
    ? toPlace(value, a.place + magnitude(b))
    : toFigures(value, Math.min(a.figures, b.figures));
  if (!a.uncertainty && !b.uncertainty) return result;
  return propagated(result, [a, () => ONE.div(b.value)], [b, () => value.div(b.value).neg()]);
}

/** Powers of a measured base keep its figures; an exact base follows the rule for exponentials. */
function figuresOfPower(value: Decimal, base: Measure, exponent: Measure, notify: Notify): Measure {
  if (isExact(base)) return base.printsZero ? exactly(value) : exponential(value, exponent, notify);
  if (!base.printsZero || exponent.value.isZero()) return toFigures(value, base.figures);
  return toPlace(value, exponent.value.times(base.place).round().toNumber());
}

export function power(base: Measure, exponent: Measure, notify: Notify): Measure {
  if (exponent.value.isNeg()) requireNonZero(base, "take a negative power of");
  const value = raise(base.value, exponent.value);
  const result = figuresOfPower(value, base, exponent, notify);
  if (!base.uncertainty && !exponent.uncertainty) return result;
  return propagated(
    result,
    [base, () => slopeInBase(base.value, exponent.value, value)],
    [exponent, () => slopeInExponent(base.value, value)],
  );
}

/** An exponential has as many figures as its exponent has decimal places. */
export function exponential(value: Decimal, exponent: Measure, notify: Notify): Measure {
  if (exponent.place < 1 && !exponent.uncertainty) {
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

/** The `result` of a function, which has its figures by one of the three rules above, with its uncertainty. */
export function through(slope: Slope, argument: Measure, result: Measure): Measure {
  return argument.uncertainty ? propagated(result, [argument, () => slope(argument.value, result.value)]) : result;
}
