import { eitherOr } from "../../../doubt/place.js";
import { matchAt, skipSpaces } from "../../../support/characters.js";
import { firstStep, nextStep } from "../../../units/read/unit-steps.js";
import type { Unit } from "../../../units/unit.js";
import { PLACES } from "../places.js";
import type { Scene } from "../scene.js";

const END_OF_EXPRESSION = / *(?:$|[\n;,)\]#]|= *\?? *(?:$|[\n;#])|between\b)/y;
const MOST_STEPS = 12;

function finalUnitAt(text: string, start: number): Unit | undefined {
  let step = firstStep(text, start);
  if (step?.joint.kind !== "first") return undefined;
  for (let count = 0; step && count < MOST_STEPS; count++) {
    if (matchAt(END_OF_EXPRESSION, text, step.end)) return step.unit;
    step = nextStep(text, step);
  }
  return undefined;
}

/** Whether the word at `at` is an `in` that stands for `to`. A bare number converts only to a pure unit, such as `%`. */
export function isInAsTo(scene: Scene, at: number, followsBareNumber: boolean = false): boolean {
  const { text } = scene;
  if (!text.startsWith(" in ", at - 1) || !scene.allowsConversion || scene.isVariable("in")) return false;
  const target = finalUnitAt(text, skipSpaces(text, at + "in".length));
  if (!target || (followsBareNumber && target.dimension !== "")) return false;
  const place = eitherOr(PLACES.in, "in", { start: at, end: at + "in".length }, () => [
    { as: "a conversion", write: "to" },
    { as: "the inch", write: "inch" },
  ]);
  return scene.choose(place) === 0;
}
