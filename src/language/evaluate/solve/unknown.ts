import { type Expression, type Solve, childrenOf } from "../../syntax.js";

/** Where the unknown stands in an equation. */
export interface Unknown {
  readonly name: string;
  readonly occurrences: number;
  /** Every node that has the unknown somewhere in it. */
  readonly holders: ReadonlySet<Expression>;
}

export function findUnknown({ name, left, right }: Solve): Unknown {
  const holders = new Set<Expression>();
  const count = (node: Expression): number => {
    const found =
      node.kind === "name"
        ? Number(node.name === name)
        : childrenOf(node).reduce((sum, child) => sum + count(child), 0);
    if (found > 0) holders.add(node);
    return found;
  };
  return { name, occurrences: count(left) + count(right), holders };
}

/** The largest parts of an equation that do not hold the unknown. */
export function knownParts(node: Expression, unknown: Unknown): Expression[] {
  return unknown.holders.has(node) ? childrenOf(node).flatMap((child) => knownParts(child, unknown)) : [node];
}
