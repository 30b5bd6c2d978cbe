// Finds the formula or the equation in a student's answer.
import { afterLeadIn } from "./lead-in.js";
import { plainAnswer } from "./read-answer.js";

const IN_WORDS = / (?:yields?|gives?|produces?|makes?|forms?|goes to|>) /i;
const BEFORE_EQUATION = /^(?:the |my )?(?:balanced |final )?(?:equation|reaction|answer)(?: is:?|:) */i;
const HYDRATE = / [x×] ?(?=\d* ?H[2₂]O$)| (?=\d+ ?H[2₂]O$)/;
const HARMLESS_END =
  / (?:is (?:the )?)?(?:limiting|empirical|molecular)(?: [a-z]+)?$| \((?![a-z ]*\b(?:not|or|no|excess)\b)[a-z -]{4,}\)$/;

function withoutFullStop(answer: string): string {
  return plainAnswer(answer).replace(/\.$/, "");
}

export function equationIn(answer: string): string {
  return withoutFullStop(answer).replace(BEFORE_EQUATION, "").replace(IN_WORDS, " -> ");
}

export function formulaIn(answer: string): string {
  const text = withoutFullStop(answer).replace(HARMLESS_END, "");
  const start = afterLeadIn(text);
  // In CH2=CH2 the sign is a bond, and in "CH2O = C6H12O6" there are two formulas.
  const isLabel = "rest" in start && !/\d/.test(start.leadIn);
  return (isLabel ? start.rest : text).replace(HYDRATE, "·");
}
