// Finds the exact values of the unknowns: by algebra where the equations are polynomials, and by a search elsewhere.
import { ZERO } from "../../../number/decimal.js";
import { convert } from "../../../quantity/convert.js";
import type { Quantity } from "../../../quantity/quantity.js";
import { absolute, asChange, isTemperature } from "../../../quantity/temperature.js";
import { SigFloatError, resultOrError } from "../../../support/errors.js";
import { LIMITS } from "../../../support/limits.js";
import { NO_UNIT, type Unit } from "../../../units/unit.js";
import { holdsChange } from "../../name-suggests.js";
import type { Equation } from "../../syntax.js";
import { given } from "../scalar.js";
import { type Algebra, type Candidate, lineOf, pointsOn } from "./algebra.js";
import { choose } from "./choose.js";
import { type Fraction, expandEquation } from "./expand.js";
import { finish } from "./finish.js";
import { inMatchingUnits, inferUnits } from "./infer-units.js";
import { type Polynomial, degreeOf, withoutZeros } from "./polynomial.js";
import { searchBetween } from "./search.js";
import { type Bounds, type Point, type System, isWithin } from "./system.js";

export interface Found {
  readonly point: Point;
  /** Undefined after a search. */
  readonly algebra: Algebra | undefined;
}

function tooCurved(): SigFloatError {
  return new SigFloatError(
    "domain",
    "all equations but one must be linear in the unknowns; solve one for an unknown by hand, or take |v| and angle(v) for a size and an angle",
  );
}

/** A temperature is in the unit of the reading that it is subtracted from, or the reverse. */
function onItsScale(x: Quantity, name: string, system: System): Quantity {
  const scale = isTemperature(x) ? system.scaleOfReading(name) : undefined;
  return scale ? convert(x, scale) : x;
}

function dividesByZero(point: Point, system: System): boolean {
  const sides = resultOrError(() => system.sidesAt(point, system.silent));
  return sides instanceof SigFloatError && sides.code === "domain";
}

/** Bare bounds are in the unit of the answer, unless a curve is one of pure numbers. */
function isWithinBounds(point: Point, isLinear: boolean, system: System): boolean {
  const { statement, silent } = system;
  const root = point.at(-1)!;
  const answer = finish(given({ quantity: root }), statement.name, statement, silent).quantity;
  const bounds = system.bounds(!isLinear && root.unit === NO_UNIT ? NO_UNIT : answer.unit)!;
  return isWithin(bounds.low.unit.dimension === answer.unit.dimension ? answer : root, bounds);
}

/** The root of a curve is in the unit of its bounds, as one that is searched for is. */
function inUnitOfBounds(point: Point, system: System): Point {
  const [root, unit] = [point.at(-1)!, system.bounds(undefined)?.low.unit ?? NO_UNIT];
  if (unit === NO_UNIT || unit.dimension !== root.unit.dimension) return point;
  return point.with(-1, convert(holdsChange(system.statement.name) ? asChange(root) : root, unit));
}

function prepared(fractions: readonly Fraction[], fallback: Unit, system: System): [Polynomial[], Unit[]] {
  const tops = fractions.map(({ top }) => top);
  const units = inferUnits(tops, system.unknowns.names.length, fallback);
  return [tops.map((top) => withoutZeros(inMatchingUnits(top, units))), units];
}

function byAlgebra(fractions: readonly Fraction[], system: System): Found {
  const { statement } = system;
  const isCleared = fractions.some(({ bottom }) => bottom.length > 0);
  const isLinear = !isCleared && fractions.every(({ top }) => degreeOf(top) <= 1);
  const fallback = [system.bounds(undefined)?.low.unit, statement.target?.unit].find(
    (unit) => unit && unit !== NO_UNIT,
  );
  const [polynomials, units] = prepared(fractions, fallback ?? NO_UNIT, system);
  const [curved, another] = polynomials.filter((each) => degreeOf(each) > 1);
  if (another) throw tooCurved();
  const line = lineOf(
    polynomials.filter((each) => each !== curved),
    units,
    curved !== undefined,
    system,
  );
  const [points, curve] = curved ? pointsOn(line, curved, units, system) : [[line.pointAt(ZERO)], undefined];

  const found = points
    .map((point) => point.map((x, i) => onItsScale(x, statement.unknowns[i]!, system)))
    .map((point) => (isLinear ? point : inUnitOfBounds(point, system)))
    .map((point): Candidate =>
      isCleared && dividesByZero(point, system) ? { point, objection: "divides by zero" } : { point },
    );
  const isWanted = statement.between && ((point: Point) => isWithinBounds(point, isLinear, system));
  const { taken, candidates } = choose(found, isWanted, statement);
  return { point: taken, algebra: { polynomials, units, curve, candidates } };
}

function searchAlong(bounds: Bounds, equation: Equation, others: readonly Fraction[], system: System): Point {
  if (others.length === 0 && system.unknowns.names.length === 1) return searchBetween(bounds, equation, system);
  const [polynomials, units] = prepared(others, bounds.low.unit, system);
  if (polynomials.some((each) => degreeOf(each) > 1)) throw tooCurved();
  const line = lineOf(polynomials, units, true, system);
  if (line.free !== units.length - 1)
    throw new SigFloatError(
      "domain",
      `the linear equations already fix ${system.statement.name}; name another unknown last, and bound that`,
    );
  const pointAt = (last: Quantity): Point =>
    line.pointAt(convert(absolute(last, undefined), units.at(-1)!).measure.value).with(-1, last);
  return searchBetween(bounds, equation, system, pointAt);
}

/** Bounds with no unit are in the unit asked for, unless the equation is one of pure numbers. */
function bySearch(equation: Equation, others: readonly Fraction[], system: System): Point {
  const { name, between, target } = system.statement;
  if (!between) {
    const message = `this equation is no polynomial in ${system.unknowns.names.join(", ")} of degree ${LIMITS.degree} or less, so say where to look: "${name} between … and …"`;
    throw new SigFloatError("domain", message);
  }
  try {
    return searchAlong(system.bounds(undefined)!, equation, others, system);
  } catch (thrown) {
    if (!target || !(thrown instanceof SigFloatError) || thrown.code !== "dimension") throw thrown;
    return searchAlong(system.bounds(target.unit)!, equation, others, system);
  }
}

export function findPoint(system: System): Found {
  const { equations } = system.statement;
  const expanded = equations.map((equation) => expandEquation(equation, system));
  const fractions = expanded.filter((each) => each !== undefined);
  const [unexpanded, another] = equations.filter((_, i) => !expanded[i]);
  if (another) throw tooCurved();
  return unexpanded
    ? { point: bySearch(unexpanded, fractions, system), algebra: undefined }
    : byAlgebra(fractions, system);
}
