// Judges an answer against a statement, which may allow more than its value alone would.
import { SigFloat } from "../api/sigfloat.js";
import { formulaOrNull } from "../chemistry/formula/formula.js";
import { ATMOSPHERE, asPlainNumber } from "../language/evaluate/chemistry/standard-states.js";
import type { Rule } from "../language/evaluate/scalar.js";
import type { Outcome } from "../language/outcome.js";
import { isEquilibriumName } from "../language/resolve/unitless-constants.js";
import type { Expression } from "../language/syntax.js";
import { MOLAR } from "../quantity/functions.js";
import type { Quantity } from "../quantity/quantity.js";
import { DEGREE } from "../quantity/vectors.js";
import { onOneLine } from "../support/characters.js";
import { grade } from "./grade.js";
import { gradeDirection, gradeVector } from "./grade-vector.js";
import { gradeWritten } from "./grade-written.js";
import { LONGEST_ANSWER } from "./read-answer.js";
import type { GradeOptions, Verdict } from "./verdict.js";

export interface Judged extends Verdict {
  /** A formula has no unit or figures to earn anything by themselves. */
  readonly isAllOrNothing: boolean;
}

/** Where the answer is `limiting(…)` itself, the question is which substance that is. */
function limitingSubstanceOf({ formula }: Outcome, { tag }: Quantity): string | undefined {
  return formula?.kind === "call" && formula.name === "limiting" ? tag?.substance : undefined;
}

function isDirection(node: Expression | undefined): boolean {
  if (node?.kind === "convert") return isDirection(node.operand);
  return node?.kind === "call" && (node.name === "angle" || node.name === "atan2");
}

function gradeQuantity(answer: string, { statement, formula }: Outcome, key: Quantity, options: GradeOptions): Verdict {
  if (isDirection(formula) && key.unit.key === DEGREE.key) return gradeDirection(answer, key, options);
  const verdict = grade(answer, SigFloat.wrap(key), options);
  if (verdict.unit !== "missing" || !isEquilibriumName(statement.name)) return verdict;
  // Most books give an equilibrium constant no unit.
  return grade(answer, SigFloat.wrap(asPlainNumber(key, [MOLAR, ATMOSPHERE])), options);
}

/** `rule` is the one that the key was worked out under. */
export function gradeOutcome(answer: string, key: Outcome, rule: Rule, options: GradeOptions): Judged {
  const { value } = key;
  if (value.kind === "text") return { ...gradeWritten(answer, value), isAllOrNothing: true };
  if (value.kind === "vector") return { ...gradeVector(answer, value, rule, options), isAllOrNothing: false };
  const limiting = limitingSubstanceOf(key, value.quantity);
  const namesOne =
    limiting !== undefined && answer.length <= LONGEST_ANSWER && formulaOrNull(onOneLine(answer).trim()) !== null;
  const verdict = namesOne
    ? gradeWritten(answer, { text: limiting, reaction: undefined })
    : gradeQuantity(answer, key, value.quantity, options);
  return { ...verdict, isAllOrNothing: limiting !== undefined };
}
