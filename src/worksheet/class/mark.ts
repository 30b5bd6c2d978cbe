// Marks one answer of one student.
import { gradeOutcome } from "../../grading/grade-outcome.js";
import type { GradeOptions, Verdict } from "../../grading/verdict.js";
import type { Outcome } from "../../language/outcome.js";
import { Dec } from "../../number/decimal.js";
import type { Entry } from "../../steps/entry.js";
import type { Weights } from "../settings.js";
import type { Part } from "../sheet.js";

/** One graded answer. */
export interface Mark extends Verdict {
  /** `2` or `3a`. */
  readonly id: string;
  /** As the student wrote it. */
  readonly answer: string;
  readonly score: number;
  readonly points: number;
}

const DEFAULT_WEIGHTS: Weights = { value: 6, unit: 2, sigFigs: 2 };

/** A problem that only converts a given is not answered by handing the given back. */
function isOnlyConversion({ outcome: { statement, values }, inputs }: Entry, hasConverted: boolean = false): boolean {
  if (statement.kind !== "calculation" || values.workings().length > 0) return false;
  let { expression } = statement;
  const converts = hasConverted || expression.kind === "convert";
  while (expression.kind === "convert") expression = expression.operand;
  const [input] = inputs;
  if (expression.kind !== "name" || !input)
    return converts && (expression.kind === "literal" || expression.kind === "name");
  return input.isGiven ? converts : isOnlyConversion(input, converts);
}

export interface Marking {
  readonly part: Part;
  readonly key: Outcome;
  readonly options: GradeOptions;
  readonly weights: Weights;
}

export function markingFor(part: Part, entry: Entry, weights: Weights | undefined): Marking {
  const { tolerance, sigFigs, unit, answerZeros, rounding } = part.settings;
  const options: GradeOptions = {
    tolerance,
    sigFigs,
    rounding,
    trailingZeros: answerZeros,
    unit: unit ?? (isOnlyConversion(entry) ? "same" : "any"),
  };
  return {
    part,
    key: entry.outcome,
    options,
    weights: weights ?? part.settings.weights ?? DEFAULT_WEIGHTS,
  };
}

export function mark(answer: string, { part, key, options, weights }: Marking, decimalMark: "." | ","): Mark {
  const { points = 1, rule = "stepwise" } = part.settings;
  const { isAllOrNothing, ...verdict } = gradeOutcome(answer, key, rule, { ...options, decimalMark });
  const checks = ["value", "unit", "sigFigs"] as const;
  const earnsNothing = verdict.value === "unreadable" || (isAllOrNothing && !verdict.correct);
  // An uncertainty says how well a value is known, as its figures do, so it takes both to earn that share.
  const passes = (check: keyof Weights): boolean =>
    verdict[check] === "ok" && (check !== "sigFigs" || (verdict.uncertainty ?? "ok") === "ok");
  const earned = earnsNothing ? [] : checks.filter(passes);
  const share = Dec.sum(0, ...earned.map((check) => weights[check])).div(
    Dec.sum(...checks.map((check) => weights[check])),
  );
  return {
    id: part.id,
    answer,
    ...verdict,
    score: share.times(points).toDecimalPlaces(3, Dec.ROUND_HALF_UP).toNumber(),
    points,
  };
}
