import { type Weights, pointsOf } from "../../grading/specification.js";
import { Dec } from "../../number/decimal.js";
import { DECIMAL_MARKS } from "../../number/read-number.js";
import { SigFloatError, quote } from "../../support/errors.js";
import { checkChoice } from "../../support/options.js";
import { noteWarner, variantOf } from "../draw/variant.js";
import { type SheetOptions, readSheet, seedOf } from "../read/read-sheet.js";
import { type Remark, fileRemark } from "../remarks.js";
import { readWeights } from "../settings.js";
import { type Part, type Sheet, partsOf, titleOf } from "../sheet.js";
import { checksOf } from "../tag.js";
import { resultColumnsOf, warnOfOtherScores } from "./mark-by-teacher.js";
import { type Sitting, markerOf } from "./mark-variant.js";
import { type Mark, totalsOf } from "./mark.js";
import { fittingVariants, withVariants } from "./other-variants.js";
import { type Identity, cellIn, identityIn, signOfSpreadsheet, usualMark, variantIn } from "./read/cells.js";
import type { ChosenColumns } from "./read/columns.js";
import { hasCanvasIds, mayBeNoStudent, slotsIn } from "./read/headers.js";
import { HeaderMatcher } from "./read/match-header.js";
import type { Row } from "./read/read-rows.js";
import { readTable } from "./read/read-table.js";
import { faultIn } from "./read/row-fault.js";
import type { Workbook } from "./read/workbook.js";

/** Options of {@link gradeClass}. */
export interface GradeClassOptions extends SheetOptions {
  /** How messages name the file of answers. */
  readonly answersName?: string;
  /** In place of the worksheet's weights, whose default is 6, 2 and 2. */
  readonly weights?: Weights;
  /** Decides `1,234`. By default the worksheet's, or else what the answers themselves use. */
  readonly decimalMark?: "." | ",";
  /** Says which column is which, where that cannot be told: `{ "2a": "F", student: "Your name" }`. */
  readonly columns?: ChosenColumns;
  /** Grades students on another variant than their row names. Each is given by their place in `students`, from 0: `{ 4: 12 }`. */
  readonly studentVariants?: Readonly<Record<number, number>>;
  /** Called as the answers are marked, with how many of them are. */
  readonly onProgress?: (done: number, total: number) => void;
}

/** One row of a class's file, graded. */
export interface StudentResult extends Identity {
  /** The variant's number, or what stood in its cell if the row could not be graded. An exported quiz may have several. */
  readonly variant: string;
  /** Set if the answers fit another variant far better than the one that they were graded on. */
  readonly fitsVariant?: number;
  /** Undefined when the row could not be graded. */
  readonly score: number | undefined;
  readonly points: number;
  /** How many of the points are for written parts that are left for the teacher, if any are. The score has none of them. */
  readonly pending?: number;
  readonly marks: readonly Mark[];
  /** Why the row could not be graded, with its answers as they stood. */
  readonly problem?: string;
}

/** What {@link gradeClass} returns. */
export interface ClassResult {
  /** The answers that were graded, such as `1`, `2a`, `2b`. */
  readonly ids: readonly string[];
  readonly students: readonly StudentResult[];
  /** The header of the column that each answer was taken from. Empty for a written part that has none. */
  readonly headers?: readonly string[];
  /** The worksheet's, if it has one. */
  readonly title?: string | undefined;
  readonly seed?: string | undefined;
  /** Set where the file came from Canvas, so that each `id` is Canvas's own number for a student, and not the school's. */
  readonly hasCanvasIds?: true;
}

/** A wrong seed still leaves a few values right by chance. */
const NEARLY_ALL = 0.8;
const FEWEST_TO_TELL = 4;

