import { type Operand, unwrap } from "../api/sigfloat.js";
import { readQuantity } from "../quantity/read-quantity.js";
import { SigFloatError } from "../support/errors.js";
import { type Note, oneForEachCode } from "../support/notes.js";
import { NO_UNIT } from "../units/unit.js";
import type { Trace } from "./context.js";
import { Interpreter, type Outcome, asVariable } from "./interpreter.js";
import { SLOT, plainName } from "./names.js";
import { type EvaluateOptions, checkEvaluateOptions } from "./options.js";
import { parse } from "./parse.js";
import type { Statement } from "./syntax.js";
import { given } from "./value.js";

/** Variables by name. Text is a measurement, and a JavaScript number is exact. */
export type Scope = Readonly<Record<string, Operand>> | ReadonlyMap<string, Operand>;

export function interpreterFor(scope: Scope, options: EvaluateOptions): Interpreter {
  checkEvaluateOptions(options);
  const interpreter = new Interpreter();
  const entries: Iterable<[string, Operand]> = scope instanceof Map ? scope : Object.entries(scope ?? {});
  for (const [typed, operand] of entries) {
    const reading = { ...options, onNote: (note: Note) => options.onNote?.({ ...note, span: undefined }) };
    const name = plainName(typed);
    try {
      const typedValue =
        typeof operand === "string" ? readQuantity(operand, NO_UNIT, reading) : { quantity: unwrap(operand) };
      interpreter.variables.set(name, asVariable(name, given(typedValue)));
    } catch (thrown) {
      // Its span would point into the variable's text, and not into the calculation.
      throw thrown instanceof SigFloatError
        ? new SigFloatError(
            thrown.code,
            `in the value given for ${typed.replaceAll(SLOT, "").replace(/^\d/, "slot $&")}: ${thrown.message}`,
          )
        : thrown;
    }
  }
  return interpreter;
}

function runStatements(text: string, interpreter: Interpreter, options: EvaluateOptions, trace?: Trace): Outcome[] {
  const statements: Statement[] = [];
  for (const statement of parse(text, (name) => interpreter.variables.has(name), options)) {
    if (statement.kind === "broken") throw statement.error;
    statements.push(statement);
  }
  const answer = statements.findLast(({ kind }) => kind !== "require");
  const outcomes: Outcome[] = [];
  for (const statement of statements) {
    if (statement.kind !== "require") outcomes.push(interpreter.run(statement, options, statement === answer, trace));
    else interpreter.insist(statement, options);
  }
  return outcomes;
}

/** Runs a whole text, and returns what each statement gave. */
export function runProgram(text: string, interpreter: Interpreter, options: EvaluateOptions, trace?: Trace): Outcome[] {
  const { onNote } = options;
  if (!onNote) return runStatements(text, interpreter, options, trace);
  const notes: Note[] = [];
  try {
    return runStatements(text, interpreter, { ...options, onNote: (note) => notes.push(note) }, trace);
  } finally {
    // A guess often explains the error that follows from it.
    for (const note of oneForEachCode(notes)) onNote(note);
  }
}

export function lastOf(outcomes: readonly Outcome[]): Outcome {
  const last = outcomes.at(-1);
  if (!last) throw new SigFloatError("syntax", "there is nothing to calculate", { start: 0, end: 0 });
  return last;
}
