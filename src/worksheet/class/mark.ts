import type { Verdict } from "../../grading/verdict.js";
import { Dec } from "../../number/decimal.js";

/** One graded answer. */
export interface Mark extends Verdict {
  /** `2` or `3a`. */
  readonly id: string;
  /** As the student wrote it. */
  readonly answer: string;
  readonly score: number;
  readonly points: number;
  /** Set for an exported quiz, in which each answer has a variant of its own. */
  readonly variant?: number;
  /** The tag that told its variant, such as `[Q2a-17-KFX]`. A written part that the quiz lacks has none. */
  readonly tag?: string;
  /** Set on a written part that is left for the teacher. Its score is 0 so far. */
  readonly pending?: true;
  /** Set where the score is the teacher's own. */
  readonly byTeacher?: true;
  /** The teacher's comment, if there is one. `feedback` then has the same words. */
  readonly comment?: string;
  /** On a teacher's mark, the mark that the rules give. */
  readonly automatic?: Mark;
  /** Set if saved results show that the rules gave another score, or other points, when the teacher marked the answer. */
  readonly automaticThen?: Pick<Mark, "score" | "points">;
}

/** All that the student is told of an answer. A teacher's comment follows the named slip. */
export function wholeFeedback({ slip, automatic, feedback }: Mark): string {
  return slip && automatic ? `${automatic.feedback} ${feedback}` : feedback;
}

/** `pending` is there only if some points are. */
export function totalsOf(marks: readonly Mark[]): { score: number; pending?: number } {
  const score = Dec.sum(0, ...marks.map((each) => each.score)).toNumber();
  const pending = Dec.sum(0, ...marks.map((each) => (each.pending ? each.points : 0))).toNumber();
  return { score, ...(pending > 0 && { pending }) };
}
