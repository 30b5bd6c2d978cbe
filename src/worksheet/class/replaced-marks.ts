// Saved results record what the rules gave wherever the teacher gave a mark instead, so that a mended key is noticed.
import type { Mark } from "./mark.js";

/** The header of the results' column. A cell reads `1a: 0.4 of 1 (slip: inverted); 3c: 0 of 3`. */
export const REPLACED_MARKS = "before your marks";

const ENTRY = /(?:^|;) *(?<id>\d+[a-z]*): (?<score>[\d.e+-]+) of (?<points>[\d.e+-]+)/g;

/** A doubt that the teacher has not settled is saved as it was read, so that it comes up again. */
export function replacedMarksText(marks: readonly Mark[]): string {
  const entries = marks.flatMap(({ id, slip, automatic, automaticThen: then = automatic }) =>
    then ? `${id}: ${then.score} of ${then.points}${slip ? ` (slip: ${slip})` : ""}` : [],
  );
  return entries.join("; ");
}

/** Asks for a review of a teacher's mark that was given under another key. `cell` is the row's record of that key's scores. */
export function withDoubtOfKey(mark: Mark, cell: string): Mark {
  const now = mark.automatic!;
  const entry = [...cell.matchAll(ENTRY)].find(({ groups }) => groups!.id === mark.id)?.groups;
  // Without a record, the only sign of a mended key is that it gives more than the teacher did.
  if (!entry)
    return now.score > mark.score
      ? { ...mark, review: `You gave ${mark.score}, and the key gives ${now.score}.` }
      : mark;
  const then = { score: Number(entry.score), points: Number(entry.points) };
  if (then.score === now.score && then.points === now.points) return mark;
  const review = `You gave ${mark.score} when the key gave ${then.score} of ${then.points}, and it now gives ${now.score} of ${now.points}.`;
  return { ...mark, automaticThen: then, review };
}
