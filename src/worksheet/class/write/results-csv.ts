import Papa from "papaparse";
import type { ClassResult } from "../grade-class.js";
import { type Cell, resultRows } from "./results-table.js";

/** A spreadsheet runs a cell that starts with one of these, so such a cell gets an apostrophe first. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export function csvOf(rows: Cell[][]): string {
  return `${Papa.unparse(rows, { newline: "\n", escapeFormulae: FORMULA_START })}\n`;
}

/** A class's results as CSV, with one row for each student. No cell becomes a spreadsheet formula. */
export function resultsCsv(result: ClassResult): string {
  return csvOf(resultRows(result));
}
