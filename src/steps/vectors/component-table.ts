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

function rowOf({ operand, inverted }: Link, unit: Unit, showsWorking: boolean, board: Board): Box[] {
  const { values, style } = board;
  const vector = values.vectorAt(operand)!;
  const signed = (each: Box): Box => sumBox([[each, inverted]]);
  const workings = componentBoxes(vector, style);
  const cells = quantitiesOf(vector).map((component, axis) => {
    const value = unroundedBox(convert(inverted ? negate(component) : component, unit), style);
    return showsWorking && vector.polar ? equated(signed(workings[axis]!), value) : value;
  });
  return [signed(expressionBox(operand, symbolic(board))), ...cells];
}

function tableOf(sum: Chain, board: Board): Step {
  const totals = quantitiesOf(board.values.vectorAt(sum)!);
  const rowsOf = (showsWorking: boolean): Box[][] => [
    [NOTHING, ...totals.map((_, axis) => box(AXES[axis]!, AXES[axis]!))],
    ...sum.links.map((link) => rowOf(link, totals[0]!.unit, showsWorking, board)),
    [wordsBox("Sum"), ...totals.map((each) => unroundedBox(each, board.style))],
  ];
  const full = rowsOf(true);
  return { kind: "table", ...grid(fitsLine(full) ? full : rowsOf(false), { hasTotal: true }) };
}

/** An inner sum comes before the one that it is part of. */
export function componentTables(node: Expression, board: Board): Step[] {
  const inner = childrenOf(node).flatMap((child) => componentTables(child, board));
  return node.kind === "sum" && isTabled(node, board) ? [...inner, tableOf(node, board)] : inner;
}
