// What a name looks like.
import { foldLookAlikes, fromSubscript, fromSuperscript, matchAt, simpleWordAt } from "../../support/characters.js";

/** Stands on both sides of the number of a value in a `calc` template. */
export const SLOT = "\ufffc";

const LETTERS = String.raw`[\p{L}\p{M}_\d₀-₉]*`;
/** The ° of `ΔH°f`, but not that of `π°`. */
const STANDARD_STATE = String.raw`(?:(?<!π|\bpi)°${LETTERS})?`;
const WORD = String.raw`%?[\p{L}_]${LETTERS}${STANDARD_STATE}½?['′]*`;
const IN_FORMULA = String.raw`[A-Za-z\d₀-₉^⁰¹²³⁴-⁹]`;
const FORMULA = String.raw`[A-Z](?:${IN_FORMULA}|\(${IN_FORMULA}{1,12}\)[\d₀-₉]){0,30}[+⁺⁻-]?`;
const CONCENTRATION = String.raw`\[${FORMULA}\](?:[0₀](?![\d.])|_${LETTERS})?`;
const ALWAYS = String.raw`${WORD}|\ufffc\d+\ufffc|${CONCENTRATION}`;

const HALF_LIFE = String.raw`[tT]_?(?:[1₁]/[2₂](?![\d.])|\(1/2\)|\{1/2\})`;
const WORDS_IN_BRACKETS = String.raw`\[\p{L}(?:[\p{L}\d₀-₉()^⁰¹²³⁴-⁹+⁺⁻-]| (?=\p{L})){0,40}\]`;
const OF_SUBSTANCE = String.raw`${WORD}\(${FORMULA}\)`;
const SUFFIX = String.raw`[\p{L}_\d₀-₉]{0,10}`;

/** Any name that can be assigned. */
export const NAME_SOURCE = `(?:${HALF_LIFE}|${OF_SUBSTANCE}|${WORDS_IN_BRACKETS}${SUFFIX}|${ALWAYS})`;

const NAME = new RegExp(ALWAYS, "uy");
const NAME_OF_SUBSTANCE = new RegExp(OF_SUBSTANCE, "uy");
const ONCE_ASSIGNED = [
  HALF_LIFE,
  OF_SUBSTANCE,
  WORDS_IN_BRACKETS + SUFFIX,
  `${WORDS_IN_BRACKETS}[0₀]`,
  WORDS_IN_BRACKETS,
].map((source) => new RegExp(source, "uy"));

export function readName(text: string, at: number): string | undefined {
  return simpleWordAt(text, at) ?? matchAt(NAME, text, at)?.[0];
}

/** Text that is a name only if a variable has it, such as `t1/2`, `[penicillin]` and `m(NaCl)`. The longest comes first. */
export function namesOnceAssigned(text: string, at: number): string[] {
  const first = text[at];
  const mayStart = first === "[" || ((first === "t" || first === "T") && "_1₁({".includes(text[at + 1] ?? " "));
  if (mayStart) return ONCE_ASSIGNED.flatMap((pattern) => matchAt(pattern, text, at)?.[0] ?? []);
  const isCalled = text[at + (readName(text, at)?.length ?? 0)] === "(";
  return (isCalled && matchAt(NAME_OF_SUBSTANCE, text, at)?.slice(0, 1)) || [];
}

/** `T₁` and `T1` are one name, and so are the concentrations `[H⁺]` and `[H+]`. */
export function plainName(name: string): string {
  return /^\w*$/.test(name)
    ? name
    : fromSuperscript(fromSubscript(foldLookAlikes(name)))
        .replaceAll("′", "'")
        .normalize("NFC");
}
