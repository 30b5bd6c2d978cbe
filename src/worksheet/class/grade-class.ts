import { Dec } from "../../number/decimal.js";
import { DECIMAL_MARKS } from "../../number/read-number.js";
import { SigFloatError, quote } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { checkChoice } from "../../support/options.js";
import { decode } from "../decode.js";
import { type SheetOptions, noteWarner, readSheet, seedText, variantOf } from "../read-sheet.js";
import { type Remark, fileRemark } from "../remarks.js";
import { type Weights, readWeights } from "../settings.js";
import type { Sheet } from "../sheet.js";
import { type Mark, type Marking, mark, markingFor } from "./mark.js";
import type { Row } from "./read-rows.js";
import { type Table, readTable } from "./read-table.js";

/** Options of {@link gradeClass}. */
export interface GradeClassOptions extends SheetOptions {
  /** How messages name the file of answers. */
  readonly answersName?: string;
  /** In place of the worksheet's weights, whose default is 6, 2 and 2. */
  readonly weights?: Weights;
  /** Decides `1,234`. By default the worksheet's, or else what the answers themselves use. */
  readonly decimalMark?: "." | ",";
}

/** One row of a class's file, graded. */
export interface StudentResult {
  readonly student: string;
  /** The variant's number, or what stood in its cell if the row could not be graded. */
  readonly variant: string;
  /** Undefined when the row could not be graded. */
  readonly score: number | undefined;
  readonly points: number;
  readonly marks: readonly Mark[];
  /** Why the row could not be graded, with its answers as they stood. */
  readonly problem?: string;
}

/** What {@link gradeClass} returns. */
export interface ClassResult {
  /** The answers that were graded, such as `1`, `2a`, `2b`. */
  readonly ids: readonly string[];
  readonly students: readonly StudentResult[];
}

type DecimalMark = "." | ",";

/** `1,234` and `1.234`, which either mark could have written. */
const DOUBTFUL = /(?<![\d.,])[1-9]\d{0,2}([.,])\d{3}(?![\d.,])/;

/** The mark that more of the file's unmistakable numbers use. Semicolons suggest commas where none tell. */
function usualMark({ rows, answers, delimiter }: Table): DecimalMark {
  const cells = rows
    .flatMap(({ cells: all }) => [...answers.values()].map((column) => all[column] ?? ""))
    .filter((cell) => !DOUBTFUL.test(cell));
  const count = (pattern: RegExp): number => cells.filter((cell) => pattern.test(cell)).length;
  const lead = count(/\d,\d+(?![\d.,])/) - count(/\d\.\d+(?![\d.,])/);
  return lead > 0 || (lead === 0 && delimiter === ";") ? "," : ".";
}

function variantIn(row: Row, table: Table, sheet: Sheet): number | undefined {
  const cell = table.variant === undefined ? "1" : (row.cells[table.variant] ?? "");
  const number = Number(/^(?:v|variant|version|#|')? *(\d+)(?:[.,]0*)?$/i.exec(cell)?.[1]);
  return number >= 1 && number <= LIMITS.variants ? number : sheet.isRandom ? undefined : 1;
}

/**
 * Grades a class's CSV file against a worksheet. Both are given as text or as the bytes of their files. Every row gets
 * a result, even one that cannot be graded.
 */
export function gradeClass(
  worksheet: string | Uint8Array,
  answers: string | Uint8Array,
  options: GradeClassOptions = {},
): ClassResult {
  const { answersName: file = "answers" } = options;
  const warn = (warning: Remark): void => options.onWarning?.(warning);
  checkChoice("decimalMark", options.decimalMark, DECIMAL_MARKS);
  const weights = options.weights && readWeights(Object.entries(options.weights).map((entry) => entry.join("=")));
  const sheet = readSheet(worksheet, options);
  if (sheet.isRandom && options.seed === undefined) {
    throw new SigFloatError(
      "domain",
      `${sheet.source.name} has random values, so grading needs the seed that is printed on the key`,
    );
  }
  const seed = seedText(options.seed ?? 0);
  const table = readTable(
    decode(answers, file, (message) => warn(fileRemark(file, message))),
    sheet,
    file,
    warn,
  );
  if (sheet.isRandom && table.variant === undefined)
    warn(fileRemark(file, 'there is no "variant" column, so everyone was graded on variant 1'));
  const parts = sheet.problems.flatMap((problem) => problem.parts).filter((part) => table.answers.has(part));
  const points = Dec.sum(0, ...parts.map(({ settings }) => settings.points ?? 1)).toNumber();
  const statedMark = options.decimalMark ?? sheet.settings.decimalMark;
  const decimalMark = statedMark ?? usualMark(table);

  // The key's notes were for its author, but a warning may mean that the class is marked by a wrong answer.
  const warnOfKey = noteWarner(sheet, { onWarning: (remark) => remark.level === "warning" && warn(remark) });
  const markings = new Map<number, Marking[]>();
  const markingsOf = (variant: number): Marking[] => {
    if (!markings.has(variant)) {
      const drawn = variantOf(sheet, seed, variant);
      warnOfKey(drawn);
      const all = drawn.problems.flatMap(({ problem, entries }) =>
        problem.parts.map((part) => markingFor(part, entries.get(part.answer!)!, weights)),
      );
      markings.set(
        variant,
        all.filter(({ part }) => table.answers.has(part)),
      );
    }
    return markings.get(variant)!;
  };

  /** A student may use another decimal mark than the class does, and should not lose the answer for it. */
  const markCell = (row: Row, marking: Marking): Mark => {
    const cell = row.cells[table.answers.get(marking.part)!] ?? "";
    const usual = mark(cell, marking, decimalMark);
    const typedMark = DOUBTFUL.exec(cell)?.[1] as DecimalMark | undefined;
    if (statedMark || usual.value === "ok" || typedMark === undefined || typedMark === decimalMark) return usual;
    const other = mark(cell, marking, typedMark);
    if (other.value !== "ok") return usual;
    warn(
      fileRemark(
        file,
        `the "${typedMark}" in ${quote(cell)} could mark thousands, but was read as the decimal mark, which makes it right; set the decimal mark to decide`,
        row.line,
      ),
    );
    return other;
  };

  const gradeRow = (row: Row): StudentResult => {
    const student = row.cells[table.student] ?? "";
    const variant = variantIn(row, table, sheet);
    const overflows = row.cells.slice(table.width).some((cell) => cell !== "");
    if (variant !== undefined && !overflows) {
      const marks = markingsOf(variant).map((marking) => markCell(row, marking));
      return {
        student,
        variant: String(variant),
        score: Dec.sum(0, ...marks.map(({ score }) => score)).toNumber(),
        points,
        marks,
      };
    }
    const typed = row.cells[table.variant ?? -1] ?? "";
    const cause = overflows
      ? `it has more cells than the header, so an answer may have a "${table.delimiter}" in it that needs quotes`
      : `its variant is ${typed ? quote(typed) : "blank"}, and must be a number from 1 to ${LIMITS.variants}`;
    warn(fileRemark(file, `this row was not graded: ${cause}`, row.line));
    return {
      student,
      variant: typed,
      score: undefined,
      points,
      marks: [],
      problem: `Not graded: ${cause}. The row was: ${row.cells.join(" | ")}`,
    };
  };
  return { ids: parts.map(({ id }) => id), students: table.rows.map(gradeRow) };
}
