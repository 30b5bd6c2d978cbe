// A worksheet's text, with its math and its {{names}} lifted out before Markdown can mangle them.
import { NAME_SOURCE, plainName } from "../language/names.js";
import { quote, shift } from "../support/errors.js";
import { checkMath } from "./math/check.js";
import { type Find, findMathAndNames } from "./math/find.js";
import { type Formula, type Mention, checkFormula, readFormula } from "./math/formula.js";
import type { Excerpt } from "./outline.js";
import type { Reporter } from "./remarks.js";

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

function cannotTypeset(reason: string): string {
  return `cannot typeset this math: ${reason}${reason.endsWith("?") ? "" : "; write \\$ for a dollar sign"}`;
}

export function readProse(excerpt: Excerpt, isVariable: (name: string) => boolean, reporter: Reporter): Prose {
  // Pasted text can have a hard space between all of its words, and would run off the page.
  const text = excerpt.text.replaceAll(MARK, " ").replace(/(?<!\d)\u00a0/g, " ");
  const read = ({ kind, start, end, quoteDepth }: Find): Formula | undefined => {
    const typed = { text: text.slice(start, end), offset: excerpt.offset + start };
    if (kind !== "math") return readName(typed, kind === "name", reporter);
    const formula = readFormula(typed, quoteDepth, isVariable);
    return checkFormula(formula, checkMath, cannotTypeset, reporter) ? formula : undefined;
  };
  const formulas: Formula[] = [];
  let markdown = "";
  let done = 0;
  for (const find of findMathAndNames(text)) {
    const formula = read(find);
    if (!formula) continue;
    markdown += `${text.slice(done, find.start)}${MARK}${formulas.push(formula) - 1}${MARK}`;
    done = find.end;
  }
  markdown += text.slice(done);
  for (const { index, 0: image } of excerpt.text.matchAll(/!\[[^\]\n]*\]\([^)\n]*\)/g)) {
    reporter.warn(
      "a key cannot hold pictures, so this is printed as a link",
      shift({ start: index, end: index + image.length }, excerpt.offset),
    );
  }
  return { markdown: markdown.replace(/^(?:[^\S\n]*\n)+/, "").trimEnd(), formulas, excerpt };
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
