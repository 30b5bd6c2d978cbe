import { SigFloatError, type Span } from "./errors.js";

/** The kind of guess that a {@link Note} reports. */
export type NoteCode =
  | "trailing-zeros"
  | "exact-integer"
  | "coefficient"
  | "lost-term"
  | "separator"
  | "subtraction"
  | "power-of-ten"
  | "denominator"
  | "argument"
  | "hidden-variable"
  | "unusual-unit"
  | "label"
  | "constant"
  | "formula"
  | "substance"
  | "equilibrium"
  | "percent"
  | "dose"
  | "many-readings"
  | "kelvin"
  | "temperature-change"
  | "absolute-zero"
  | "revolution"
  | "radians"
  | "one-figure"
  | "uncertainty"
  | "principal-root";

/** Tells of a guess that shaped a result. */
export interface Note {
  readonly code: NoteCode;
  /** A warning says that another likely reading has a different value, or that the result is probably not meant. */
  readonly level: "info" | "warning";
  readonly message: string;
  /** The text that the guess was about, when the input was text. */
  readonly span?: Span;
}

/** Options of every operation that may have to guess. */
export interface NoteOptions {
  /** Called once for each kind of guess. */
  readonly onNote?: (note: Note) => void;
}

export type Notify = NoteOptions["onNote"];

export function noteAt(level: Note["level"], code: NoteCode, message: string, span?: Span): Note {
  return span ? { code, level, message, span: { start: span.start, end: span.end } } : { code, level, message };
}

export function info(code: NoteCode, message: string, span?: Span): Note {
  return noteAt("info", code, message, span);
}

export function warning(code: NoteCode, message: string, span?: Span): Note {
  return noteAt("warning", code, message, span);
}

/** The same guess in ten places is one thing to read. The first warning stands for its code, or else the first note. */
export function oneForEachCode(notes: readonly Note[]): Note[] {
  const kept = new Map<NoteCode, Note>();
  for (const note of notes) {
    const earlier = kept.get(note.code);
    if (!earlier || (earlier.level === "info" && note.level === "warning")) kept.set(note.code, note);
  }
  return [...kept.values()];
}

/** Passes notes on, but under `strict` throws a warning as an error. */
export function listenerOf({ onNote, strict }: NoteOptions & { readonly strict?: boolean }): Notify {
  if (!strict) return onNote;
  return (note) => {
    if (note.level === "warning") throw new SigFloatError("ambiguous", note.message, note.span);
    onNote?.(note);
  };
}
