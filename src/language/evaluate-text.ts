import { readFormula } from "../chemistry/formula/formula.js";
import { SigFloat } from "../api/sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import { parseUnit } from "../units/read/parse-unit.js";
import { SLOT } from "./read/names.js";
import type { Value } from "./evaluate/value.js";
import type { Interpreter } from "./interpreter.js";
import type { EvaluateOptions } from "./options.js";
import { type Input, type Scope, lastOf, requireNumber, runProgram, withScope } from "./program.js";

const NO_SCOPE: Scope = new Map();

/**
 * Runs statements of the language and returns the value of the last. The scope is only read.
 *
 * @example
 * ```ts
 * evaluate("v ** 2", { v: sf("7.30 m/s") }); // 53.3 m^2/s^2
 * ```
 */
export function evaluate(text: string, scope: Scope = NO_SCOPE, options: EvaluateOptions = {}): SigFloat {
  const outcomes = withScope(scope, options, (interpreter, filled) => runProgram(text, interpreter, filled));
  return SigFloat.wrap(requireNumber(lastOf(outcomes)).quantity);
}

/** A quantity, the components of a vector, or the text of a chemical formula or equation. */
export type Answer = SigFloat | SigFloat[] | string;

/** What {@link evaluateAll} returns. */
export interface Evaluation {
  /** That of the last statement. */
  readonly answer: Answer;
  /** Those of the scope, and all that were assigned. */
  readonly variables: Map<string, Answer>;
}

export function answerOf(value: Value): Answer {
  if (value.kind === "text") return value.text;
  if (value.kind === "scalar") return SigFloat.wrap(value.quantity);
  return value.components.map(({ quantity }) => SigFloat.wrap(quantity));
}

function variablesOf({ variables }: Interpreter): Map<string, Answer> {
  return new Map([...variables].map(([name, value]) => [name, answerOf(value)]));
}

/**
 * Like {@link evaluate}, but the answer may also be a vector, a formula or an equation, and it returns every variable too.
 *
 * @example
 * ```ts
 * evaluateAll("reaction H2 + O2 -> H2O").answer; // 2 H2 + O2 -> 2 H2O
 * ```
 */
export function evaluateAll(text: string, scope: Scope = NO_SCOPE, options: EvaluateOptions = {}): Evaluation {
  return withScope(scope, options, (interpreter, filled) => ({
    answer: answerOf(lastOf(runProgram(text, interpreter, filled)).value),
    variables: variablesOf(interpreter),
  }));
}

/** Text is spliced in only where no quantity can stand, and only once it is known to be a unit or a formula. */
function splices(before: string, value: Input): value is string {
  if (typeof value !== "string") return false;
  if (/(?:\bto|->|→) *$/.test(before)) return Boolean(parseUnit(value));
  return /molarMass\( *$/.test(before) && Boolean(readFormula(value));
}

/**
 * {@link evaluate} as a template tag. Each `${…}` is one value, never more program.
 *
 * @example
 * ```ts
 * calc`${P} * ${V} / (R * ${T}) to mol`;
 * ```
 */
export function calc(strings: TemplateStringsArray, ...values: Input[]): SigFloat {
  if (typeof strings !== "object" || !strings?.raw)
    throw new SigFloatError("syntax", "calc is a template tag, as in calc`2.0 m * 3`; for text, use evaluate");
  const scope = new Map<string, Input>();
  const pieces = strings.raw.map((raw, i) => {
    const piece = strings[i] ?? raw;
    if (i >= values.length) return piece;
    const value = values[i]!;
    if (splices(piece.slice(-40), value)) return piece + value;
    const name = `${SLOT}${i + 1}${SLOT}`;
    scope.set(name, value);
    return piece + name;
  });
  return evaluate(pieces.join(""), scope);
}
