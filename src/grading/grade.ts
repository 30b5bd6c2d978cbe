import { described, formulaOrNull } from "../chemistry/formula/formula.js";
import { isCountedIn } from "../chemistry/substance.js";
import { quantityText } from "../format/text.js";
import { settle } from "../number/decimal.js";
import { type Measure, asPrinted, isExact, toPlace } from "../number/measure.js";
import { convert } from "../quantity/convert.js";
import { type Quantity, quantityOf, withMeasure } from "../quantity/quantity.js";
import { asChange, isChange, isTemperature } from "../quantity/temperature.js";
import { type Operand, SigFloat, unwrap } from "../api/sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import { checkOptions } from "../support/options.js";
import { statedSubstanceOf } from "../units/tag.js";
import { ANGLES, NO_UNIT, type Unit, powerOf, unitOf } from "../units/unit.js";
import { feedbackFor, unreadableFeedback } from "./feedback.js";
import { figuresBesideUncertainty, judgeUncertainty } from "./judge-uncertainty.js";
import { FIGURES_OF_AN_EXACT_KEY, judgeValue, targetIn } from "./judge-value.js";
import { type Answer, readAnswer } from "./read-answer.js";
import { type GradeOptions, type Verdict, checkGradeOptions } from "./verdict.js";
import { unitText } from "../units/unit-text.js";

/** The figure counts that an answer can stand for. */
function writtenFigures({ quantity, placeholders }: Answer, { trailingZeros }: GradeOptions): number[] {
  const { value, uncertainty } = quantity.measure;
  // Reading moves the last digit of a value to that of its uncertainty.
  const place = uncertainty?.typed?.valuePlace;
  const { figures } = place === undefined ? quantity.measure : toPlace(value, place);
  const zeros = place === undefined ? placeholders : Math.max(-place, 0);
  const all = Array.from({ length: Math.min(zeros, 40) + 1 }, (_, kept) => figures + kept);
  return trailingZeros === "strict" ? [figures] : trailingZeros === "significant" ? all.slice(-1) : all;
}

function wantedFigures(key: Measure, { sigFigs = "exact" }: GradeOptions): [least: number, most: number] {
  if (sigFigs === "ignore") return [0, Infinity];
  if (typeof sigFigs === "object") return [sigFigs.min ?? 1, sigFigs.max ?? Infinity];
  if (isExact(key)) return [Math.min(FIGURES_OF_AN_EXACT_KEY, settle(key.value).sd()), Infinity];
  return [key.figures, sigFigs === "at-least" ? Infinity : key.figures];
}

function judgeFigures(
  answer: Measure,
  written: readonly number[],
  key: Measure,
  options: GradeOptions,
): Verdict["sigFigs"] {
  const [least, most] = wantedFigures(key, options);
  // A zero has no figures of its own, and one step across a power of ten (10.0 for 9.9) adds one: there the place decides.
  const goesByPlace =
    key.printsZero ||
    (key.keeps === "place" && answer.place === key.place && Math.abs(answer.figures - key.figures) <= 1);
  const counts =
    goesByPlace && !isExact(key) && typeof options.sigFigs !== "object"
      ? [key.figures + answer.place - key.place]
      : written;
  if (counts.some((count) => count >= least && count <= most)) return "ok";
  return counts[0]! > most ? "too-many" : "too-few";
}

/** The unit to judge the number in, when the student's can be used. */
function usableUnit({ quantity, hasUnit }: Answer, key: Quantity): Unit | undefined {
  if (!hasUnit || quantity.unit.dimension !== key.unit.dimension) return undefined;
  if (!isTemperature(key)) return quantity.unit;
  if (isChange(key)) return asChange(quantity).unit;
  return key.unit.isReading && isChange(quantity) ? undefined : quantity.unit;
}

/** The atoms of a compound are not its molecules. An ion whose charge was left out is still that ion. */
function namesOtherSubstance({ quantity }: Answer, key: Quantity): boolean {
  const [given, wanted] = [quantity, key].map(({ tag }) => formulaOrNull(statedSubstanceOf(tag) ?? ""));
  if (!isCountedIn(wanted?.name, quantity.tag?.counts) && key.tag?.counts !== undefined) return true;
  if (!given || !wanted) return false;
  return given.key !== (given.charge === 0 ? described({ ...wanted, charge: 0 }) : wanted).key;
}

