// One piece of math in a worksheet's text, with the {{names}} in it.
import { NAME_SOURCE, plainName } from "../../language/names.js";
import type { Span } from "../../support/errors.js";
import type { Excerpt } from "../outline.js";
import type { Reporter } from "../remarks.js";
import { MathFault } from "./check.js";
import { nestedTokensOf } from "./nesting.js";

/** A `{{name}}`. */
export interface Mention {
  readonly name: string;
  readonly span: Span;
}

/** A bare `{{name}}` is inline math that holds only a mention. */
export interface Formula {
  readonly isDisplay: boolean;
  readonly parts: readonly (string | Mention)[];
  /** As it was typed, with its dollar signs. */
  readonly excerpt: Excerpt;
}

const NAME_IN_MATH = new RegExp(String.raw`\{\{ *(${NAME_SOURCE}) *\}\}`, "gu");
/** Stands for any value while a formula is checked. */
const SAMPLE_VALUE = "1.0 \\times 10^{3} \\; \\mathrm{m}";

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
  const placesInText = new Set([...nestedTokensOf(tex)].filter(({ isText }) => isText).map(({ at }) => at));

  const parts: (string | Mention)[] = [];
  let done = 0;
  for (const { 0: whole, 1: typed, index } of tex.matchAll(NAME_IN_MATH)) {
    const name = plainName(typed!);
    // Double braces are ordinary TeX too, so they are a mention only around a known name.
    if (!isKnown(name)) continue;
    const start = excerpt.offset + dollars + index;
    const [opening, closing] = placesInText.has(index + 1) ? ["{$", "$}"] : ["{", "}"];
    parts.push(
      literal(tex.slice(done, index)) + opening,
      { name, span: { start, end: start + whole.length } },
      closing,
    );
    done = index + whole.length;
  }
  return { isDisplay, parts: [...parts, literal(tex.slice(done))], excerpt };
}

export function filledIn({ parts }: Formula, valueOf: (mention: Mention) => string): string {
  return parts.map((part) => (typeof part === "string" ? part : valueOf(part))).join("");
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
