// Judges a vector, which is right as its components or as its size and direction.
import type { Rule } from "../../language/evaluate/scalar.js";
import { type Vector, quantitiesOf } from "../../language/evaluate/value.js";
import { angleOfVector, sizeOf } from "../../language/evaluate/vectors.js";
import { Dec } from "../../number/decimal.js";
import { asPrinted, isExactZero, toFigures, toPlace } from "../../number/measure.js";
import { restated } from "../../number/uncertainty/propagate.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { unitText } from "../../units/unit-text.js";
import { unreadableVerdict } from "../feedback.js";
import { LONGEST_ANSWER } from "../read/read-answer.js";
import { readVector } from "../read/read-vector.js";
import type { Demands, Verdict } from "../verdict.js";
import { judgeQuantity, readAgainst } from "./quantity.js";

/** An angle with this many figures is fine, in whichever quadrant. */
const USUAL_FIGURES = 3;

/** Each check is as good as its worst part. */
function combined(parts: readonly Verdict[], readAs: string): Verdict {
  const faultIn = (check: keyof Verdict): Verdict | undefined => parts.find((part) => (part[check] ?? "ok") !== "ok");
  const worst = parts.find(({ value }) => value === "unreadable") ?? faultIn("value");
  const { uncertainty } = faultIn("uncertainty") ?? parts.find((part) => part.uncertainty) ?? {};
  const { form } = faultIn("form") ?? parts[0]!;
  const { review } = parts.find((part) => part.review) ?? {};
  return {
    correct: parts.every(({ correct }) => correct),
    value: worst?.value ?? "ok",
    unit: faultIn("unit")?.unit ?? "ok",
    sigFigs: faultIn("sigFigs")?.sigFigs ?? "ok",
    ...(uncertainty && { uncertainty }),
    ...(form && { form }),
    ...(review && { review }),
    readAs: worst?.value === "unreadable" ? "" : readAs,
    feedback: (worst ?? parts.find(({ correct }) => !correct) ?? parts[0]!).feedback,
  };
}

/** The numbers of a vector give its direction, so a word such as the W of `(6.0, 0) N W` may contradict them. */
function judgePart(text: string, key: Quantity, demands: Demands): Verdict {
  const [verdict, read] = [judgeQuantity(text, key, demands), readAgainst(text, key, demands)];
  const review = "The direction was taken from the numbers, but the words with them may say otherwise.";
  return "quantity" in read && read.mayBeSign ? { review, ...verdict } : verdict;
}

/** Either side may leave out a z that is zero. */
function judgeComponents(texts: readonly string[], unit: string, key: Vector, demands: Demands): Verdict | undefined {
  const wanted = quantitiesOf(key);
  const isZero = (text: string): boolean => /^[+-]?0$/.test(text);
  const typed = texts.length === 3 && wanted.length === 2 && isZero(texts[2]!) ? texts.slice(0, 2) : texts;
  if (wanted.slice(typed.length).some(({ measure }) => !isExactZero(measure)) || typed.length > wanted.length)
    return undefined;
  const parts = typed.map((text, axis) => {
    const ownUnit = unit === "" && isZero(text) ? unitText(wanted[axis]!.unit) : unit;
    return judgePart(`${text} ${ownUnit}`, wanted[axis]!, demands);
  });
  return combined(parts, `(${parts.map(({ readAs }) => readAs).join(", ")})`);
}

/** The same direction a whole turn either way. 239° is as good as 239.0° where 59.0° would have been the key. */
export function sameDirections(key: Quantity): Quantity[] {
  const { value, place } = asPrinted(key.measure);
  const acute = Dec.min(value.abs(), value.abs().minus(180).abs());
  const { figures } = toPlace(acute, place);
  return [0, 360, -360].flatMap((turn) => {
    const angle = value.plus(turn);
    const measures = [toPlace(angle, place), ...(figures >= USUAL_FIGURES ? [toFigures(angle, figures)] : [])];
    return measures.map((measure) => withMeasure(key, restated(measure, key.measure)));
  });
}

const FROM_POSITIVE_X =
  /\b(?:(?:counter|anti)-?clockwise|north of east|N of E|(?:above|from|to|with) (?:the )?(?:horizontal|(?:positive |\+)?x[ -]axis))/gi;

/** For a key in degrees. */
export function judgeDirection(answer: string, key: Quantity, demands: Demands): Verdict {
  const verdicts = [key, ...sameDirections(key)].map((angle) => judgeQuantity(answer, angle, demands));
  const best = verdicts.find(({ correct }) => correct) ?? verdicts.find(({ value }) => value === "ok") ?? verdicts[0]!;
  const read = readAgainst(answer.replace(FROM_POSITIVE_X, ""), key, demands);
  const review = "The angle was taken to count from +x, but its words may say otherwise.";
  return "quantity" in read && read.mayBeSign ? { review, ...best } : best;
}

function judgePolar(size: string, angle: string, key: Vector, rule: Rule, demands: Demands): Verdict | undefined {
  const direction = resultOrError(() => angleOfVector(key, rule));
  if (direction instanceof SigFloatError) return undefined;
  const parts = [
    judgePart(size, sizeOf(key, rule).quantity, demands),
    judgeDirection(angle, direction.quantity, { ...demands, unit: "any" }),
  ];
  return combined(parts, parts.map(({ readAs }) => readAs).join(" at "));
}

function unreadable(text: string, key: Vector): Verdict {
  const forms = key.polar || key.components.length > 2 ? "its components" : "its components, or its size and angle,";
  const example = key.components.length > 2 ? "(1, 2, 3) m" : `(3, 4) m${key.polar ? "" : " or 5 m at 53°"}`;
  return unreadableVerdict(text, `Give a vector by ${forms} as in ${example}.`);
}

/** Where the key was given as a size and a direction, the question is what its components are. */
export function judgeVector(answer: string, key: Vector, rule: Rule, demands: Demands): Verdict {
  const written = answer.length > LONGEST_ANSWER ? undefined : readVector(answer);
  if (written && "components" in written)
    return judgeComponents(written.components, written.unit, key, demands) ?? unreadable(answer, key);
  const verdict = written && !key.polar ? judgePolar(written.size, written.angle, key, rule, demands) : undefined;
  return verdict ?? unreadable(answer, key);
}
