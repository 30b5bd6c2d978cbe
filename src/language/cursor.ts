import type { ReadingOptions } from "../number/read-number.js";
import { matchAt } from "../support/characters.js";
import { SigFloatError, quote } from "../support/errors.js";
import { checkNesting } from "../support/limits.js";
import { readName } from "./names.js";

export interface ParseOptions extends ReadingOptions {
  readonly integers?: "exact" | "measured";
}

/** A position in the text, with what the parser knows there. */
export class Cursor {
  at: number = 0;
  /** Where the last thing read ended, before any space. */
  end: number = 0;
  /** Inside brackets, a line break is only a space. */
  openBrackets: number = 0;
  /** Whether a comma separates arguments here. */
  inArguments: boolean = false;
  private depth: number = 0;

  constructor(
    readonly text: string,
    start: number,
    readonly options: ParseOptions,
    /** Whether a word is a unit or a variable can depend on the variables defined so far. */
    readonly isVariable: (name: string) => boolean,
  ) {
    this.moveTo(start);
  }

  get next(): string | undefined {
    return this.text[this.at];
  }

  /** Moves to `end`, then past spaces and comments. */
  moveTo(end: number): void {
    this.at = this.end = end;
    this.skip(this.openBrackets > 0);
  }

  /** Starts afresh after a mistake. */
  restartAt(at: number): void {
    this.openBrackets = this.depth = 0;
    this.inArguments = false;
    this.moveTo(at);
  }

  skip(lineBreaks: boolean): void {
    for (;;) {
      const character = this.text[this.at];
      if (character === " " || (character === "\n" && lineBreaks)) this.at++;
      else if (character === "#") while (this.at < this.text.length && this.text[this.at] !== "\n") this.at++;
      else return;
    }
  }

  peek(pattern: RegExp): RegExpExecArray | null {
    return matchAt(pattern, this.text, this.at);
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern);
    if (match) this.moveTo(this.at + match[0].length);
    return match;
  }

  takeKeyword(keyword: string): boolean {
    const found = this.next === keyword[0] && readName(this.text, this.at) === keyword;
    if (found) this.moveTo(this.at + keyword.length);
    return found;
  }

  nested<Result>(parse: () => Result): Result {
    checkNesting(++this.depth, this.at);
    const result = parse();
    this.depth--;
    return result;
  }

  expected(what: string): SigFloatError {
    const { text, at, next } = this;
    const isEnd = next === undefined || next === "\n";
    const found = isEnd ? "" : (readName(text, at) ?? String.fromCodePoint(text.codePointAt(at)!));
    const start = isEnd ? this.end : at;
    return new SigFloatError("syntax", `expected ${what}, but ${isEnd ? "the line ends" : `found ${quote(found)}`}`, {
      start,
      end: start + found.length,
    });
  }
}
