// One expression worked out: the formula, the numbers put into it, and the unrounded result.
import { type Expression, nodesIn } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import type { Unit } from "../units/unit.js";
import { type Board, isWorkedApart, numeric, symbolic } from "./board.js";
import type { Box } from "./box.js";
import { conversionFactorBoxes, kelvinSumBox } from "./conversion-box.js";
import { expressionBox, productBox } from "./expression-box.js";
import { inOwnUnits } from "./own-units.js";
import { unroundedBox } from "./quantity-box.js";

export function distinct(boxes: readonly Box[]): Box[] {
  return boxes.filter((each, i) => each.latex !== boxes[i - 1]?.latex);
}

/** Without the conversions around it that only change its unit. */
export function coreOf(node: Expression, board: Board): Expression {
  return node.kind === "convert" && !isWorkedApart(node, board) ? coreOf(node.operand, board) : node;
}

/** Has the board show the constants of `node` in units that lead to `target`. Returns the unit that it then has. */
export function adaptConstants(node: Expression, target: Unit, { values, isConstant, usedAs }: Board): Unit {
  const { constants, unit } = inOwnUnits(node, target, values, isConstant);
  for (const [constant, quantity] of constants) usedAs.set(constant, quantity);
  return unit;
}

export function working(formula: Expression, result: Quantity, board: Board): Box[] {
  const { values, style, digits } = board;
  const core = coreOf(formula, board);
  const raw = values.get(core)!.quantity;
  const factors = conversionFactorBoxes(adaptConstants(core, result.unit, board), result.unit, digits, style);
  const [symbols, numbers] = [
    expressionBox(core, symbolic(board)),
    expressionBox(core, numeric(board, { chain: core })),
  ];
  const changesScale = raw.unit.key !== result.unit.key && (raw.unit.isReading || result.unit.isReading);
  const isPlain = core.kind === "name" || core.kind === "literal";
  const hasSymbols = nodesIn([core]).some(
    ({ kind }) => kind === "name" || kind === "molarMass" || kind === "massPercent",
  );
  const kelvinSum =
    changesScale && isPlain && result.unit.single?.symbol === "K" ? kelvinSumBox(raw, result.unit, style) : undefined;
  return distinct([
    ...(hasSymbols ? [symbols] : []),
    productBox([numbers, ...factors]),
    ...(kelvinSum ? [kelvinSum] : changesScale && !isPlain ? [unroundedBox(raw, style)] : []),
    unroundedBox(result, style),
  ]);
}
