// The steps of `to` by way of moles, `limiting`, `excess` and `massPercent`.
import { reactionText } from "../../chemistry/reaction/reaction.js";
import type { Limiting, Working } from "../../language/evaluate/chemistry/working.js";
import { type Expression, childrenOf, isDraw } from "../../language/syntax.js";
import { gap } from "../../quantity/compare.js";
import { type Quantity, exactNumber, withTag } from "../../quantity/quantity.js";
import type { Converted } from "../../quantity/substance/convert-substance.js";
import type { MassShare } from "../../quantity/substance/mass-percent.js";
import { type Board, type Step, isWorkedApart } from "../board.js";
import { BINDING, type Box, box, fraction, row, wordsBox } from "../box.js";
import { productBox } from "../expression-box.js";
import { derivation } from "../lines.js";
import { briefBox, roundedBox, unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import { coreOf, distinct, working } from "../working.js";
import { chainBox, startOf } from "./chain-box.js";
import { formulaBox } from "./formula-box.js";

function calculation(left: Box | undefined, rights: readonly Box[]): Step {
  return { kind: "calculation", ...derivation(left, rights) };
}

export function chainStep(crossing: Converted, left: Box | undefined, { digits, style }: Board): Step {
  return calculation(left, distinct([chainBox(crossing, digits, style), unroundedBox(crossing.quantity, style)]));
}

/** How the amount that a chain starts from comes about, unless it is only named or typed. */
export function amountSteps(node: Expression, amount: Quantity, board: Board): Step[] {
  const core = coreOf(node, board);
  const isAtHand = ["literal", "name", "molarMass"].includes(core.kind) || isWorkedApart(core, board);
  return core === node && (isAtHand || isDraw(core)) ? [] : [calculation(undefined, working(node, amount, board))];
}

function comparisonSteps(
  node: Expression,
  { reaction, amounts, compare }: Limiting,
  product: string | undefined,
  board: Board,
): Step[] {
  const { yields, limiting } = compare(product);
  const [reactant, made] = [amounts[limiting]!, yields[limiting]!.quantity].map(({ tag }) =>
    formulaBox(tag!.substance!),
  );
  const less = wordsBox(amounts.length > 2 ? " gives the least " : " gives less ");
  const isTie = yields.every(({ quantity }) => gap(quantity, yields[0]!.quantity).isZero());
  const { latex, text } = isTie
    ? row([wordsBox("Each gives as much "), made!, wordsBox(", so they run out together.")], BINDING.sum)
    : row([reactant!, less, made!, wordsBox(", so it is the limiting reactant.")], BINDING.sum);
  // A later part of the problem need not compare the same amounts again.
  const compared = amounts.map((amount) => unroundedBox(amount, board.style).text).join() + reactionText(reaction);
  if (board.shownLines.has(compared)) return [];
  board.shownLines.add(compared);
  return [
    ...yields.flatMap((each, i) => [
      ...amountSteps(childrenOf(node)[i]!, startOf(each), board),
      chainStep(each, undefined, board),
    ]),
    ...(amounts.length > 1 ? [{ kind: "conclusion" as const, latex, text }] : []),
  ];
}

function excessSteps(
  { given, used }: NonNullable<Limiting["rest"]>,
  left: Quantity,
  name: Box | undefined,
  board: Board,
): Step[] {
  const [before, gone, after] = [given, used.quantity, left].map((each) => unroundedBox(each, board.style));
  return [
    chainStep(used, wordsBox("used"), board),
    calculation(name ?? wordsBox("left over"), [row([before!, box(" - ", " - "), gone!], BINDING.sum), after!]),
  ];
}

function shareStep(
  { count, part, whole }: MassShare,
  share: Quantity,
  name: Box | undefined,
  { digits, style }: Board,
): Step {
  const times = count.eq(1) ? [] : [roundedBox(exactNumber(count), style)];
  const ratioOf = (boxOf: (mass: Quantity) => Box): Box =>
    productBox([fraction(productBox([...times, boxOf(part)]), boxOf(whole)), box("100 \\; \\%", "100 %")]);
  return calculation(name ?? symbolBox(`%${part.tag!.substance!}`), [
    ratioOf(({ tag }) => symbolBox(`molarMass(${tag!.substance!})`)),
    ratioOf((mass) => briefBox(mass, digits, style)),
    unroundedBox(withTag(share, undefined), style),
  ]);
}

interface Place {
  /** The variable that this node's value is given to. */
  readonly name: Box | undefined;
  /** The substance that it is converted to. */
  readonly product: string | undefined;
}

function ownSteps(node: Expression, own: Working | undefined, { name, product }: Place, board: Board): Step[] {
  const quantity = own && board.values.get(node)?.quantity;
  if (!quantity) return [];
  if (own.kind === "share") return [shareStep(own, quantity, name, board)];
  if (own.kind === "crossing")
    return [...amountSteps(childrenOf(node)[0]!, startOf(own), board), chainStep(own, name, board)];
  if (own.kind !== "limiting") return [];
  return [
    ...comparisonSteps(node, own, product, board),
    ...(own.rest ? excessSteps(own.rest, quantity, name, board) : []),
  ];
}

/** Those of every part of `node` that has steps of its own, the innermost first. */
export function stoichiometrySteps(node: Expression, place: Place, board: Board): Step[] {
  const product = node.kind === "convert" ? (node.tag?.substance ?? place.product) : undefined;
  const inner = childrenOf(node).flatMap((child) => stoichiometrySteps(child, { name: undefined, product }, board));
  return [...inner, ...ownSteps(node, board.values.workingOf(node), place, board)];
}
