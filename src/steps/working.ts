// One expression worked out: the formula, the numbers put into it, and the unrounded result.
import { type Vector, unitOfValue } from "../language/evaluate/value.js";
import { type Expression, nodesIn } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import { type Unit, raiseUnit } from "../units/unit.js";
import { type Board, isWorkedApart, numeric, symbolic } from "./board.js";
import type { Box } from "./box.js";
import { conversionFactorBoxes, kelvinSumBox } from "./conversion-box.js";
import { expressionBox, productBox, rootBox } from "./expression-box.js";
import { inOwnUnits } from "./own-units.js";
import { unroundedBox } from "./quantity-box.js";
import { vectorBox } from "./vectors/vector-box.js";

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

/** With the factors that take it to `target`. Those of a square root go under its sign, where they have whole powers. */
function withNumbers(node: Expression, target: Unit, board: Board): Box {
  const { values, digits, style } = board;
  const unit = values.unitAt(node);
  const hasOddPowers = unit.terms.some(([, power]) => !Number.isInteger(power));
  if (node.kind === "call" && node.name === "sqrt" && hasOddPowers && unit.dimension === target.dimension)
    return rootBox(withNumbers(node.args[0]!, raiseUnit(target, 2), board), 2);
  const factors = conversionFactorBoxes(adaptConstants(node, target, board), target, digits, style);
  return productBox([expressionBox(node, numeric(board, node)), ...factors]);
}

function inSymbols(core: Expression, board: Board): Box[] {
  const hasSymbols = nodesIn([core]).some(
    ({ kind }) => kind === "name" || kind === "molarMass" || kind === "massPercent",
  );
  return hasSymbols ? [expressionBox(core, symbolic(board))] : [];
}

export function vectorWorking(formula: Expression, result: Vector, board: Board): Box[] {
  const core = coreOf(formula, board);
  return distinct([
    ...inSymbols(core, board),
    withNumbers(core, unitOfValue(result)!, board),
    vectorBox(result, unroundedBox, board.style),
  ]);
}

export function working(formula: Expression, result: Quantity, board: Board): Box[] {
  const { values, style } = board;
  const core = coreOf(formula, board);
  const raw = values.get(core)!.quantity;
  const changesScale = raw.unit.key !== result.unit.key && (raw.unit.isReading || result.unit.isReading);
  const isPlain = core.kind === "name" || core.kind === "literal";
  const kelvinSum =
    changesScale && isPlain && result.unit.single?.symbol === "K" ? kelvinSumBox(raw, result.unit, style) : undefined;
  return distinct([
    ...inSymbols(core, board),
    withNumbers(core, result.unit, board),
    ...(kelvinSum ? [kelvinSum] : changesScale && !isPlain ? [unroundedBox(raw, style)] : []),
    unroundedBox(result, style),
  ]);
}
