import { readFormula } from "../chemistry/formula/formula.js";
import { type Operand, SigFloat } from "../api/sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import { parseUnit } from "../units/read/parse-unit.js";
import { SLOT } from "./read/names.js";
import type { Interpreter } from "./interpreter.js";
import type { EvaluateOptions } from "./options.js";
import { type Outcome, isWritten } from "./outcome.js";
import { type Scope, lastOf, requireNumber, runProgram, withScope } from "./program.js";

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
  return SigFloat.wrap(requireNumber(lastOf(outcomes)).value.quantity);
}

/** A quantity, or the text of a chemical formula or equation. */
export type Answer = SigFloat | string;

/** What {@link evaluateAll} returns. */
export interface Evaluation {
  /** That of the last statement. */
  readonly answer: Answer;
  /** Those of the scope, and all that were assigned. */
  readonly variables: Map<string, Answer>;
}

export function answerOf(outcome: Outcome): Answer {
  return isWritten(outcome) ? outcome.text : SigFloat.wrap(outcome.value.quantity);
}

export function variablesOf({ variables, texts }: Interpreter): Map<string, Answer> {
  return new Map<string, Answer>([
    ...[...variables].map(([name, { quantity }]) => [name, SigFloat.wrap(quantity)] as const),
    ...[...texts].map(([name, { text }]) => [name, text] as const),
  ]);
}

/**
 * Like {@link evaluate}, but the answer may also be a formula or an equation, and it returns every variable too.
 *
 * @example
 * ```ts
 * evaluateAll("reaction H2 + O2 -> H2O").answer; // 2 H2 + O2 -> 2 H2O
 * ```
 */
export function evaluateAll(text: string, scope: Scope = NO_SCOPE, options: EvaluateOptions = {}): Evaluation {
  return withScope(scope, options, (interpreter, filled) => ({
    answer: answerOf(lastOf(runProgram(text, interpreter, filled))),
    variables: variablesOf(interpreter),
  }));
}

/** Text is spliced in only where no quantity can stand, and only once it is known to be a unit or a formula. */
function splices(before: string, value: Operand): value is string {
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
export function calc(strings: TemplateStringsArray, ...values: Operand[]): SigFloat {
  if (typeof strings !== "object" || !strings?.raw)
    throw new SigFloatError("syntax", "calc is a template tag, as in calc`2.0 m * 3`; for text, use evaluate");
  const scope = new Map<string, Operand>();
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
