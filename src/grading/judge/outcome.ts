// Judges an answer against a statement, which may allow more than its value alone would.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { ATMOSPHERE, asPlainNumber } from "../../language/evaluate/chemistry/standard-states.js";
import type { Outcome } from "../../language/outcome.js";
import { isEquilibriumName } from "../../language/resolve/unitless-constants.js";
import { endsIn } from "../../language/syntax.js";
import { MOLAR } from "../../quantity/functions.js";
import type { Quantity } from "../../quantity/quantity.js";
import { DEGREE } from "../../quantity/vectors.js";
import { LONGEST_ANSWER } from "../read/read-answer.js";
import { formulaIn } from "../read/read-written.js";
import type { Demands, Verdict } from "../verdict.js";
import { judgeQuantity } from "./quantity.js";
import { judgeDirection, judgeVector, sameDirections } from "./vector.js";
import { judgeWritten } from "./written.js";

/** Where the answer is `limiting(…)` itself, the question is which substance that is. */
export function limitingSubstanceOf({ formula, value }: Outcome): string | undefined {
  const isLimiting = formula?.kind === "call" && formula.name === "limiting";
  return isLimiting && value.kind === "scalar" ? value.quantity.tag?.substance : undefined;
}

function isDirection({ formula }: Outcome, key: Quantity): boolean {
  return endsIn(formula, ["angle", "atan2"]) && key.unit.key === DEGREE.key;
}

/** A statement's one number, and any that mean the same. */
export function quantitiesAccepted(outcome: Outcome): Quantity[] {
  if (outcome.value.kind !== "scalar") return [];
  const key = outcome.value.quantity;
  return [key, ...(isDirection(outcome, key) ? sameDirections(key) : [])];
}

function judgeScalar(answer: string, outcome: Outcome, key: Quantity, demands: Demands): Verdict {
  if (isDirection(outcome, key)) return judgeDirection(answer, key, demands);
  const verdict = judgeQuantity(answer, key, demands);
  if (verdict.unit !== "missing" || !isEquilibriumName(outcome.statement.name)) return verdict;
  // Most books give an equilibrium constant no unit.
  return judgeQuantity(answer, asPlainNumber(key, [MOLAR, ATMOSPHERE]), demands);
}

export function judgeOutcome(answer: string, key: Outcome, demands: Demands): Verdict {
  const { value, context } = key;
  if (value.kind === "text") return judgeWritten(answer, value);
  if (value.kind === "vector") return judgeVector(answer, value, context?.rule ?? "stepwise", demands);
  const limiting = limitingSubstanceOf(key);
  const namesOne =
    limiting !== undefined &&
    answer.length <= LONGEST_ANSWER &&
    (!/\d/.test(answer) || formulaOrNull(formulaIn(answer)) !== null);
  return namesOne
    ? judgeWritten(answer, { text: limiting, reaction: undefined })
    : judgeScalar(answer, key, value.quantity, demands);
}
