// Tells the `at` of `5.0 N at 30°` from that of `v0 + at`.
import { eitherOr } from "../../../doubt/place.js";
import { matchAt } from "../../../support/characters.js";
import { KEYWORDS } from "../../names.js";
import { PLACES } from "../places.js";
import type { Scene } from "../scene.js";
import { runTogether } from "./known-names.js";

const BEFORE_OPERAND = /(?<=[ )°])at +(?:(?<number>[+-]?\.?\d)|(?<word>\p{L}+)|[([|√\ufffc]|-[^ ])/uy;

function operandAfter({ text, isVariable }: Scene, at: number): Partial<Record<"number" | "word", string>> | undefined {
  const operand = text[at] === "a" ? matchAt(BEFORE_OPERAND, text, at)?.groups : undefined;
  return operand && !isVariable("at") && !KEYWORDS.has(operand.word ?? "") ? operand : undefined;
}

export function mayGiveDirection(scene: Scene, at: number): boolean {
  return operandAfter(scene, at) !== undefined;
}

/** For a word that follows a factor. */
export function givesDirection(scene: Scene, at: number): boolean {
  const operand = operandAfter(scene, at);
  if (!operand) return false;
  if (/^\.?\d/.test(operand.number ?? "") || !runTogether("at", scene)) return true;
  const place = eitherOr(PLACES.at, "at", { start: at, end: at + "at".length }, () => [
    { as: "giving a direction", write: "at 30°" },
    { as: "a times t", write: "a * t" },
  ]);
  return scene.choose(place) === 0;
}
