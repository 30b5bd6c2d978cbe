// Why a drill's answer has the digits that it has, in a teacher's words.
import type { Layout } from "../../format/layout.js";
import { counted } from "../../format/text.js";
import type { Measurement, Scalar } from "../../language/evaluate/scalar.js";
import { type Expression, nodesIn } from "../../language/syntax.js";
import { powerOfTen, settle } from "../../number/decimal.js";
import { asPrinted, isExact, roundedValue } from "../../number/measure.js";
import { type Quantity, asExact } from "../../quantity/quantity.js";
import { isTemperature } from "../../quantity/temperature.js";
import { operandAsTyped } from "../as-typed.js";
import type { Box } from "../box.js";
import type { Entry } from "../entry.js";
import { hasGuardDigits, measurementBox, roundedBox, unroundedBox } from "../quantity-box.js";
import type { StepStyle } from "../unit-box.js";
import { type Exercise, type Form, type Phrase, exerciseOf, placeWords } from "./exercise.js";

const MOST_DIGITS_IN_FULL = 6;

function whichDigitsCount({ integer, fraction, exponent }: Layout, figures: number): string {
  const all = integer + (fraction ?? "");
  const fromFirst = all.replace(/^0+/, "");
  if (fromFirst === "") return "a zero counts as one figure, and one more for each decimal place";
  const significant = fromFirst.slice(0, figures);
  const [last, inner] = [/0*$/.exec(significant)![0].length, significant.replace(/[1-9]|0+$/g, "").length];
  const [hasLeading, placeholders] = [fromFirst !== all, fromFirst.length - figures];
  const subject = last > 0 ? (last === 1 ? "the last zero" : `the last ${last} zeros`) : "zeros between other digits";
  const verb = hasLeading ? (last === 1 ? "does" : "do") : last === 1 ? "counts" : "count";
  const cause = last > 0 && !hasLeading && fraction !== undefined ? ", since there is a decimal point" : "";
  const clauses = [
    hasLeading && "leading zeros do not count",
    last + inner > 0 && `${subject} ${verb}${cause}`,
    placeholders > 0 &&
      `the ${placeholders === 1 ? "zero at the end only holds" : "zeros at the end only hold"} the place`,
  ].filter(Boolean);
  const ofPower = exponent === undefined ? [] : ["the power of ten does not count"];
  return [...(clauses.length > 0 ? clauses : ["every digit counts, since none is a zero"]), ...ofPower].join("; ");
}

function whyRounded(operand: Scalar, result: Scalar, place: number, { rounding = "half-up" }: StepStyle): string {
  const inLastDigits = settle(operand.quantity.measure.value).abs().times(powerOfTen(place));
  const dropped = inLastDigits.minus(inLastDigits.floor());
  if (dropped.isZero()) return "no digit changes, and the answer shows just the figures that were asked for";
  const goesUp = roundedValue(result.quantity.measure).abs().times(powerOfTen(place)).gt(inLastDigits);
  const outcome = `the ${inLastDigits.floor().mod(10).toFixed()} ${goesUp ? "rounds up" : "stays"}`;
  if (!rounding.startsWith("half")) return `${outcome}, since the rounding is always ${rounding}`;
  if (dropped.eq(0.5) && rounding !== "half-up")
    return `it is exactly halfway, so ${outcome}${rounding === "half-even" ? " to leave an even digit" : ""}`;
  return `the next digit is ${dropped.times(10).floor().toFixed()}, so ${outcome}`;
}

function howThePointMoves({ exponent: from = 0 }: Layout, { quantity: { measure } }: Scalar, form: Form): string {
  const places = from - (form === "scientific" && !measure.value.isZero() ? roundedValue(measure).e : 0);
  const move =
    places === 0 ? "stays" : `moves ${counted(Math.abs(places), "place")} to the ${places > 0 ? "right" : "left"}`;
  if (isExact(measure)) return `the point ${move}`;
  return `the point ${move}; there ${measure.figures === 1 ? "is" : "are"} still ${counted(measure.figures, "significant figure")}`;
}

