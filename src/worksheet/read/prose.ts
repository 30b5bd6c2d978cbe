// A worksheet's text, with its math and its {{names}} lifted out before Markdown can mangle them.
import { NAME_SOURCE, plainName } from "../../language/read/names.js";
import { quote, shift } from "../../support/errors.js";
import { checkMath } from "../math/check.js";
import { findMathAndNames } from "../math/find.js";
import { type Formula, type Mention, checkFormula, ignoredLineBreak, readFormula } from "../math/formula.js";
import type { Excerpt } from "./outline.js";
import { warningsAbout } from "./prose-warnings.js";
import type { Reporter } from "../remarks.js";

export interface Prose {
  /** Markdown in which each formula is its number between two {@link MARK}s. */
  readonly markdown: string;
  /** Those without a mistake. */
  readonly formulas: readonly Formula[];
  readonly excerpt: Excerpt;
}

/** A Unicode noncharacter, which no text holds. */
export const MARK = "\ufdd0";

const WHOLE_NAME = new RegExp(`^${NAME_SOURCE}$`, "u");

function readName(excerpt: Excerpt, isClosed: boolean, reporter: Reporter): Formula | undefined {
  const span = { start: excerpt.offset, end: excerpt.offset + excerpt.text.length };
  const typed = excerpt.text.slice("{{".length, -"}}".length).trim();
  if (isClosed && WHOLE_NAME.test(typed))
    return { isDisplay: false, parts: [{ name: plainName(typed), span }], excerpt };
  const problem = isClosed ? `${quote(typed)} is not a name; give it one in the calc block` : "this needs a closing }}";
  reporter.error("syntax", problem, span);
  return undefined;
}

function readMath(
  typed: Excerpt,
  quoteDepth: number,
  isVariable: (name: string) => boolean,
  reporter: Reporter,
): Formula | undefined {
  const formula = readFormula(typed, quoteDepth, isVariable);
  const hint = /^\$\d/.test(typed.text) ? " (if it is a price, write \\$)" : "";
  if (!checkFormula(formula, checkMath, (reason) => `cannot typeset this math${hint}: ${reason}`, reporter))
    return undefined;
  const lineBreak = ignoredLineBreak(formula);
  if (lineBreak)
    reporter.warn(
      "HTML may ignore a line break inside brackets or an argument; put the lines in an environment such as gathered",
      lineBreak,
    );
  return formula;
}

export function readProse(excerpt: Excerpt, isVariable: (name: string) => boolean, reporter: Reporter): Prose {
  // Pasted text can have a hard space between all of its words, and would run off the page.
  const text = excerpt.text.replaceAll(MARK, " ").replace(/(?<!\d)\u00a0/g, " ");
  const formulas: Formula[] = [];
  let markdown = "";
  let masked = "";
  for (const { kind, start, end, quoteDepth } of findMathAndNames(text)) {
    const typed = { text: text.slice(start, end), offset: excerpt.offset + start };
    const formula =
      kind === "math" ? readMath(typed, quoteDepth, isVariable, reporter) : readName(typed, kind === "name", reporter);
    const between = text.slice(masked.length, start);
    markdown += between + (formula ? `${MARK}${formulas.push(formula) - 1}${MARK}` : "");
    masked += between + "x".repeat(end - start);
  }
  const rest = text.slice(masked.length);
  for (const warning of warningsAbout(masked + rest)) reporter.warn(warning.message, shift(warning, excerpt.offset));
  return { markdown: (markdown + rest).replace(/^(?:[^\S\n]*\n)+/, "").trimEnd(), formulas, excerpt };
}

export function mentionsIn({ formulas }: Prose): Mention[] {
  return formulas.flatMap(({ parts }) => parts.filter((part) => typeof part !== "string"));
}

/** Puts a part's letter before its question, unless the author did. The first part's text also sets the scene. */
export function withPartLabel(prose: Prose, letter: string): Prose {
  const labels = [...prose.markdown.matchAll(/(?:^|[\s*_])\(([a-f])\)|^[\s*_]*([a-f])[).]/gm)].map(
    (match) => match[1] ?? match[2],
  );
  if (labels.length === 1 && labels[0] === letter) return prose;
  const paragraphs = prose.markdown.split(/\n[^\S\n]*\n/);
  const at = letter === "a" ? paragraphs.length - 1 : 0;
  const label = `**(${letter})**`;
  const fits = !labels.includes(letter) && !/^\s*(?:[-*+>] |[|#`~]|\d+[.)] )/m.test(paragraphs[at]!);
  paragraphs[at] = fits
    ? `${label} ${paragraphs[at]!.trimStart()}`
    : labels.includes(letter)
      ? `${paragraphs[at]!}\n\n${label}`
      : `${label}\n\n${paragraphs[at]!}`;
  return { ...prose, markdown: paragraphs.join("\n\n").trimEnd() };
}
