// The lines on the board for one statement.
import { type Calculated, type Outcome, type Written, isWritten } from "../language/outcome.js";
import { type Solve, childrenOf, expressionsOf, nodesOf } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import { type Board, type Step, equated, isWorkedApart, numeric, symbolic } from "./board.js";
import { BINDING, type Box, box, row } from "./box.js";
import { startOf } from "./chemistry/chain-box.js";
import { empiricalSteps } from "./chemistry/empirical-steps.js";
import { writtenBox } from "./chemistry/formula-box.js";
import { iceSteps } from "./chemistry/ice-steps.js";
import { chainStep, stoichiometrySteps } from "./chemistry/stoichiometry-steps.js";
import { kelvinSumBox } from "./conversion-box.js";
import { type Typesetter, expressionBox } from "./expression-box.js";
import { derivation, listing } from "./lines.js";
import { hasGuardDigits, unroundedBox } from "./quantity-box.js";
import { symbolBox } from "./symbols.js";
import { adaptConstants, working } from "./working.js";

function kelvinSteps({ statement }: Outcome, board: Board): Step[] {
  const { values, usedAs, style, shownLines } = board;
  const conversions = nodesOf(statement).flatMap((node) => {
    const [reading, kelvin] = [values.get(node)?.quantity, usedAs.get(node)];
    if (!reading || kelvin?.thermal !== "reading") return [];
    const sum = hasGuardDigits(reading) ? undefined : kelvinSumBox(reading, kelvin.unit, style);
    const start =
      node.kind === "name"
        ? [symbolBox(node.name), sum ?? unroundedBox(reading, style)]
        : [unroundedBox(reading, style), ...(sum ? [sum] : [])];
    const line = equated(...start, unroundedBox(kelvin, style));
    return shownLines.has(line.text) ? [] : (shownLines.add(line.text), [line]);
  });
  return conversions.length > 0 ? [{ kind: "kelvin", ...listing(conversions) }] : [];
}

function equationStep({ left, right }: Solve, setter: Typesetter): Step {
  return { kind: "equation", ...derivation(expressionBox(left, setter), [expressionBox(right, setter)]) };
}

function rootSteps(statement: Solve, root: Quantity, board: Board): Step[] {
  const { left, right, name, between } = statement;
  const leftUnit = adaptConstants(left, board.values.get(right)!.quantity.unit, board);
  adaptConstants(right, leftUnit, board);
  const [symbols, numbers] = [
    equationStep(statement, symbolic(board)),
    equationStep(statement, numeric(board, { unknown: name })),
  ];
  const how = between ? "(solved numerically)" : "(after collecting terms)";
  const method = box(`\\quad \\textrm{${how}}`, ` ${how}`);
  const found = derivation(symbolBox(name), [row([unroundedBox(root, board.style), method], BINDING.sum)]);
  return [symbols, ...(numbers.latex === symbols.latex ? [] : [numbers]), { kind: "calculation", ...found }];
}

function solveSteps(statement: Solve, { formula, value }: Calculated, board: Board): Step[] {
  const own = board.values.workingOf(statement);
  const crossing = own?.kind === "crossing" ? own : undefined;
  const root = crossing ? startOf(crossing) : value.quantity;
  const chain = crossing ? [chainStep(crossing, undefined, board)] : [];
  if (!formula) return [...rootSteps(statement, root, board), ...chain];
  return [
    ...(formula === statement.right ? [] : [equationStep(statement, symbolic(board))]),
    { kind: "calculation", ...derivation(symbolBox(statement.name), working(formula, root, board)) },
    ...chain,
  ];
}

function calculatedSteps(outcome: Calculated, name: Box | undefined, board: Board): Step[] {
  const { statement, formula, value } = outcome;
  const table = board.values.workingOf(statement);
  if (statement.kind === "solve") return solveSteps(statement, outcome, board);
  if (statement.kind === "equilibrium" && table?.kind === "ice")
    return iceSteps(table, statement, value.quantity, board);
  if (!formula || isWorkedApart(formula, board)) return [];
  return [{ kind: "calculation", ...derivation(name, working(formula, value.quantity, board)) }];
}

function writtenSteps(outcome: Written, board: Board): Step[] {
  const { statement } = outcome;
  if (statement.kind === "reaction") return [{ kind: "reaction", ...derivation(undefined, [writtenBox(outcome)]) }];
  return expressionsOf(statement).flatMap((call) => {
    const found = board.values.workingOf(call);
    return found?.kind === "empirical" ? empiricalSteps(found, childrenOf(call), board) : [];
  });
}

export function stepsOf(outcome: Outcome, board: Board): Step[] {
  const { statement } = outcome;
  const name = statement.name === undefined ? undefined : symbolBox(statement.name);
  const place = { name: statement.kind === "calculation" ? name : undefined, product: undefined };
  const parts = board.values.workings().length > 0 ? expressionsOf(statement) : [];
  return [
    ...kelvinSteps(outcome, board),
    ...parts.flatMap((part) => stoichiometrySteps(part, place, board)),
    ...(isWritten(outcome) ? writtenSteps(outcome, board) : calculatedSteps(outcome, name, board)),
  ];
}
