// The end of a worked solution: the answer, how well it is known, and why no better.
import { counted } from "../format/text.js";
import type { Measurement } from "../language/evaluate/scalar.js";
import { type Value, scalarsOf } from "../language/evaluate/value.js";
import { type Answering, endsIn } from "../language/syntax.js";
import { type Measure, isExact, uncertaintyOf } from "../number/measure.js";
import { AXES } from "../quantity/vectors.js";
import type { Step } from "./board.js";
import type { Entry } from "./entry.js";
import { type Typeset, derivation, typeset } from "./lines.js";
import { measurementBox } from "./quantity-box.js";
import { type Budget, shareSteps } from "./uncertainty/share-steps.js";
import { sharesOf } from "./uncertainty/shares.js";
import type { StepStyle } from "./unit-box.js";
import { answerBox, named } from "./value-box.js";

export interface Verdict {
  /** Those that account for an uncertainty. */
  readonly steps: readonly Step[];
  readonly result: Typeset;
  readonly significance: string;
  readonly limitedBy: readonly Typeset[];
}

const MOST_LIMITS = 6;

function significanceOfMeasure(measure: Measure): string {
  if (uncertaintyOf(measure)) return "to the place of the uncertainty";
  if (isExact(measure)) return "exact";
  if (measure.keeps === "figures") return counted(measure.figures, "significant figure");
  return measure.place > 0
    ? counted(measure.place, "decimal place")
    : `to the nearest ${measure.place < -6 ? `1e${-measure.place}` : 10 ** -measure.place}`;
}

function significanceOf(value: Value): string {
  if (value.kind === "text")
    return value.reaction ? "the atoms and the charge balance" : "the whole numbers that fit the data";
  const all = scalarsOf(value).map(({ quantity }, axis) => ({ axis, words: significanceOfMeasure(quantity.measure) }));
  const measured = all.filter(({ words }) => words !== "exact");
  const [first = all[0]!] = measured;
  if (measured.every(({ words }) => words === first.words)) return first.words;
  return measured.map(({ axis, words }) => `${words} in ${AXES[axis]!}`).join(", ");
}

function nameAskedBy(statement: Answering): string | undefined {
  if (statement.kind === "equilibrium") return statement.name ?? "x";
  const onlyNames = statement.kind === "calculation" && statement.expression.kind === "name";
  return statement.name ?? (onlyNames ? statement.expression.name : undefined);
}

/** One for each component, and undefined for one without an uncertainty. */
function budgetsOf(answer: Entry, name: string | undefined): (Budget | undefined)[] {
  const { value } = answer.outcome;
  return scalarsOf(value).map(({ quantity: { measure, unit } }, axis) => {
    const { uncertainty } = measure;
    if (!uncertainty || !uncertaintyOf(measure)) return undefined;
    const own = value.kind === "vector" ? [name, AXES[axis]].filter(Boolean).join("_") : name;
    return { name: own, unit, uncertainty, shares: sharesOf(uncertainty, answer) };
  });
}

/** Whether there is more to it than that one measurement, as it stands. */
function needsTable({ shares: [largest, second], uncertainty }: Budget): boolean {
  return second !== undefined || largest?.measurement?.quantity.measure.uncertainty !== uncertainty;
}

export function verdictOn(answer: Entry, style: StepStyle): Verdict {
  const { statement, value } = answer.outcome;
  const name = nameAskedBy(statement);
  const budgets = budgetsOf(answer, name);
  const limits = scalarsOf(value)
    .flatMap((scalar, axis): readonly Measurement[] => {
      const budget = budgets[axis];
      // What was rounded on request is its own limit, which explains nothing.
      if (!budget) return endsIn(answer.outcome.formula, ["round", "roundTo"]) ? [] : scalar.limits;
      return needsTable(budget) ? [budget.shares[0]?.measurement ?? []].flat() : [];
    })
    .map((limit) => typeset(named(limit.name, measurementBox(limit.quantity, style))));
  const shown = answerBox(name, value, style);
  return {
    steps: budgets.flatMap((budget) => (budget && needsTable(budget) ? shareSteps(budget, style) : [])),
    result: value.kind === "text" ? derivation(undefined, [shown]) : typeset(shown),
    significance: significanceOf(value),
    limitedBy: [...new Map(limits.map((limit) => [limit.latex, limit])).values()].slice(0, MOST_LIMITS),
  };
}
