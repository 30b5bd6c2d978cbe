// Cuts CSV text into rows of cells. People edit these files by hand, so quotes are read as leniently as is safe.
import Papa from "papaparse";
import { type Tag, tagIn } from "../../tag.js";
import { cellText } from "../formula-guard.js";

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
  /** The columns in which a workbook stored a number, and no text. */
  readonly numbers?: ReadonlySet<number>;
  /** The tag of each answer to an exported quiz, by its id. */
  readonly tags?: ReadonlyMap<string, Tag>;
  /** The variant that the teacher chose, in place of the one in its cell. */
  readonly variant?: number;
  /** Why its tags cannot be trusted. */
  readonly fault?: string | undefined;
}

const MOST_WORDS_IN_A_CELL = 4;

/** Takes the spaces from around quoted cells, and quotes a cell such as `"6.0" in` whole. */
function withStrictQuotes(text: string, delimiter: string): string {
  const space = `[^\\S\\n${delimiter}]*`;
  const inCell = `[^\\n${delimiter}]`;
  const cellStart = `(?<!${inCell})`;
  const quoted = `${space}("[^"]*(?:""[^"]*)*")${space}(?!${inCell})`;
  const partlyQuoted = `${space}("[^"\\n${delimiter}]*"${inCell}*)`;
  return text.replace(
    new RegExp(`${cellStart}(?:${quoted}|${partlyQuoted})`, "g"),
    (_, whole: string | undefined, partly: string) => whole ?? `"${partly.replaceAll('"', '""')}"`,
  );
}

/** `unclosedAt` is the line of the first quote that is not closed properly. */
export function readRows(text: string, delimiter: string): { rows: Row[]; unclosedAt: number | undefined } {
  const rows: Row[] = [];
  let line = 1;
  let unclosedAt: number | undefined;
  Papa.parse<string[]>(withStrictQuotes(text, delimiter), {
    delimiter,
    newline: "\n",
    step: ({ data, errors }) => {
      if (errors.some(({ type }) => type === "Quotes")) unclosedAt ??= line;
      if (data.some((cell) => cell.trim() !== "")) rows.push({ line, cells: data.map(cellText) });
      line += data.join("").split("\n").length;
    },
  });
  return { rows, unclosedAt };
}

/** Whether a line inside a cell could be a row, of which at least `before` cells come before the closing quote. */
function looksLikeRow(line: string, before: number, delimiter: string): boolean {
  const pieces = line.split(delimiter);
  // Sentences have a space after each comma. So may a row that was typed by hand, but its cells are short.
  const withoutSpace = pieces.slice(1).filter((piece) => /^\S/.test(piece));
  const isShort = (piece: string): boolean => piece.trim().split(" ").length <= MOST_WORDS_IN_A_CELL;
  return withoutSpace.length >= before || (pieces.length > before && pieces.every(isShort) && !/[.?!:,;]$/.test(line));
}

/** A stray quote and a later inch mark make one cell of the rows between them. A tagged question has its own lines. */
export function mayHoldOtherRows({ cells }: Row, delimiter: string): boolean {
  return cells.some((cell, column) => {
    const [first, ...others] = cell.split("\n");
    return others.some((line) => looksLikeRow(line, Math.max(column, 1), delimiter)) && !tagIn(first!);
  });
}
