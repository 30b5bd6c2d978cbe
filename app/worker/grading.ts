// A class's file, from its columns to the saved results.
import {
  type ChosenColumns,
  type ClassResult,
  type ColumnMatching,
  type MarkChange,
  type Remark,
  type Workbook,
  changeMarks,
  describeSheet,
  gradeClass,
  gradebookCsv,
  matchColumns,
  readWorkbook,
  resultsCsv,
  resultsXlsx,
  streamResultsHtml,
} from "../../src/worksheet/index.js";
import { type MarkedClass, type OwnMark, marksInFile } from "../marks/own-marks.js";
import { type OwnVersion, type PlacedVersion, placeOwnVersions } from "../marks/own-versions.js";
import { signsOfRows } from "../marks/row-signs.js";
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

export interface FoundColumns extends ColumnMatching {
  /** The answers that have no column, and for which the teacher must choose one or none. */
  readonly open: readonly string[];
}

export interface GradingOrder extends ClassInput {
  readonly fileId: string;
  readonly ownVersions: readonly OwnVersion[];
}

export interface GradedClass extends MarkedClass {
  readonly fileId: string;
  /** The teacher's marks that the file has. */
  readonly inFile: readonly OwnMark[];
  /** The version that each row names. */
  readonly namedVersions: readonly string[];
  readonly versions: readonly PlacedVersion[];
}

export interface Marking {
  readonly sheet: SheetInput;
  readonly graded: ClassResult;
  readonly changes: readonly (MarkChange & { readonly review: string | undefined })[];
}

export type ResultsFormat = "xlsx" | "csv" | "html" | "canvas" | "moodle";

const ZIP_SIGNATURE = "PK\x03\x04";

async function answersIn({ answers, answersName }: ClassInput): Promise<Uint8Array | Workbook> {
  return String.fromCharCode(...answers.subarray(0, 4)) === ZIP_SIGNATURE
    ? readWorkbook(answers, answersName)
    : answers;
}

export async function matchFile(input: ClassInput): Promise<FoundColumns> {
  const { text, sheetName: fileName, answersName, columns } = input;
  const answers = await answersIn(input);
  const found = matchColumns(text, answers, { fileName, answersName, columns });
  // One choice settles the library's doubt, but says nothing of the other answers.
  const unaided = Object.keys(columns).length > 0 ? matchColumns(text, answers, { fileName, answersName }) : found;
  const isOpen = (id: string): boolean =>
    !(id in found.matched) && columns[id] !== null && (id in unaided.matched || Boolean(unaided.doubt ?? found.doubt));
  const ids = found.isTagged ? [] : describeSheet(text).parts.map(({ id }) => id);
  return { ...found, open: ids.filter(isOpen) };
}

function withoutTeachersMarks(result: ClassResult): ClassResult {
  const changes = result.students.flatMap(({ marks }, student) =>
    marks.flatMap(({ id, byTeacher }): MarkChange | [] => (byTeacher ? { student, id, score: "automatic" } : [])),
  );
  return changeMarks(result, changes);
}

export async function gradeFile(order: GradingOrder, { onWarning, onProgress }: Reporting): Promise<GradedClass> {
  const { text, sheetName: fileName, answersName, columns, fileId, ownVersions } = order;
  const answers = await answersIn(order);
  let warnings: Remark[] = [];
  const grade = (studentVariants: Record<number, number>): ClassResult => {
    warnings = [];
    const reporting = { onWarning: (remark: Remark) => warnings.push(remark), onProgress };
    const result = gradeClass(text, answers, { fileName, answersName, columns, studentVariants, ...reporting });
    return { ...result, title: result.title ?? fileName };
  };
  const named = grade({});
  const [rows, { parts }] = [signsOfRows(named, fileId), describeSheet(text)];
  const versions = placeOwnVersions(ownVersions, named, rows);
  const chosen = versions.flatMap(({ own, student, standing }) =>
    standing === "counts" ? [[student!, own.version] as const] : [],
  );
  const graded = chosen.length > 0 ? grade(Object.fromEntries(chosen)) : named;
  const marked = { result: withoutTeachersMarks(graded), rows, parts };
  // The page shows these doubts beside the marks, until the teacher has settled them.
  const doubts = graded.students.flatMap(({ marks }) => marks.flatMap((mark) => (mark.byTeacher && mark.review) || []));
  for (const remark of warnings) if (!doubts.some((doubt) => remark.message.endsWith(doubt))) onWarning(remark);
  const namedVersions = named.students.map(({ variant }) => variant);
  return { ...marked, fileId, inFile: marksInFile(graded, marked), namedVersions, versions };
}

function withChanges({ graded, changes }: Marking): ClassResult {
  const result = changeMarks(graded, changes);
  const reviews = new Map(changes.map(({ student, id, review }) => [`${student} ${id}`, review]));
  const students = result.students.map((each, student) => ({
    ...each,
    marks: each.marks.map((mark) => {
      const review = reviews.get(`${student} ${mark.id}`);
      return review ? { ...mark, review } : mark;
    }),
  }));
  return { ...result, students };
}

export function review(marking: Marking): { result: ClassResult; summary: Page } {
  const [{ sheet }, result] = [marking, withChanges(marking)];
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
  const result = withChanges(order);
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
