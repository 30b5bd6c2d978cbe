import type { Choose } from "../../doubt/place.js";
import type { ReadingOptions } from "../../number/read-number.js";
import type { Note } from "../../support/notes.js";
import type { UnitWord } from "../../units/read/unit-word.js";

export interface ParseOptions extends ReadingOptions {
  readonly integers?: "exact" | "measured";
}

/** What decides one reading of a statement. */
export interface Choices {
  readonly isVariable: (name: string) => boolean;
  readonly choose: Choose;
  /** The symbols that have their second meaning. */
  readonly secondMeanings: readonly string[];
}

/** One reading of a statement while it is made. */
export interface Scene extends Choices {
  readonly text: string;
  readonly options: ParseOptions;
  readonly allowsConversion: boolean;
  readonly notes: Note[];
  /** The symbols with two meanings that were read as units. */
  readonly symbols: UnitWord[];
  depth: number;
}
