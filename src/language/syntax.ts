// A statement in one reading, where each word has its meaning. Sums and products are flat lists, so a long one needs no
// deep recursion.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { Dec } from "../number/decimal.js";
import { exactly } from "../number/measure.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import type { Span } from "../support/errors.js";
import type { TaggedUnit } from "../units/tag.js";

/** A number with its unit, if it has one. */
export interface Literal extends Span {
  readonly kind: "literal";
  readonly quantity: Quantity;
  /** The measurement that it would be, when it was taken as exact without saying so. */
  readonly asMeasured?: Quantity;
  /** Typed with neither a decimal mark nor an exponent. */
  readonly whole: boolean;
  /** Typed as a whole number and a fraction. */
  readonly isMixed?: boolean;
  /** How many trailing zeros were taken as placeholders. */
  readonly placeholders: number;
}

export interface Name extends Span {
  readonly kind: "name";
  readonly name: string;
}

/** An operand of a sum or a product. It is `inverted` when it is subtracted or divides. */
export interface Link {
  readonly inverted: boolean;
  readonly operand: Expression;
}

export interface Chain extends Span {
  readonly kind: "sum" | "product";
  readonly links: readonly Link[];
}

export interface Unary extends Span {
  /** Only `solve` makes a `change`, to say that a temperature is one. */
  readonly kind: "negate" | "change";
  readonly operand: Expression;
}

export interface Power extends Span {
  readonly kind: "power";
  readonly base: Expression;
  readonly exponent: Expression;
}

export interface Call extends Span {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface MolarMass extends Span {
  readonly kind: "molarMass";
  /** A formula, or a variable that holds one. */
  readonly formula: string;
}

export interface MassPercent extends Span {
  readonly kind: "massPercent";
  readonly part: string;
  readonly formula: string;
}

export interface WithUnit extends Span, TaggedUnit {
  /** `(1 + 2) m` attaches a unit, and `x to m` converts. */
  readonly kind: "attach" | "convert";
  readonly operand: Expression;
}

/** `x ± dx`. One of two typed numbers is a literal. */
export interface PlusMinus extends Span {
  readonly kind: "plusMinus";
  readonly operand: Expression;
  readonly amount: Expression;
}

/** `(a, b)` or `(a, b, c)`. */
export interface Tuple extends Span {
  readonly kind: "tuple";
  readonly components: readonly Expression[];
}

/** `size at angle`. */
export interface Polar extends Span {
  readonly kind: "polar";
  readonly size: Expression;
  readonly angle: Expression;
}

/** `v.x`, whose axis is 0. */
export interface Component extends Span {
  readonly kind: "component";
  readonly operand: Expression;
  readonly axis: number;
}

export type Expression =
  | Literal
  | Name
  | Chain
  | Unary
  | Power
  | Call
  | MolarMass
  | MassPercent
  | WithUnit
  | PlusMinus
  | Tuple
  | Polar
  | Component;

export interface Calculation extends Span {
  readonly kind: "calculation";
  /** The variable that it assigns, if any. */
  readonly name: string | undefined;
  readonly expression: Expression;
}

export interface Equation {
  readonly left: Expression;
  readonly right: Expression;
}

export interface Solve extends Span {
  readonly kind: "solve";
  /** The last of the unknowns, whose value is the statement's and which `between` bounds. */
  readonly name: string;
  readonly unknowns: readonly string[];
  readonly equations: readonly Equation[];
  readonly between: readonly [Expression, Expression] | undefined;
  readonly target: TaggedUnit | undefined;
}

export interface ReactionStatement extends Span {
  readonly kind: "reaction";
  readonly name: string | undefined;
  readonly reaction: Reaction;
}

export interface Equilibrium extends Span {
  readonly kind: "equilibrium";
  readonly name: string | undefined;
  readonly constant: Expression;
  /** The latest before it. */
  readonly reaction: Reaction | undefined;
}

export type Relation = "<" | "<=" | ">" | ">=" | "==" | "!=";

export interface Comparison extends Equation {
  readonly relation: Relation;
}

export interface Require extends Span {
  readonly kind: "require";
  /** It holds when all comparisons of any one list do. */
  readonly anyOf: readonly (readonly Comparison[])[];
}

/** A statement that gives an answer. */
export type Answering = Calculation | Solve | ReactionStatement | Equilibrium;
export type Statement = Answering | Require;

export function childrenOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "literal":
    case "name":
    case "molarMass":
    case "massPercent":
      return [];
    case "sum":
    case "product":
      return node.links.map(({ operand }) => operand);
    case "power":
      return [node.base, node.exponent];
    case "call":
      return node.args;
    case "plusMinus":
      return [node.operand, node.amount];
    case "tuple":
      return node.components;
    case "polar":
      return [node.size, node.angle];
    default:
      return [node.operand];
  }
}

export function sidesOf(equations: readonly Equation[]): Expression[] {
  return equations.flatMap(({ left, right }) => [left, right]);
}

export function expressionsOf(statement: Statement): readonly Expression[] {
  if (statement.kind === "calculation") return [statement.expression];
  if (statement.kind === "solve") return [...sidesOf(statement.equations), ...(statement.between ?? [])];
  if (statement.kind === "equilibrium") return [statement.constant];
  if (statement.kind === "reaction") return [];
  return sidesOf(statement.anyOf.flat());
}

export function nodesIn(expressions: readonly Expression[]): Expression[] {
  const nodes: Expression[] = [];
  const visit = (node: Expression): void => {
    nodes.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  expressions.forEach(visit);
  return nodes;
}

export function nodesOf(statement: Statement): Expression[] {
  return nodesIn(expressionsOf(statement));
}

export interface Factor {
  readonly node: Expression;
  readonly power: 1 | -1;
}

/** Those of a product, with those of the products inside it. */
export function factorsOf(node: Expression, power: 1 | -1 = 1): Factor[] {
  if (node.kind !== "product") return [{ node, power }];
  return node.links.flatMap(({ inverted, operand }) => factorsOf(operand, inverted ? (-power as 1 | -1) : power));
}

function neighbours(links: readonly Link[]): [Link, Link][] {
  return links.slice(1).map((link, i) => [links[i]!, link]);
}

/** The factors that stand side by side in any of these nodes. */
export function factorPairs(nodes: readonly Expression[]): [Link, Link][] {
  return nodes.flatMap((node) => (node.kind === "product" ? neighbours(node.links) : []));
}

/** Whether an expression is a call of one of these functions, in whatever unit. */
export function endsIn(node: Expression | undefined, names: readonly string[]): boolean {
  if (node?.kind === "convert") return endsIn(node.operand, names);
  return node?.kind === "call" && names.includes(node.name);
}

export function isDraw(node: Expression): boolean {
  return node.kind === "call" && node.name === "random";
}

export function wholeNumber(digits: string | number, { start, end }: Span): Literal {
  return { kind: "literal", quantity: quantityOf(exactly(new Dec(digits))), whole: true, placeholders: 0, start, end };
}

/** Whether a node is this exact number, with no unit. */
export function isNumber(node: Expression, number: number): boolean {
  return (
    node.kind === "literal" &&
    node.quantity.unit.terms.length === 0 &&
    node.quantity.measure.value.eq(number) &&
    (node.whole || number === 0.5)
  );
}
