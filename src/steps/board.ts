// What the steps of one statement are made from, and the two ways to write its expressions: in symbols and in numbers.
import type { NodeValues } from "../language/evaluate/node-values.js";
import { isPi } from "../language/names.js";
import { type Expression, childrenOf, factorsOf, isDraw } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import { BINDING, type Box, EQUALS, row } from "./box.js";
import { struckSides } from "./chemistry/cancelling.js";
import type { Typesetter } from "./expression-box.js";
import type { Typeset } from "./lines.js";
import { abridgedBox, roundedBox, unroundedBox } from "./quantity-box.js";
import { vectorSymbolBox } from "./symbols.js";
import type { StepStyle } from "./unit-box.js";
import { componentBoxes, operandBox, vectorBox, vectorCallBox } from "./vectors/vector-box.js";

/** One display of a worked solution. */
export interface Step extends Typeset {
  /**
   * The `given` values, readings turned to `kelvin`, an `equation` to be solved, a `calculation`, a balanced `reaction`,
   * the `conclusion` of a comparison, or a `table`: an ICE table, the components of vectors, or the shares of an uncertainty.
   */
  readonly kind: "given" | "kelvin" | "equation" | "calculation" | "reaction" | "conclusion" | "table";
}

export interface Board {
  readonly values: NodeValues;
  /** The kelvin value or the change that a reading was used as, and each constant that is shown in other units. */
  readonly usedAs: Map<Expression, Quantity>;
  readonly style: StepStyle;
  /** How many digits of a constant or a conversion factor to show. */
  readonly digits: number;
  /** Whether a name stands for a constant here, and not for a variable. */
  readonly isConstant: (name: string) => boolean;
  /** The nodes of an equation that hold an unknown, and so never show as a value. */
  readonly unsolved: ReadonlySet<Expression>;
  /** The kelvin conversions and the comparisons that are already on the board. */
  readonly shownLines: Set<string>;
}

/** No teacher types a longer chain, and pairing its units takes the square of its length. */
const LONGEST_STRUCK_CHAIN = 40;

/** A table cannot break across pages. */
export const MOST_ROWS = 20;

export function equated(...sides: Box[]): Box {
  return row(
    sides.flatMap((side, i) => (i === 0 ? [side] : [EQUALS, side])),
    BINDING.sum,
  );
}

export function isMathematical(name: string): boolean {
  return name === "e" || isPi(name);
}

/** Whether steps of its own come before, after which its value stands for it. */
export function isWorkedApart(node: Expression, { values }: Board): boolean {
  return values.workingOf(node) !== undefined;
}

/** Whether it is a sum of vectors that a table of components adds up. */
export function isTabled(node: Expression, { values, unsolved }: Board): boolean {
  return node.kind === "sum" && node.links.length <= MOST_ROWS && !!values.vectorAt(node) && !unsolved.has(node);
}

function isTypedTuple(node: Expression): boolean {
  return node.kind === "tuple" && node.components.every(({ kind }) => kind === "literal");
}

export function symbolic(board: Board): Typesetter {
  const { values, style } = board;
  const replace = (node: Expression): Box | undefined => {
    const vector = values.vectorAt(node);
    if (vector && node.kind === "name") return vectorSymbolBox(node.name);
    if (vector && isTypedTuple(node)) return vectorBox(vector, unroundedBox, style);
    const hasNoSymbol = isDraw(node) || (isWorkedApart(node, board) && node.kind !== "massPercent");
    const value = hasNoSymbol ? values.get(node) : undefined;
    return value && unroundedBox(value.quantity, style);
  };
  return { style, replace };
}

/** The labelled factors of a typed chain, each with the side of its unit that cancels. */
function struckIn(chain: Expression | undefined, { values, style }: Board): Map<Expression, 1 | -1 | undefined> {
  const factors = chain && style.strikesTypedUnits ? factorsOf(chain) : [];
  const placed = factors
    .flatMap(({ node, power }) => (values.get(node) ? { node, power, quantity: values.get(node)!.quantity } : []))
    .filter(({ quantity: { tag } }) => tag?.origin === "stated");
  const sides = placed.length > LONGEST_STRUCK_CHAIN ? [] : struckSides(placed);
  return new Map(placed.map(({ node }, i) => [node, sides[i]]));
}

/** For a node that is a vector, or that takes one apart. */
function withComponents(node: Expression, board: Board): Box | undefined {
  const { values, style } = board;
  const [first, second = first] = childrenOf(node).map((child) => values.vectorAt(child));
  if (node.kind === "component" && first) return componentBoxes(first, style)[node.axis];
  if (node.kind === "call" && first && second) return vectorCallBox(node.name, first, second, style);
  const vector = values.vectorAt(node);
  const isLeaf = ["name", "polar", "convert"].includes(node.kind) || isTypedTuple(node) || isTabled(node, board);
  return vector && isLeaf ? operandBox(vector, style) : undefined;
}

/** What cancels in `chain` is struck. */
export function numeric(board: Board, chain?: Expression): Typesetter {
  const { values, usedAs, digits, isConstant, unsolved } = board;
  const struck = struckIn(chain, board);
  const replace = (node: Expression): Box | undefined => {
    const style = struck.get(node) ? { ...board.style, struck: struck.get(node) } : board.style;
    if (node.kind === "literal" && style.struck) return roundedBox(node.quantity, style);
    if (unsolved.has(node) || (node.kind === "name" && isConstant(node.name) && isMathematical(node.name)))
      return undefined;
    const isLeaf = ["name", "molarMass", "convert"].includes(node.kind) || isDraw(node) || isWorkedApart(node, board);
    const quantity = usedAs.get(node) ?? (isLeaf ? values.get(node)?.quantity : undefined);
    if (!quantity) return withComponents(node, board);
    const isOfConstant = node.kind === "name" ? isConstant(node.name) : node.kind === "power";
    return isOfConstant ? abridgedBox(quantity, digits, style) : unroundedBox(quantity, style);
  };
  return { style: board.style, replace };
}
