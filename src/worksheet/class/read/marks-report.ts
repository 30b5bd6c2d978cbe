// Tells Moodle's Grades report from its Responses report. The two look alike, but the first holds marks and no answers.
import { isMoodleTotal } from "./headers.js";
import type { Row } from "./read-rows.js";

/** `Q. 2 /1.00` heads the marks for question 2, out of 1. */
const MARKS_HEADER = /^\p{L}{1,4}[.:]? ?\d+[a-z]? ?\/ ?(?<most>\d+(?<decimals>[.,]\d+)?)$/u;
/** The last row has an average, with the count of attempts in brackets. */
const MARK = /^-?\d+(?:[.,]\d+)?(?= \(\d+\)$|$)/;

function numberIn(text: string): number {
  return Number(text.replace(",", "."));
}

/** The header of the first column of marks, if the file is such a report. A teacher may head real answers `Q1 /2` too. */
export function marksHeaderIn({ cells: headers }: Row, rows: readonly Row[]): string | undefined {
  const hasTotal = headers.some(isMoodleTotal);
  const columns = headers.flatMap((header, column) => {
    const { most, decimals } = MARKS_HEADER.exec(header)?.groups ?? {};
    return most !== undefined && (hasTotal || decimals) ? { header, column, most: numberIn(most) } : [];
  });
  const couldBeMark = (cell: string, most: number): boolean =>
    !/\d/.test(cell) || numberIn(MARK.exec(cell)?.[0] ?? "NaN") <= most;
  const cells = columns.flatMap(({ column, most }) => rows.map((row) => ({ cell: row.cells[column] ?? "", most })));
  // With its total it is Moodle's own, in which a bonus may pass the most. Without, it needs a number to tell.
  const holdsMarks = hasTotal
    ? cells.every(({ cell }) => couldBeMark(cell, Infinity))
    : cells.every(({ cell, most }) => couldBeMark(cell, most)) && cells.some(({ cell }) => MARK.test(cell));
  return holdsMarks ? columns[0]?.header : undefined;
}
