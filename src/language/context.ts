import type { RoundingOptions } from "../number/rounding.js";
import type { Quantity } from "../quantity/quantity.js";
import type { RandomOptions } from "../quantity/random.js";
import type { Span } from "../support/errors.js";
import type { Notify } from "../support/notes.js";
import type { Expression } from "./syntax.js";
import type { Rule, Value } from "./value.js";

/** What a worked solution needs to know about an evaluation. */
export interface Trace {
  readonly values: Map<Expression, Value>;
  /** The kelvin value or the change that a reading was used as. */
  readonly usedAs: Map<Expression, Quantity>;
}

/** All that the evaluation of one statement depends on. */
export interface Context {
  readonly variable: (name: string) => Value | undefined;
  readonly variableNames: () => Iterable<string>;
  readonly rule: Rule;
  readonly options: RoundingOptions & RandomOptions;
  readonly onNote: Notify;
  /** The keys of the units that the statement mentions. A result in one of these is not simplified. */
  readonly written: Set<string>;
  /** Nodes that keep one value however often `solve` comes back to them, such as a random draw. */
  readonly fixed: Map<Expression, Value>;
  readonly trace: Trace | undefined;
}

export function notifyAt({ onNote }: Context, { start, end }: Span): Notify {
  return onNote && ((note) => onNote({ ...note, span: { start, end } }));
}

/** For trial evaluations, which the user should not hear about. */
export function quiet(context: Context): Context {
  return { ...context, onNote: undefined, trace: undefined };
}