/** Undefined unless nearly every value that could depend on the seed is wrong. */
function doubtOfWholeClass(marks: readonly Mark[], sheet: Sheet, seed: string): string | undefined {
  const problems = sheet.problems.filter((problem) => !sheet.isRandom || problem.isRandom || sheet.preamble.isRandom);
  const ids = new Set(problems.flatMap(partsOf).flatMap(({ id, task }) => (task.isForTeacher ? [] : id)));
  const read = marks.filter(({ id, value }) => ids.has(id) && value !== "unreadable");
  const wrong = read.filter(({ value }) => value !== "ok").length;
  if (read.length < FEWEST_TO_TELL || wrong < read.length * NEARLY_ALL) return undefined;
  const causes = sheet.isRandom
    ? `${seed} is the seed on the key, that the variants are right, and that the sheet has not changed`
    : "this is the right sheet, and that the columns are rightly matched";
  return `${wrong} of ${read.length} values are wrong; check that ${causes}`;
}

function sittingOf(
  sheet: Sheet,
  seed: string,
  matcher: HeaderMatcher,
  answers: string | Uint8Array | Workbook,
  options: GradeClassOptions,
): Sitting {
  const { answersName: file = "answers", columns: chosen = {}, onWarning = () => {} } = options;
  const warn = (message: string, line?: number): void => onWarning(fileRemark(file, message, line));
  const parts = sheet.problems.flatMap(partsOf);
  const search = { parts, matcher, chosen, checks: checksOf(sheet, seed), file, warn: onWarning };
  const table = withVariants(readTable(answers, search), options.studentVariants ?? {});
  if (sheet.isRandom && !table.roles.has("variant") && !table.isTagged) {
    const advice =
      slotsIn(table.header.cells) > 0 ? "; for an exported quiz, download the responses with their question text" : "";
    warn(`there is no "variant" column, so everyone was graded on variant 1${advice}`);
  }
  const sign = signOfSpreadsheet(table);
  if (sign !== undefined)
    warn(
      `${quote(sign)} shows that a spreadsheet has rewritten this file's numbers, so those with no unit were not marked for figures`,
    );
  const statedMark = options.decimalMark ?? sheet.settings.decimalMark;
  return {
    // What is written may be on paper, so it counts even without a column.
    parts: parts.filter((part) => table.answers.has(part) || part.task.isForTeacher),
    table,
    resultColumns: resultColumnsOf(table.header, parts),
    weights: options.weights && readWeights(Object.entries(options.weights).map((entry) => entry.join("="))),
    decimalMark: statedMark ?? usualMark(table),
    isMarkStated: statedMark !== undefined,
    isRewritten: sign !== undefined,
    warn,
  };
}

/** A variant at a time, so that only one is ever held. */
function marksOfRows(
  rows: readonly Row[],
  sheet: Sheet,
  seed: string,
  sitting: Sitting,
  { onWarning, onProgress }: GradeClassOptions,
): Map<Row, Mark[]> {
  const { table, parts } = sitting;
  // The key's notes were for its author, but a warning may mean that the class is marked by a wrong answer.
  const warnOfKey = noteWarner(sheet, {
    onWarning: (remark: Remark) => remark.level === "warning" && onWarning?.(remark),
  });
  const byVariant = new Map<number, Map<Row, Part[]>>();
  for (const row of rows) {
    for (const part of parts) {
      const number = sheet.isRandom ? (row.tags?.get(part.id)?.variant ?? variantIn(row, table) ?? 1) : 1;
      const asked = byVariant.get(number) ?? new Map<Row, Part[]>();
      byVariant.set(number, asked.set(row, [...(asked.get(row) ?? []), part]));
    }
  }
  const marks = new Map(rows.map((row): [Row, Mark[]] => [row, []]));
  let done = 0;
  for (const [number, asked] of byVariant) {
    const variant = variantOf(sheet, seed, number);
    warnOfKey(variant);
    const marksOf = markerOf(variant, sitting);
    for (const [row, own] of asked) {
      marks.get(row)!.push(...marksOf(row, own));
      done += own.length;
      onProgress?.(done, rows.length * parts.length);
    }
  }
  const places = new Map(parts.map(({ id }, place) => [id, place]));
  for (const each of marks.values()) each.sort((a, b) => places.get(a.id)! - places.get(b.id)!);
  return marks;
}

