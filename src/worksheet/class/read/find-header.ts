// Finds the header row of a class's file, and with it the file's delimiter or its sheet.
import { SigFloatError, quote } from "../../../support/errors.js";
import { decode } from "../../decode.js";
import { fileRemark } from "../../remarks.js";
import { type ColumnSearch, isHeader } from "./columns.js";
import { marksHeaderIn } from "./marks-report.js";
import { type Row, mayHoldOtherRows, readRows } from "./read-rows.js";
import { type Workbook, isZip, rowsOfSheet } from "./workbook.js";

export interface Grid {
  /** Undefined for a workbook. */
  readonly delimiter: string | undefined;
  readonly header: Row;
  /** Those below the header. */
  readonly rows: readonly Row[];
}

/** One way to read the file: with one delimiter, or one sheet of it. */
interface Reading {
  readonly rows: readonly Row[];
  readonly delimiter?: string;
  readonly unclosedAt?: number | undefined;
  readonly sheet?: string;
}

interface Found {
  readonly reading: Reading;
  readonly header: Row;
}

const DELIMITERS = [",", ";", "\t", "|"];

function isWorkbook(answers: unknown): answers is Workbook {
  return Array.isArray((answers as Partial<Workbook> | undefined)?.sheets);
}

function readingsOf(answers: string | Uint8Array | Workbook, { file, warn }: ColumnSearch): Reading[] {
  if (answers instanceof Uint8Array && isZip(answers))
    throw new SigFloatError("syntax", `${file} is not a text file: open an .xlsx file with readWorkbook first`);
  if (isWorkbook(answers))
    return answers.sheets
      .map((sheet) => ({ sheet: sheet.name, rows: rowsOfSheet(sheet) }))
      .filter(({ rows }) => rows.length > 0);
  const text = decode(answers, file, (message) => warn(fileRemark(file, message)));
  return DELIMITERS.filter((delimiter) => text.includes(delimiter)).map((delimiter) => ({
    delimiter,
    ...readRows(text, delimiter),
  }));
}

function filledCells({ cells }: Row): number {
  return cells.filter(Boolean).length;
}

/** For a header that no word gives away: of the first rows that could be one, the highest, and of those the widest. */
function likeliestHeader(readings: readonly Reading[], couldBe: (row: Row) => boolean): Found | undefined {
  const firsts = readings.flatMap((reading): Found[] => {
    const header = reading.rows.find((row) => filledCells(row) > 1 && couldBe(row));
    return header ? [{ reading, header }] : [];
  });
  if (readings[0]?.delimiter === undefined) return firsts[0];
  return firsts.sort(({ header: a }, { header: b }) => a.line - b.line || filledCells(b) - filledCells(a))[0];
}

function knownHeader(readings: readonly Reading[], search: ColumnSearch): Found | undefined {
  const isKnown = (row: Row): boolean =>
    isHeader(row, { ...search, chosen: {} }) || marksHeaderIn(row, []) !== undefined;
  for (const reading of readings) {
    const header = reading.rows.find((row) => row.cells.length > 1 && isKnown(row));
    if (header) return { reading, header };
  }
  return undefined;
}

function gridOf({ reading, header }: Found, readings: readonly Reading[], { file, warn }: ColumnSearch): Grid {
  const { delimiter, unclosedAt, sheet } = reading;
  if (unclosedAt !== undefined) {
    const message = "a cell here opens a quote and does not close it properly, which would swallow other rows";
    throw new SigFloatError("syntax", fileRemark(file, message, unclosedAt).text);
  }
  const others = readings.flatMap((other) => (other === reading || sheet === undefined ? [] : quote(other.sheet)));
  if (others.length > 0)
    warn(fileRemark(file, `only the sheet ${quote(sheet)} was graded, and not ${others.join(", ")}`));
  // Files that were joined end to end repeat their header.
  const rows = reading.rows
    .slice(reading.rows.indexOf(header) + 1)
    .filter(({ cells }) => cells.join() !== header.cells.join());
  const marksHeader = marksHeaderIn(header, rows);
  if (marksHeader !== undefined) {
    const message = `this is Moodle's Grades report, whose columns such as ${quote(marksHeader)} hold marks and not answers; in the quiz's Results, choose Responses and download that`;
    throw new SigFloatError("domain", fileRemark(file, message, header.line).text);
  }
  for (const { line } of rows.filter((row) => delimiter !== undefined && mayHoldOtherRows(row, delimiter)))
    warn(fileRemark(file, "a quoted cell here runs over several lines; if they are other rows, close its quote", line));
  return { delimiter, header, rows };
}

/** Any row has the letters that a teacher chose, so a narrower row above a header that is known by its words is a title. */
function headerIn(readings: readonly Reading[], search: ColumnSearch): Found | undefined {
  const known = knownHeader(readings, search);
  const chosen =
    Object.keys(search.chosen).length > 0 ? likeliestHeader(readings, (row) => isHeader(row, search)) : undefined;
  if (!known || !chosen) return known ?? chosen;
  const isAbove = chosen.reading === known.reading && chosen.header.line < known.header.line;
  return isAbove && filledCells(chosen.header) >= filledCells(known.header) ? chosen : known;
}

/** In a file with no header that would do, it guesses. Undefined if no row has two cells. */
export function findHeader(
  answers: string | Uint8Array | Workbook,
  search: ColumnSearch,
): (Grid & { readonly isGuessed: boolean }) | undefined {
  const readings = readingsOf(answers, search);
  const known = headerIn(readings, search);
  const found = known ?? likeliestHeader(readings, () => true);
  return found && { ...gridOf(found, readings, search), isGuessed: !known };
}