function limitBox({ literal, name, quantity }: Measurement, entry: Entry, style: StepStyle): Box {
  const isIt = (node: Expression): boolean => node === literal || (node.kind === "name" && node.name === name);
  const node = nodesIn([entry.outcome.formula!]).find(isIt);
  return (node && operandAsTyped(node, entry, style)?.box) ?? measurementBox(quantity, style);
}

/** The rule of the last operation, where it is the only kind. */
function ruleOf({ kind, operand }: Exercise, entry: Entry, style: StepStyle): string | undefined {
  const isValue = (node: Expression): boolean => operandAsTyped(node, entry, style) !== undefined;
  if (kind === "convert" && isValue(operand)) return "a conversion adds no precision";
  if (!("links" in operand) || !operand.links.every((link) => isValue(link.operand))) return undefined;
  if (operand.kind === "product") return "a product or quotient keeps the fewest figures";
  return entry.outcome.context?.rule === "fewest" ? undefined : "a sum or difference keeps the roughest place";
}

/** All of its digits, if they are few. */
function beforeRounding(quantity: Quantity, style: StepStyle): Box {
  const isShort = settle(quantity.measure.value).sd() <= MOST_DIGITS_IN_FULL;
  return isShort ? roundedBox(asExact(quantity), style) : unroundedBox(quantity, style);
}

function whyThisPrecision(exercise: Exercise, result: Scalar, entry: Entry, style: StepStyle): Phrase {
  const { quantity, limits } = result;
  const { measure } = quantity;
  if (measure.uncertainty) return ["the value ends where its uncertainty does"];
  if (isExact(measure)) return ["exact, so nothing is rounded"];
  const byPlace = measure.keeps === "place" && (exercise.kind === "calculate" || isTemperature(quantity));
  const kept = byPlace ? placeWords(measure.place) : counted(measure.figures, "significant figure");
  const rule = ruleOf(exercise, entry, style);
  return [
    ...(rule ? [`${rule}: `] : []),
    ...(hasGuardDigits(quantity) ? [beforeRounding(quantity, style), ` rounded to ${kept}`] : [kept]),
    ...(limits[0] ? [", set by ", limitBox(limits[0], entry, style)] : []),
  ];
}

/** The entry must be a calculation that gives one number. */
export function reasonFor(entry: Entry, form: Form | undefined, style: StepStyle): Phrase {
  const { value, values } = entry.outcome;
  const [exercise, result] = [exerciseOf(entry), value as Scalar];
  const operand = values.get(exercise.operand)!;
  const digits = operandAsTyped(exercise.operand, entry, style)?.digits;
  if (exercise.kind === "round" || exercise.kind === "roundTo") {
    const leading = settle(operand.quantity.measure.value).e;
    const why = whyRounded(
      operand,
      result,
      exercise.kind === "round" ? exercise.count - 1 - leading : exercise.count,
      style,
    );
    return [why];
  }
  if (exercise.kind === "sigfigs")
    return digits
      ? [whichDigitsCount(digits, result.quantity.measure.value.toNumber())]
      : ["the value is ", measurementBox(operand.quantity, style)];
  if (exercise.kind === "calculate" && digits && form) return [howThePointMoves(digits, result, form)];
  if (exercise.kind === "calculate" && digits && !isExact(result.quantity.measure))
    return [`as it is given, with ${counted(asPrinted(result.quantity.measure).figures, "significant figure")}`];
  return whyThisPrecision(exercise, result, entry, style);
}

/** Whether a calculation only repeats a given, rounds it or counts its figures, so that its reason says all that steps would. */
export function needsOnlyAReason(entry: Entry, style: StepStyle): boolean {
  const { statement, value } = entry.outcome;
  if (statement.kind !== "calculation" || value.kind !== "scalar") return false;
  const { kind, operand } = exerciseOf(entry);
  const isOfGiven = entry.inputs.every(({ isGiven }) => isGiven) && !!operandAsTyped(operand, entry, style);
  // A typed answer with no question behind it is the teacher's own result.
  return isOfGiven && kind !== "convert" && (kind !== "calculate" || operand.kind === "name");
}
