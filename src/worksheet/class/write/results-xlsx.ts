import { looksGuarded } from "../formula-guard.js";
import type { ClassResult } from "../grade-class.js";
import { type Cell, resultRows } from "./results-table.js";

const LONGEST_CELL = 32_767;
const [NARROWEST, WIDEST] = [8, 45];

/** A workbook spells a character that XML lacks as `_x0007_`, so text of that very form needs its underscore spelt so. */
const NEEDS_CODE = /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\ufdd0-\ufdef\ufffd-\uffff]/gu;

function codeOf(sign: string): string {
  return `_x${sign.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
}

/** A text cell is never run, so only a cell that would lose its own apostrophe on reading gets a guard. */
function storedText(text: string): string {
  // The writer keeps its texts as an object's keys, and would damage the file for a word such as "constructor".
  if (text in Object.prototype) return text.replace(/^./, codeOf);
  return (looksGuarded(text) ? `'${text}` : text).slice(0, LONGEST_CELL).replace(NEEDS_CODE, codeOf);
}

function widthOf(rows: readonly Cell[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column]).length + 2), NARROWEST);
  return Math.min(longest, WIDEST);
}

/** A class's results as the bytes of an `.xlsx` file. Scores are numbers, and all that students wrote stays text. */
export async function resultsXlsx(result: ClassResult): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import("write-excel-file/universal");
  const rows = resultRows(result);
  const data = rows.map((row, i) =>
    row.map((value) =>
      typeof value === "number"
        ? { type: Number, value }
        : {
            type: String,
            value: storedText(value),
            format: "@",
            ...(i === 0 && { fontWeight: "bold" as const }),
          },
    ),
  );
  const columns = rows[0]!.map((_, column) => ({ width: widthOf(rows, column) }));
  const file = writeXlsxFile(data, { sheet: "Results", columns, stickyRowsCount: 1, stickyColumnsCount: 1 });
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
}
