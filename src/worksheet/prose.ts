// A worksheet's text, with its math and its {{names}} lifted out before Markdown can mangle them.
import katex from "katex";
import "katex/contrib/mhchem";
import { NAME_SOURCE, plainName } from "../language/names.js";
import { type Span, quote, shift } from "../support/errors.js";
import type { Excerpt } from "./outline.js";
import type { Reporter } from "./remarks.js";

/** A `{{name}}`. */
export interface Mention {
  readonly name: string;
  readonly span: Span;
}

/** A bare `{{name}}` is inline math that holds only a mention. */
export interface Formula {
  readonly isDisplay: boolean;
  readonly parts: readonly (string | Mention)[];
}

export interface Prose {
  /** Markdown in which each formula is its number between two {@link MARK}s. */
  readonly markdown: string;
  readonly formulas: readonly Formula[];
  readonly excerpt: Excerpt;
}

/** A Unicode noncharacter, which no text holds. */
export const MARK = "\ufdd0";

// An opening $ has no space after it, and a closing one has none before it and no digit after it: "$5 or $6" is text.
const SPECIAL =
  /^ *(`{3,}|~{3,})[^]*?\n *\1|(`+)[^`]+\2|\\[^]|\$\$((?:\\.|[^$\\])+)\$\$|\$(?!\s)((?:\\.|[^$\\\n]|\n(?!\s*\n))+)(?<!\s)\$(?!\d)|\{\{([^{}\n]*)(\}\})?/gm;
const NAME_IN_MATH = new RegExp(String.raw`\{\{ *(${NAME_SOURCE}) *\}\}`, "gu");
const WHOLE_NAME = new RegExp(`^${NAME_SOURCE}$`, "u");
/** KaTeX refuses the commands that reach files. These could hide one from it. */
const UNSAFE =
  /\^\^|\\(?:[gex]?def|let|futurelet|global|long|(?:re)?newcommand|providecommand|verb|href|url|includegraphics|html[A-Za-z]*|expandafter|noexpand|message|errmessage|show|@[A-Za-z]*)(?![A-Za-z])/;
/** KaTeX skips a branch that it does not take, so each command is also tried by itself. */
const COMMAND = /\\[A-Za-z]+/g;

function katexComplaint(tex: string, isDisplay: boolean): string | undefined {
  try {
    katex.renderToString(tex, { displayMode: isDisplay, strict: false, output: "mathml" });
    return undefined;
  } catch (thrown) {
    return thrown instanceof katex.ParseError ? thrown.rawMessage : "it is nested too deeply";
  }
}

function checkMath({ parts, isDisplay }: Formula, span: Span, reporter: Reporter): void {
  const tex = parts.map((part) => (typeof part === "string" ? part : "{1}")).join("");
  const unsafe = UNSAFE.exec(tex)?.[0];
  const alone = [...new Set(tex.match(COMMAND))].map((command) => katexComplaint(command, true));
  const isUnknown = (complaint: string | undefined): boolean =>
    /^Undefined control sequence: (?!\\(?:cr|end|hline|right)$)/.test(complaint ?? "");
  const complaint = unsafe
    ? `${unsafe} is not allowed in a worksheet`
    : (katexComplaint(tex, isDisplay) ?? alone.find(isUnknown));
  if (complaint) reporter.error("syntax", `cannot typeset this math: ${complaint}; write \\$ for a dollar sign`, span);
}

/** Double braces are ordinary TeX too, so in math they are a mention only around a known name. */
function mathParts(tex: string, offset: number, isKnown: (name: string) => boolean): (string | Mention)[] {
  const parts: (string | Mention)[] = [];
  // A bare % would start a TeX comment and swallow the rest.
  const literal = (text: string): string =>
    text.replace(/\\[^]|%/g, (found) => (found === "%" ? "\\%" : found)).replace(/\s*\n\s*/g, " ");
  let done = 0;
  for (const { 0: whole, 1: typed, index } of tex.matchAll(NAME_IN_MATH)) {
    const name = plainName(typed!);
    if (!isKnown(name)) continue;
    parts.push(literal(tex.slice(done, index)), {
      name,
      span: { start: offset + index, end: offset + index + whole.length },
    });
    done = index + whole.length;
  }
  return [...parts, literal(tex.slice(done))];
}

export function readProse(excerpt: Excerpt, isVariable: (name: string) => boolean, reporter: Reporter): Prose {
  const formulas: Formula[] = [];
  const lift = (formula: Formula): string => `${MARK}${formulas.push(formula) - 1}${MARK}`;
  // Pasted text can have a hard space between all of its words, and would run off the page.
  const softened = excerpt.text.replaceAll(MARK, " ").replace(/(?<!\d)\u00a0/g, " ");
  const markdown = softened.replace(SPECIAL, (whole: string, ...groups: unknown[]) => {
    const [, , display, inline, typed, closed] = groups as (string | undefined)[];
    const start = groups[6] as number;
    const span = shift({ start, end: start + whole.length }, excerpt.offset);
    const tex = display ?? inline;
    if (tex !== undefined) {
      const formula = {
        isDisplay: display !== undefined,
        parts: mathParts(tex, span.start + (display ? 2 : 1), isVariable),
      };
      checkMath(formula, span, reporter);
      return lift(formula);
    }
    if (typed === undefined) return whole;
    if (closed && WHOLE_NAME.test(typed.trim()))
      return lift({ isDisplay: false, parts: [{ name: plainName(typed.trim()), span }] });
    const problem = closed
      ? `${quote(typed.trim())} is not a name; give it one in the calc block`
      : "this needs a closing }}";
    reporter.error("syntax", problem, span);
    return whole;
  });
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
