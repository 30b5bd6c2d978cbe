// Tells the power of `mol-1` from the subtraction of `25.0 g-3 g`.
import { eitherOr } from "../../../doubt/place.js";
import { matchAt } from "../../../support/characters.js";
import { type UnitStep, firstStep, nextStep } from "../../../units/read/unit-steps.js";
import { readWord } from "../../../units/read/unit-word.js";
import { PLACES } from "../places.js";
import type { Scene } from "../scene.js";

const NO_OPERAND_FOLLOWS = / *(?:$|[\n;,)#=+<>→±-]|(?:to|for|and|between|at)\b)/y;
const UNIT_GOES_ON = /[*·/.]/y;
const BARE_MINUS = /-\d(?![\d.])/y;
const WITHOUT_MINUS = { leavesMinus: true };

function unitUpToMinus(text: string, start: number): UnitStep | undefined {
  let last = readWord(text, start)?.unit && firstStep(text, start, WITHOUT_MINUS);
  for (let step = last; step; step = nextStep(text, step, WITHOUT_MINUS)) last = step;
  return last;
}

/** `plain` is the step without its minus and digit. */
export function isPower({ text, choose }: Scene, plain: UnitStep): boolean {
  const span = { start: plain.end, end: plain.end + "-1".length };
  if (matchAt(NO_OPERAND_FOLLOWS, text, span.end)) return plain.unit.dimension !== "";
  if (matchAt(UNIT_GOES_ON, text, span.end) && readWord(text, span.end + 1)?.unit) return true;
  const isInProduct = plain.joint.kind === "space" || plain.joint.kind === "times";
  const following = unitUpToMinus(text, span.end + (text[span.end] === " " ? 1 : 0));
  if (following) {
    const isListOfPowers = isInProduct || matchAt(BARE_MINUS, text, following.end) !== null;
    return following.unit.dimension !== plain.unit.dimension && isListOfPowers;
  }
  if (isInProduct) return true;
  const [word, minus] = [plain.words[0].text, text.slice(span.start, span.end)];
  const place = eitherOr(PLACES.minus, minus, span, () => [
    { as: "a subtraction", write: `${word} - ${minus.slice(1)}` },
    { as: "a power", write: `${word}^${minus}` },
  ]);
  return choose(place) === 1;
}
