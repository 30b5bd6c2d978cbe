import { SigFloatError, quote } from "../../support/errors.js";
import type { ClassResult } from "./grade-class.js";
import { teachersJudgement } from "./mark-by-teacher.js";
import { type Mark, totalsOf } from "./mark.js";

/** A score that the teacher gives to one answer. */
export interface MarkChange {
  /** The student's place in `students`, from 0. */
  readonly student: number;
  /** `2` or `3a`. */
  readonly id: string;
  /** From 0 to the answer's points. */
  readonly score: number;
  /** For the student, in place of "Your teacher marked this." */
  readonly feedback?: string;
}

function changed({ id, answer, points, variant, tag }: Mark, { score, feedback }: MarkChange): Mark {
  if (typeof score !== "number" || !(score >= 0 && score <= points))
    throw new SigFloatError("domain", `the score of ${id} must be a number from 0 to ${points}, not ${quote(score)}`);
  const ofExport = { ...(variant !== undefined && { variant }), ...(tag !== undefined && { tag }) };
  return { id, answer, ...teachersJudgement(score, points, feedback), points, ...ofExport };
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
