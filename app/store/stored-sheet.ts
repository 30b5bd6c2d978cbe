// The forms in which work is kept in the browser. Every later release must open them.
// A sheet has four keys, so that typing in one tab and marking in another never write to the same one:
// `sheet.ID`, `title.ID`, `classes.ID` and `history.ID`.
import type { ChosenColumns } from "../../src/worksheet/index.js";
import { LIMITS } from "../limits.js";
import type { OwnMark } from "../marks/own-marks.js";
import type { OwnVersion } from "../marks/own-versions.js";

export interface StoredFile {
  readonly name: string;
  /** By which its bytes are kept. */
  readonly id: string;
}

export interface StoredClass {
  readonly id: string;
  readonly file: StoredFile;
  readonly columns: ChosenColumns;
  /** The sheet's parts when the columns were chosen. They hold only for those. */
  readonly parts: string;
  /** Those of the file, by which another file can take over its columns. */
  readonly headers: readonly string[];
  /** Whether the teacher's marks that the file itself has are among `ownMarks`. */
  readonly hasGivenMarks: boolean;
  /** Whether the teacher has checked the columns. */
  readonly isChecked: boolean;
  readonly ownMarks: readonly OwnMark[];
  readonly ownVersions: readonly OwnVersion[];
}

/** A test or a quiz that was made for students. Times are in milliseconds since 1970. */
export interface Printing {
  /** For a test that was not made here, `class` says that its class was added, and `earlier` is one of format 1. */
  readonly kind: "paper" | "canvas" | "moodle" | "class" | "earlier";
  readonly time: number;
  readonly versions: number;
  /** Set once the teacher has said that no student had it. */
  readonly isProof?: boolean;
}

/** A text that the sheet has had. */
export interface Revision {
  /** By which its text is kept as a file. */
  readonly id: string;
  /** When the sheet last had it. */
  readonly time: number;
  readonly length: number;
  /** It stands here until the browser has kept the file. */
  readonly text?: string | undefined;
  readonly printing?: Printing | undefined;
}

/** Format 1 had these in the sheet's own key. They count until the key that replaces them exists. */
interface InFormat1 {
  readonly title?: string;
  readonly handedOut?: string | undefined;
  readonly class?: (StoredFile & Omit<StoredClass, "file" | "ownVersions">) | undefined;
}

export interface StoredSheet extends InFormat1 {
  readonly format: 1 | 2;
  readonly id: string;
  readonly text: string;
  /** Of its file, without the ending. Empty for one that was started here. */
  readonly name: string;
  readonly changed: number;
  /** When it was moved to the deleted sheets. */
  readonly deleted?: number | undefined;
  /** Used while the text has no seed of its own. */
  readonly spareSeed: string;
  /** For practice pages, which must not hold the test's own versions. */
  readonly practiceSeed?: string;
  readonly paperVersions: number;
  readonly quizVersions: number;
  readonly pictures: readonly StoredFile[];
}

export function isStoredSheet(value: unknown): value is StoredSheet {
  const { format, id, text, name, pictures } = (value ?? {}) as Partial<StoredSheet>;
  const hasTexts = [id, text, name].every((each) => typeof each === "string");
  return (format === 1 || format === 2) && hasTexts && Array.isArray(pictures);
}

/** For a test of which it is not known how many versions students had. */
export function mostVersionsOf({ paperVersions, quizVersions }: StoredSheet): number {
  return Math.min(Math.max(1, Math.floor(paperVersions), Math.floor(quizVersions)), LIMITS.versions);
}

export function classesInFormat1({ class: stored }: StoredSheet): StoredClass[] {
  if (!stored) return [];
  const { name, ...rest } = stored;
  const ownMarks = stored.ownMarks.map((own) => ({ ...own, row: { ...own.row, file: stored.id } }));
  return [{ ...rest, file: { name, id: stored.id }, ownMarks, ownVersions: [] }];
}

export function historyInFormat1(sheet: StoredSheet): Revision[] {
  const { id, handedOut: text, changed: time } = sheet;
  const printing: Printing = { kind: "earlier", time, versions: mostVersionsOf(sheet) };
  return text === undefined ? [] : [{ id: `${id}-handed-out`, time, length: text.length, text, printing }];
}
