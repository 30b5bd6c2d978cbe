// Judges an answer against a statement, which may allow more than its value alone would.
import { SigFloat } from "../api/sigfloat.js";
import { formulaOrNull } from "../chemistry/formula/formula.js";
import { ATMOSPHERE, asPlainNumber } from "../language/evaluate/chemistry/standard-states.js";
import { type Calculated, type Outcome, isWritten } from "../language/outcome.js";
import { isEquilibriumName } from "../language/resolve/unitless-constants.js";
import { MOLAR } from "../quantity/functions.js";
import { onOneLine } from "../support/characters.js";
import { grade } from "./grade.js";
import { gradeWritten } from "./grade-written.js";
import { LONGEST_ANSWER } from "./read-answer.js";
import type { GradeOptions, Verdict } from "./verdict.js";

export interface Judged extends Verdict {
  /** A formula has no unit or figures to earn anything by themselves. */
  readonly isAllOrNothing: boolean;
}

/** Where the answer is `limiting(…)` itself, the question is which substance that is. */
function limitingSubstanceOf({ formula, value }: Calculated): string | undefined {
  return formula?.kind === "call" && formula.name === "limiting" ? value.quantity.tag?.substance : undefined;
}

function gradeCalculated(answer: string, key: Calculated, options: GradeOptions): Verdict {
  const { quantity } = key.value;
  const verdict = grade(answer, SigFloat.wrap(quantity), options);
  if (verdict.unit !== "missing" || !isEquilibriumName(key.statement.name)) return verdict;
  // Most books give an equilibrium constant no unit.
  return grade(answer, SigFloat.wrap(asPlainNumber(quantity, [MOLAR, ATMOSPHERE])), options);
}

export function gradeOutcome(answer: string, key: Outcome, options: GradeOptions): Judged {
  if (isWritten(key)) return { ...gradeWritten(answer, key), isAllOrNothing: true };
  const limiting = limitingSubstanceOf(key);
  const namesOne =
    limiting !== undefined && answer.length <= LONGEST_ANSWER && formulaOrNull(onOneLine(answer).trim()) !== null;
  const verdict = namesOne
    ? gradeWritten(answer, { text: limiting, reaction: undefined })
    : gradeCalculated(answer, key, options);
  return { ...verdict, isAllOrNothing: limiting !== undefined };
}
