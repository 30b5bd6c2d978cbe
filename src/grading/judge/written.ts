// Judges a formula or an equation, which is right in any order of its terms.
import { readFormula } from "../../chemistry/formula/formula.js";
import { type Reaction, type Species, reactionText, speciesOf } from "../../chemistry/reaction/reaction.js";
import { readTypedReaction } from "../../chemistry/reaction/read-reaction.js";
import type { Text } from "../../language/evaluate/value.js";
import { Dec, type Decimal, ONE, settle } from "../../number/decimal.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { unreadableVerdict } from "../feedback.js";
import { LONGEST_ANSWER } from "../read/read-answer.js";
import { equationIn, formulaIn } from "../read/read-written.js";
import type { Verdict } from "../verdict.js";

function verdictOf(value: Verdict["value"], readAs: string, feedback: string): Verdict {
  return { correct: value === "ok", value, unit: "ok", sigFigs: "ok", readAs, feedback };
}

/** States are not compared. */
function termsOf({ reactants, products }: Reaction, describe: (species: Species) => string): string {
  return [reactants, products].map((side) => side.map(describe).sort().join(" ")).join(" > ");
}

function judgeEquation(text: string, key: Reaction): Verdict {
  const typed = readTypedReaction(text);
  const formulasOf = (reaction: Reaction): string => termsOf(reaction, ({ formula }) => formula.key);
  if (formulasOf(typed) !== formulasOf(key))
    return verdictOf("wrong", reactionText(typed), "Check the formulas on each side.");
  const agreeWhenScaled = (times: Decimal): boolean =>
    termsOf(typed, ({ formula, coefficient }) => `${settle(coefficient.div(times)).toString()} ${formula.key}`) ===
    termsOf(key, ({ formula, coefficient }) => `${settle(coefficient).toString()} ${formula.key}`);
  if (agreeWhenScaled(ONE)) return verdictOf("ok", reactionText(typed), "Correct.");
  const totalOf = (reaction: Reaction): Decimal =>
    Dec.sum(...speciesOf(reaction).map(({ coefficient }) => coefficient));
  const isMultiple = agreeWhenScaled(totalOf(typed).div(totalOf(key)));
  return verdictOf(
    "wrong",
    reactionText(typed),
    isMultiple ? "It balances, but use the simplest coefficients." : "Check the coefficients.",
  );
}

function judgeFormula(text: string, key: string): Verdict {
  const { name, key: atoms } = readFormula(text);
  const isRight = atoms === readFormula(key).key;
  return verdictOf(isRight ? "ok" : "wrong", name, isRight ? "Correct." : "Check the formula.");
}

export function judgeWritten(answer: string, key: Pick<Text, "text" | "reaction">): Verdict {
  const unreadable = (reason: string): Verdict => ({
    ...unreadableVerdict(answer, `This could not be read as ${key.reaction ? "an equation" : "a formula"}: ${reason}.`),
    unit: "ok",
  });
  if (answer.length > LONGEST_ANSWER) return unreadable("it is too long");
  const verdict = resultOrError(() =>
    key.reaction ? judgeEquation(equationIn(answer), key.reaction) : judgeFormula(formulaIn(answer), key.text),
  );
  return verdict instanceof SigFloatError ? unreadable(verdict.message) : verdict;
}
