// A Markdown table as LaTeX.
import { MARKED } from "../../passage.js";

export interface Cell {
  /** As it was typed, to judge its width by. */
  readonly typed: string;
  readonly latex: string;
}

export type Alignment = "l" | "c" | "r";

/** A table with more lines may go on over several pages. */
const MOST_LINES_KEPT_TOGETHER = 20;
// Widths are counted in characters.
const LINE_WIDTH = 90;
const PADDING = 3;
const NARROWEST_WRAPPED = 12;
const TYPICAL_FORMULA = "x".repeat(8);

const ALIGNED: Readonly<Record<Alignment, { inRow: string; wrapped: string }>> = {
  l: { inRow: "#\\unskip\\hfil", wrapped: "\\raggedright" },
  c: { inRow: "\\hfil#\\unskip\\hfil", wrapped: "\\centering" },
  r: { inRow: "\\hfil#\\unskip", wrapped: "\\raggedleft" },
};

function widthOf(typed: string): number {
  return typed.replace(MARKED, TYPICAL_FORMULA).length;
}

function widest(texts: readonly string[]): number {
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

/** Narrow columns keep their width, and the others share what is left of the line. No word is broken. */
function columnWidths(columns: readonly (readonly string[])[]): number[] {
  const natural = columns.map(widest);
  let room = LINE_WIDTH - PADDING * columns.length;
  const widths = [...natural];
  const narrowestFirst = [...natural.keys()].sort((a, b) => natural[a]! - natural[b]!);
  narrowestFirst.forEach((column, done) => {
    const longestWord = widest(columns[column]!.flatMap((cell) => cell.split(" ")));
    const share = Math.max(room / (columns.length - done), NARROWEST_WRAPPED, Math.min(longestWord, LINE_WIDTH / 2));
    widths[column] = Math.min(natural[column]!, share);
    room -= widths[column];
  });
  return widths;
}

function wrappedLatex({ latex }: Cell, width: number, alignment: Alignment): string {
  const share = (width / LINE_WIDTH).toFixed(3);
  const body = latex.replace(MARKED, "\\fit{$&}");
  return `\\parbox[t]{${share}\\linewidth}{${ALIGNED[alignment].wrapped}\\strut ${body}\\strut}`;
}

/** The first row is the header. */
export function tableLatex(rows: readonly (readonly Cell[])[], alignments: readonly Alignment[]): string {
  const columns = alignments.map((_, column) => rows.map((row) => row[column]!.typed));
  const widths = columnWidths(columns);
  const wraps = columns.map((cells, column) => widest(cells) > widths[column]!);
  const cellLatex = (cell: Cell, column: number): string =>
    wraps[column] ? wrappedLatex(cell, widths[column]!, alignments[column]!) : cell.latex;
  const body = (end: string): string => rows.map((row) => `${row.map(cellLatex).join(" & ")} ${end}\n`).join("");
  const linesOf = (row: readonly Cell[]): number =>
    row.reduce((most, { typed }, column) => Math.max(most, Math.ceil(widthOf(typed) / (widths[column]! || 1))), 1);
  if (rows.reduce((lines, row) => lines + linesOf(row), 0) <= MOST_LINES_KEPT_TOGETHER)
    return `\\fit{\\begin{tabular}{|${alignments.join("|")}|}\\hline\n${body("\\\\ \\hline")}\\end{tabular}}\n\n`;
  const template = alignments.map((alignment) => `\\cellSide${ALIGNED[alignment].inRow}\\cellSide\\vrule`);
  return `\\longTable{${template.join("&")}}{\n${body("\\rowEnd")}}\n\n`;
}
