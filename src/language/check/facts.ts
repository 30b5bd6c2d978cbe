import type { Quantity } from "../../quantity/quantity.js";
import type { Note } from "../../support/notes.js";
import type { Unit } from "../../units/unit.js";
import type { Context } from "../evaluate/context.js";
import type { Scalar } from "../evaluate/scalar.js";
import type { Result } from "../evaluate/statement.js";
import { unitOfValue } from "../evaluate/value.js";
import type { Expression, Statement } from "../syntax.js";

/** All that a check may look at: a statement in the reading that was taken, and what it gave. */
export interface Facts extends Result {
  readonly statement: Statement;
  readonly nodes: readonly Expression[];
  /** The whole text that the spans count in. */
  readonly text: string;
  readonly context: Context;
}

export type Check = (facts: Facts) => readonly Note[];

/** Sees a scalar result, or each component of a vector in turn. */
export type ScalarCheck = (facts: Facts & { readonly value: Scalar }) => readonly Note[];

export function quantityAt(node: Expression, { context }: Facts): Quantity | undefined {
  return context.values?.get(node)?.quantity;
}

export function unitAt(node: Expression, { context }: Facts): Unit | undefined {
  const value = context.values?.valueAt(node);
  return value && unitOfValue(value);
}

export function isLeaf({ kind }: Expression): boolean {
  return kind === "literal" || kind === "name";
}

export function isConstant(node: Expression, { statement, context }: Facts): node is Expression & { kind: "name" } {
  const isUnknown = statement.kind === "solve" && node.kind === "name" && statement.unknowns.includes(node.name);
  return node.kind === "name" && !isUnknown && !context.variables.get(node.name);
}
