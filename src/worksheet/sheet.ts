// A worksheet once it is read: everything that is the same in all of its variants.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { nameOf, namesSetBy } from "../language/dependencies.js";
import type { Broken } from "../language/read/tree.js";
import type { Parsed } from "../language/resolve/grammar/statement.js";
import type { Span } from "../support/errors.js";
import type { Task } from "./kinds/kind.js";
import type { Mention } from "./math/formula.js";
import type { Column, PickTable, Picked } from "./read/pick.js";
import { type Prose, typedText } from "./read/prose.js";
import type { SourceFile } from "./remarks.js";
import type { Settings } from "./settings.js";

export interface Line {
  readonly statement: Parsed | Broken;
  /** Where a span of the statement is in the file. */
  readonly inFile: (span: Span) => Span;
  readonly settings: Settings;
  /** The variables and constants that it needs in its preferred reading. */
  readonly reads: readonly string[];
  /** Sets its random draws apart from all others. Undefined if it draws none. */
  readonly drawKey: string | undefined;
  /** Set if a table gives its value. */
  readonly column?: Column;
}

/** What gives a `{{name}}` its value. */
export type Source = Line | Column;

/** One answer that a student gives. */
export interface Part {
  /** `2`, or `2a` in a problem with several parts. */
  readonly id: string;
  /** Empty in a problem of one part. */
  readonly letter: string;
  /** Its question as it was typed, by which a column of a class's file may be known. */
  readonly asked: string;
  /** Whether it is a `{{?name}}` in its text. */
  readonly isBlank: boolean;
  readonly task: Task;
}

/** A text, and the parts that it asks. */
export interface Group {
  readonly text: Prose;
  readonly parts: readonly Part[];
  /** Whether the text has the letter of its only part in it. */
  readonly isLettered: boolean;
}

/** A problem, or what stands above the first one. */
export interface Problem {
  /** 0 above the first problem. */
  readonly number: number;
  /** How messages name it. */
  readonly description: string | undefined;
  readonly title: Prose;
  readonly groups: readonly Group[];
  readonly closing: Prose;
  readonly tables: readonly PickTable[];
  /** The statements of each block, in the order in which they run, as they are with the first row of each table. */
  readonly blocks: readonly (readonly Line[])[];
  /** Those that other rows change. `reaction` is the one that the shared blocks left. */
  readonly linesUnder: (picked: Picked, reaction: Reaction | undefined) => ReadonlyMap<Line, Line>;
  /** The source of each mention. A constant has none. */
  readonly sources: ReadonlyMap<Mention, Source>;
  /** The part that each `{{?name}}` is. */
  readonly blanks: ReadonlyMap<Mention, Part>;
  /** The variables of each line that the text shows, and which are therefore used as shown. */
  readonly shown: ReadonlyMap<Source, ReadonlySet<string>>;
  /** The variables of each line that the students' copy must leave blank. A line with no name has an empty set. */
  readonly secret: ReadonlyMap<Source, ReadonlySet<string>>;
  /** Whether its own statements, tables or choices differ between variants. */
  readonly isRandom: boolean;
}

export interface Sheet {
  readonly source: SourceFile;
  readonly settings: Settings;
  readonly preamble: Problem;
  readonly problems: readonly Problem[];
  readonly isRandom: boolean;
}

export function linesOf({ blocks }: Pick<Problem, "blocks">): Line[] {
  return blocks.flat();
}

export function partsOf({ groups }: Pick<Problem, "groups">): Part[] {
  return groups.flatMap(({ parts }) => parts);
}

export function isLine(source: Source): source is Line {
  return "statement" in source;
}

export function namesAssignedBy({ statement }: Line): readonly string[] {
  return namesSetBy(statement);
}

/** `{{[HF]}}` is the concentration that was given, and not the one that an equilibrium leaves. */
export function namesGivenBy({ statement }: Line): readonly string[] {
  if (statement.kind === "broken") return statement.names;
  return statement.kind === "solve" ? statement.unknowns : [nameOf(statement) ?? []].flat();
}

export function isSecret(mention: Mention, { sources, secret }: Pick<Problem, "sources" | "secret">): boolean {
  const source = sources.get(mention);
  return source !== undefined && (secret.get(source)?.has(mention.name) ?? false);
}

/** The title and the texts between the blocks. */
export function textsOf({ title, groups, closing }: Pick<Problem, "title" | "groups" | "closing">): Prose[] {
  return [title, ...groups.map(({ text }) => text), closing];
}

/** All that a key may print, with the texts inside blocks. */
export function proseOf(problem: Problem): Prose[] {
  return [
    ...textsOf(problem),
    ...partsOf(problem).flatMap(({ task: { texts = [], keyTexts = [] } }) => [...texts, ...keyTexts]),
    ...problem.tables.flatMap(({ columns }) => columns.flatMap(({ cells }) => cells.map(({ prose }) => prose))),
  ];
}

/** As plain text. Empty if it has none. */
export function titleOf({ settings, preamble }: Sheet): string {
  return settings.title ?? typedText(preamble.title);
}
