// What the kinds that are marked by their words have in common. They are all or nothing.
import { unreadableVerdict } from "../../grading/feedback.js";
import { plainAnswer } from "../../grading/read/read-answer.js";
import { pointsOf } from "../../grading/specification.js";
import { fromSubscript, fromSuperscript } from "../../support/characters.js";
import type { Settings } from "../settings.js";
import type { Marked } from "./kind.js";

/** Without markup or a closing full stop, and with one spelling for raised and lowered characters. */
export function plainWords(text: string): string {
  const withCarets = text.replace(/[⁰¹²³⁴-⁹⁺⁻]+/g, (raised) => `^${fromSuperscript(raised)}`);
  return fromSubscript(plainAnswer(withCarets.normalize("NFC")))
    .replace(/(?<!\S)(\*{1,2}|`)(\S(?:.*?\S)?)\1/g, "$2")
    .replace(/\^[({]([^(){}]*)[)}]/g, "^$1")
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
