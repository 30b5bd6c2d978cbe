import type { PrintOptions } from "../format/text.js";
import { NodeValues } from "../language/evaluate/node-values.js";
import type { Interpreter } from "../language/interpreter.js";
import type { EvaluateOptions } from "../language/options.js";
import type { Outcome } from "../language/outcome.js";
import { type Scope, lastOf, requireNumber, runProgram, withScope } from "../language/program.js";
import { SigFloat } from "../api/sigfloat.js";
import { reactionText } from "../chemistry/reaction/reaction.js";
import { type Entry, entryOf, isPlainValue } from "./entry.js";
import { type Solution, type WorkedSolution, solutionOf } from "./worked-solution.js";

/** The language's options, and how to print the quantities. */
export interface WorkOutOptions extends EvaluateOptions, PrintOptions {}

/** What the interpreter already holds, as if statements had given it. */
function entriesIn({ variables, reaction }: Interpreter): Map<string, Entry> {
  const defined = new Map<string, Entry>();
  const [span, values] = [{ start: 0, end: 0 }, new NodeValues()];
  const assigning = (name: string): Outcome["statement"] => ({
    kind: "calculation",
    name,
    expression: { kind: "name", name, ...span },
    ...span,
  });
  for (const [name, value] of variables)
    entryOf({ statement: assigning(name), text: "", value, formula: undefined, values }, true, defined, []);
  if (reaction) {
    const statement = { kind: "reaction", name: undefined, reaction, ...span } as const;
    const value = { kind: "text", text: reactionText(reaction), reaction } as const;
    entryOf({ statement, text: "", value, formula: undefined, values }, false, defined, []);
  }
  return defined;
}

/** For a caller that keeps its variables between calculations. */
export function workOutWith(text: string, interpreter: Interpreter, options: WorkOutOptions): [Solution, Outcome] {
  const defined = entriesIn(interpreter);
  const outcomes = runProgram(text, interpreter, options);
  const last = lastOf(outcomes);
  const entries = outcomes.map((outcome) => entryOf(outcome, isPlainValue(outcome.statement), defined));
  return [solutionOf(entries, options, { entries: new Set(), lines: new Set() }), last];
}

/** Like `evaluate`, but returns the worked solution: the formula, the numbers put in, and what limits the answer. */
export function workOut(text: string, scope: Scope = {}, options: WorkOutOptions = {}): WorkedSolution {
  const [solution, last] = withScope(scope, options, (interpreter, filled) => workOutWith(text, interpreter, filled));
  return { ...solution, answer: SigFloat.wrap(requireNumber(last).quantity) };
}
