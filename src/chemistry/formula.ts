// Counts the atoms in a chemical formula:
//
//   formula = part { ("·" | "." | "*") [number] part } [charge] [state]
//   part    = { (element | "(" part ")" | "[" part "]") [count] }
import { Dec, type Decimal, ONE } from "../number/decimal.js";
import { foldLookAlikes, fromSubscript, matchAt } from "../support/characters.js";
import { SigFloatError, quote } from "../support/errors.js";
import { checkNesting, checkText } from "../support/limits.js";
import { ELEMENTS } from "./elements.js";

export type AtomCounts = Map<string, Decimal>;

const STATE = / ?\((?:s|l|g|aq|cr)\)$/;
const MARKED_CHARGE =
  /(?:[⁰¹²³⁴-⁹]?[⁺⁻]|\^[({]?(?:\d?[+-]|[+-]\d)[)}]?| ?\(\d?[+-]\)| \d?[+-]| ?[+-]\d|\+{2,4}|-{2,4})$/;
const DIGITS_AND_SIGN = /(\d{0,9})([+-])$/;
const NONMETALS = new Set("H B C N O F Si P S Cl As Se Br Te I Xe".split(" "));
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const ELEMENT = /[A-Z][a-z]?/y;
const COUNT = /\d+/y;
const HYDRATE = / *[·.*] *(?:(0\.\d{1,9}|[1-9]\.5|[1-9]\d{0,8})(?:\/([1-9]))?|(½))? */y;

/** In Ca2+ the digit is the charge and in NH4+ it counts atoms. Returns the formula without its charge. */
function withoutCharge(formula: string): string {
  const tail = formula.slice(-12);
  const marked = MARKED_CHARGE.exec(tail);
  if (marked) return formula.slice(0, -marked[0].length);
  const [charge, digits = "", sign] = DIGITS_AND_SIGN.exec(tail) ?? [];
  if (charge === undefined) return formula;
  const stem = formula.slice(0, -charge.length);
  if (digits === "" || (digits.length > 1 && /[01]$/.test(digits))) return stem + digits;
  const isOneElement = ELEMENTS.has(stem);
  const hasMetal = (stem.match(/[A-Z][a-z]?/g) ?? []).some((element) => !NONMETALS.has(element));
  const couldBeEither = isOneElement
    ? /^(?:O2|N3)-$/.test(formula)
    : hasMetal && sign === "+" && /[A-Za-z]$/.test(stem) && Number(digits) < 4;
  if (digits.length > 1 || couldBeEither) {
    const [asCharge, asCount] = [
      `${stem}${digits.slice(0, -1)}^${digits.slice(-1)}${sign}`,
      `${stem}${digits}^${sign}`,
    ];
    const message = `write ${quote(asCharge)} if the last digit is the charge, or ${quote(asCount)} if it counts atoms`;
    throw new SigFloatError("ambiguous", message, { start: stem.length, end: formula.length });
  }
  const isMolecularIon = /^(?:(?:I|Br|Cl|F|O)\d-|[HNO]\d\+)$/.test(formula);
  return (isOneElement && !isMolecularIon) || stem.endsWith("]") || /[₀-₉]$/.test(stem) ? stem : stem + digits;
}

function addAll(counts: AtomCounts, more: AtomCounts, times: Decimal): void {
  for (const [element, count] of more) counts.set(element, count.times(times).plus(counts.get(element) ?? 0));
}

class FormulaReader {
  private at = 0;

  constructor(private readonly text: string) {}

  read(): AtomCounts {
    const counts = this.part(0);
    for (let hydrate; (hydrate = matchAt(HYDRATE, this.text, this.at));) {
      this.at += hydrate[0].length;
      this.refuseDecimalCount(hydrate[0]);
      addAll(counts, this.part(0), new Dec(hydrate[3] ? 0.5 : (hydrate[1] ?? 1)).div(hydrate[2] ?? 1));
    }
    if (this.at < this.text.length) throw this.unexpected();
    return counts;
  }

  /** The point of CuSO4.5H2O joins a hydrate, but that of Fe1.5O would be a decimal count. */
  private refuseDecimalCount(joint: string): void {
    const start = this.at - joint.length;
    if (
      /^\.\d/.test(joint) &&
      /\d/.test(this.text[start - 1]!) &&
      !/^(?:H2O|NH3)/.test(this.text.slice(this.at, this.at + 3))
    ) {
      throw new SigFloatError("ambiguous", 'counts of atoms are whole numbers; to join two parts, write "·" or "*"', {
        start,
        end: this.at,
      });
    }
  }

  private part(depth: number): AtomCounts {
    checkNesting(depth, this.at);
    const counts: AtomCounts = new Map();
    for (let group; (group = this.element() ?? this.bracketed(depth));) addAll(counts, group, this.count());
    if (counts.size === 0) throw this.unexpected();
    return counts;
  }

  private element(): AtomCounts | undefined {
    const symbol = matchAt(ELEMENT, this.text, this.at)?.[0];
    if (symbol === undefined) return undefined;
    if (!ELEMENTS.has(symbol)) {
      const pair = this.text.slice(Math.max(0, this.at - 1), this.at) + symbol.toLowerCase();
      const hint = ELEMENTS.has(pair) && pair.length === 2 ? `; did you mean "${pair}"?` : "";
      throw new SigFloatError("unknown-name", `there is no element "${symbol}"${hint}`, {
        start: this.at,
        end: this.at + symbol.length,
      });
    }
    this.at += symbol.length;
    return new Map([[symbol, ONE]]);
  }

  private bracketed(depth: number): AtomCounts | undefined {
    const start = this.at;
    const closer = CLOSERS[this.text[start] ?? ""];
    if (!closer) return undefined;
    this.at++;
    const counts = this.part(depth + 1);
    if (this.text[this.at++] === closer) return counts;
    throw new SigFloatError("syntax", `this bracket in the formula needs a closing "${closer}"`, {
      start,
      end: start + 1,
    });
  }

  private count(): Decimal {
    const digits = matchAt(COUNT, this.text, this.at)?.[0];
    if (digits === undefined) return ONE;
    const span = { start: this.at, end: (this.at += digits.length) };
    if (digits.length > 9) throw new SigFloatError("limit", "a count of atoms can have at most 9 digits", span);
    if (digits.startsWith("0") || this.text === "H20") {
      throw new SigFloatError("syntax", "this is the digit 0; oxygen is the letter O", span);
    }
    return new Dec(digits);
  }

  private unexpected(): SigFloatError {
    const found = this.text[this.at];
    const message =
      found === undefined
        ? "expected an element here, as in H2O"
        : /[a-z]/.test(found)
          ? "an element's symbol starts with a capital letter, as in NaCl"
          : this.at === 0 && /\d/.test(found)
            ? "a formula has no number in front; multiply its molar mass instead"
            : `cannot read ${quote(found)} in a formula`;
    return new SigFloatError("syntax", message, { start: this.at, end: this.at + 1 });
  }
}

export function countAtoms(given: string): AtomCounts {
  checkText(given);
  const formula = withoutCharge(foldLookAlikes(given).trim().replace(STATE, ""));
  return new FormulaReader(fromSubscript(formula)).read();
}
