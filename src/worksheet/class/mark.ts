// Marks one answer of one student.
import { grade } from "../../grading/grade.js";
import type { GradeOptions, Verdict } from "../../grading/verdict.js";
import { Dec } from "../../number/decimal.js";
import { SigFloat } from "../../api/sigfloat.js";
import type { Entry } from "../../steps/worked-solution.js";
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
function isOnlyConversion({ outcome: { statement }, inputs }: Entry, hasConverted: boolean = false): boolean {
  if (statement.kind !== "calculation") return false;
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
  readonly key: SigFloat;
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
    key: SigFloat.wrap(entry.outcome.value.quantity),
    options,
    weights: weights ?? part.settings.weights ?? DEFAULT_WEIGHTS,
  };
}

export function mark(answer: string, { part, key, options, weights }: Marking, decimalMark: "." | ","): Mark {
  const verdict = grade(answer, key, { ...options, decimalMark });
  const { points = 1 } = part.settings;
  const checks = ["value", "unit", "sigFigs"] as const;
  const earned = checks.filter((check) => verdict[check] === "ok" && verdict.value !== "unreadable");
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
