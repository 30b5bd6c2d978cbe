import type { EvaluateOptions } from "../language/options.js";
import { lastOf, runProgram, withScope } from "../language/program.js";
import { type Entry, entryOf, isPlainValue } from "../steps/entry.js";
import { type Note, listenerOf } from "../support/notes.js";
import { checkOptions } from "../support/options.js";
import { type GivenAnswer, textOf } from "./grade.js";
import { doubtOfKeyMark, withKeyDoubt } from "./key-marks.js";
import { specify } from "./specification.js";
import { verdictOn } from "./verdict-on.js";
import { type GradeOptions, type Verdict, checkGradeOptions } from "./verdict.js";

/** Those of grading and those of the language. `trailingZeros` is about the student's answer. */
export interface GradeCalculationOptions extends GradeOptions, Omit<EvaluateOptions, "trailingZeros"> {}

/**
 * Judges a student's answer against a calculation. For a wrong value, it names the slip that gives it, if just one does.
 *
 * @example
 * ```ts
 * gradeCalculation("8.05", "-log(3.2e-4)").slip; // log-base
 * ```
 */
export function gradeCalculation(
  answer: GivenAnswer,
  calculation: string,
  options: GradeCalculationOptions = {},
): Verdict {
  checkOptions(options);
  checkGradeOptions(options);
  let keyDoubt: Note | undefined;
  const outcomes = withScope({}, { ...options, trailingZeros: undefined }, (interpreter, filled) => {
    const onNote = (note: Note): void => {
      const doubt = doubtOfKeyMark(note, calculation, options);
      keyDoubt ??= doubt;
      listenerOf(filled)?.(doubt ?? note);
    };
    return runProgram(calculation, interpreter, options.decimalMark === "," ? { ...filled, onNote } : filled);
  });
  const last = lastOf(outcomes);
  const defined = new Map<string, Entry>();
  const entries = outcomes.map((outcome) =>
    entryOf(outcome, outcome !== last && isPlainValue(outcome.statement), defined),
  );
  const { tolerance, sigFigs, unit, form, trailingZeros, rounding, decimalMark } = options;
  const verdict = verdictOn(
    textOf(answer),
    specify(entries.at(-1)!, { tolerance, sigFigs, unit, form, trailingZeros, rounding, decimalMark }),
  );
  return withKeyDoubt(verdict, keyDoubt);
}
