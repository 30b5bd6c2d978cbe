// A class's file, from its columns to the saved results.
import {
  type ChosenColumns,
  type ClassResult,
  type ColumnMatching,
  type MarkChange,
  type Workbook,
  changeMarks,
  gradeClass,
  gradebookCsv,
  matchColumns,
  readWorkbook,
  resultsCsv,
  resultsXlsx,
  streamResultsHtml,
} from "../../src/worksheet/index.js";
import { fileOfTexts } from "./making.js";
import { pageOf } from "./page.js";
import type { Bytes, MadeFile, Page, Reporting, SheetInput } from "./protocol.js";
import { picturesOf } from "./sheet-options.js";

export interface ClassInput {
  readonly text: string;
  readonly sheetName: string;
  readonly answersName: string;
  readonly answers: Bytes;
  readonly columns: ChosenColumns;
}

export interface Marking {
  readonly sheet: SheetInput;
  readonly graded: ClassResult;
  readonly changes: readonly MarkChange[];
}

export type ResultsFormat = "xlsx" | "csv" | "html" | "canvas" | "moodle";

const ZIP_SIGNATURE = "PK\x03\x04";

async function answersIn({ answers, answersName }: ClassInput): Promise<Uint8Array | Workbook> {
  return String.fromCharCode(...answers.subarray(0, 4)) === ZIP_SIGNATURE
    ? readWorkbook(answers, answersName)
    : answers;
}

export async function matchFile(input: ClassInput): Promise<ColumnMatching> {
  const { text, sheetName: fileName, answersName, columns } = input;
  return matchColumns(text, await answersIn(input), { fileName, answersName, columns });
}

export async function gradeFile(input: ClassInput, reporting: Reporting): Promise<ClassResult> {
  const { text, sheetName: fileName, answersName, columns } = input;
  const result = gradeClass(text, await answersIn(input), { fileName, answersName, columns, ...reporting });
  return { ...result, title: result.title ?? fileName };
}

export function review({ sheet, graded, changes }: Marking): { result: ClassResult; summary: Page } {
  const result = changeMarks(graded, changes);
  const [opening = "", summary = ""] = streamResultsHtml(sheet.text, result);
  return { result, summary: pageOf(opening + summary) };
}

/** The report's page for a `result` of one student with one mark, less the heading and the mark that the app shows itself. */
export function studentPage({ sheet, result }: { sheet: SheetInput; result: ClassResult }): Page {
  const [opening = "", , own = ""] = streamResultsHtml(sheet.text, result, { pictures: picturesOf(sheet) });
  const page = pageOf(opening + own);
  return { ...page, head: `${page.head}<style>h1, .response { display: none; }</style>` };
}

function* withProgress(chunks: Iterable<string>, total: number, { onProgress }: Reporting): Generator<string> {
  let done = 0;
  for (const chunk of chunks) {
    onProgress(Math.min(done++, total), total);
    yield chunk;
  }
}

export async function saveResults(order: Marking & { format: ResultsFormat }, reporting: Reporting): Promise<MadeFile> {
  const { sheet, format } = order;
  const { onWarning } = reporting;
  const result = changeMarks(order.graded, order.changes);
  if (format === "xlsx") return { chunks: [(await resultsXlsx(result)).slice()] };
  // Without a byte-order mark, Excel garbles accents and degree signs.
  if (format === "csv") return fileOfTexts(["\ufeff", resultsCsv(result)]);
  if (format !== "html") return fileOfTexts([gradebookCsv(result, { to: format, onWarning })]);
  const chunks = streamResultsHtml(sheet.text, result, {
    fileName: sheet.name,
    pictures: picturesOf(sheet),
    onWarning,
  });
  return fileOfTexts(withProgress(chunks, result.students.length, reporting));
}
