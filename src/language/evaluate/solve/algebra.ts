// Finds every real solution of equations that are linear but for one. The linear ones leave at most one unknown free,
// and put into the other equation they make it one in that unknown alone.
import { type Decimal, ZERO, addFirmly } from "../../../number/decimal.js";
import { eliminate } from "../../../number/elimination.js";
import { exactly } from "../../../number/measure.js";
import { realRoots } from "../../../number/real-roots.js";
import { type Quantity, quantityOf } from "../../../quantity/quantity.js";
import { SigFloatError } from "../../../support/errors.js";
import { type Unit, divideUnits } from "../../../units/unit.js";
import { inMatchingUnits } from "./infer-units.js";
import {
  type Polynomial,
  constant,
  degreeOf,
  degreeOfTerm,
  multipleOfUnknown,
  substituted,
  withoutZeros,
} from "./polynomial.js";
import type { Point, System } from "./system.js";

export type Objection = "divides by zero" | "is negative" | "is zero" | "is outside the bounds";

export interface Candidate {
  readonly point: Point;
  /** Why it was set aside. Undefined for the one that was taken. */
  readonly objection?: Objection;
}

/** What is left of the equation that is not linear. */
export interface Curve {
  /** The place of its one unknown. */
  readonly free: number;
  /** Each unknown in terms of that one. */
  readonly line: readonly Polynomial[];
  readonly polynomial: Polynomial;
}

/** What a worked solution needs to know of how equations were solved. */
export interface Algebra {
  /** Each equation as a polynomial that is zero. */
  readonly polynomials: readonly Polynomial[];
  /** The units that their coefficients take the unknowns in. */
  readonly units: readonly Unit[];
  readonly curve: Curve | undefined;
  readonly candidates: readonly Candidate[];
}

/** All that linear equations allow. */
export interface Line {
  /** The one unknown that they leave free, if any. */
  readonly free: number | undefined;
  readonly unknowns: readonly Polynomial[];
  readonly pointAt: (x: Decimal) => Point;
}

function exactIn(unit: Unit, value: Decimal): Quantity {
  return quantityOf(exactly(value), unit);
}

function refusal({ statement: { unknowns, equations } }: System, count: "no" | "many"): SigFloatError {
  const [names, isSingle] = [unknowns.join(", "), unknowns.length === 1 && equations.length === 1];
  if (isSingle) {
    const cause = count === "no" ? "no value solves it" : "every value solves it";
    return new SigFloatError("domain", `${names} cancels out of this equation, so ${cause}`);
  }
  if (count === "no")
    return new SigFloatError("domain", "these equations contradict each other, so they have no solution");
  const cause =
    equations.length < unknowns.length ? "there are fewer equations than unknowns" : "one follows from the others";
  return new SigFloatError("domain", `these equations have many solutions for ${names}: ${cause}`);
}

function numberAt(polynomial: Polynomial, isWanted: (term: Polynomial[number]) => boolean): Decimal {
  return polynomial.find(isWanted)?.coefficient.measure.value ?? ZERO;
}

/** `mayLeaveOne` where another equation is still to come. */
export function lineOf(
  linear: readonly Polynomial[],
  units: readonly Unit[],
  mayLeaveOne: boolean,
  system: System,
): Line {
  const count = units.length;
  const rows = linear.map((polynomial) => [
    ...units.map((_, i) => numberAt(polynomial, ({ powers }) => powers[i] === 1)),
    numberAt(polynomial, (term) => degreeOfTerm(term) === 0).neg(),
  ]);
  const { pivots, leftOver } = eliminate(rows, count);
  if (leftOver.some((row) => !row[count]!.isZero())) throw refusal(system, "no");
  const [free, ...more] = [...pivots.keys()].filter((i) => !pivots[i]);
  if (more.length > 0 || (free !== undefined && !mayLeaveOne)) throw refusal(system, "many");

  const slopeOf = (row: readonly Decimal[]): Decimal => (free === undefined ? ZERO : row[free]!.neg());
  const unknowns = pivots.map((row, i): Polynomial => {
    if (!row) return multipleOfUnknown(i, count);
    const start = constant(exactIn(units[i]!, row[count]!), count);
    if (free === undefined) return start;
    return [...start, ...multipleOfUnknown(free, count, exactIn(divideUnits(units[i]!, units[free]!), slopeOf(row)))];
  });
  const pointAt = (x: Decimal): Point =>
    pivots.map((row, i) => exactIn(units[i]!, row ? addFirmly(row[count]!, slopeOf(row).times(x)) : x));
  return { free, unknowns, pointAt };
}

/** The points of the line at which `curved` is zero. */
export function pointsOn(
  line: Line,
  curved: Polynomial,
  units: readonly Unit[],
  system: System,
): [Point[], Curve | undefined] {
  const { free, unknowns, pointAt } = line;
  const polynomial = withoutZeros(inMatchingUnits(substituted(curved, unknowns), units));
  if (polynomial.length > 0 && degreeOf(polynomial) === 0) throw refusal(system, "no");
  if (free === undefined) return [[pointAt(ZERO)], undefined];
  if (polynomial.length === 0) throw refusal(system, "many");
  const coefficients = Array.from({ length: degreeOf(polynomial) + 1 }, (_, power) =>
    numberAt(polynomial, (term) => degreeOfTerm(term) === power),
  );
  return [realRoots(coefficients).map(pointAt), { free, line: unknowns.map(withoutZeros), polynomial }];
}