/**
 * Grades a class's file against a worksheet. Each is given as text or as the bytes of its file, and an `.xlsx` file as
 * {@link readWorkbook} returns it. Every row gets a result, even one that cannot be graded.
 */
export function gradeClass(
  worksheet: string | Uint8Array,
  answers: string | Uint8Array | Workbook,
  options: GradeClassOptions = {},
): ClassResult {
  checkChoice("decimalMark", options.decimalMark, DECIMAL_MARKS);
  const sheet = readSheet(worksheet, options);
  const givenSeed = seedOf(sheet, options);
  if (sheet.isRandom && givenSeed === undefined)
    throw new SigFloatError(
      "domain",
      `${sheet.source.name} has random values, so grading needs the seed that is printed on the key`,
    );
  const seed = givenSeed ?? "0";
  const matcher = new HeaderMatcher(sheet, variantOf(sheet, seed, 1));
  const sitting = sittingOf(sheet, seed, matcher, answers, options);
  const { parts, table, warn } = sitting;
  if (sheet.isRandom && seed !== (sheet.settings.seed ?? seed))
    warn(`the class was graded with the seed ${seed}, and not with the sheet's own, ${sheet.settings.seed!}`);
  const points = Dec.sum(0, ...parts.map(({ task }) => pointsOf(task.settings))).toNumber();
  const faults = new Map(table.rows.map((row) => [row, faultIn(row, table, matcher, sheet.isRandom)]));
  const marksByRow = marksOfRows(
    table.rows.filter((row) => !faults.get(row)),
    sheet,
    seed,
    sitting,
    options,
  );

  const fitting = fittingVariants(marksByRow, sheet, seed, sitting);

  const students = table.rows.map((row): StudentResult => {
    const [identity, marks] = [identityIn(row, table), marksByRow.get(row)];
    if (marks) {
      if (mayBeNoStudent(identity.student))
        warn("this row was graded, but names no student; delete it if it is not a student's", row.line);
      const fitsVariant = fitting.get(row);
      if (fitsVariant)
        warn(
          `the answers of ${quote(identity.student)} fit variant ${fitsVariant}, but were graded on variant ${variantIn(row, table)}; check which one the student had`,
          row.line,
        );
      return {
        ...identity,
        variant: row.tags
          ? [...new Set([...row.tags.values()].map(({ variant }) => variant))].join(" ")
          : String(variantIn(row, table) ?? 1),
        ...(fitsVariant && { fitsVariant }),
        ...totalsOf(marks),
        points,
        marks,
      };
    }
    const cause = faults.get(row)!;
    warn(`this row was not graded: ${cause}`, row.line);
    const problem = `Not graded: ${cause}. The row was: ${row.cells.join(" | ")}`;
    return { ...identity, variant: cellIn(row, "variant", table), score: undefined, points, marks: [], problem };
  });
  warnOfOtherScores(marksByRow, sitting);
  const doubt = doubtOfWholeClass([...marksByRow.values()].flat(), sheet, seed);
  if (doubt) warn(doubt);
  return {
    ids: parts.map(({ id }) => id),
    students,
    headers: parts.map((part) => table.header.cells[table.answers.get(part) ?? -1] ?? ""),
    title: titleOf(sheet) || undefined,
    seed: sheet.isRandom ? seed : undefined,
    ...(hasCanvasIds(table.header.cells, table.roles) && { hasCanvasIds: true }),
  };
}

/** The written parts that the teacher has still to mark for some student. */
export function pendingIds({ ids, students }: ClassResult): string[] {
  return ids.filter((_, i) => students.some(({ marks }) => marks[i]?.pending));
}
