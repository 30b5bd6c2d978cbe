// Judges a vector, which is right as its components or as its size and direction.
import { SigFloat } from "../api/sigfloat.js";
import type { Rule } from "../language/evaluate/scalar.js";
import { type Vector, quantitiesOf } from "../language/evaluate/value.js";
import { angleOfVector, sizeOf } from "../language/evaluate/vectors.js";
import { asPrinted, toPlace } from "../number/measure.js";
import { restated } from "../number/uncertainty/propagate.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import { onOneLine } from "../support/characters.js";
import { SigFloatError, resultOrError } from "../support/errors.js";
import { unitText } from "../units/unit-text.js";
import { grade } from "./grade.js";
import { LEAD_IN, LONGEST_ANSWER } from "./read-answer.js";
import type { GradeOptions, Verdict } from "./verdict.js";

const BRACKETED = /^[([<⟨](?<list>.*[,;].*?)[)\]>⟩](?<unit>[^,;]*)$/;
/** Words after the angle, such as "north of west", would change what it means. */
const SIZE_AND_ANGLE = /^(?<size>.+?)(?: at |, | ?[@∠] ?)(?<angle>[^\p{L}]+(?:deg|degrees?|rad)?)$/u;

function gradePart(text: string, key: Quantity, options: GradeOptions): Verdict {
  return grade(text, SigFloat.wrap(key), options);
}

/** Each check is as good as its worst part. */
function combined(parts: readonly Verdict[], readAs: string): Verdict {
  const faultIn = (check: keyof Verdict): Verdict | undefined => parts.find((part) => (part[check] ?? "ok") !== "ok");
  const worst = parts.find(({ value }) => value === "unreadable") ?? faultIn("value");
  const { uncertainty } = faultIn("uncertainty") ?? parts.find((part) => part.uncertainty) ?? {};
  return {
    correct: parts.every(({ correct }) => correct),
    value: worst?.value ?? "ok",
    unit: faultIn("unit")?.unit ?? "ok",
    sigFigs: faultIn("sigFigs")?.sigFigs ?? "ok",
    ...(uncertainty && { uncertainty }),
    readAs: worst?.value === "unreadable" ? "" : readAs,
    feedback: (worst ?? parts.find(({ correct }) => !correct) ?? parts[0]!).feedback,
  };
}

function gradeComponents(list: string, unit: string, key: Vector, options: GradeOptions): Verdict | undefined {
  const wanted = quantitiesOf(key);
  const texts = [/;/, /, /, /,/].map((mark) => list.split(mark)).find(({ length }) => length === wanted.length);
  const parts = texts?.map((text, axis) => {
    const isBareZero = unit === "" && text.trim() === "0";
    return gradePart(`${text} ${isBareZero ? unitText(wanted[axis]!.unit) : unit}`, wanted[axis]!, options);
  });
  return parts && combined(parts, `(${parts.map(({ readAs }) => readAs).join(", ")})`);
}

/** A whole turn more or less is the same direction. */
function gradeAngle(text: string, key: Quantity, options: GradeOptions): Verdict {
  const { value, place } = asPrinted(key.measure);
  const turned = [360, -360].map((turn) => withMeasure(key, restated(toPlace(value.plus(turn), place), key.measure)));
  const verdicts = [key, ...turned].map((angle) => gradePart(text, angle, { ...options, unit: "any" }));
  return verdicts.find((verdict) => verdict.value === "ok") ?? verdicts[0]!;
}

function gradePolar(size: string, angle: string, key: Vector, rule: Rule, options: GradeOptions): Verdict | undefined {
  const direction = resultOrError(() => angleOfVector(key, rule));
  if (direction instanceof SigFloatError) return undefined;
  const parts = [gradePart(size, sizeOf(key, rule).quantity, options), gradeAngle(angle, direction.quantity, options)];
  return combined(parts, parts.map(({ readAs }) => readAs).join(" at "));
}

function unreadable(text: string, key: Vector): Verdict {
  const forms = key.polar || key.components.length > 2 ? "its components" : "its components, or its size and angle,";
  const example = key.components.length > 2 ? "(1, 2, 3) m" : `(3, 4) m${key.polar ? "" : " or 5 m at 53°"}`;
  const feedback = text === "" ? "No answer was given." : `Give a vector by ${forms} as in ${example}.`;
  return { correct: false, value: "unreadable", unit: "missing", sigFigs: "ok", readAs: "", feedback };
}

/** Where the key was given as a size and a direction, the question is what its components are. */
export function gradeVector(answer: string, key: Vector, rule: Rule, options: GradeOptions): Verdict {
  if (answer.length > LONGEST_ANSWER) return unreadable(answer, key);
  const text = onOneLine(answer).trim().replace(LEAD_IN, "").replace(/\.$/, "");
  const { list, unit = "" } = BRACKETED.exec(text)?.groups ?? {};
  const { size, angle = "" } = SIZE_AND_ANGLE.exec(text)?.groups ?? {};
  if (list !== undefined) return gradeComponents(list, unit.trim(), key, options) ?? unreadable(text, key);
  return (
    (size !== undefined && !key.polar ? gradePolar(size, angle, key, rule, options) : undefined) ??
    unreadable(text, key)
  );
}
