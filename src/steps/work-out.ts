import type { PrintOptions } from "../format/text.js";
import type { Interpreter, Outcome } from "../language/interpreter.js";
import type { EvaluateOptions } from "../language/options.js";
import { type Scope, lastOf, runProgram, withScope } from "../language/program.js";
import { NodeValues } from "../language/evaluate/node-values.js";
import type { Value } from "../language/evaluate/value.js";
import { type Entry, type WorkedSolution, entryOf, isPlainValue, solutionOf } from "./worked-solution.js";

/** The language's options, and how to print the quantities. */
export interface WorkOutOptions extends EvaluateOptions, PrintOptions {}

function givenOutcome(name: string, value: Value): Outcome {
  const span = { start: 0, end: 0 };
  return {
    statement: { kind: "calculation", name, expression: { kind: "name", name, ...span }, ...span },
    value,
    formula: undefined,
    values: new NodeValues(),
  };
}

/** For a caller that keeps its variables between calculations. */
export function workOutWith(text: string, interpreter: Interpreter, options: WorkOutOptions): WorkedSolution {
  const defined = new Map<string, Entry>();
  for (const [name, value] of interpreter.variables) entryOf(givenOutcome(name, value), true, defined, []);
  const outcomes = runProgram(text, interpreter, options);
  lastOf(outcomes);
  const entries = outcomes.map((outcome) => entryOf(outcome, isPlainValue(outcome.statement), defined));
  return solutionOf(entries, options, { entries: new Set(), converted: new Set() });
}

/** Like `evaluate`, but returns the worked solution: the formula, the numbers put in, and what limits the answer. */
export function workOut(text: string, scope: Scope = {}, options: WorkOutOptions = {}): WorkedSolution {
  return withScope(scope, options, (interpreter, filled) => workOutWith(text, interpreter, filled));
}
