import { type Operand, SigFloat, unwrap } from "../api/sigfloat.js";
import { readQuantity } from "../quantity/read-quantity.js";
import type { Note } from "../support/notes.js";
import { checkOptions } from "../support/options.js";
import { NO_UNIT } from "../units/unit.js";
import { judgeQuantity } from "./judge/quantity.js";
import { doubtOfKeyMark, withKeyDoubt } from "./key-marks.js";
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
  const verdict = judgeQuantity(textOf(answer), unwrap(key), {
    ...options,
    name: undefined,
    isUnitTyped: typeof key === "string",
  });
  if (typeof key !== "string" || options.decimalMark !== ",") return verdict;
  let doubt: Note | undefined;
  readQuantity(key, NO_UNIT, { onNote: (note) => (doubt ??= doubtOfKeyMark(note, key, options)) });
  return withKeyDoubt(verdict, doubt);
}
