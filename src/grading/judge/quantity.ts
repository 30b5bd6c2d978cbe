// Judges an answer against one quantity.
import { quantityText } from "../../format/text.js";
import { convert } from "../../quantity/convert.js";
import { type Quantity, quantityOf } from "../../quantity/quantity.js";
import { asChange } from "../../quantity/temperature.js";
import { DEGREE } from "../../quantity/vectors.js";
import { SigFloatError, quote, resultOrError } from "../../support/errors.js";
import { statedSubstanceOf } from "../../units/tag.js";
import { unitText } from "../../units/unit-text.js";
import { ANGLES, NO_UNIT, powerOf } from "../../units/unit.js";
import { feedbackFor, unreadableVerdict } from "../feedback.js";
import { type Answer, type Unreadable, readAnswer } from "../read/read-answer.js";
import { type Demands, type Findings, type Verdict, isCorrect } from "../verdict.js";
import { acceptedIn } from "./accepted.js";
import { judgeFigures, judgeForm, writtenFigures } from "./figures.js";
import { figuresBesideUncertainty, judgeUncertainty } from "./uncertainty.js";
import { isSwapped, judgeUnit, usableUnit } from "./unit.js";
import { judgeValue } from "./value.js";

/** Where a teacher may well see more than the rules do. */
function reviewOf(answer: Answer, key: Quantity, { value, unit }: Findings): string | undefined {
  const { unknown, isMiscased, mayBeSign, doubt, quantity } = answer;
  if (unknown !== undefined && !isMiscased) return `${quote(unknown)} could not be read.`;
  if (doubt) return doubt;
  if (value === "sign" && mayBeSign)
    return "The sign differs from the key's, but the words with the number may explain it.";
  if (quantity.unit === key.unit) return undefined;
  const [given, wanted] = [unitText(quantity.unit), unitText(key.unit)];
  if (value === "ok" && unit === "ok" && isSwapped(quantity.unit, key.unit))
    return `This has ${given} where the key has ${wanted}, which was computed and not typed.`;
  const differsInCase = value !== "ok" && given !== wanted && given.toLowerCase() === wanted.toLowerCase();
  return differsInCase ? `This was marked in ${given}, which may be meant for ${wanted}.` : undefined;
}

function judge(answer: Answer, key: Quantity, demands: Demands): Verdict {
  const { measure } = answer.quantity;
  const usable = usableUnit(answer, key);
  const accepted = acceptedIn(key, usable ?? key.unit, demands);
  const written = writtenFigures(answer, demands);
  const value = judgeValue(measure.value, written, accepted, demands);
  // 100 is right for 149 only as one figure, so it cannot also count as three.
  const consistent =
    written.length === 1
      ? written
      : written.filter((figures) => judgeValue(measure.value, [figures], accepted, demands) === value);
  const uncertainty =
    key.measure.uncertainty && judgeUncertainty(measure, convert(key, usable ?? key.unit).measure, demands);
  const goesByUncertainty = uncertainty !== undefined && (demands.sigFigs ?? "exact") === "exact";
  const [unit, mismatch] = judgeUnit(answer, key, demands);
  const form = judgeForm(answer, demands);
  const findings: Findings = {
    value,
    unit,
    sigFigs:
      (goesByUncertainty ? figuresBesideUncertainty(measure, consistent) : undefined) ??
      judgeFigures(answer.quantity, consistent, accepted, demands),
    ...(uncertainty && { uncertainty }),
    ...(form && { form }),
  };
  const { hasUnit, unknown, isMiscased, hint } = answer;
  const readAs = quantityText(
    quantityOf(measure, hasUnit && unit !== "unknown" ? (usable ?? answer.quantity.unit) : NO_UNIT),
  );
  const unread = hint === undefined && !isMiscased ? unknown : undefined;
  const feedback = feedbackFor(findings, { mismatch, unread, hint, form: demands.form });
  const review = reviewOf(answer, key, findings);
  return { correct: isCorrect(findings), ...findings, readAs, feedback, ...(review && { review }) };
}

/** Other fair readings: 0.824 for 82.4 %, a bare angle in degrees, and °C as a change beside kelvins from a specific heat. */
function secondReading(answer: Answer, key: Quantity): [Answer, Quantity] | undefined {
  if (answer.hasUnit)
    return key.thermal === "heat" && answer.quantity.unit.isReading ? [answer, asChange(key)] : undefined;
  if (powerOf(key.unit, ANGLES) === 1 && key.unit.dimension === "") return [answer, convert(key, DEGREE)];
  const isRatio = key.unit.dimension === "" && key.unit !== NO_UNIT;
  return isRatio && answer.unknown === undefined
    ? [{ ...answer, quantity: quantityOf(answer.quantity.measure), hasUnit: true }, key]
    : undefined;
}

export function readAgainst(
  text: string,
  { unit, tag }: Quantity,
  { decimalMark, name }: Demands,
): Answer | Unreadable {
  // A made-up unit cannot be read from text, but the key's own must pass.
  const ownUnit = unit.terms.some(([{ madeUp }]) => madeUp) ? ` ${unitText(unit)}` : undefined;
  const hasOwnUnit = ownUnit !== undefined && text.trimEnd().endsWith(ownUnit);
  const number = hasOwnUnit ? text.trimEnd().slice(0, -ownUnit.length) : text;
  const found = resultOrError(() => readAnswer(number, { unit, decimalMark, name, substance: statedSubstanceOf(tag) }));
  if (found instanceof SigFloatError) return { unread: undefined };
  return hasOwnUnit && "quantity" in found ? { ...found, hasUnit: true } : found;
}

function inBestReading(answer: Answer, key: Quantity, demands: Demands): Verdict {
  const verdict = judge(answer, key, demands);
  const other = verdict.value === "ok" ? undefined : secondReading(answer, key);
  const second = other && judge(...other, demands);
  return second?.value === "ok" ? second : verdict;
}

export function judgeQuantity(text: string, key: Quantity, demands: Demands): Verdict {
  const answer = readAgainst(text, key, demands);
  // It fails on a unit so far from the key's that the conversion leaves the range of numbers.
  const verdict = "quantity" in answer ? resultOrError(() => inBestReading(answer, key, demands)) : undefined;
  if (verdict && !(verdict instanceof SigFloatError)) return verdict;
  const unread = "unread" in answer ? answer.unread : undefined;
  const cause = unread === undefined ? "" : `, because of ${quote(unread)}`;
  return unreadableVerdict(text, `This could not be read as one number with its unit${cause}.`, unread);
}
