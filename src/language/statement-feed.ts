// Finds the statements in a text that arrives in pieces, so that each can run before the rest is there.
import type { Reaction } from "../chemistry/reaction/reaction.js";
import { foldLookAlikes } from "../support/characters.js";
import { LIMITS, textTooLong } from "../support/limits.js";
import { namesSetBy } from "./dependencies.js";
import { MOST_MISTAKES, parseFrom } from "./parse.js";
import { mayGoOn } from "./read/draft.js";
import type { Broken } from "./read/tree.js";
import type { Parsed } from "./resolve/grammar/statement.js";
import type { ParseOptions } from "./resolve/scene.js";

export interface FedStatement {
  readonly statement: Parsed | Broken;
  /** Whether it ends its line and is no assignment, or is the last of the whole text. */
  readonly isAnswer: boolean;
}

export interface Batch {
  /** The lines that the spans of its statements count in, and the number of the first. */
  readonly text: string;
  readonly firstLine: number;
  readonly statements: readonly FedStatement[];
}

/**
 * However a text is cut into lines, it gives the statements that `parse` finds in the whole. The exception is a second
 * `for` below a whole `solve`: that line alone is the mistake here, since the `solve` has been given out.
 */
export class StatementFeed {
  private readonly declared: Set<string>;
  private reaction: Reaction | undefined;
  /** The lines that are not done with, and where in the first of them the statements that were given out end. */
  private waiting = { text: "", firstLine: 1, from: 0 };
  private mistakes = 0;

  constructor(
    defined: Iterable<string>,
    private readonly options: ParseOptions,
  ) {
    this.declared = new Set(defined);
  }

  /** Whether it has met so many mistakes that it reads no further. */
  get hasGivenUp(): boolean {
    return this.mistakes >= MOST_MISTAKES;
  }

  /** Each piece but the last ends in a line break. */
  take(piece: string, isLast: boolean): Batch {
    const { firstLine, from } = this.waiting;
    const text = this.waiting.text + piece;
    if (text.length > LIMITS.textLength) throw textTooLong();
    const folded = foldLookAlikes(text);
    const isDefined = (name: string): boolean => this.declared.has(name);
    const all = parseFrom(folded, from, { isDefined, reaction: this.reaction }, this.options);
    const firstSetAt = new Map(all.flatMap((each, i) => namesSetBy(each).map((name) => [name, i] as const)).reverse());
    const isOpen = (statement: Parsed | Broken, i: number): boolean =>
      (statement.kind === "broken" || i === all.length - 1) &&
      mayGoOn(folded, statement.start, this.options, (name) => isDefined(name) || (firstSetAt.get(name) ?? i) < i);
    const firstOpen = isLast ? -1 : all.findIndex(isOpen);
    const whole = firstOpen < 0 ? all : all.slice(0, firstOpen);

    const asksForAnswer = (statement: Parsed | Broken, i: number): boolean => {
      if (statement.kind === "broken" || statement.kind === "require") return false;
      const next = all[i + 1];
      const endsLine = !next || text.slice(statement.end, next.start).includes("\n");
      return endsLine && (statement.kind === "solve" || statement.name === undefined);
    };
    const last = whole.findLastIndex(({ kind }) => kind !== "require");
    // An assignment prints only if nothing follows it, which the next piece has yet to show.
    const answersIfLast = last >= 0 && whole[last]!.kind !== "broken" && !asksForAnswer(whole[last]!, last);
    const isUndecided = answersIfLast && !isLast;
    const statements: FedStatement[] = [];
    for (const [i, statement] of (isUndecided ? whole.slice(0, last) : whole).entries()) {
      if (this.hasGivenUp) break;
      this.remember(statement);
      statements.push({ statement, isAnswer: asksForAnswer(statement, i) || (answersIfLast && i === last) });
    }
    this.waitFrom(all[statements.length]?.start ?? text.length, text);
    return { text, firstLine, statements };
  }

  private remember(statement: Parsed | Broken): void {
    if (statement.kind === "broken") this.mistakes++;
    if (statement.kind === "reaction") this.reaction = statement.reaction;
    for (const name of namesSetBy(statement)) this.declared.add(name);
  }

  private waitFrom(at: number, text: string): void {
    const linesBefore = text.slice(0, at).split("\n");
    const from = linesBefore.at(-1)!.length;
    this.waiting = { text: text.slice(at - from), firstLine: this.waiting.firstLine + linesBefore.length - 1, from };
  }
}
