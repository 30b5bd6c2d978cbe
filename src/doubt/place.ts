import type { Span } from "../support/errors.js";
import type { NoteCode } from "../support/notes.js";

/** How likely a reading is, going by its result. */
export const STANDING = { impossible: 0, possible: 1, known: 2, everyday: 3 } as const;
export type Standing = (typeof STANDING)[keyof typeof STANDING];

/** How the rule for doubt treats one sort of place. */
export interface Terms {
  readonly code: NoteCode;
  /** What can make another reading win: a dimension error in the preferred one, or also a likelier kind of result. */
  readonly overruledBy: "dimension" | "kind";
  /** What another reading has to be, to count while the preferred one is possible. */
  readonly rivalNeeds: "possible" | "known" | "as likely" | "never";
  /** Two readings that both stand are an `ambiguous` error, and not only a warning. */
  readonly refusesTie?: boolean;
  /** Another reading that is possible gets its warning, even if step 2 drops it. */
  readonly alwaysWarns?: boolean;
  /** Neither reading is a surprise, so taking the second needs no note. */
  readonly isQuiet?: boolean;
}

/** One way to read a place, in words. */
export interface Way {
  /** Such as "the metre". */
  readonly as: string;
  /** Text that has only this reading. */
  readonly write: string;
}

export interface Contrast extends Span {
  readonly subject: string;
  readonly ways: readonly [Way, Way];
}

/** A place in a text that has more than one reading. They are numbered from 0, the preferred one. */
export interface Place {
  readonly terms: Terms;
  /** Tells it from the text's other places, whatever is chosen at those. */
  readonly id: string;
  /** Equal for places that ask the same question, such as each `m` after a measurement. */
  readonly question: string;
  readonly readings: number;
  readonly contrast: (a: number, b: number) => Contrast;
}

/** Asked at each doubtful place; answers with the number of the reading to take. */
export type Choose = (place: Place) => number;

/** A place with two readings. `ways` is called only if a message needs it. */
export function eitherOr(terms: Terms, subject: string, span: Span, ways: () => readonly [Way, Way]): Place {
  const { start, end } = span;
  return {
    terms,
    id: `${terms.code} ${start}`,
    question: `${terms.code} ${subject}`,
    readings: 2,
    contrast: (a) => {
      const [first, second] = ways();
      return { subject, start, end, ways: a === 0 ? [first, second] : [second, first] };
    },
  };
}
