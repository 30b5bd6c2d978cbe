// A worksheet once it is read: everything that is the same in all of its variants.
import type { Broken } from "../language/read/tree.js";
import type { Parsed } from "../language/resolve/grammar/statement.js";
import { nameOf, namesSetBy } from "../language/dependencies.js";
import type { Mention } from "./math/formula.js";
import type { Prose } from "./read/prose.js";
import type { SourceFile } from "./remarks.js";
import type { Settings } from "./settings.js";

export interface Line {
  readonly statement: Parsed | Broken;
  readonly settings: Settings;
  /** The variables and constants that it needs in its preferred reading. */
  readonly reads: readonly string[];
  /** Sets its random draws apart from all others. Undefined if it draws none. */
  readonly drawKey: string | undefined;
}

export interface Part {
  /** `2`, or `2a` in a problem with several parts. */
  readonly id: string;
  readonly question: Prose;
  readonly settings: Settings;
  readonly lines: readonly Line[];
  /** The last line that is not a requirement. */
  readonly answer: Line | undefined;
  /** The lines whose working the key shows even if the answer does not need them. */
  readonly asides: ReadonlySet<Line>;
}

/** A problem, or what stands above the first one. */
export interface Problem {
  /** 0 above the first problem. */
  readonly number: number;
  /** How messages name it. */
  readonly description: string | undefined;
  readonly title: Prose;
  readonly parts: readonly Part[];
  readonly closing: Prose;
  /** The line whose value each mention shows. A constant has none. */
  readonly sources: ReadonlyMap<Mention, Line>;
  /** The variables of each line that the text shows, and which are therefore used as shown. */
  readonly shown: ReadonlyMap<Line, ReadonlySet<string>>;
  /** Lines whose value the students' copy must leave blank. */
  readonly secret: ReadonlySet<Line>;
}

export interface Sheet {
  readonly source: SourceFile;
  readonly settings: Settings;
  readonly preamble: Problem;
  readonly problems: readonly Problem[];
  readonly isRandom: boolean;
}

export function linesOf({ parts }: Pick<Problem, "parts">): Line[] {
  return parts.flatMap(({ lines }) => lines);
}

export function namesAssignedBy({ statement }: Line): readonly string[] {
  return namesSetBy(statement);
}

/** `{{[HF]}}` is the concentration that was given, and not the one that an equilibrium leaves. */
export function namesGivenBy({ statement }: Line): readonly string[] {
  if (statement.kind === "broken") return statement.names;
  return statement.kind === "solve" ? statement.unknowns : [nameOf(statement) ?? []].flat();
}

export function proseOf({ title, parts, closing }: Pick<Problem, "title" | "parts" | "closing">): Prose[] {
  return [title, ...parts.map(({ question }) => question), closing];
}

/** As plain text. Empty if it has none. */
export function titleOf({ settings, preamble }: Sheet): string {
  return settings.title ?? preamble.title.excerpt.text;
}
