import { type Operand, unwrap } from "../api/sigfloat.js";
import { readQuantity } from "../quantity/read-quantity.js";
import { SigFloatError, quote } from "../support/errors.js";
import { type Note, oneForEachCode } from "../support/notes.js";
import { spellingOf } from "../units/spellings.js";
import { NO_UNIT } from "../units/unit.js";
import { asVariable, given } from "./evaluate/value.js";
import { Interpreter } from "./interpreter.js";
import { type EvaluateOptions, checkEvaluateOptions, withPreset } from "./options.js";
import { type Calculated, type Outcome, isWritten } from "./outcome.js";
import { parse } from "./parse.js";
import { SLOT, plainName } from "./read/names.js";
import type { Parsed } from "./resolve/grammar/statement.js";

/** Variables by name. Text is a measurement, and a JavaScript number is exact. */
export type Scope = Readonly<Record<string, Operand>> | ReadonlyMap<string, Operand>;

function interpreterFor(scope: Scope, options: EvaluateOptions): Interpreter {
  const interpreter = new Interpreter();
  const entries: Iterable<[string, Operand]> = scope instanceof Map ? scope : Object.entries(scope ?? {});
  for (const [typed, operand] of entries) {
    const reading = { ...options, onNote: (note: Note) => options.onNote?.({ ...note, span: undefined }) };
    const name = plainName(typed);
    try {
      const typedValue =
        typeof operand === "string" ? readQuantity(operand, NO_UNIT, reading) : { quantity: unwrap(operand) };
      interpreter.variables.set(name, asVariable(name, given(typedValue)));
      for (const [{ symbol }] of typedValue.quantity.unit.terms)
        if (spellingOf(symbol)?.alsoMeans) interpreter.typedSymbols.add(symbol);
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

/** Runs a whole text, and returns what each statement gave. A preset must already be filled in. */
export function runProgram(text: string, interpreter: Interpreter, options: EvaluateOptions): Outcome[] {
  const statements: Parsed[] = [];
  for (const statement of parse(text, interpreter, options)) {
    if (statement.kind === "broken") throw statement.error;
    statements.push(statement);
  }
  const answer = statements.findLast(({ kind }) => kind !== "require");
  const outcomes: Outcome[] = [];
  for (const statement of statements) {
    if (statement.kind !== "require") outcomes.push(interpreter.run(statement, options, statement === answer));
    else interpreter.insist(statement, options);
  }
  return outcomes;
}

/** Checks a caller's options, and has `run` work towards one answer, with one note for each code. */
export function withScope<Answer, Options extends EvaluateOptions>(
  scope: Scope,
  asked: Options,
  run: (interpreter: Interpreter, options: Options) => Answer,
): Answer {
  checkEvaluateOptions(asked);
  const { onNote } = asked;
  const notes: Note[] = [];
  const options = withPreset(onNote ? { ...asked, onNote: (note: Note) => notes.push(note) } : asked);
  try {
    return run(interpreterFor(scope, options), options);
  } finally {
    if (onNote) for (const note of oneForEachCode(notes)) onNote(note);
  }
}

export function lastOf(outcomes: readonly Outcome[]): Outcome {
  const last = outcomes.at(-1);
  if (!last) throw new SigFloatError("syntax", "there is nothing to calculate", { start: 0, end: 0 });
  return last;
}

/** For the functions that promise a `SigFloat`. */
export function requireNumber(outcome: Outcome): Calculated {
  if (!isWritten(outcome)) return outcome;
  const message = `the answer is ${quote(outcome.text)}, and no number; evaluateAll returns formulas and equations too`;
  throw new SigFloatError("domain", message, outcome.statement);
}
