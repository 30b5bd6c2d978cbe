import { type Operand, SigFloat, unwrap } from "../api/sigfloat.js";
import { checkOptions } from "../support/options.js";
import { judgeQuantity } from "./judge/quantity.js";
import { type GradeOptions, type Verdict, checkGradeOptions } from "./verdict.js";

/** What a student gave. Anything but text, a number or a quantity counts as no answer. */
export type GivenAnswer = string | number | SigFloat | null | undefined;

export function textOf(answer: GivenAnswer): string {
  return typeof answer === "string" || typeof answer === "number" || SigFloat.isSigFloat(answer) ? String(answer) : "";
}

/** Judges a student's answer against a key. It throws for a bad key or bad options, and never for the answer. */
export function grade(answer: GivenAnswer, key: Operand, options: GradeOptions = {}): Verdict {
  checkOptions(options);
  checkGradeOptions(options);
  return judgeQuantity(textOf(answer), unwrap(key), {
    ...options,
    name: undefined,
    isUnitTyped: typeof key === "string",
  });
}
