// The marks that the teacher gave. Each counts only while all that it was given for is as it was.
import type { ClassResult, Mark, MarkChange, SheetDescription } from "../../src/worksheet/index.js";

export interface OwnMark {
  /** Tells the student in any file of this class. */
  readonly who: string;
  readonly name: string;
  readonly id: string;
  readonly answer: string;
  /** The question, its points and the app's own score, as they were. */
  readonly basis: string;
  readonly score: number;
  readonly feedback: string;
}

export interface Sorted {
  readonly changes: readonly MarkChange[];
  readonly unused: readonly OwnMark[];
  /** Those of the unused that the teacher may confirm, as they then are. */
  readonly confirmed: readonly OwnMark[];
}

/** Several attempts of one student are told apart by their order. */
export function whoIsWho({ students }: ClassResult): string[] {
  const seen = new Map<string, number>();
  return students.map(({ student, id, email }) => {
    const known = JSON.stringify([student, id, email]);
    seen.set(known, (seen.get(known) ?? 0) + 1);
    return known + seen.get(known)!;
  });
}

/** `mark` is the app's own. */
export function basisOf(mark: Mark, { parts }: SheetDescription): string {
  const { title, question } = parts.find(({ id }) => id === mark.id) ?? {};
  return JSON.stringify([title, question, mark.points, mark.score]);
}

export function isSamePlace(one: Pick<OwnMark, "who" | "id">, other: Pick<OwnMark, "who" | "id">): boolean {
  return one.who === other.who && one.id === other.id;
}

export function sortOwnMarks(ownMarks: readonly OwnMark[], graded: ClassResult, description: SheetDescription): Sorted {
  const places = new Map(whoIsWho(graded).map((who, place) => [who, place]));
  const sorted = { changes: [] as MarkChange[], unused: [] as OwnMark[], confirmed: [] as OwnMark[] };
  for (const own of ownMarks) {
    const { id, score, feedback } = own;
    const student = places.get(own.who) ?? -1;
    const mark = graded.students[student]?.marks.find((each) => each.id === id);
    const basis = mark?.answer === own.answer && score <= mark.points ? basisOf(mark, description) : undefined;
    if (basis === own.basis) sorted.changes.push({ student, id, score, feedback });
    else sorted.unused.push(own);
    if (basis !== undefined && basis !== own.basis) sorted.confirmed.push({ ...own, basis });
  }
  return sorted;
}
