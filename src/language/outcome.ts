// What a statement gave, in the reading that was taken.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import type { NodeValues } from "./evaluate/node-values.js";
import type { Result } from "./evaluate/statement.js";
import type { Answering } from "./syntax.js";

interface Ran {
  readonly statement: Answering;
  /** The value of each node. */
  readonly values: NodeValues;
}

export interface Calculated extends Ran, Result {}

/** A formula or an equation. */
export interface Written extends Ran {
  readonly text: string;
  /** Undefined for a formula. */
  readonly reaction: Reaction | undefined;
}

export type Outcome = Calculated | Written;

export function isWritten(outcome: Outcome): outcome is Written {
  return "text" in outcome;
}
