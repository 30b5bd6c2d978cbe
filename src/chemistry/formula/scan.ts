// The one grammar of chemical formulas:
//
//   formula = ("e" | element "-" massNumber | part { joint [number] part }) [charge] [state]
//   part    = group { [bond] group }
//   group   = (element | "(" part ")" | "[" part "]") [count]
import { fromSubscript, matchAt } from "../../support/characters.js";
import type { ErrorCode, Span } from "../../support/errors.js";
import { checkNesting } from "../../support/limits.js";
import { ATOMIC_NUMBERS } from "../elements.js";
import { type Charged, chargedBy } from "./charge.js";
import { STATE, type Surroundings } from "./surroundings.js";

export interface Piece {
  readonly kind: "symbol" | "count" | "open" | "close" | "bond" | "joint" | "massNumber";
  /** That of a joint is the number after it, if any. */
  readonly text: string;
}

/** What would be an error. Most scans only look whether a formula is there, and are spared the cost of making one. */
export interface Flaw extends Span {
  readonly code: ErrorCode;
  readonly message: string;
}

export interface Scanned extends Charged {
  readonly state: string | undefined;
  readonly end: number;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const SYMBOL = /[A-Z][a-z]?/y;
/** The 2 of `SO₄2-` is the charge. */
const COUNT = /(?:(?!(?<=[₀-₉])\d[+-])[\d₀-₉])+/y;
const ELECTRON = /e(?![\p{L}\d])/uy;
/** The point of CuSO4.5H2O joins a hydrate, but that of Fe1.5O would be a decimal count. */
const DECIMAL_COUNT = /(?<=\d)\.\d+(?!\d|H[2₂]O|NH[3₃])/y;
const LONGEST_COUNT = 9;

export class Scanner {
  /** Why it stopped short, when that can be told. */
  obstacle: Flaw | undefined;
  private flaw: Flaw | undefined;
  private readonly pieces: Piece[] = [];

  constructor(
    private readonly text: string,
    private at: number,
    private readonly surroundings: Surroundings,
  ) {}

  /** Reads as much formula as stands there. */
  formula(): Scanned | undefined {
    const isElectron = this.take(ELECTRON) !== undefined;
    if (isElectron) this.pieces.push({ kind: "symbol", text: "e" });
    else if (!this.part(0)) return undefined;
    else if (!this.massNumber()) while (this.joinedPart());
    const signAt = this.at;
    const sign = this.take(this.surroundings.charge)?.[0];
    const { pieces, charge, flaw } = chargedBy(sign, this.pieces, this.text, signAt);
    if (isElectron && charge !== -1) return undefined;
    const state = this.take(STATE)?.[1];
    return { pieces, charge, flaw: this.flaw ?? flaw, state, end: this.at };
  }

  private take(pattern: RegExp | undefined): RegExpExecArray | undefined {
    const match = (pattern && matchAt(pattern, this.text, this.at)) ?? undefined;
    this.at += match?.[0].length ?? 0;
    return match;
  }

  /** Keeps what `read` took only if it succeeds. */
  private attempt(read: () => boolean): boolean {
    const [at, count] = [this.at, this.pieces.length];
    if (read()) return true;
    this.at = at;
    this.pieces.length = count;
    return false;
  }

  private flawFrom(start: number, code: ErrorCode, message: string): Flaw {
    return { code, message, start, end: Math.max(this.at, start + 1) };
  }

  /** The -3 of H-3 is a mass number, and that of N-3 a charge. */
  private massNumber(): boolean {
    const protons = this.pieces.length === 1 ? ATOMIC_NUMBERS.get(this.pieces[0]!.text) : undefined;
    return this.attempt(() => {
      const start = this.at;
      const digits = protons === undefined ? undefined : this.take(this.surroundings.isotope)?.[1];
      if (protons === undefined || digits === undefined) return false;
      const isPossible = Number(digits) > protons && Number(digits) <= 3 * protons;
      if (!isPossible && digits.length === 1) return false;
      if (!isPossible) this.flaw = this.flawFrom(start, "domain", `no isotope of this element has a mass of ${digits}`);
      this.pieces.push({ kind: "massNumber", text: digits });
      return true;
    });
  }

  private joinedPart(): boolean {
    return this.attempt(() => {
      const start = this.at;
      const joint = this.take(this.surroundings.joint);
      if (!joint) return false;
      if (matchAt(DECIMAL_COUNT, this.text, start)) {
        const message = 'counts of atoms are whole numbers; to join two parts, write "·" or "*"';
        this.flaw ??= this.flawFrom(start, "ambiguous", message);
      }
      this.pieces.push({ kind: "joint", text: (joint[1] ?? "").replace("½", "1/2") });
      return this.part(0);
    });
  }

  private part(depth: number): boolean {
    checkNesting(depth, this.at);
    if (!this.group(depth)) return false;
    while (this.group(depth) || this.bondedGroup(depth));
    return true;
  }

  private bondedGroup(depth: number): boolean {
    return this.attempt(() => {
      const bond = this.take(this.surroundings.bond)?.[0];
      if (bond !== undefined) this.pieces.push({ kind: "bond", text: bond });
      return bond !== undefined && this.group(depth);
    });
  }

  private group(depth: number): boolean {
    const isRead = Object.hasOwn(CLOSERS, this.text[this.at] ?? "")
      ? this.attempt(() => this.bracketed(depth))
      : this.symbol();
    if (isRead) this.count();
    return isRead;
  }

  private symbol(): boolean {
    const { text, at } = this;
    const symbol = matchAt(SYMBOL, text, at)?.[0];
    if (symbol === undefined) return false;
    if (!this.surroundings.isSymbol(symbol)) {
      const pair = (text[at - 1] ?? "") + symbol.toLowerCase();
      const hint = ATOMIC_NUMBERS.has(pair) ? `; did you mean "${pair}"?` : "";
      const message = `there is no element "${symbol}"${hint}`;
      this.obstacle ??= { code: "unknown-name", message, start: at, end: at + symbol.length };
      return false;
    }
    this.at += symbol.length;
    this.pieces.push({ kind: "symbol", text: symbol });
    return true;
  }

  private bracketed(depth: number): boolean {
    const { text, pieces } = this;
    const start = this.at++;
    const closer = CLOSERS[text[start]!]!;
    const opened = pieces.push({ kind: "open", text: text[start]! });
    if (!this.part(depth + 1)) return false;
    if (text[this.at++] !== closer) {
      const message = `this bracket in the formula needs a closing "${closer}"`;
      this.obstacle ??= { code: "syntax", message, start, end: start + 1 };
      return false;
    }
    const isBranch = pieces.length > opened + 1 && matchAt(SYMBOL, text, this.at) !== null;
    pieces.push({ kind: "close", text: closer });
    return !this.surroundings.hasFactors || closer === "]" || isBranch || matchAt(COUNT, text, this.at) !== null;
  }

  private count(): void {
    const start = this.at;
    const typed = this.take(COUNT)?.[0];
    if (typed === undefined) return;
    const digits = fromSubscript(typed);
    const isWater = digits === "20" && this.pieces.length === 1 && this.pieces[0]!.text === "H";
    if (digits.length > LONGEST_COUNT)
      this.flaw ??= this.flawFrom(start, "limit", `a count of atoms can have at most ${LONGEST_COUNT} digits`);
    else if (digits.startsWith("0") || (isWater && !matchAt(SYMBOL, this.text, this.at)))
      this.flaw ??= this.flawFrom(start, "syntax", "this is the digit 0; oxygen is the letter O");
    this.pieces.push({ kind: "count", text: digits });
  }
}
