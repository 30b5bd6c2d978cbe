// A score that the teacher gave. A class's file has it in a column such as "3c score", as the results have one.
import { quote } from "../../support/errors.js";
import type { Part } from "../sheet.js";
import type { Sitting } from "./mark-variant.js";
import type { Mark } from "./mark.js";
import { plainHeader } from "./read/headers.js";
import type { Row } from "./read/read-rows.js";
import { REPLACED_MARKS, withDoubtOfKey } from "./replaced-marks.js";

type Judgement = Omit<Mark, "id" | "answer" | "points" | "variant" | "tag">;

/** The verdict that the results have for such a score, by which it is kept when they are graded in turn. */
export const BY_TEACHER = "marked by the teacher";

const UNJUDGED = { unit: "ok", sigFigs: "ok", readAs: "" } as const;

/** A spreadsheet may have cut a score to two decimals. */
const ROUNDING = 0.006;

const PENDING: Judgement = {
  ...UNJUDGED,
  correct: false,
  value: "unreadable",
  feedback: "Your teacher will mark this.",
  score: 0,
  pending: true,
};

const UNCOUNTED: Judgement = {
  ...UNJUDGED,
  correct: true,
  value: "ok",
  feedback: "This counts for no points.",
  score: 0,
};

/** What a written part has until the teacher marks it. */
export function unmarkedJudgement(points: number): Judgement {
  return points === 0 ? UNCOUNTED : PENDING;
}

const NO_COMMENT = "Your teacher marked this.";

/** The teacher's mark in place of the `automatic` one. */
export function teachersMark(automatic: Mark, score: number, typed: string = ""): Mark {
  const { id, answer, points, variant, tag, slip } = automatic;
  const comment = typed.trim() === NO_COMMENT ? "" : typed.trim();
  return {
    id,
    answer,
    ...UNJUDGED,
    correct: score === points,
    value: score > 0 ? "ok" : "wrong",
    ...(slip && score < points && { slip }),
    feedback: comment || NO_COMMENT,
    score,
    byTeacher: true,
    points,
    ...(variant !== undefined && { variant }),
    ...(tag !== undefined && { tag }),
    ...(comment && { comment }),
    automatic,
  };
}

/** The columns that the results have for one answer. Each is -1 where the file lacks it. */
export type ResultColumns = Readonly<Record<"score" | "verdict" | "feedback" | "replaced", number>>;

/** By the answer's id. */
export function resultColumnsOf(header: Row, parts: readonly Part[]): Map<string, ResultColumns> {
  const headers = header.cells.map(plainHeader);
  const columnsFor = (id: string): ResultColumns => ({
    score: headers.indexOf(`${id}score`),
    verdict: headers.indexOf(`${id}verdict`),
    feedback: headers.indexOf(`${id}feedback`),
    replaced: headers.indexOf(plainHeader(REPLACED_MARKS)),
  });
  return new Map(parts.map(({ id }) => [id, columnsFor(id)]));
}

function scoreIn(cell: string): number {
  return /^\d*[.,]?\d+$/.test(cell) ? Number(cell.replace(",", ".")) : NaN;
}

/** Results that are graded in turn are marked anew, which must not pass in silence over a score that was edited. */
export function warnOfOtherScores(marks: ReadonlyMap<Row, readonly Mark[]>, { resultColumns, warn }: Sitting): void {
  const differing = [...marks].flatMap(([{ cells, line }, own]) =>
    own.flatMap(({ id, score, pending }) => {
      const columns = resultColumns.get(id)!;
      const stated = columns.verdict >= 0 && !pending ? scoreIn(cells[columns.score] ?? "") : NaN;
      return Math.abs(stated - score) > ROUNDING ? { id, line, stated, score } : [];
    }),
  );
  if (!differing[0]) return;
  const { id, line, stated, score } = differing[0];
  const others = differing.length > 1 ? `, and ${differing.length - 1} more differ` : "";
  warn(
    `${id} was marked anew as ${score}, where the file has ${stated}${others}; to keep a score, make its verdict read "${BY_TEACHER}"`,
    line,
  );
}

/** The teacher's mark if the row has one for the part, and otherwise the `automatic` one. */
export function markInRow(
  { cells, line }: Row,
  { task }: Part,
  automatic: Mark,
  { resultColumns, warn }: Sitting,
): Mark {
  const { id, points } = automatic;
  if (task.isForTeacher && points === 0) return automatic;
  const columns = resultColumns.get(id)!;
  const isSaidToBeTheirs = cells[columns.verdict] === BY_TEACHER;
  const typed = cells[columns.score] ?? "";
  if (!isSaidToBeTheirs && (!task.isForTeacher || typed === "")) return automatic;
  const score = scoreIn(typed);
  if (!(score <= points)) {
    const outcome = task.isForTeacher ? "is still to be marked" : "was marked anew";
    warn(`the score of ${id} must be a number from 0 to ${points}, not ${quote(typed)}, so it ${outcome}`, line);
    return automatic;
  }
  const comment = isSaidToBeTheirs ? cells[columns.feedback] : "";
  const mark = withDoubtOfKey(teachersMark(automatic, score, comment), cells[columns.replaced] ?? "");
  if (mark.review) warn(`check your mark for ${id}. ${mark.review}`, line);
  return mark;
}
