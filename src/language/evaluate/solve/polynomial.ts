// Polynomials in the unknowns, whose coefficients are quantities. A term that cancels stays, for the sake of its unit.
import { ZERO, cancelsOut } from "../../../number/decimal.js";
import { withUncertainty, withValue } from "../../../number/measure.js";
import { multiply, negate } from "../../../quantity/products.js";
import { type Quantity, exactNumber, withMeasure } from "../../../quantity/quantity.js";
import { add } from "../../../quantity/sums.js";
import { absolute } from "../../../quantity/temperature.js";

export interface Term {
  readonly coefficient: Quantity;
  /** One for each unknown. */
  readonly powers: readonly number[];
}

/** With no terms it is zero, in whatever unit is needed. */
export type Polynomial = readonly Term[];

/** Readings all count from absolute zero, and an uncertainty is settled afterwards. */
export function bare(quantity: Quantity): Quantity {
  const { measure, unit } = absolute(quantity, undefined);
  return { measure: withUncertainty(measure, undefined), unit, thermal: undefined, tag: undefined };
}

export function constant(value: Quantity, unknowns: number): Polynomial {
  return [{ coefficient: bare(value), powers: Array.from({ length: unknowns }, () => 0) }];
}

export function multipleOfUnknown(index: number, unknowns: number, coefficient: Quantity = exactNumber(1)): Polynomial {
  return [{ coefficient, powers: Array.from({ length: unknowns }, (_, i) => Number(i === index)) }];
}

export function degreeOfTerm({ powers }: Term): number {
  return powers.reduce((total, power) => total + power, 0);
}

export function degreeOf(polynomial: Polynomial): number {
  return Math.max(0, ...polynomial.map(degreeOfTerm));
}

export function withoutZeros(polynomial: Polynomial): Polynomial {
  return polynomial.filter(({ coefficient }) => !coefficient.measure.value.isZero());
}

function added(a: Quantity, b: Quantity): Quantity {
  const total = bare(add(a, b));
  const isNoise = a.unit.key === total.unit.key && cancelsOut(total.measure.value, a.measure.value);
  return isNoise ? withMeasure(total, withValue(total.measure, ZERO)) : total;
}

/** Adds up the terms that have the same powers. */
export function collected(terms: readonly Term[]): Polynomial {
  const byPowers = new Map<string, Term>();
  for (const term of terms) {
    const key = term.powers.join();
    const earlier = byPowers.get(key);
    byPowers.set(key, earlier ? { ...term, coefficient: added(earlier.coefficient, term.coefficient) } : term);
  }
  return [...byPowers.values()];
}

export function opposite(polynomial: Polynomial): Polynomial {
  return polynomial.map((term) => ({ ...term, coefficient: negate(term.coefficient) }));
}

export function times(a: Polynomial, b: Polynomial): Polynomial {
  const productOf = (x: Term, y: Term): Term => ({
    coefficient: multiply(x.coefficient, y.coefficient),
    powers: x.powers.map((power, i) => power + y.powers[i]!),
  });
  return collected(a.flatMap((x) => b.map((y) => productOf(x, y))));
}

/** With a polynomial in the place of each unknown. */
export function substituted(polynomial: Polynomial, replacements: readonly Polynomial[]): Polynomial {
  const replaced = ({ coefficient, powers }: Term): Polynomial =>
    powers
      .flatMap((power, i) => Array.from({ length: power }, () => replacements[i]!))
      .reduce(times, constant(coefficient, powers.length));
  return collected(polynomial.flatMap(replaced));
}
