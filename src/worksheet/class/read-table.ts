// Finds the table in a class's CSV file: its delimiter, its header row, and what each column is.
import { SigFloatError, quote } from "../../support/errors.js";
import { type Remark, fileRemark } from "../remarks.js";
import type { Part, Sheet } from "../sheet.js";
import { type Row, mayHoldOtherRows, readRows } from "./read-rows.js";

export interface Table {
  readonly delimiter: string;
  readonly width: number;
  readonly student: number;
  readonly variant: number | undefined;
  /** The column of each answer that has one. */
  readonly answers: ReadonlyMap<Part, number>;
  readonly rows: readonly Row[];
}

const DELIMITERS = [",", ";", "\t", "|"];
const STUDENT = ["student", "studentname", "students", "name", "studentid"];
const VARIANT = ["variant", "version"];

function plainHeader(header: string): string {
  return header
    .trim()
    .replace(/^(\d+)[.,]0+$/, "$1")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=\d)[.,](?=\d)/g, "p")
    .replace(/[^\p{L}\p{N}]/gu, "");
}

/** An answer's column is headed by its number (`2`, `Q3a`) or its problem's title, or both. */
function partsByHeader({ problems }: Sheet): Map<string, Set<Part>> {
  const found = new Map<string, Set<Part>>();
  for (const { number, title, parts } of problems) {
    const name = plainHeader(title.excerpt.text);
    const stems = [
      ...["", "q", "question", "problem", "answer"].map((word) => `${word}${number}`),
      ...(name ? [name, `${number}${name}`] : []),
    ];
    for (const part of parts) {
      const letter = part.id.replace(/^\d+/, "");
      for (const header of [...stems, ...stems.map((stem) => stem + letter), part.id + name])
        found.set(header, (found.get(header) ?? new Set<Part>()).add(part));
    }
  }
  return found;
}

function answerColumns(header: Row, byHeader: Map<string, Set<Part>>, file: string): Map<Part, number> {
  const answers = new Map<Part, number>();
  header.cells.forEach((cell, column) => {
    const [part, other] = byHeader.get(plainHeader(cell)) ?? [];
    const ambiguous = (message: string): SigFloatError =>
      new SigFloatError("ambiguous", fileRemark(file, message, header.line).text);
    if (part && other)
      throw ambiguous(`the column ${quote(cell)} could be answer ${part.id} or ${other.id}; head it with one of those`);
    if (part && answers.has(part))
      throw ambiguous(
        `the columns ${quote(header.cells[answers.get(part)!])} and ${quote(cell)} are both for answer ${part.id}`,
      );
    if (part) answers.set(part, column);
  });
  return answers;
}

export function readTable(text: string, sheet: Sheet, file: string, warn: (warning: Remark) => void): Table {
  const byHeader = partsByHeader(sheet);
  const columnOf = ({ cells }: Row, names: readonly string[]): number | undefined =>
    names.map((name) => cells.map(plainHeader).indexOf(name)).find((column) => column >= 0);
  const isHeader = (row: Row): boolean =>
    columnOf(row, STUDENT) !== undefined && row.cells.some((cell) => byHeader.has(plainHeader(cell)));
  const parts = sheet.problems.flatMap((problem) => problem.parts);

  for (const delimiter of DELIMITERS) {
    const { rows, unclosedAt } = readRows(text, delimiter);
    const header = rows.find(isHeader);
    if (!header) continue;
    if (unclosedAt !== undefined) {
      throw new SigFloatError(
        "syntax",
        fileRemark(
          file,
          "a cell here opens a quote and does not close it properly, which would swallow other rows",
          unclosedAt,
        ).text,
      );
    }
    const [student, variant, answers] = [
      columnOf(header, STUDENT)!,
      columnOf(header, VARIANT),
      answerColumns(header, byHeader, file),
    ];
    const used = new Set([student, variant, ...answers.values()]);
    const unused = header.cells.filter((cell, column) => cell !== "" && !used.has(column));
    const missing = parts.filter((part) => !answers.has(part)).map(({ id }) => id);
    if (unused.length > 0)
      warn(
        fileRemark(
          file,
          `these columns match no answer and were ignored: ${unused.map(quote).join(", ")}`,
          header.line,
        ),
      );
    if (missing.length > 0)
      warn(
        fileRemark(file, `these answers have no column and count for no points: ${missing.join(", ")}`, header.line),
      );
    // Files that were joined end to end repeat their header.
    const body = rows.slice(rows.indexOf(header) + 1).filter(({ cells }) => cells.join() !== header.cells.join());
    for (const { line } of body.filter((row) => mayHoldOtherRows(row, delimiter)))
      warn(
        fileRemark(file, "a quoted cell here runs over several lines; if they are other rows, close its quote", line),
      );
    return { delimiter, width: header.cells.length, student, variant, answers, rows: body };
  }
  const example = ["student", "variant", ...parts.slice(0, 3).map(({ id }) => id)].join();
  throw new SigFloatError(
    "syntax",
    fileRemark(file, `found no header row with a "student" column and an answer's number or title, such as: ${example}`)
      .text,
  );
}
