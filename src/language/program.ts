import { type Operand, unwrap } from "../api/sigfloat.js";
import { readQuantity } from "../quantity/read-quantity.js";
import { SigFloatError, quote } from "../support/errors.js";
import { type Note, oneForEachCode } from "../support/notes.js";
import { spellingOf } from "../units/spellings.js";
import { NO_UNIT } from "../units/unit.js";
import { type Scalar, given } from "./evaluate/scalar.js";
import { type Value, heldAs, unitOfValue } from "./evaluate/value.js";
import { vectorOf } from "./evaluate/vectors.js";
import { Interpreter } from "./interpreter.js";
import { type EvaluateOptions, checkEvaluateOptions, withPreset } from "./options.js";
import type { Outcome } from "./outcome.js";
import { parse } from "./parse.js";
import { SLOT, plainName } from "./read/names.js";
import type { Parsed } from "./resolve/grammar/statement.js";

/** Text is a measurement, a JavaScript number is exact, and an array of two or three is a vector. */
export type Input = Operand | readonly Operand[];

/** Variables by name. */
export type Scope = Readonly<Record<string, Input>> | ReadonlyMap<string, Input>;

function isList(input: Input): input is readonly Operand[] {
  return Array.isArray(input);
}

function valueOfInput(input: Input, options: EvaluateOptions): Value {
  const scalarOf = (operand: Operand): Scalar =>
    given(typeof operand === "string" ? readQuantity(operand, NO_UNIT, options) : { quantity: unwrap(operand) });
  if (!isList(input)) return scalarOf(input);
  if (input.length === 2 || input.length === 3) return vectorOf(input.map(scalarOf));
  throw new SigFloatError("syntax", `a vector has two or three components, not ${input.length}`);
}

function interpreterFor(scope: Scope, options: EvaluateOptions): Interpreter {
  const interpreter = new Interpreter();
  const entries: Iterable<[string, Input]> = scope instanceof Map ? scope : Object.entries(scope ?? {});
  for (const [typed, input] of entries) {
    const reading = { ...options, onNote: (note: Note) => options.onNote?.({ ...note, span: undefined }) };
    const name = plainName(typed);
    try {
      const value = valueOfInput(input, reading);
      interpreter.assign(name, heldAs(name, value));
      for (const [{ symbol }] of unitOfValue(value)?.terms ?? [])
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
export function requireNumber({ value, statement }: Outcome): Scalar {
  if (value.kind === "scalar") return value;
  const answer = value.kind === "text" ? `${quote(value.text)}, and no number` : "a vector, and not one number";
  const message = `the answer is ${answer}; evaluateAll returns vectors, formulas and equations too`;
  throw new SigFloatError("domain", message, statement);
}
