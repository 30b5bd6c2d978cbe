// The form in which a sheet is kept in the browser. Every later release must open it.
import type { ChosenColumns } from "../../src/worksheet/index.js";
import type { OwnMark } from "./own-marks.js";

export interface StoredFile {
  readonly name: string;
  /** By which its bytes are kept. */
  readonly id: string;
}

export interface StoredClass extends StoredFile {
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
}

export interface StoredSheet {
  readonly format: 1;
  readonly id: string;
  readonly text: string;
  /** Of its file, without the ending. Empty for one that was started here. */
  readonly name: string;
  /** As it was when the text last had no mistakes. */
  readonly title: string;
  /** In milliseconds since 1970. */
  readonly changed: number;
  readonly spareSeed: string;
  readonly paperVersions: number;
  readonly quizVersions: number;
  readonly pictures: readonly StoredFile[];
  /** The text as it was last printed or exported for students, or else when its class was added. */
  readonly handedOut?: string | undefined;
  readonly class?: StoredClass | undefined;
}

export function isStoredSheet(value: unknown): value is StoredSheet {
  const { format, id, text, name, title, pictures } = (value ?? {}) as Partial<StoredSheet>;
  return format === 1 && [id, text, name, title].every((each) => typeof each === "string") && Array.isArray(pictures);
}
