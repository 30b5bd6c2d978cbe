// What the steps of one statement are made from, and the two ways to write its expressions: in symbols and in numbers.
import type { NodeValues } from "../language/evaluate/node-values.js";
import { isPi } from "../language/names.js";
import { type Expression, factorsOf, isDraw } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import { BINDING, type Box, EQUALS, row } from "./box.js";
import { struckSides } from "./chemistry/cancelling.js";
import type { Typesetter } from "./expression-box.js";
import type { Typeset } from "./lines.js";
import { abridgedBox, roundedBox, unroundedBox } from "./quantity-box.js";
import type { StepStyle } from "./unit-box.js";

/** One display of a worked solution. */
export interface Step extends Typeset {
  /**
   * The `given` values, readings turned to `kelvin`, an `equation` to be solved, a `calculation`, a balanced `reaction`,
   * the `conclusion` of a comparison, or an ICE `table`.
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
  /** The kelvin conversions and the comparisons that are already on the board. */
  readonly shownLines: Set<string>;
}

/** No teacher types a longer chain, and pairing its units takes the square of its length. */
const LONGEST_STRUCK_CHAIN = 40;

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

export function symbolic(board: Board): Typesetter {
  const { values, style } = board;
  const replace = (node: Expression): Box | undefined => {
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

/** `unknown` keeps its symbol. What cancels in `chain` is struck. */
export function numeric(
  board: Board,
  { unknown, chain }: { unknown?: string | undefined; chain?: Expression },
): Typesetter {
  const { values, usedAs, digits, isConstant } = board;
  const struck = struckIn(chain, board);
  const replace = (node: Expression): Box | undefined => {
    const style = struck.get(node) ? { ...board.style, struck: struck.get(node) } : board.style;
    if (node.kind === "literal" && style.struck) return roundedBox(node.quantity, style);
    if (node.kind === "name" && (node.name === unknown || (isConstant(node.name) && isMathematical(node.name))))
      return undefined;
    const isLeaf = ["name", "molarMass", "convert"].includes(node.kind) || isDraw(node) || isWorkedApart(node, board);
    const quantity = usedAs.get(node) ?? (isLeaf ? values.get(node)?.quantity : undefined);
    if (!quantity) return undefined;
    const isOfConstant = node.kind === "name" ? isConstant(node.name) : node.kind === "power";
    return isOfConstant ? abridgedBox(quantity, digits, style) : unroundedBox(quantity, style);
  };
  return { style: board.style, replace };
}
