import { type Expression, type Solve, childrenOf, sidesOf } from "../../syntax.js";

/** Where the unknowns stand in the equations. */
export interface Unknowns {
  readonly names: readonly string[];
  /** How often each does. */
  readonly occurrences: readonly number[];
  /** Every node that has one somewhere in it. */
  readonly holders: ReadonlySet<Expression>;
}

export function findUnknowns({ unknowns: names, equations }: Solve): Unknowns {
  const holders = new Set<Expression>();
  const occurrences = names.map(() => 0);
  const visit = (node: Expression): void => {
    const index = node.kind === "name" ? names.indexOf(node.name) : -1;
    if (index >= 0) occurrences[index]!++;
    const children = childrenOf(node);
    children.forEach(visit);
    if (index >= 0 || children.some((child) => holders.has(child))) holders.add(node);
  };
  sidesOf(equations).forEach(visit);
  return { names, occurrences, holders };
}

/** The largest parts of an equation that hold no unknown. */
export function knownParts(node: Expression, unknowns: Unknowns): Expression[] {
  return unknowns.holders.has(node) ? childrenOf(node).flatMap((child) => knownParts(child, unknowns)) : [node];
}
