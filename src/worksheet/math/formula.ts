// One piece of math in a worksheet's text, with the {{names}} in it.
import { NAME_SOURCE, plainName } from "../../language/read/names.js";
import { matchAt } from "../../support/characters.js";
import type { Span } from "../../support/errors.js";
import type { Excerpt } from "../read/excerpt.js";
import type { Reporter } from "../remarks.js";
import { MathFault } from "./check.js";
import { type Notation, nestedTokensOf } from "./nesting.js";
import { isLineBreak } from "./tokens.js";

/** A `{{name}}`. */
export interface Mention {
  readonly name: string;
  readonly span: Span;
  /** Typed as `{{?name}}`, which asks for the value. */
  readonly isBlank?: boolean;
  /** What stands beside it in math, and could change what its value seems to be. */
  readonly beside?: "number" | "power";
}

/** A bare `{{name}}` is inline math that holds only a mention. */
export interface Formula {
  readonly isDisplay: boolean;
  readonly parts: readonly (string | Mention)[];
  /** As it was typed, with its dollar signs. */
  readonly excerpt: Excerpt;
}

const NAME_IN_MATH = new RegExp(String.raw`\{\{ *(\? *)?(${NAME_SOURCE}) *\}\}`, "gu");
/** Stands for any value while a formula is checked. */
const SAMPLE_VALUE = "1.0 \\times 10^{3} \\; \\mathrm{m}";

const POWER = / *[\^⁰¹²³⁴-⁹⁻]/y;
const PLAIN_NUMBER = /^(?:[\d.]|\{,\})+$/;

/** In chemistry, a number after an element is its count. */
function wrappingIn(notation: Notation, before: string): [opening: string, closing: string] {
  if (notation === "math" || notation === "pu") return ["{", "}"];
  return [notation === "ce" && /(?:[A-Z][a-z]?|\))$/.test(before) ? "_{$" : "{$", "$}"];
}

/** `quoteDepth` is the number of `>` that start each of its lines. */
export function readFormula(excerpt: Excerpt, quoteDepth: number, isKnown: (name: string) => boolean): Formula {
  const isDisplay = excerpt.text.startsWith("$$");
  const dollars = isDisplay ? 2 : 1;
  const tex = excerpt.text.slice(dollars, -dollars);
  const quoteMarks = new RegExp(`\\n(?: *>){0,${quoteDepth}}`, "g");
  // A bare % would start a TeX comment and swallow the rest.
  const literal = (text: string): string =>
    text
      .replace(quoteMarks, "\n")
      .replace(/\\[^]|%/g, (found) => (found === "%" ? "\\%" : found))
      .replace(/\s+/g, (gap) => (gap.includes("\n") ? " " : gap));
  const places = new Map([...nestedTokensOf(tex)].map((token) => [token.at, token]));

  const parts: (string | Mention)[] = [];
  let done = 0;
  for (const { 0: whole, 1: blank, 2: typed, index } of tex.matchAll(NAME_IN_MATH)) {
    const name = plainName(typed!);
    // Double braces are ordinary TeX too, so they are a mention only around a known name.
    if (!isKnown(name) && !blank) continue;
    const start = excerpt.offset + dollars + index;
    const span = { start, end: start + whole.length };
    const before = literal(tex.slice(done, index));
    // Its outer brace may open the argument of \text, so the inner one tells the notation.
    const notation = places.get(index + 1)?.notation ?? "math";
    const isFree = notation === "math" && places.get(index)?.isArgument === false;
    const followsNumber = /\d *$/.test(before) || (done > 0 && before.trim() === "");
    const beside = followsNumber ? "number" : matchAt(POWER, tex, index + whole.length) ? "power" : undefined;
    const [opening, closing] = wrappingIn(notation, before);
    parts.push(
      before + opening,
      { name, span, isBlank: blank !== undefined, ...(isFree && beside && { beside }) },
      closing,
    );
    done = index + whole.length;
  }
  return { isDisplay, parts: [...parts, literal(tex.slice(done))], excerpt };
}

/** `2{{m}}` must not read as 212.5 g, nor `{{V}}^2` as 4.6 mL². */
function bracketed(value: string, { beside }: Mention): string {
  return beside === "number" || (beside === "power" && !PLAIN_NUMBER.test(value)) ? `\\left(${value}\\right)` : value;
}

export function filledIn({ parts }: Formula, valueOf: (mention: Mention) => string): string {
  return parts.map((part) => (typeof part === "string" ? part : bracketed(valueOf(part), part))).join("");
}

/** A `\\` that a PDF obeys and KaTeX passes over. */
export function ignoredLineBreak({ excerpt: { text, offset }, isDisplay }: Formula): Span | undefined {
  const tokens = [...nestedTokensOf(text, isDisplay ? 2 : 1)];
  const ignored = tokens.find((token) => isLineBreak(token.text) && !token.breaksLines);
  return ignored && { start: offset + ignored.at, end: offset + ignored.at + ignored.text.length };
}

/** Reports the {@link MathFault} that `check` throws, as `word` puts it. */
export function checkFormula(
  formula: Formula,
  check: (tex: string, isDisplay: boolean) => unknown,
  word: (reason: string) => string,
  reporter: Reporter,
): boolean {
  try {
    check(
      filledIn(formula, () => SAMPLE_VALUE),
      formula.isDisplay,
    );
    return true;
  } catch (thrown) {
    if (!(thrown instanceof MathFault)) throw thrown;
    const { text, offset } = formula.excerpt;
    const place = thrown.culprit && text.includes(thrown.culprit) ? thrown.culprit : text;
    const start = offset + text.indexOf(place);
    reporter.error("syntax", word(thrown.message), { start, end: start + place.length });
    return false;
  }
}
