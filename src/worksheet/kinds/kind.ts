// What every kind of question provides. A block is read to tasks, and a task is drawn to the question of one variant,
// which says how it is printed and marks an answer.
import type { Specification, Weights } from "../../grading/specification.js";
import type { OwnResults } from "../../grading/verdict-on.js";
import type { Verdict } from "../../grading/verdict.js";
import type { Entry } from "../../steps/entry.js";
import type { Shown, Solution } from "../../steps/worked-solution.js";
import type { Span } from "../../support/errors.js";
import type { Mention } from "../math/formula.js";
import type { Passage } from "../passage.js";
import type { Excerpt } from "../read/excerpt.js";
import type { Prose } from "../read/prose.js";
import type { Reporter } from "../remarks.js";
import type { Settings } from "../settings.js";
import type { Line, Problem } from "../sheet.js";

/** A fenced block, with the means to read what it holds. */
export interface Block {
  readonly body: Excerpt;
  /** The word that opens it. */
  readonly opening: Span;
  /** Those of the sheet, with the block's own on top. */
  readonly settings: Settings;
  readonly ownSettings: Settings;
  /** Whether it stands above the first problem. */
  readonly isShared: boolean;
  readonly reporter: Reporter;
  /** Reads statements, which then run with the rest of the problem. */
  readonly readLines: (code: Excerpt, settings: Settings) => Line[];
  readonly readProse: (text: Excerpt) => Prose;
  /** Sets a draw apart from all others in the sheet. */
  readonly drawKey: (what: string) => string;
}

/** What one word after the fence stands for. */
export interface BlockKind {
  readonly read: (block: Block) => Task[];
  /** Whether it holds statements of the language. */
  readonly holdsCode?: true;
  /** A block that fails this holds nothing of the kind, and is printed as text. */
  readonly needs?: { readonly pattern: RegExp; readonly what: string };
}

/** A part's question before any value is drawn. */
export interface Task {
  /** How the JSON names it. */
  readonly kind: "calc" | "choices" | "answer" | "written" | "drill";
  readonly settings: Settings;
  /** The statement that gives its answer, if one does. */
  readonly answer?: Line;
  /** Set where the figures of its numbers are the very question, so that notes on them would be noise. */
  readonly asksForFigures?: true;
  /** Its own words, where the text above it does not set it apart from its neighbours. */
  readonly asked?: string;
  /** The variables that it shows the students, who then work from them as shown. */
  readonly givens?: readonly Mention[];
  /** The texts in its block that students see, and those that only a key has. */
  readonly texts?: readonly Prose[];
  readonly keyTexts?: readonly Prose[];
  /** Set where no answer can be judged without the teacher. Its questions then have no marker. */
  readonly isForTeacher?: true;
  /** Whether an answer is a list of several choices. */
  readonly takesSeveral?: boolean;
  /** Whether it makes a random draw of its own. */
  readonly isRandom?: boolean;
  readonly draw: (scene: Scene) => Question;
}

/** The values of one problem in one variant. */
export interface Scene {
  readonly problem: Problem;
  readonly sheetSettings: Settings;
  readonly entryOf: (line: Line) => Entry;
  /** With a blank for each answer, unless it is for the key. */
  readonly fill: (prose: Prose, isKey: boolean) => Passage;
  readonly random: (drawKey: string) => () => number;
}

/** All that the students' copy has of a part. `space` is room to write, in centimetres. */
export type Prompt = { readonly space: number } & (
  | { readonly form: "line" | "blank" | "ruled" }
  | { readonly form: "item"; readonly text: Passage }
  | { readonly form: "choices"; readonly choices: readonly Passage[]; readonly takesSeveral: boolean }
);

/** What a key adds to it. */
export interface Key {
  /** As plain text. */
  readonly text: string;
  /** Short enough for a cell of a table. Undefined where there is no one answer. */
  readonly answer: Passage | undefined;
  /** A few words that stand in the place of any steps. */
  readonly reason?: Passage;
  readonly solution?: Solution;
  /** Paragraphs for the teacher to mark by. */
  readonly model?: Passage;
  /** The places of the right choices. */
  readonly right?: readonly number[];
}

/** The board on which the keys of one problem are worked. */
export interface Board {
  readonly shown: Shown;
  /** Whether the format brings its own `\cancel`. */
  readonly canStrike: boolean | undefined;
}

export function emptyBoard(canStrike: boolean | undefined): Board {
  return { shown: { entries: new Set(), lines: new Set() }, canStrike };
}

/** One cell of the class's file. */
export interface Response {
  readonly text: string;
  readonly decimalMark: "." | ",";
  /** Whether a spreadsheet held it as a number, and so may have changed its figures. */
  readonly isStoredNumber: boolean;
}

export interface Marked extends Verdict {
  readonly score: number;
}

export interface Marker {
  /** `own` is given only where an answer may follow from the student's earlier ones. */
  readonly mark: (response: Response, own: OwnResults | undefined) => Marked;
  /** Where the student types a value. */
  readonly specification?: Specification;
  /** Where the student types words: those that are accepted, the key's own first. */
  readonly texts?: readonly string[];
}

export interface Question {
  readonly prompt: Prompt;
  readonly key: (board: Board) => Key;
  /** `weights` are those of one run, which come before the sheet's. */
  readonly marker?: (weights: Weights | undefined) => Marker;
}
