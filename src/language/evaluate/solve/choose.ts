// Takes one of several solutions: the only one between the bounds, or else the only real one, or the only positive one.
import { quantityText } from "../../../format/text.js";
import { settle } from "../../../number/decimal.js";
import { toFigures } from "../../../number/measure.js";
import { gap } from "../../../quantity/compare.js";
import { type Quantity, withMeasure } from "../../../quantity/quantity.js";
import { absolute } from "../../../quantity/temperature.js";
import { SigFloatError } from "../../../support/errors.js";
import { type Note, noteAt } from "../../../support/notes.js";
import type { Solve } from "../../syntax.js";
import type { Candidate, Objection } from "./algebra.js";
import type { Point } from "./system.js";

const USUAL_FIGURES = 3;
const MOST_FIGURES = 15;

/** With as many figures as it takes to tell them apart. */
function described(points: readonly Point[], unknowns: readonly string[], figures: number = USUAL_FIGURES): string[] {
  const texts = points.map((point) => {
    const values = point.map((x, i) => {
      const { value } = x.measure;
      return `${unknowns[i]!} = ${quantityText(value.isZero() ? x : withMeasure(x, toFigures(settle(value), figures)))}`;
    });
    return values.length > 1 ? `(${values.join(", ")})` : values.join();
  });
  return new Set(texts).size === texts.length || figures === MOST_FIGURES
    ? texts
    : described(points, unknowns, figures + 1);
}

export function onlyOneBetween<Found>(
  found: readonly Found[],
  pointOf: (each: Found) => Point,
  statement: Solve,
): Found {
  const [only, second] = found;
  const { name, equations } = statement;
  const what = equations.length > 1 ? "the equations" : "the equation";
  if (only === undefined) throw new SigFloatError("domain", `no value of ${name} between these bounds solves ${what}`);
  if (second === undefined) return only;
  const list = described(found.map(pointOf), statement.unknowns).join(" and ");
  throw new SigFloatError(
    "ambiguous",
    `several values of ${name} solve ${what}, near ${list}; narrow the bounds to one`,
  );
}

/** The place of the last unknown that is not the same in all, or else -1. */
export function decidingUnknown(points: readonly Point[]): number {
  const differs = (x: Quantity, i: number): boolean => points.some((other) => !gap(other[i]!, x).isZero());
  return points[0]?.findLastIndex(differs) ?? -1;
}

function objectionsToSigns(points: readonly Point[]): (Objection | undefined)[] {
  const deciding = decidingUnknown(points);
  return points.map((point) => {
    const value = point[deciding] && absolute(point[deciding], undefined).measure.value;
    if (!value || value.gt(0)) return undefined;
    return value.isZero() ? "is zero" : "is negative";
  });
}

/** Bounds that start at zero are there to keep a negative root out. */
function objectionOfBounds(point: Point, { between }: Solve): Objection {
  const [low, last] = [between?.[0], absolute(point.at(-1)!, undefined)];
  const startAtZero = low?.kind === "literal" && low.quantity.measure.value.isZero();
  return startAtZero && last.measure.value.lt(0) ? "is negative" : "is outside the bounds";
}

function undecided(points: readonly Point[], found: readonly Candidate[], { name, unknowns }: Solve): SigFloatError {
  if (points.length === 0 && found.length > 0) {
    const poles = described(
      found.map(({ point }) => point),
      unknowns,
    ).join(" and ");
    return new SigFloatError("domain", `this has no solution, since ${poles} would divide by zero`);
  }
  if (points.length === 0) return new SigFloatError("domain", "this has no real solution");
  const list = described(points, unknowns).join(" or ");
  return new SigFloatError(
    "ambiguous",
    `this has ${points.length} solutions, ${list}; add "between … and …" after "${name}" to choose one`,
  );
}

/** Gives all but one an objection. `isWithin` is undefined without bounds. */
export function choose(
  found: readonly Candidate[],
  isWithin: ((point: Point) => boolean) | undefined,
  statement: Solve,
): { taken: Point; candidates: Candidate[] } {
  const real = found.filter(({ objection }) => !objection).map(({ point }) => point);
  const objections = isWithin
    ? real.map((point) => (isWithin(point) ? undefined : objectionOfBounds(point, statement)))
    : objectionsToSigns(real);
  const left = real.filter((_, i) => !objections[i]);
  if (!isWithin && left.length !== 1) throw undecided(real, found, statement);
  const taken = onlyOneBetween(left, (point) => point, statement);
  const candidates = found.map(({ point, objection }) => ({
    point,
    objection: objection ?? objections[real.indexOf(point)],
  }));
  return { taken, candidates };
}

/** A negative root of one equation is seldom wanted, but the other solution of a system often is. */
export function noteOnChoice(candidates: readonly Candidate[], statement: Solve): Note | undefined {
  const { name, unknowns, between } = statement;
  if (between || candidates.length < 2) return undefined;
  const texts = described(
    candidates.map(({ point }) => point),
    unknowns,
  );
  const [poles, others] = [true, false].map((isPole) =>
    texts.filter((_, i) => candidates[i]!.objection && (candidates[i]!.objection === "divides by zero") === isPole),
  ) as [string[], string[]];
  if (others.length === 0)
    return noteAt(
      "info",
      "principal-root",
      `${poles.join(" and ")} would divide by zero, and was set aside`,
      statement,
    );
  const message = `took the positive root, and not ${others.join(" or ")}; add "between … and …" after "${name}" to choose`;
  return noteAt(unknowns.length > 1 ? "warning" : "info", "principal-root", message, statement);
}
