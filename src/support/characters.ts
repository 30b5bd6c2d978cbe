const LOOK_ALIKES: Record<string, string> = {
  " ": "\t\v\f\u00a0\u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u200b\u200e\u200f\u202f\u205f\u2060\u3000\ufeff",
  "\n": "\r\u0085\u2028\u2029",
  "-": "\u2010\u2011\u2012\u2013\u2014\u2015\u2212\u02d7\ufe58\ufe63",
  "·": "\u22c5\u2219\u2022",
  "×": "\u2715\u2a2f",
  "*": "\u2217",
  "/": "\u00f7\u2215\u2044",
  "^": "\u02c6",
  "'": "\u2019",
  '"': "\u201d",
  "°": "\u00ba\u02da",
  µ: "\u03bc",
  Ω: "\u2126",
  Å: "\u212b",
  K: "\u212a",
  Δ: "\u2206",
  L: "\u2113",
};
const PLAIN_FORM = new Map(Object.entries(LOOK_ALIKES).flatMap(([plain, all]) => [...all].map((c) => [c, plain])));
const UNUSUAL = /[^ -~\n]/;
const FULL_WIDTH_SHIFT = 0xfee0;

/** Formatting characters, but not those that stand for a space, unless they are inside a number. */
const INVISIBLE = /(?![\u200b\u200e\u200f\u2060\ufeff])\p{Cf}|(?<=[\d.])\p{Cf}(?=[\d.])/gu;

/** What is dropped from a run of characters comes back as spaces at its end, which keeps the positions of the rest. */
function withoutInvisibles(text: string): string {
  return /\p{Cf}/u.test(text) ? text.replace(/\S+/g, (run) => run.replace(INVISIBLE, "").padEnd(run.length)) : text;
}

/** Replaces look-alike characters one for one, so that a position in the result is a position in the original. */
export function foldLookAlikes(text: string): string {
  if (!UNUSUAL.test(text)) return text;
  return withoutInvisibles(text).replace(/[^ -~\n]/g, (c) =>
    c >= "\uff01" && c <= "\uff5e" ? String.fromCharCode(c.charCodeAt(0) - FULL_WIDTH_SHIFT) : (PLAIN_FORM.get(c) ?? c),
  );
}

/** Like {@link foldLookAlikes}, for a text in which a line break is only a space. */
export function onOneLine(text: string): string {
  return /[^ -~]/.test(text) ? foldLookAlikes(text).replaceAll("\n", " ") : text;
}

const ON_THE_LINE = "0123456789+-";
const RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
const LOWERED = "₀₁₂₃₄₅₆₇₈₉";

/** Source for a regular expression that matches a raised whole number such as `⁻³`. */
export const RAISED_INTEGER = "[⁺⁻]?[⁰¹²³⁴-⁹]+";

export function fromSuperscript(text: string): string {
  return text.replace(/[⁰¹²³⁴-⁹⁺⁻]/g, (c) => ON_THE_LINE[RAISED.indexOf(c)]!);
}

export function toSuperscript(text: string): string {
  return text.replace(/[\d+-]/g, (c) => RAISED[ON_THE_LINE.indexOf(c)]!);
}

export function toSubscript(text: string): string {
  return text.replace(/\d/g, (c) => LOWERED[Number(c)]!);
}

export function fromSubscript(text: string): string {
  return text.replace(/[₀-₉]/g, (c) => String(LOWERED.indexOf(c)));
}

/** Runs a sticky pattern at one position. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Whether one of `characters` comes next, after any spaces. Far cheaper than a pattern that nearly always fails. */
export function comesNext(characters: string, text: string, at: number): boolean {
  const next = skipSpaces(text, at);
  if (next >= text.length) return false;
  const code = text.charCodeAt(next);
  for (let i = 0; i < characters.length; i++) if (characters.charCodeAt(i) === code) return true;
  return false;
}

export function skipSpaces(text: string, at: number): number {
  while (at < text.length && text[at] === " ") at++;
  return at;
}

export function isDigit(character: string | undefined): boolean {
  return character !== undefined && character >= "0" && character <= "9";
}

function isPlainLetter(code: number): boolean {
  return (code >= 0x41 && code <= 0x5a) || (code >= 0x61 && code <= 0x7a);
}

/** A word of plain letters that ends at a space or an operator. Nearly every word is one, and needs no pattern. */
export function simpleWordAt(text: string, at: number): string | undefined {
  let end = at;
  while (end < text.length && isPlainLetter(text.charCodeAt(end))) end++;
  const next = text[end];
  const isWhole = next === undefined || next === " " || next === ")" || next === "/" || next === "*" || next === "^";
  return end > at && isWhole ? text.slice(at, end) : undefined;
}
