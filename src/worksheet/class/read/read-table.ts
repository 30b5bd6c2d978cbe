// Finds the table in a class's file: its delimiter or its sheet, its header row, and what each column is.
import { SigFloatError, quote } from "../../../support/errors.js";
import { decode } from "../../decode.js";
import { fileRemark } from "../../remarks.js";
import { type ColumnSearch, type Columns, columnsOf, isHeader } from "./columns.js";
import { type Row, mayHoldOtherRows, readRows } from "./read-rows.js";
import { taggedTable } from "./tagged.js";
import { type Workbook, isZip, rowsOfSheet } from "./workbook.js";

export interface Table extends Columns {
  /** Undefined for a workbook. */
  readonly delimiter: string | undefined;
  readonly header: Row;
  readonly rows: readonly Row[];
  /** Whether it holds the responses to an exported quiz. */
  readonly isTagged?: true;
}

const DELIMITERS = [",", ";", "\t", "|"];

function tableIn(rows: readonly Row[], header: Row, delimiter: string | undefined, search: ColumnSearch): Table {
  // Files that were joined end to end repeat their header.
  const body = rows.slice(rows.indexOf(header) + 1).filter(({ cells }) => cells.join() !== header.cells.join());
  return { ...(taggedTable(header, body, search) ?? { ...columnsOf(header, search), header, rows: body }), delimiter };
}

function tableInText(text: string, search: ColumnSearch): Table | undefined {
  const { file, warn } = search;
  for (const delimiter of DELIMITERS) {
    const { rows, unclosedAt } = readRows(text, delimiter);
    const header = rows.find((row) => row.cells.length > 1 && isHeader(row, search));
    if (!header) continue;
    if (unclosedAt !== undefined) {
      const message = "a cell here opens a quote and does not close it properly, which would swallow other rows";
      throw new SigFloatError("syntax", fileRemark(file, message, unclosedAt).text);
    }
    const table = tableIn(rows, header, delimiter, search);
    for (const { line } of table.rows.filter((row) => mayHoldOtherRows(row, delimiter)))
      warn(
        fileRemark(file, "a quoted cell here runs over several lines; if they are other rows, close its quote", line),
      );
    return table;
  }
  return undefined;
}

function tableInWorkbook({ sheets }: Workbook, search: ColumnSearch): Table | undefined {
  const filled = sheets
    .map((sheet) => ({ name: sheet.name, rows: rowsOfSheet(sheet) }))
    .filter(({ rows }) => rows.length > 0);
  for (const { name, rows } of filled) {
    const header = rows.find((row) => isHeader(row, search));
    if (!header) continue;
    const others = filled.filter((sheet) => sheet.rows !== rows).map((sheet) => quote(sheet.name));
    if (others.length > 0)
      search.warn(fileRemark(search.file, `only the sheet ${quote(name)} was graded, and not ${others.join(", ")}`));
    return tableIn(rows, header, undefined, search);
  }
  return undefined;
}

function isWorkbook(answers: unknown): answers is Workbook {
  return Array.isArray((answers as Partial<Workbook> | undefined)?.sheets);
}

export function readTable(answers: string | Uint8Array | Workbook, search: ColumnSearch): Table {
  const { file, warn, parts } = search;
  if (answers instanceof Uint8Array && isZip(answers))
    throw new SigFloatError("syntax", `${file} is not a text file: open an .xlsx file with readWorkbook first`);
  const table = isWorkbook(answers)
    ? tableInWorkbook(answers, search)
    : tableInText(
        decode(answers, file, (message) => warn(fileRemark(file, message))),
        search,
      );
  if (table) return table;
  const example = ["student", "variant", ...parts.slice(0, 3).map(({ id }) => id)].join();
  const message = `found no header row with a "student" column and an answer's number or title, such as: ${example}; or say which is which, as in --columns student=A,${parts[0]!.id}=B`;
  throw new SigFloatError("syntax", fileRemark(file, message).text);
}
