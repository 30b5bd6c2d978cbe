// The marks that the teacher gave. Each counts only while all that it was given for is as it was.
import type { ClassResult, Mark, SheetDescription } from "../../src/worksheet/index.js";
import { type RowSigns, findRow } from "./row-signs.js";

export interface OwnMark {
  readonly row: RowSigns;
  readonly id: string;
  readonly answer: string;
  /** Its problem's title, its text and its points. */
  readonly question: string;
  /** What the rules gave. Null in a mark that format 1 took from saved results. */
  readonly appScore: number | null;
  readonly score: number;
  readonly feedback: string;
  /** Why a mark that came in saved results needs a look, though it counts. */
  readonly review?: string;
  /** Set once a file has brought another mark of the teacher's for this answer. */
  readonly isOverruled?: true;
}

/** A class as the rules alone mark it. */
export interface MarkedClass {
  readonly result: ClassResult;
  readonly rows: readonly RowSigns[];
  readonly parts: SheetDescription["parts"];
}

export interface GivenMark extends Pick<OwnMark, "id" | "score" | "feedback"> {
  readonly student: number;
}

export type Reason = "no row" | "other row" | "overruled" | "answer" | "question" | "key";

/** A mark of the teacher's, beside the class as it is now. */
export interface Placed {
  readonly own: OwnMark;
  /** Undefined unless a row is surely its student's. */
  readonly student: number | undefined;
  /** Why it is set aside. Undefined if it counts. */
  readonly reason: Reason | undefined;
  /** What it would be if the teacher confirmed it. Undefined if it cannot be. */
  readonly confirmed: OwnMark | undefined;
}

/** Writes down a mark with all that it is given for. `scored` is what the rules gave, if that was at another time. */
export function ownMarkOf(
  { result, rows, parts }: MarkedClass,
  { student, id, score, feedback }: GivenMark,
  scored?: Pick<Mark, "score" | "points">,
): OwnMark | undefined {
  const mark = result.students[student]?.marks.find((each) => each.id === id);
  const part = parts.find((each) => each.id === id);
  if (!mark || !part || score > mark.points) return undefined;
  const { points, score: appScore } = scored ?? mark;
  const question = JSON.stringify([part.title, part.question, points]);
  return { row: rows[student]!, id, answer: mark.answer, question, appScore, score, feedback };
}

/** The question is JSON, where a line break is written `\n`. */
function withPlainSpaces(question: string): string {
  return question.replace(/\\./g, (escape) => (escape === "\\n" ? " " : escape)).replace(/\s+/g, " ");
}

function changeSince(then: OwnMark, now: OwnMark | undefined): Reason | undefined {
  if (then.isOverruled) return "overruled";
  if (!now || withPlainSpaces(then.question) !== withPlainSpaces(now.question)) return "question";
  if (then.answer !== now.answer) return "answer";
  return then.appScore === null || then.appScore === now.appScore ? undefined : "key";
}

export function placeOwnMarks(ownMarks: readonly OwnMark[], marked: MarkedClass): Placed[] {
  return ownMarks.map((own) => {
    const found = findRow(own.row, marked.rows);
    const confirmed = found && ownMarkOf(marked, { ...own, student: found.place });
    if (!found?.isSure) return { own, student: undefined, reason: found ? "other row" : "no row", confirmed };
    return { own, student: found.place, reason: changeSince(own, confirmed), confirmed };
  });
}

/** The teacher's marks in saved results. They become the class's own, since its next file may not have them. */
export function marksInFile({ students }: ClassResult, marked: MarkedClass): OwnMark[] {
  return students.flatMap(({ marks }, student) =>
    marks.flatMap(({ byTeacher, id, score, comment: feedback = "", automaticThen, review }) => {
      const own = byTeacher && ownMarkOf(marked, { student, id, score, feedback }, automaticThen);
      return own ? { ...own, ...(review && !automaticThen && { review }) } : [];
    }),
  );
}

/** Nothing tells which of two marks for one answer is the later, so the one from before is set aside for the teacher to see. */
export function withMarksInFile(
  before: readonly OwnMark[],
  inFile: readonly OwnMark[],
  marked: MarkedClass,
): OwnMark[] {
  const answerAt = (place: number | undefined, id: string): string => `${place} ${id}`;
  const added = new Map(inFile.map((own) => [answerAt(own.row.place, own.id), own]));
  const rivals = new Map(added);
  const kept = placeOwnMarks(before, marked).flatMap(({ own, reason, student, confirmed }): OwnMark | [] => {
    const at = answerAt(student ?? confirmed?.row.place, own.id);
    const rival = rivals.get(at);
    if (!rival) return own;
    if (rival.score !== own.score || rival.feedback !== own.feedback)
      return student === undefined ? own : { ...own, isOverruled: true };
    // The same mark is needed once, and one that counts may have been confirmed since the file was saved.
    if (reason !== undefined) return [];
    added.delete(at);
    return own;
  });
  return [...kept, ...added.values()];
}
