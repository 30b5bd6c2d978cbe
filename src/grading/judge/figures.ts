// Judges how a number is written: its figures and its notation.
import { powerOfTen } from "../../number/decimal.js";
import { isExact, roundedValue, toPlace } from "../../number/measure.js";
import type { Quantity } from "../../quantity/quantity.js";
import { isTemperature } from "../../quantity/temperature.js";
import type { Answer } from "../read/read-answer.js";
import type { GradeOptions, Verdict } from "../verdict.js";
import type { Accepted } from "./accepted.js";

const MOST_ZEROS = 40;

/** The figure counts that an answer can stand for. */
export function writtenFigures(
  { quantity, placeholders, markedFigures }: Answer,
  { trailingZeros }: GradeOptions,
): number[] {
  if (markedFigures !== undefined) return [markedFigures];
  const { value, uncertainty } = quantity.measure;
  // Reading moves the last digit of a value to that of its uncertainty.
  const place = uncertainty?.typed?.valuePlace;
  const { figures } = place === undefined ? quantity.measure : toPlace(value, place);
  const zeros = place === undefined ? placeholders : Math.max(-place, 0);
  const all = Array.from({ length: Math.min(zeros, MOST_ZEROS) + 1 }, (_, kept) => figures + kept);
  return trailingZeros === "strict" ? [figures] : trailingZeros === "significant" ? all.slice(-1) : all;
}

export function judgeFigures(
  quantity: Quantity,
  written: readonly number[],
  accepted: Accepted,
  options: GradeOptions,
): Verdict["sigFigs"] {
  const {
    measure: key,
    figures: [least, most],
    isReading,
  } = accepted;
  const answer = quantity.measure;
  if (answer.value.isZero() && key.printsZero && !isReading) return "ok";
  // A whole temperature is read as known to the degree, but there is no other plain way to write a coarser one.
  if (isTemperature(quantity) && answer.place === 0 && key.place < 0 && answer.value.eq(roundedValue(key))) return "ok";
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

export function judgeForm({ power, quantity: { measure } }: Answer, { form }: GradeOptions): Verdict["form"] {
  if (form === undefined) return undefined;
  const isScientific = power !== undefined && (measure.value.isZero() || measure.value.div(powerOfTen(power)).e === 0);
  return (form === "scientific" ? isScientific : power === undefined) ? "ok" : "wrong";
}
