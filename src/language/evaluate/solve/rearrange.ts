// Frees an unknown that stands once, by undoing the operations around it from the outside in.
import { settle } from "../../../number/decimal.js";
import type { FunctionName } from "../../../quantity/functions.js";
import type { Span } from "../../../support/errors.js";
import { methodOf } from "../../functions.js";
import { holdsChange } from "../../name-suggests.js";
import { type Call, type Chain, type Expression, type Link, type Power, isNumber, wholeNumber } from "../../syntax.js";
import { unitOfValue } from "../value.js";
import type { System } from "./system.js";

export interface Rearranged {
  /** The principal solution first, then those with other signs. */
  readonly solutions: readonly Expression[];
  /** An angle has solutions without end, which no list holds. */
  readonly isPeriodic: boolean;
  /** Whether a step may have made a solution that the equation lacks, as squaring sqrt(x) = -2 does. */
  readonly needsCheck: boolean;
  /** The known factors that were moved to the other side. The move is sound only if none is zero. */
  readonly movedFactors: readonly Expression[];
}

type Undo = (other: Expression) => Expression;

interface Step {
  readonly inner: Expression;
  readonly undo: Undo;
  readonly kind?: "two-signs" | "periodic" | "one-way";
  readonly movedFactors?: readonly Expression[];
}

const MOST_SOLUTIONS = 16;

const spanOf = ({ start, end }: Span): Span => ({ start, end });
const call = (name: string, argument: Expression): Expression => ({
  kind: "call",
  name,
  args: [argument],
  ...spanOf(argument),
});
const raised = (base: Expression, exponent: Expression): Expression => ({
  kind: "power",
  base,
  exponent,
  ...spanOf(base),
});
const minus = (operand: Expression): Expression =>
  operand.kind === "negate" ? operand.operand : { kind: "negate", operand, ...spanOf(operand) };
const link = (operand: Expression, inverted: boolean = false): Link => ({ inverted, operand });
const flipped = ({ operand, inverted }: Link): Link => link(operand, !inverted);

function factorsOf({ operand, inverted }: Link): Link[] {
  if (operand.kind !== "product") return isNumber(operand, 1) ? [] : [link(operand, inverted)];
  return operand.links.flatMap((each) => factorsOf(inverted ? flipped(each) : each));
}

/** One fraction, as it is written on a board. */
function quotient(links: readonly Link[], span: Span): Expression {
  const factors = links.flatMap(factorsOf);
  const side = (inverted: boolean): Expression | undefined => {
    const operands = factors.filter((each) => each.inverted === inverted).map(({ operand }) => operand);
    const isNumeral = (operand: Expression): boolean =>
      operand.kind === "literal" && operand.whole && operand.quantity.unit.terms.length === 0;
    const ordered = [...operands.filter(isNumeral), ...operands.filter((operand) => !isNumeral(operand))];
    return ordered.length > 1
      ? { kind: "product", links: ordered.map((operand) => link(operand)), ...spanOf(span) }
      : ordered[0];
  };
  const [top = wholeNumber(1, span), bottom] = [side(false), side(true)];
  return bottom ? { kind: "product", links: [link(top), link(bottom, true)], ...spanOf(span) } : top;
}

function total(links: readonly Link[], span: Span): Expression {
  const terms = links.flatMap((each) => (each.operand.kind === "sum" && !each.inverted ? each.operand.links : [each]));
  const shown = terms.filter(({ operand }) => !isNumber(operand, 0));
  const lead = shown.find(({ inverted }) => !inverted) ?? shown[0] ?? terms[0]!;
  const ordered = [link(lead.inverted ? minus(lead.operand) : lead.operand), ...shown.filter((each) => each !== lead)];
  return ordered.length === 1 ? ordered[0]!.operand : { kind: "sum", links: ordered, ...spanOf(span) };
}

