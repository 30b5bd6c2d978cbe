// What the kinds that are marked by their words have in common. They are all or nothing.
import { unreadableVerdict } from "../../grading/feedback.js";
import { plainAnswer } from "../../grading/read/read-answer.js";
import { pointsOf } from "../../grading/specification.js";
import { fromSubscript, fromSuperscript } from "../../support/characters.js";
import type { Settings } from "../settings.js";
import type { Marked } from "./kind.js";

/** Math as a worksheet has it: "$5 or $6" is none. */
const MATH = /(\$\$[^$]+\$\$|\$(?=\S)(?:\\.|[^$\\])+(?<!\s)\$(?!\d))/;
const BARE_LATEX = /\\[A-Za-z([]|[\^_]\{/;
/** LaTeX gives these a meaning, so where they stand for themselves they wait as noncharacters, which no text holds. */
const [SIGNS, STAND_INS] = ["{}$&#", "\ufde0\ufde1\ufde2\ufde3\ufde4"];

function swapped(text: string, from: string, to: string): string {
  return [...text].map((sign) => to[from.indexOf(sign)] ?? sign).join("");
}

function withSignsSetAside(piece: string, isMath: boolean): string {
  const text = piece.replace(/\\([{}$&#])/g, (_, sign: string) => swapped(sign, SIGNS, STAND_INS));
  return isMath || BARE_LATEX.test(text) ? text : text.replace(/[{}$]/g, (sign) => swapped(sign, SIGNS, STAND_INS));
}

/** As it could be typed on one line, without LaTeX or HTML. The signs of `$5` and `{1, 2}` are no markup, and stay. */
export function typedWords(text: string): string {
  const pieces = text
    .normalize("NFC")
    .split(MATH)
    .map((piece, i) => withSignsSetAside(piece, i % 2 === 1));
  return swapped(plainAnswer(pieces.join("")), STAND_INS, SIGNS).replace(/\^[({]([^(){}]*)[)}]/g, "^$1");
}

/** Also without emphasis or a closing full stop, and with one spelling for raised and lowered characters. */
export function plainWords(text: string): string {
  const withCarets = text.replace(/[⁰¹²³⁴-⁹⁺⁻]+/g, (raised) => `^${fromSuperscript(raised)}`);
  return fromSubscript(typedWords(withCarets))
    .replace(/(?<!\S)(\*{1,2}|`)(\S(?:.*?\S)?)\1/g, "$2")
    .replace(/(?<=[\p{L})\]])[\^_](?=[\d+-])/gu, "")
    .replace(/(?<=\d) ?[x*·] ?(?=10\^)/g, "×")
    .replace(/[‘`´]/g, "'")
    .replaceAll("“", '"')
    .replace(/(?<=\D)\.$/, "");
}

const TRUE_OR_FALSE = /^(?:true|false|wahr|richtig|falsch|vrai|faux|verdadero|verdadeiro|vero|falso|waar|onwaar)$/i;

export function isTrueOrFalse(word: string): boolean {
  return TRUE_OR_FALSE.test(word);
}

export function isInitialOf(letter: string, word: string): boolean {
  return letter.toLowerCase() === word.charAt(0).toLowerCase();
}

export function withoutSpaces(text: string): string {
  return text.replaceAll(" ", "");
}

export function markedAs(isRight: boolean, readAs: string, settings: Settings, review?: string): Marked {
  return {
    correct: isRight,
    value: isRight ? "ok" : "wrong",
    unit: "ok",
    sigFigs: "ok",
    readAs,
    feedback: isRight ? "Correct." : "This is not the answer.",
    ...(review !== undefined && { review }),
    score: isRight ? pointsOf(settings) : 0,
  };
}

export function unread(answer: string, advice: string): Marked {
  return { ...unreadableVerdict(answer, advice), unit: "ok", score: 0 };
}
