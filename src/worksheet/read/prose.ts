// A worksheet's text, with its math, its {{names}} and its pictures lifted out before Markdown can mangle them.
import { NAME_SOURCE, plainName } from "../../language/read/names.js";
import { quote, shift } from "../../support/errors.js";
import { checkMath } from "../math/check.js";
import { type Find, findInserts } from "../math/find.js";
import { type Formula, type Mention, checkFormula, ignoredLineBreak, readFormula } from "../math/formula.js";
import { MARK, MARKED, type PictureLink, markOf } from "../passage.js";
import type { Reporter } from "../remarks.js";
import { type Excerpt, spanOf } from "./excerpt.js";
import { readPictureLink } from "./picture-link.js";
import { warningsAbout, warningsAboutMath } from "./prose-warnings.js";
import { withPlainShorthand } from "./shorthand.js";

/** A picture, and the words that stand for it. */
export interface Figure {
  readonly link: PictureLink;
  readonly text: Prose;
}

export interface Prose {
  /** Markdown in which each insert is its number between two {@link MARK}s. */
  readonly markdown: string;
  /** Those without a mistake. */
  readonly inserts: readonly (Formula | Figure)[];
  /** Several where a block that asks nothing stood in the middle of it. */
  readonly excerpts: readonly Excerpt[];
}

type IsVariable = (name: string) => boolean;

const IN_BRACES = new RegExp(String.raw`^(?<blank>\? *)?(?<name>${NAME_SOURCE})$`, "u");

function readName(excerpt: Excerpt, isClosed: boolean, reporter: Reporter): Formula | undefined {
  const span = spanOf(excerpt);
  const typed = excerpt.text.slice("{{".length, -"}}".length).trim();
  const { blank, name } = (isClosed && IN_BRACES.exec(typed)?.groups) || {};
  if (name)
    return { isDisplay: false, parts: [{ name: plainName(name), span, isBlank: blank !== undefined }], excerpt };
  const problem = isClosed ? `${quote(typed)} is not a name; give it one in the calc block` : "this needs a closing }}";
  reporter.error("syntax", problem, span);
  return undefined;
}

function readMath(typed: Excerpt, quoteDepth: number, isVariable: IsVariable, reporter: Reporter): Formula | undefined {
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
  for (const warning of warningsAboutMath(typed.text, isVariable))
    reporter.warn(warning.message, shift(warning, typed.offset));
  return formula;
}

function readInsert(
  { kind, quoteDepth }: Find,
  typed: Excerpt,
  isVariable: IsVariable,
  reporter: Reporter,
): Formula | Figure | undefined {
  if (kind === "math") return readMath(typed, quoteDepth, isVariable, reporter);
  if (kind !== "picture") return readName(typed, kind === "name", reporter);
  const { link, words } = readPictureLink(typed, reporter);
  return { link, text: readProse(words, isVariable, reporter) };
}

export function readProse(excerpt: Excerpt, isVariable: IsVariable, reporter: Reporter): Prose {
  // Pasted text can have a hard space between all of its words, and would run off the page.
  const text = excerpt.text.replaceAll(MARK, " ").replace(/(?<!\d)\u00a0/g, " ");
  const inserts: (Formula | Figure)[] = [];
  let markdown = "";
  let masked = "";
  for (const find of findInserts(text)) {
    const { start, end } = find;
    const insert = readInsert(
      find,
      { text: text.slice(start, end), offset: excerpt.offset + start },
      isVariable,
      reporter,
    );
    const between = text.slice(masked.length, start);
    markdown += between + (insert ? markOf(inserts.push(insert) - 1) : "");
    masked += between + "x".repeat(end - start);
  }
  const rest = text.slice(masked.length);
  for (const warning of warningsAbout(masked + rest, isVariable))
    reporter.warn(warning.message, shift(warning, excerpt.offset));
  const whole = (markdown + rest).replace(/^(?:[^\S\n]*\n)+/, "").trimEnd();
  return { markdown: withPlainShorthand(whole), inserts, excerpts: [excerpt] };
}

/** With those in the words of its pictures. */
export function formulasIn({ inserts }: Prose): Formula[] {
  return inserts.flatMap((insert) => ("link" in insert ? formulasIn(insert.text) : insert));
}

export function mentionsIn(prose: Prose): Mention[] {
  return formulasIn(prose).flatMap(({ parts }) => parts.filter((part) => typeof part !== "string"));
}

export function typedText({ excerpts }: Prose): string {
  return excerpts.map(({ text }) => text).join("\n");
}

export function joined(first: Prose, second: Prose): Prose {
  const renumbered = second.markdown.replace(MARKED, (_, index: string) =>
    markOf(first.inserts.length + Number(index)),
  );
  return {
    markdown: [first.markdown, renumbered].filter(Boolean).join("\n\n"),
    inserts: [...first.inserts, ...second.inserts],
    excerpts: [...first.excerpts, ...second.excerpts],
  };
}
