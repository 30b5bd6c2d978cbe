// Finds the mistakes in how statements use the words and formulas of a pick table, whichever row has them.
import { nodesOf } from "../../language/syntax.js";
import { quote } from "../../support/errors.js";
import type { Reporter } from "../remarks.js";
import { type Line, type Problem, linesOf, namesAssignedBy } from "../sheet.js";
import { spanOf } from "./excerpt.js";
import { type Column, type PickTable, withRow } from "./pick.js";
import type { Script } from "./script.js";

function checkUseAsVariable(line: Line, column: Column, reporter: Reporter): void {
  const { name, cells } = column;
  if (namesAssignedBy(line).includes(name))
    reporter.error("ambiguous", `${name} is a column of a pick table already; rename one`, line.inFile(line.statement));
  if (!line.reads.includes(name) || line.statement.kind === "broken") return;
  const odd = cells.find(({ fault }) => fault !== undefined)!;
  const node = nodesOf(line.statement).find((each) => each.kind === "name" && each.name === name) ?? line.statement;
  if (cells.some(({ typed }) => /^[-+.(]?\d/.test(typed.text)))
    reporter.error("syntax", `${odd.fault!}, but ${name} is used in a calculation`, spanOf(odd.typed));
  else reporter.error("syntax", `${name} holds words or formulas; write {{${name}}} to put one in`, line.inFile(node));
}

function checkRow(table: PickTable, row: number, problem: Problem, reporter: Reporter): void {
  for (const [first, line] of problem.linesUnder(withRow(new Map(), table, row), undefined)) {
    const { statement, inFile } = line;
    const mentioned = [...problem.sources].flatMap(([{ name }, source]) => (source === first ? name : []));
    const lost = mentioned.find((name) => !namesAssignedBy(line).includes(name));
    if (statement.kind === "broken")
      reporter.error(statement.error.code, statement.error.message, inFile(statement.error.span!));
    else if (lost)
      reporter.error("unknown-name", `the text shows ${lost}, which this sets for some rows only`, inFile(statement));
  }
}

/** `tables` are the problem's own and the shared ones. */
export function checkTables(problem: Problem, tables: readonly PickTable[], script: Script, reporter: Reporter): void {
  const inCode = script.columnsInCode;
  for (const column of [...script.columns.values()].filter(({ isNumeric }) => !isNumeric)) {
    for (const line of linesOf(problem)) checkUseAsVariable(line, column, reporter);
    const unfit = inCode.has(column) && column.cells.find(({ typed }) => /[;#]/.test(typed.text));
    if (unfit)
      reporter.error("syntax", `${quote(unfit.typed.text)} cannot be put into a statement`, spanOf(unfit.typed));
  }
  for (const table of tables.filter(({ columns }) => columns.some((column) => !column.isNumeric && inCode.has(column))))
    for (let row = 1; row < table.rows; row++) checkRow(table, row, problem, reporter);
}
