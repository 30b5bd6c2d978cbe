import type { Context } from "./evaluate/context.js";
import type { NodeValues } from "./evaluate/node-values.js";
import type { Result } from "./evaluate/statement.js";
import type { Value } from "./evaluate/value.js";
import type { Answering } from "./syntax.js";

/** What a statement gave, in the reading that was taken. */
export interface Outcome extends Result {
  readonly statement: Answering;
  /** The whole text that the statement's spans count in. */
  readonly text: string;
  /** The value of each node. */
  readonly values: NodeValues;
  /** What it ran under, for doing it again with a change. Its variables may have moved on since. */
  readonly context?: Context;
}

/** Each variable that it set, its own last. */
export function assignmentsOf({ statement: { name }, value, alsoSets }: Outcome): [string, Value][] {
  return [...(alsoSets ?? []), ...(name === undefined ? [] : [[name, value] satisfies [string, Value]])];
}
