// Rows and columns of math as LaTeX.
import type { Environment } from "../../../math/environments.js";

export interface Row {
  /** The `\hline`s above it. */
  readonly rules: string;
  readonly cells: readonly string[];
  /** The space below it, in brackets. */
  readonly gap: string;
  /** Its `\tag` or `\notag`. */
  readonly tag: string;
}

export function isBlank({ cells, tag }: Row): boolean {
  return cells.length === 1 && cells[0]!.trim() === "" && tag === "";
}

/** A line break or a `\begin` would take a bracket or a star after it for its own. */
function shielded(row: string): string {
  return /^\s*[[*]/.test(row) ? `\\relax ${row}` : row;
}

export function environmentLatex(name: string, argument: string, rows: readonly Row[], cellStyle = ""): string {
  const written = rows.map((row, i) => {
    const isLast = i === rows.length - 1;
    if (isLast && isBlank(row)) return row.rules;
    const cells = shielded(row.cells.map((cell) => cellStyle + cell).join("&"));
    return `${row.rules}${cells}${row.tag}${isLast ? "" : `\\\\${row.gap} `}`;
  });
  return `\\begin{${name}}${argument && `{${argument}}`}${written.join("")}\\end{${name}}`;
}

/** KaTeX takes more cells than there are columns, and LaTeX does not. */
function columnsOf({ takes, alignment = "c" }: Environment, argument: string, rows: readonly Row[]): string {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 1);
  if (takes !== "columns") return `@{}${(argument || alignment).repeat(width)}@{}`;
  return argument + alignment.repeat(Math.max(0, width - argument.replaceAll("|", "").length));
}

/** An environment in a form that can stand inside other math. */
export function gridLatex(environment: Environment, argument: string, rows: readonly Row[]): string {
  const { latex, between, isDisplayStyle } = environment;
  const opening = latex === "array" ? columnsOf(environment, argument, rows) : argument;
  const grid = environmentLatex(latex, opening, rows, isDisplayStyle ? "\\displaystyle " : "");
  return between ? `\\left${between[0]}${grid}\\right${between[1]}` : grid;
}
