import { SigFloatError, quote } from "../../support/errors.js";
import type { ClassResult } from "./grade-class.js";
import { teachersMark } from "./mark-by-teacher.js";
import { type Mark, totalsOf } from "./mark.js";

/** A score that the teacher gives to one answer. */
export interface MarkChange {
  /** The student's place in `students`, from 0. */
  readonly student: number;
  /** `2` or `3a`. */
  readonly id: string;
  /** From 0 to the answer's points. `"automatic"` takes the teacher's mark away, and gives back that of the rules. */
  readonly score: number | "automatic";
  /** A comment for the student, in place of "Your teacher marked this." A named slip stays, unless the score is full. */
  readonly feedback?: string;
}

function changed(mark: Mark, { score, feedback }: MarkChange): Mark {
  const { id, points, automatic = mark } = mark;
  if (score === "automatic") return automatic;
  if (typeof score !== "number" || !(score >= 0 && score <= points))
    throw new SigFloatError("domain", `the score of ${id} must be a number from 0 to ${points}, not ${quote(score)}`);
  return teachersMark(automatic, score, feedback);
}

/** A class's results with the teacher's own scores, for written parts or in place of any mark. The totals follow. */
export function changeMarks(result: ClassResult, changes: readonly MarkChange[]): ClassResult {
  const students = [...result.students];
  for (const change of changes) {
    const before = students[change.student];
    const mark = before?.marks.find(({ id }) => id === change.id);
    if (!before || !mark)
      throw new SigFloatError("domain", `student ${quote(change.student)} has no mark for ${quote(change.id)}`);
    const marks = before.marks.map((each) => (each === mark ? changed(mark, change) : each));
    const after = { ...before, marks };
    delete after.pending;
    students[change.student] = { ...after, ...totalsOf(marks) };
  }
  return { ...result, students };
}
