// What a name looks like.
import { foldLookAlikes, fromSubscript, fromSuperscript, matchAt, simpleWordAt } from "../../support/characters.js";

/** Stands on both sides of the number of a value in a `calc` template. */
export const SLOT = "\ufffc";

/** The `.x` of `v.x`. */
export const AXIS = /\.([xyz])(?![\p{L}\d_])/uy;

const LETTERS = String.raw`[\p{L}\p{M}_\d₀-₉]*`;
/** The ° of `ΔH°f`, but not that of `π°`. */
const STANDARD_STATE = String.raw`(?:(?<!π|\bpi)°${LETTERS})?`;
const WORD = String.raw`%?[\p{L}_]${LETTERS}${STANDARD_STATE}½?['′]*`;
const IN_FORMULA = String.raw`[A-Za-z\d₀-₉^⁰¹²³⁴-⁹]`;
const FORMULA = String.raw`[A-Z](?:${IN_FORMULA}|\(${IN_FORMULA}{1,12}\)[\d₀-₉]){0,30}[+⁺⁻-]?`;
const CONCENTRATION = String.raw`\[${FORMULA}\](?:[0₀](?![\d.])|_${LETTERS})?`;
const ALWAYS = String.raw`${WORD}|\ufffc\d+\ufffc|${CONCENTRATION}`;

const HALF_LIFE = String.raw`[tT]_?(?:[1₁]/[2₂](?![\d.])|\(1/2\)|\{1/2\})`;
const WORDS_IN_BRACKETS = String.raw`\[\(?\p{L}(?:[\p{L}\d₀-₉()^⁰¹²³⁴-⁹+⁺⁻-]| (?=\p{L})){0,40}\]`;
const OF_SUBSTANCE = String.raw`\(${FORMULA}\)`;
const SUFFIX = String.raw`[\p{L}_\d₀-₉]{0,10}`;

/** Any name that can be assigned. */
export const NAME_SOURCE = `(?:${HALF_LIFE}|${WORD}${OF_SUBSTANCE}|${WORDS_IN_BRACKETS}${SUFFIX}|${ALWAYS})`;

const sticky = (source: string): RegExp => new RegExp(source, "uy");
const NAME = sticky(ALWAYS);
const AS_HALF_LIFE = sticky(HALF_LIFE);
const IN_BRACKETS = sticky(`(${WORDS_IN_BRACKETS})${SUFFIX}`);
const SUBSTANCE = sticky(OF_SUBSTANCE);

export function readName(text: string, at: number): string | undefined {
  return simpleWordAt(text, at) ?? matchAt(NAME, text, at)?.[0];
}

/** Text that is a name only if a variable has it, such as `t1/2`, `[penicillin]` and `m(NaCl)`. The longest comes first. */
export function namesOnceAssigned(text: string, at: number): string[] {
  const first = text[at];
  if (first === "[") {
    const [whole, bracketed] = matchAt(IN_BRACKETS, text, at) ?? [];
    return whole && bracketed ? [whole, whole.slice(0, bracketed.length + 1), bracketed] : [];
  }
  const halfLife = first === "t" || first === "T" ? matchAt(AS_HALF_LIFE, text, at)?.[0] : undefined;
  if (halfLife) return [halfLife];
  const name = readName(text, at);
  const substance = name && text[at + name.length] === "(" && matchAt(SUBSTANCE, text, at + name.length)?.[0];
  return substance ? [name + substance] : [];
}

/** The longest text at `at` that can be assigned to. */
export function assignableAt(text: string, at: number): string | undefined {
  return namesOnceAssigned(text, at)[0] ?? readName(text, at);
}

function isAscii(name: string): boolean {
  for (let i = 0; i < name.length; i++) if (name.charCodeAt(i) > 0x7e) return false;
  return true;
}

/** `T₁` and `T1` are one name, and so are the concentrations `[H⁺]` and `[H+]`. */
export function plainName(name: string): string {
  return isAscii(name)
    ? name
    : fromSuperscript(fromSubscript(foldLookAlikes(name)))
        .replaceAll("′", "'")
        .normalize("NFC");
}
