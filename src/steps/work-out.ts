import type { PrintOptions } from "../format/text.js";
import type { Trace } from "../language/context.js";
import type { Interpreter, Outcome } from "../language/interpreter.js";
import type { EvaluateOptions } from "../language/options.js";
import { type Scope, interpreterFor, lastOf, runProgram } from "../language/program.js";
import type { Value } from "../language/value.js";
import { type Entry, type WorkedSolution, entryOf, isPlainValue, solutionOf } from "./worked-solution.js";

/** The language's options, and how to print the quantities. */
export interface WorkOutOptions extends EvaluateOptions, PrintOptions {}

function givenOutcome(name: string, value: Value): Outcome {
  const span = { start: 0, end: 0 };
  return {
    statement: { kind: "calculation", name, expression: { kind: "name", name, ...span }, ...span },
    value,
    formula: undefined,
  };
}

/** For a caller that keeps its variables between calculations. */
export function workOutWith(text: string, interpreter: Interpreter, options: WorkOutOptions): WorkedSolution {
  const defined = new Map<string, Entry>();
  for (const [name, value] of interpreter.variables) entryOf(givenOutcome(name, value), true, defined, []);
  const trace: Trace = { values: new Map(), usedAs: new Map() };
  const outcomes = runProgram(text, interpreter, options, trace);
  lastOf(outcomes);
  const entries = outcomes.map((outcome) => entryOf(outcome, isPlainValue(outcome.statement), defined));
  return solutionOf(entries, trace, options, { entries: new Set(), converted: new Set() });
}

/** Like `evaluate`, but returns the worked solution: the formula, the numbers put in, and what limits the answer. */
export function workOut(text: string, scope: Scope = {}, options: WorkOutOptions = {}): WorkedSolution {
  return workOutWith(text, interpreterFor(scope, options), options);
}
