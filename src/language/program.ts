import { type Operand, unwrap } from "../api/sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import { withoutRepeats } from "../support/notes.js";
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
  const interpreter = new Interpreter();
  const entries: Iterable<[string, Operand]> = scope instanceof Map ? scope : Object.entries(scope ?? {});
  for (const [typed, operand] of entries) {
    const name = plainName(typed);
    try {
      const quantity = unwrap(operand, {
        ...options,
        onNote: options.onNote && ((note) => options.onNote!({ ...note, span: undefined })),
      });
      interpreter.variables.set(name, asVariable(name, given({ quantity })));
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

/** Runs a whole text, and returns what each statement gave. */
export function runProgram(text: string, interpreter: Interpreter, asked: EvaluateOptions, trace?: Trace): Outcome[] {
  checkEvaluateOptions(asked);
  const options = asked.onNote ? { ...asked, onNote: withoutRepeats(asked.onNote) } : asked;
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

export function lastOf(outcomes: readonly Outcome[]): Outcome {
  const last = outcomes.at(-1);
  if (!last) throw new SigFloatError("syntax", "there is nothing to calculate", { start: 0, end: 0 });
  return last;
}
