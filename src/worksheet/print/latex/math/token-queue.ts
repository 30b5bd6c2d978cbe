import { MathFault } from "../../../math/check.js";
import { PUNCTUATION } from "../../../math/commands.js";
import { commandName, isSpace, tokensOf } from "../../../math/tokens.js";

/** With one spelling for each brace and line break. */
export function plainTokensOf(tex: string): string[] {
  return [...tokensOf(tex)].map(({ text }) => {
    const name = commandName(text) ?? "";
    return Object.hasOwn(PUNCTUATION, name) ? PUNCTUATION[name]! : text;
  });
}

/** The tokens that are still to be read. */
export class TokenQueue {
  /** Last first, so that taking the next is cheap. */
  private readonly waiting: string[];
  /** Those that have been read. */
  readonly taken: string[] = [];

  constructor(tokens: readonly string[]) {
    this.waiting = tokens.toReversed();
  }

  get next(): string | undefined {
    return this.waiting.at(-1);
  }

  take(): string {
    const token = this.waiting.pop();
    if (token === undefined) throw new MathFault("it ends too early");
    this.taken.push(token);
    return token;
  }

  skipSpaces(): this {
    while (isSpace(this.next)) this.take();
    return this;
  }

  accept(token: string): boolean {
    return this.next === token && this.take() === token;
  }

  /** Undefined stands for the end. */
  expect(token: string | undefined): void {
    if (this.next !== token) throw new MathFault(`${this.next ?? "its end"} is out of place`, this.next);
    if (token !== undefined) this.take();
  }

  takeWhile(belongs: (token: string, soFar: string) => boolean): string {
    let text = "";
    while (this.next !== undefined && belongs(this.next, text)) text += this.take();
    return text;
  }

  /** What stands before `closing`, which is taken too. Braces hide it. */
  takeUntil(closing: string): string[] {
    const inside: string[] = [];
    let depth = 0;
    for (let token = this.take(); token !== closing || depth > 0; token = this.take()) {
      depth += Number(token === "{") - Number(token === "}");
      inside.push(token);
    }
    return inside;
  }

  /** An argument as it was typed: what is in the next braces, or else the next token. */
  takeVerbatim(): string {
    return this.skipSpaces().accept("{") ? this.takeUntil("}").join("") : this.take();
  }

  /** They are read before all that is waiting. */
  putBack(tokens: readonly string[]): void {
    for (const token of tokens.toReversed()) this.waiting.push(token);
  }
}
