// The marks that the teacher gave. Each counts only while all that it was given for is as it was.
import type { ClassResult, MarkChange, SheetDescription } from "../../src/worksheet/index.js";
import { type RowSigns, findRow, signsOfRows } from "./row-signs.js";

export interface OwnMark {
  readonly row: RowSigns;
  readonly id: string;
  readonly answer: string;
  /** Its problem's title, its text and its points. */
  readonly question: string;
  /** Null where the class's file had the teacher's score in its place. */
  readonly appScore: number | null;
  readonly score: number;
  readonly feedback: string;
  /** Set once a file has brought another score of the teacher's for this answer. */
  readonly isOverruled?: true;
}

/** A mark of the teacher's, beside the class as it is now. */
export interface Placed {
  readonly own: OwnMark;
  /** Undefined if no row is its student's. */
  readonly student: number | undefined;
  readonly counts: boolean;
  /** What it would be if the teacher confirmed it. Undefined if it cannot be. */
  readonly confirmed: OwnMark | undefined;
}

/** Writes down a score for a student's answer, with all that it is given for. */
export function ownMarker(
  graded: ClassResult,
  { parts }: SheetDescription,
  rows: readonly RowSigns[] = signsOfRows(graded),
): (change: MarkChange) => OwnMark | undefined {
  return ({ student, id, score, feedback = "" }) => {
    const mark = graded.students[student]?.marks.find((each) => each.id === id);
    const part = parts.find((each) => each.id === id);
    if (!mark || !part || score > mark.points) return undefined;
    const question = JSON.stringify([part.title, part.question, mark.points]);
    return {
      row: rows[student]!,
      id,
      answer: mark.answer,
      question,
      appScore: mark.byTeacher ? null : mark.score,
      score,
      feedback,
    };
  };
}

function isAsItWas(then: OwnMark, now: OwnMark): boolean {
  const isScoredAlike = then.appScore === now.appScore || then.appScore === null || now.appScore === null;
  return then.answer === now.answer && then.question === now.question && isScoredAlike;
}

export function placeOwnMarks(
  ownMarks: readonly OwnMark[],
  graded: ClassResult,
  description: SheetDescription,
): Placed[] {
  const rows = signsOfRows(graded);
  const ownMarkOf = ownMarker(graded, description, rows);
  return ownMarks.map((own) => {
    const found = findRow(own.row, rows);
    const confirmed = found && ownMarkOf({ ...own, student: found.place });
    const counts = confirmed !== undefined && found!.isSure && !own.isOverruled && isAsItWas(own, confirmed);
    return { own, student: found?.place, counts, confirmed };
  });
}

/** Those that came in saved results, which another file of the class would otherwise lose. */
export function marksInFile(graded: ClassResult, description: SheetDescription): OwnMark[] {
  const ownMarkOf = ownMarker(graded, description);
  return graded.students.flatMap(({ marks }, student) =>
    marks.flatMap(
      ({ byTeacher, id, score, feedback }) => (byTeacher && ownMarkOf({ student, id, score, feedback })) || [],
    ),
  );
}