function judge(answer: Answer, key: Quantity, options: GradeOptions): Verdict {
  const usable = usableUnit(answer, key);
  const target = targetIn(withMeasure(key, asPrinted(key.measure)), usable ?? key.unit, options);
  const { measure } = answer.quantity;
  const uncertainty = judgeUncertainty(measure, convert(key, usable ?? key.unit).measure, options);
  const goesByUncertainty = uncertainty !== undefined && (options.sigFigs ?? "exact") === "exact";
  const written = writtenFigures(answer, options);
  const isOtherUnit = usable !== undefined && options.unit === "same" && usable.key !== key.unit.key;
  const isOtherSubstance = usable !== undefined && namesOtherSubstance(answer, key);
  const unitless = answer.unknownUnit !== undefined ? "unknown" : key.unit === NO_UNIT ? "ok" : "missing";
  const value = judgeValue(measure.value, written, target, options);
  // 100 is right for 149 only as one figure, so it cannot also count as three.
  const consistent =
    written.length === 1
      ? written
      : written.filter((figures) => judgeValue(measure.value, [figures], target, options) === value);
  const findings = {
    value,
    unit: !answer.hasUnit ? unitless : usable && !isOtherUnit && !isOtherSubstance ? "ok" : "wrong",
    sigFigs:
      (goesByUncertainty ? figuresBesideUncertainty(measure, consistent) : undefined) ??
      judgeFigures(measure, consistent, target.measure, options),
    ...(uncertainty && { uncertainty }),
  } as const;
  const correct = Object.values(findings).every((finding) => finding === "ok");
  const readAs = quantityText(
    answer.hasUnit ? quantityOf(measure, usable ?? answer.quantity.unit) : quantityOf(measure),
  );
  const mismatch = isOtherSubstance ? "substance" : isOtherUnit ? "unit" : "kind";
  return { correct, ...findings, readAs, feedback: feedbackFor(findings, mismatch, answer.hint) };
}

/** Other fair readings: 0.824 for 82.4 %, a bare angle in degrees, and °C as a change beside kelvins from a specific heat. */
function secondReading(answer: Answer, key: Quantity): [Answer, Quantity] | undefined {
  if (answer.hasUnit)
    return key.thermal === "heat" && answer.quantity.unit.isReading ? [answer, asChange(key)] : undefined;
  if (powerOf(key.unit, ANGLES) === 1 && key.unit.dimension === "") return [answer, convert(key, unitOf("deg"))];
  const isRatio = key.unit.dimension === "" && key.unit !== NO_UNIT;
  return isRatio && answer.unknownUnit === undefined
    ? [{ ...answer, quantity: quantityOf(answer.quantity.measure), hasUnit: true }, key]
    : undefined;
}

function unreadable(text: string): Verdict {
  return {
    correct: false,
    value: "unreadable",
    unit: "missing",
    sigFigs: "ok",
    readAs: "",
    feedback: unreadableFeedback(text.trim() === ""),
  };
}

/** Judges a student's answer against a key. It throws for a bad key or bad options, and never for the answer. */
export function grade(
  answer: string | number | SigFloat | null | undefined,
  key: Operand,
  options: GradeOptions = {},
): Verdict {
  checkOptions(options);
  checkGradeOptions(options);
  const wanted = unwrap(key);
  const isWritten = typeof answer === "string" || typeof answer === "number" || SigFloat.isSigFloat(answer);
  const text = isWritten ? String(answer) : "";
  try {
    // A made-up unit cannot be read from text, but the key's own must pass.
    const keyUnit = wanted.unit.terms.some(([{ madeUp }]) => madeUp) ? ` ${unitText(wanted.unit)}` : undefined;
    const hasMadeUpUnit = keyUnit !== undefined && text.trimEnd().endsWith(keyUnit);
    const found = readAnswer(hasMadeUpUnit ? text.trimEnd().slice(0, -keyUnit.length) : text, wanted.unit, {
      decimalMark: options.decimalMark,
    });
    if (!found) return unreadable(text);
    const read = hasMadeUpUnit ? { ...found, hasUnit: true } : found;
    const verdict = judge(read, wanted, options);
    const other = verdict.value === "ok" ? undefined : secondReading(read, wanted);
    const second = other && judge(...other, options);
    return second?.value === "ok" ? second : verdict;
  } catch (thrown) {
    // Such as a unit so far from the key's that the conversion leaves the range of numbers.
    if (thrown instanceof SigFloatError) return unreadable(text);
    throw thrown;
  }
}
