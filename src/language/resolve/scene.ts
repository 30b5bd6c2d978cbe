import type { Reaction } from "../../chemistry/reaction/reaction.js";
import type { Choose } from "../../doubt/place.js";
import type { ReadingOptions } from "../../number/read-number.js";
import type { Note } from "../../support/notes.js";
import type { UnitWord } from "../../units/read/unit-word.js";
import type { Call } from "../syntax.js";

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
  /** The latest before the statement. */
  readonly reaction: Reaction | undefined;
  readonly allowsConversion: boolean;
  readonly notes: Note[];
  /** The symbols with two meanings that were read as units. */
  readonly symbols: UnitWord[];
  /** The calls that give a formula, each of which must be a whole statement. */
  readonly formulaCalls: Call[];
  depth: number;
}
