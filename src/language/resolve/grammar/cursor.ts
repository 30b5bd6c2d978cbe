import { skipSpaces } from "../../../support/characters.js";
import { SigFloatError, type Span, quote } from "../../../support/errors.js";
import { checkNesting } from "../../../support/limits.js";
import { readItem } from "../../read/items.js";
import { readName } from "../../read/names.js";
import type { Item } from "../../read/tree.js";
import type { Scene } from "../scene.js";
import type { Role } from "../words/site.js";

export function strayPlusMinus(sign: Span): SigFloatError {
  const message =
    '± stands between two plain numbers or names, as in 12.3 ± 0.2 cm, so name anything else first; for the roots of a quadratic, write "solve a x^2 + b x + c = 0 for x"';
  return new SigFloatError("syntax", message, sign);
}

/** A position in one run of items. */
export class Cursor {
  next: Item | undefined;
  /** Where the last thing read ended, before any space. */
  end: number = 0;
  /** Whether `next` is the rest of an item, as the `RT` of `nRT` is. */
  isMidItem: boolean = false;
  /** Where a number stands that may be all of a statement or an argument. */
  lone: { readonly at: number; readonly role: Role } | undefined;
  /** Where the bottom of a fraction such as `1/2` stands. */
  fractionBottom: number | undefined;
  private index: number = 0;

  constructor(
    readonly scene: Scene,
    private readonly items: readonly Item[],
    start: number,
  ) {
    this.skipTo(start);
  }

  /** Where the next item starts. */
  get at(): number {
    return this.next?.start ?? this.end;
  }

  /** The next item's text, if it is a sign. */
  get sign(): string | undefined {
    return this.next?.kind === "sign" ? this.next.text : undefined;
  }

  /** Whether no space comes before the next item. */
  get isTight(): boolean {
    return this.next?.start === this.end;
  }

  /** A unit or a name may cover several items, or end inside one. */
  skipTo(end: number): void {
    const { items, scene } = this;
    while (this.index < items.length && items[this.index]!.end <= end) this.index++;
    const item = items[this.index];
    this.end = end;
    this.isMidItem = item !== undefined && item.start < end;
    this.next = this.isMidItem ? readItem(scene.text, skipSpaces(scene.text, end), "operand", scene.options) : item;
  }

  advance(): void {
    this.skipTo(this.next?.end ?? this.end);
  }

  /** Takes the next item if it is this sign or word. */
  take(text: string): boolean {
    const found = (this.next?.kind === "sign" || this.next?.kind === "word") && this.next.text === text;
    if (found) this.advance();
    return found;
  }

  /** Marks the number that comes next, after any sign, as one that may stand alone. */
  markLone(role: Role): void {
    const at = this.sign === "-" || this.sign === "+" ? skipSpaces(this.scene.text, this.at + 1) : this.at;
    this.lone = { at, role };
  }

  nested<Result>(read: () => Result): Result {
    checkNesting(++this.scene.depth, this.at);
    const result = read();
    this.scene.depth--;
    return result;
  }

  expected(what: string): SigFloatError {
    const { text } = this.scene;
    if (this.next && this.sign === "±") return strayPlusMinus(this.next);
    const at = this.next?.start ?? skipSpaces(text, this.end);
    if ("\n#".includes(text[at] ?? "\n"))
      return new SigFloatError("syntax", `expected ${what}, but the line ends`, { start: this.end, end: this.end });
    const found = readName(text, at) ?? String.fromCodePoint(text.codePointAt(at)!);
    const span = { start: at, end: at + found.length };
    return new SigFloatError("syntax", `expected ${what}, but found ${quote(found)}`, span);
  }
}
