// An equation of vectors whose unknowns are sizes is one equation for each axis.
import { AXES } from "../../../quantity/vectors.js";
import { type Equation, type Expression, type Link, type Solve, isNumber, nodesOf, wholeNumber } from "../../syntax.js";
import type { Context } from "../context.js";
import { System } from "./system.js";

/** One expression for each axis. */
type Components = readonly Expression[];

function chainOf(kind: "sum" | "product", links: readonly Link[], whole: Expression): Expression {
  const { start, end } = whole;
  const isZero = ({ operand }: Link): boolean => isNumber(operand, 0);
  if (kind === "product") return links.some(isZero) ? wholeNumber(0, whole) : { kind, links, start, end };
  // A bare 0 has no unit to be added in.
  const [first, ...rest] = links.filter((link) => !isZero(link));
  if (!first) return wholeNumber(0, whole);
  const operand: Expression = first.inverted ? { kind: "negate", operand: first.operand, start, end } : first.operand;
  return rest.length === 0 ? operand : { kind, links: [{ inverted: false, operand }, ...rest], start, end };
}

function componentsOfChain(
  kind: "sum" | "product",
  links: readonly Link[],
  whole: Expression,
  system: System,
): Components | undefined {
  const all = links.map(({ operand }) => componentsOf(operand, system));
  const [first, ...others] = all.filter((each) => each !== undefined);
  const isSound =
    kind === "sum"
      ? all.every((each) => each?.length === first?.length)
      : others.length === 0 && !links[all.indexOf(first)]?.inverted;
  if (!first || !isSound) return undefined;
  return first.map((_, axis) =>
    chainOf(
      kind,
      links.map((link, i) => ({ ...link, operand: all[i]?.[axis] ?? link.operand })),
      whole,
    ),
  );
}

/** Undefined for what is no vector, or cannot be taken apart. */
function componentsOf(node: Expression, system: System): Components | undefined {
  const { start, end } = node;
  if (node.kind === "tuple") return node.components;
  if (node.kind === "sum" || node.kind === "product") return componentsOfChain(node.kind, node.links, node, system);
  if (node.kind === "negate")
    return componentsOfChain("sum", [{ inverted: true, operand: node.operand }], node, system);
  if (node.kind === "polar") {
    return ["cos", "sin"].map((name) => {
      const factors: Expression[] = [node.size, { kind: "call", name, args: [node.angle], start, end }];
      return chainOf(
        "product",
        factors.map((operand) => ({ inverted: false, operand })),
        node,
      );
    });
  }
  const value = system.unknowns.holders.has(node) ? undefined : system.peekValue(node);
  if (value?.kind !== "vector") return undefined;
  return value.components.map((_, axis) => ({ kind: "component", operand: node, axis, start, end }));
}

function alongEachAxis(equation: Equation, system: System): Equation[] {
  const [left, right] = [equation.left, equation.right].map((side) => componentsOf(side, system));
  const count = (left ?? right)?.length;
  const [lefts, rights] = [
    left ?? (isNumber(equation.left, 0) ? AXES.slice(0, count).map(() => equation.left) : undefined),
    right ?? (isNumber(equation.right, 0) ? AXES.slice(0, count).map(() => equation.right) : undefined),
  ];
  if (count === undefined || !lefts || lefts.length !== rights?.length) return [equation];
  return lefts.map((side, axis) => ({ left: side, right: rights[axis]! }));
}

/** Undefined if no equation is one of vectors. */
export function byComponents(system: System, context: Context): System | undefined {
  const { statement } = system;
  const isVector = (node: Expression): boolean =>
    node.kind === "tuple" ||
    node.kind === "polar" ||
    (node.kind === "name" && context.variables.get(node.name)?.kind === "vector");
  if (!nodesOf(statement).some(isVector)) return undefined;
  const equations = statement.equations.flatMap((equation) => alongEachAxis(equation, system));
  const split: Solve = { ...statement, equations };
  return equations.length > statement.equations.length ? new System(split, context) : undefined;
}
