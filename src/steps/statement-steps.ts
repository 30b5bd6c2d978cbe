// The lines on the board for one statement.
import type { Text } from "../language/evaluate/value.js";
import type { Outcome } from "../language/outcome.js";
import { type Answering, childrenOf, expressionsOf, nodesOf } from "../language/syntax.js";
import { type Board, type Step, equated, isWorkedApart } from "./board.js";
import type { Box } from "./box.js";
import { empiricalSteps } from "./chemistry/empirical-steps.js";
import { writtenBox } from "./chemistry/formula-box.js";
import { iceSteps } from "./chemistry/ice-steps.js";
import { stoichiometrySteps } from "./chemistry/stoichiometry-steps.js";
import { kelvinSumBox } from "./conversion-box.js";
import { solveSteps } from "./equations/solve-steps.js";
import { derivation, listing } from "./lines.js";
import { hasGuardDigits, unroundedBox } from "./quantity-box.js";
import { symbolBox } from "./symbols.js";
import { scatterSteps } from "./uncertainty/scatter-steps.js";
import { nameBox } from "./value-box.js";
import { componentTables } from "./vectors/component-table.js";
import { vectorWorking, working } from "./working.js";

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

function writtenSteps(statement: Answering, value: Text, board: Board): Step[] {
  if (statement.kind === "reaction") return [{ kind: "reaction", ...derivation(undefined, [writtenBox(value)]) }];
  return expressionsOf(statement).flatMap((call) => {
    const found = board.values.workingOf(call);
    return found?.kind === "empirical" ? empiricalSteps(found, childrenOf(call), board) : [];
  });
}

function mainSteps(outcome: Outcome, name: Box | undefined, board: Board): Step[] {
  const { statement, formula, value } = outcome;
  if (value.kind === "text") return writtenSteps(statement, value, board);
  if (statement.kind === "solve") return solveSteps(statement, outcome, board);
  const table = board.values.workingOf(statement);
  if (statement.kind === "equilibrium" && table?.kind === "ice" && value.kind === "scalar")
    return iceSteps(table, statement, value.quantity, board);
  if (!formula || isWorkedApart(formula, board)) return [];
  const lines =
    value.kind === "vector" ? vectorWorking(formula, value, board) : working(formula, value.quantity, board);
  return [{ kind: "calculation", ...derivation(name, lines) }];
}

export function stepsOf(outcome: Outcome, board: Board): Step[] {
  const { statement, value } = outcome;
  const name = statement.name === undefined ? undefined : nameBox(statement.name, value);
  const place = { name: statement.kind === "calculation" ? name : undefined, product: undefined };
  const parts = board.values.workings().length > 0 ? expressionsOf(statement) : [];
  return [
    ...kelvinSteps(outcome, board),
    ...parts.flatMap((part) => stoichiometrySteps(part, place, board)),
    ...(statement.kind === "calculation" ? componentTables(statement.expression, board) : []),
    ...mainSteps(outcome, name, board),
    ...nodesOf(statement).flatMap((node) => scatterSteps(node, board)),
  ];
}
