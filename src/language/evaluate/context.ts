import type { UncertaintyOptions } from "../../quantity/plus-minus.js";
import type { Chemistry } from "../../quantity/substance/convert-substance.js";
import type { Span } from "../../support/errors.js";
import type { Notify } from "../../support/notes.js";
import type { Unit } from "../../units/unit.js";
import type { FunctionOptions } from "../functions.js";
import type { Expression } from "../syntax.js";
import type { NodeValues } from "./node-values.js";
import type { Rule, Scalar } from "./scalar.js";
import type { Value } from "./value.js";

export interface Variables {
  readonly get: (name: string) => Value | undefined;
  readonly keys: () => Iterable<string>;
}

/** All that the evaluation of one statement depends on, and leaves behind. */
export interface Context {
  readonly variables: Variables;
  readonly rule: Rule;
  readonly options: FunctionOptions & Chemistry & UncertaintyOptions;
  /** The units that count as plain numbers, in the reading where an equilibrium constant has no unit. */
  readonly standardStates: readonly Unit[] | undefined;
  /** Handed to the arithmetic of quantities, which tells of its own guesses, as it does for a `SigFloat`. */
  readonly onNote: Notify;
  /** The keys of the units that the statement mentions. A result in one of these is not simplified. */
  readonly written: Set<string>;
  /** Nodes that keep one value however often `solve` comes back to them, such as a random draw or a ±. */
  readonly fixed: Map<Expression, Value>;
  /** The value of each node, which is all that the checks and a worked solution see of the evaluation. */
  readonly values: NodeValues | undefined;
}

export function notifyAt({ onNote }: Context, { start, end }: Span): Notify {
  return onNote && ((note) => onNote({ ...note, span: { start, end } }));
}

/** For trial evaluations, which the user should not hear about. */
export function quiet(context: Context): Context {
  return { ...context, onNote: undefined, values: undefined };
}

export function scalarNamed(name: string, variables: Variables): Scalar | undefined {
  const value = variables.get(name);
  return value?.kind === "scalar" ? value : undefined;
}

/** The same variables, with some more or some changed. */
export function withVariables(variables: Variables, changed: ReadonlyMap<string, Value>): Variables {
  return { get: (name) => changed.get(name) ?? variables.get(name), keys: () => variables.keys() };
}