function undoChain(node: Chain, { unknowns, statement, peekValue }: System): Step {
  const held = node.links.find(({ operand }) => unknowns.holders.has(operand))!;
  const rest = node.links.filter((each) => each !== held);
  const moved = (other: Expression): Link[] =>
    held.inverted ? [...rest, link(other, true)] : [link(other), ...rest.map(flipped)];
  if (node.kind === "product") {
    const movedFactors = rest.flatMap(factorsOf).map(({ operand }) => operand);
    return { inner: held.operand, movedFactors, undo: (other) => quotient(moved(other), node) };
  }

  // What is subtracted from a reading, or the reverse, is a reading too, so the other side is their difference.
  const isDifference =
    !holdsChange(statement.name) &&
    rest.length === 1 &&
    rest[0]!.inverted !== held.inverted &&
    unitOfValue(peekValue(rest[0]!.operand))?.isReading;
  if (!isDifference) return { inner: held.operand, undo: (other) => total(moved(other), node) };
  return {
    inner: held.operand,
    undo: (operand) =>
      total([link(rest[0]!.operand), link({ kind: "change", operand, ...spanOf(operand) }, held.inverted)], node),
  };
}

function undoPower(node: Power, { unknowns, peek }: System, isEuler: boolean): Step {
  const { base, exponent } = node;
  if (unknowns.holders.has(exponent)) {
    if (isEuler || isNumber(base, 10)) return { inner: exponent, undo: (other) => call(isEuler ? "ln" : "log", other) };
    return {
      inner: exponent,
      undo: (other) => quotient([link(call("ln", other)), link(call("ln", base), true)], node),
    };
  }
  const power = settle(peek(exponent).measure.value);
  const kind = !power.isInteger() ? "one-way" : power.mod(2).isZero() ? "two-signs" : undefined;
  if (power.eq(2) || power.eq(3))
    return { inner: base, kind, undo: (other) => call(power.eq(2) ? "sqrt" : "cbrt", other) };
  return { inner: base, kind, undo: (other) => raised(other, quotient([link(exponent, true)], node)) };
}

function undoCall(node: Call): Step | undefined {
  const inner = node.args[0]!;
  const method: FunctionName | undefined = methodOf(node.name);
  if (method === undefined) return undefined;
  if (method === "abs") return { inner, kind: "two-signs", undo: (other) => other };
  if (method === "sqrt" || method === "cbrt") {
    return { inner, kind: "one-way", undo: (other) => raised(other, wholeNumber(method === "sqrt" ? 2 : 3, node)) };
  }
  if (method === "log10") return { inner, undo: (other) => raised(wholeNumber(10, node), other) };
  if (method === "ln") return { inner, undo: (other) => call("exp", other) };
  if (method === "exp" || method === "exp10")
    return { inner, undo: (other) => call(method === "exp" ? "ln" : "log", other) };
  if (method.startsWith("a")) return { inner, kind: "one-way", undo: (other) => call(method.slice(1), other) };
  const kind = !method.endsWith("h") ? "periodic" : method === "cosh" || method === "sech" ? "two-signs" : undefined;
  return { inner, kind, undo: (other) => call(`a${method}`, other) };
}

/** For one equation. `isVariable` tells whether `e` is one. Undefined when a step has no inverse. */
export function rearrange(system: System, isVariable: (name: string) => boolean): Rearranged | undefined {
  const stepInto = (node: Expression): Step | undefined => {
    if (node.kind === "sum" || node.kind === "product") return undoChain(node, system);
    if (node.kind === "power")
      return undoPower(node, system, node.base.kind === "name" && node.base.name === "e" && !isVariable("e"));
    if (node.kind === "negate") return { inner: node.operand, undo: minus };
    return node.kind === "call" ? undoCall(node) : undefined;
  };
  const equation = system.statement.equations[0]!;
  const isOnLeft = system.unknowns.holders.has(equation.left);
  let [node, solutions] = isOnLeft ? [equation.left, [equation.right]] : [equation.right, [equation.left]];
  let [isPeriodic, needsCheck] = [false, false];
  const movedFactors: Expression[] = [];
  while (node.kind !== "name") {
    const step = stepInto(node);
    if (!step) return undefined;
    solutions = solutions.map(step.undo);
    if (step.kind === "two-signs") solutions = [...solutions, ...solutions.map(minus)].slice(0, MOST_SOLUTIONS);
    isPeriodic ||= step.kind === "periodic";
    needsCheck ||= step.kind === "one-way" || (node.kind === "call" && node.name === "abs");
    for (const factor of step.movedFactors ?? []) movedFactors.push(factor);
    node = step.inner;
  }
  return { solutions, isPeriodic, needsCheck, movedFactors };
}
