// Judges how a number is written: its figures and its notation.
import { digitsOf } from "../../format/layout.js";
import { Dec } from "../../number/decimal.js";
import { type Measure, isExact, roundedValue, toPlace } from "../../number/measure.js";
import type { Quantity } from "../../quantity/quantity.js";
import { isTemperature } from "../../quantity/temperature.js";
import type { Answer } from "../read/read-answer.js";
import type { Demands, GradeOptions, Verdict } from "../verdict.js";
import type { Accepted } from "./accepted.js";

const MOST_ZEROS = 40;

/** The figure counts that an answer can stand for. */
export function writtenFigures(
  { quantity, placeholders, markedFigures, power = 0 }: Answer,
  { trailingZeros }: GradeOptions,
): number[] {
  if (markedFigures !== undefined) return [markedFigures];
  const { value, uncertainty } = quantity.measure;
  // Reading moves the last digit of a value to that of its uncertainty.
  const place = uncertainty?.typed?.valuePlace;
  const { figures } = place === undefined ? quantity.measure : toPlace(value, place);
  const zeros = place === undefined ? placeholders : Math.max(-place - power, 0);
  const all = Array.from({ length: Math.min(zeros, MOST_ZEROS) + 1 }, (_, kept) => figures + kept);
  return trailingZeros === "strict" ? [figures] : trailingZeros === "significant" ? all.slice(-1) : all;
}

/** Whether an answer has as many figures as the key is printed with. */
function hasKeysFigures(answer: Measure, written: readonly number[], key: Measure, options: GradeOptions): boolean {
  if (key.printsZero) return answer.place === key.place;
  return written.includes(digitsOf(key, options).digits.length);
}

export function judgeFigures(
  quantity: Quantity,
  written: readonly number[],
  accepted: Accepted,
  options: Demands,
): Verdict["sigFigs"] {
  const {
    measure: key,
    figures: [least, most],
    isReading,
    printsZero,
  } = accepted;
  const answer = quantity.measure;
  if (answer.value.isZero() && printsZero && !isReading) return "ok";
  // A whole temperature is read as known to the degree, but there is no other plain way to write a coarser one.
  if (
    isTemperature(quantity) &&
    answer.place === 0 &&
    key.place < 0 &&
    answer.value.eq(roundedValue(key, options.rounding))
  )
    return "ok";
  // A zero has no figures of its own, and one step across a power of ten (10.0 for 9.9) adds one: there the place decides.
  const goesByPlace =
    key.printsZero ||
    (key.keeps === "place" && answer.place === key.place && Math.abs(answer.figures - key.figures) <= 1);
  const isRange = typeof options.sigFigs === "object";
  const counts = goesByPlace && !isExact(key) && !isRange ? [key.figures + answer.place - key.place] : written;
  if (counts.some((count) => count >= least && count <= most)) return "ok";
  if (isRange && options.isKeyPrinted && hasKeysFigures(answer, written, key, options)) return "ok";
  return counts[0]! > most ? "too-many" : "too-few";
}

export function judgeForm({ power, quantity: { measure } }: Answer, { form }: GradeOptions): Verdict["form"] {
  if (form === undefined) return undefined;
  // In (0.5 ± 1.0) × 10³ it is the uncertainty that sets the power.
  const leaders = [measure.value, Dec.max(measure.value.abs(), measure.uncertainty?.total ?? 0)];
  const isScientific = power !== undefined && leaders.some((each) => each.isZero() || each.e === power);
  return (form === "scientific" ? isScientific : power === undefined) ? "ok" : "wrong";
}
