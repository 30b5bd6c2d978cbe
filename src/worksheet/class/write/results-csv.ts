import Papa from "papaparse";
import type { ClassResult } from "../grade-class.js";
import { NEEDS_GUARD } from "../formula-guard.js";
import { type Cell, resultRows } from "./results-table.js";

export function csvOf(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: NEEDS_GUARD })}\n`;
}

/** A class's results as CSV, with one row for each student. No cell becomes a spreadsheet formula. */
export function resultsCsv(result: ClassResult): string {
  return csvOf(resultRows(result));
}
