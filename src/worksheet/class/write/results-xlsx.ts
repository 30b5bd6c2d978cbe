import { looksGuarded } from "../formula-guard.js";
import type { ClassResult } from "../grade-class.js";
import { type Cell, resultRows } from "./results-table.js";

const LONGEST_CELL = 32_767;

/** A text cell is never run, so only a cell that would lose its own apostrophe on reading gets a guard. */
function stored(cell: Cell): Cell {
  return typeof cell === "number" ? cell : (looksGuarded(cell) ? `'${cell}` : cell).slice(0, LONGEST_CELL);
}

/** A class's results as the bytes of an `.xlsx` file. Scores are numbers, and all that students wrote stays text. */
export async function resultsXlsx(result: ClassResult): Promise<Uint8Array> {
  const { xlsxFile } = await import("./xlsx.js");
  return xlsxFile(resultRows(result).map((row) => row.map(stored)));
}
