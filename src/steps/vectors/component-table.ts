// A sum of vectors as a table: a row for each, a column for each axis, and the totals below.
import { quantitiesOf } from "../../language/evaluate/value.js";
import { type Chain, type Expression, type Link, childrenOf } from "../../language/syntax.js";
import { convert } from "../../quantity/convert.js";
import { negate } from "../../quantity/products.js";
import { AXES } from "../../quantity/vectors.js";
import type { Unit } from "../../units/unit.js";
import { type Board, type Step, equated, isTabled, symbolic } from "../board.js";
import { type Box, NOTHING, box, sumBox, wordsBox } from "../box.js";
import { expressionBox } from "../expression-box.js";
import { fitsLine, grid } from "../lines.js";
import { unroundedBox } from "../quantity-box.js";
import { componentBoxes } from "./vector-box.js";

/** The working of a size and a direction stands beside each component, or in a row above if that `isTooWide`. */
function rowsOf({ operand, inverted }: Link, unit: Unit, isTooWide: boolean, board: Board): Box[][] {
  const { values, style } = board;
  const vector = values.vectorAt(operand)!;
  const signed = (each: Box): Box => sumBox([[each, inverted]]);
  const label = signed(expressionBox(operand, symbolic(board)));
  const cells = quantitiesOf(vector).map((each) => unroundedBox(convert(inverted ? negate(each) : each, unit), style));
  if (!vector.polar) return [[label, ...cells]];
  const workings = componentBoxes(vector, style).map(signed);
  if (!isTooWide) return [[label, ...cells.map((cell, axis) => equated(workings[axis]!, cell))]];
  return [[label, ...workings], [NOTHING, ...cells.map((cell) => equated(NOTHING, cell))]]; // prettier-ignore
}

function tableOf(sum: Chain, board: Board): Step {
  const totals = quantitiesOf(board.values.vectorAt(sum)!);
  const table = (isTooWide: boolean): Box[][] => [
    [NOTHING, ...totals.map((_, axis) => box(AXES[axis]!, AXES[axis]!))],
    ...sum.links.flatMap((link) => rowsOf(link, totals[0]!.unit, isTooWide, board)),
    [wordsBox("Sum"), ...totals.map((each) => unroundedBox(each, board.style))],
  ];
  const wide = table(false);
  return { kind: "table", ...grid(fitsLine(wide) ? wide : table(true), { hasTotal: true }) };
}

/** An inner sum comes before the one that it is part of. */
export function componentTables(node: Expression, board: Board): Step[] {
  const inner = childrenOf(node).flatMap((child) => componentTables(child, board));
  return node.kind === "sum" && isTabled(node, board) ? [...inner, tableOf(node, board)] : inner;
}
