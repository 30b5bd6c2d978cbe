// The order in which equations that are not rearranged draw their random values. Stored seeds depend on it, so it must
// never change: first what is known of a linear equation, as far as it is one, then the bounds, then the rest.
import { type Expression, isDraw, nodesOf, sidesOf } from "../../syntax.js";
import type { System } from "./system.js";
import { knownParts } from "./unknowns.js";

interface Walk {
  readonly parts: readonly Expression[];
  readonly isLinear: boolean;
}

function walk(node: Expression, holders: ReadonlySet<Expression>): Walk {
  if (!holders.has(node)) return { parts: [node], isLinear: true };
  if (node.kind === "negate") return walk(node.operand, holders);
  if (node.kind === "sum") {
    const terms = node.links.map(({ operand }) => walk(operand, holders));
    const last = terms.findIndex(({ isLinear }) => !isLinear);
    return { parts: terms.slice(0, last < 0 ? undefined : last + 1).flatMap(({ parts }) => parts), isLinear: last < 0 };
  }
  const [held, another] = node.kind === "product" ? node.links.filter(({ operand }) => holders.has(operand)) : [];
  if (node.kind !== "product" || !held || another || held.inverted)
    return { parts: [], isLinear: node.kind === "name" };
  const inner = walk(held.operand, holders);
  const known = node.links.filter((link) => link !== held).map(({ operand }) => operand);
  return inner.isLinear ? { parts: [...inner.parts, ...known], isLinear: true } : inner;
}

/** A value that was drawn stays as it is for the rest of its statement. */
export function drawInOrder({ statement, unknowns, peekValue }: System): void {
  if (nodesOf(statement).filter(isDraw).length < 2) return;
  const sides = sidesOf(statement.equations);
  const linear = sides.flatMap((side) => walk(side, unknowns.holders).parts);
  const rest = sides.flatMap((side) => knownParts(side, unknowns));
  for (const part of [...linear, ...(statement.between ?? []), ...rest]) peekValue(part);
}
