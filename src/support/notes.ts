import type { Span } from "./errors.js";

/** The kind of guess that a {@link Note} reports. */
export type NoteCode =
  | "trailing-zeros"
  | "exact-integer"
  | "coefficient"
  | "separator"
  | "subtraction"
  | "power-of-ten"
  | "denominator"
  | "hidden-variable"
  | "unusual-unit"
  | "kelvin"
  | "temperature-change"
  | "absolute-zero"
  | "revolution"
  | "radians"
  | "one-figure"
  | "principal-root";

/** Tells of a guess that shaped a result. */
export interface Note {
  readonly code: NoteCode;
  readonly message: string;
  /** The text that the guess was about, when the input was text. */
  readonly span?: Span;
}

/** Options of every operation that may have to guess. */
export interface NoteOptions {
  /** Called once for each guess. */
  readonly onNote?: (note: Note) => void;
}

export type Notify = NoteOptions["onNote"];

/** Passes each message on once, since the same guess in ten places is one thing to read. */
export function withoutRepeats(onNote: Notify): Notify {
  if (!onNote) return undefined;
  const seen = new Set<string>();
  return (note) => {
    if (seen.has(note.message)) return;
    seen.add(note.message);
    onNote(note);
  };
}
