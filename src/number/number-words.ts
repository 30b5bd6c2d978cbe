// Numbers that go on past their digits: `3 1/2` and `4.5 billion`.
import { comesNext, matchAt } from "../support/characters.js";
import { Dec, powerOfTen } from "./decimal.js";
import { toPlace } from "./measure.js";
import type { TypedNumber } from "./read-number.js";
import { restated } from "./uncertainty/propagate.js";

const FRACTION = / +([1-9]\d?)\/([1-9]\d?)(?![\d.,^/])| ?([½⅓⅔¼¾⅛⅜⅝⅞])/y;
const MOST_DECIMALS_OF_A_FRACTION = 6;
const SCALE_WORD = / +(thousand|million|billion|trillion)(?![\p{L}\d_])/uy;
const POWERS: Readonly<Record<string, number>> = { thousand: 3, million: 6, billion: 9, trillion: 12 };

/** It has the digits of its decimal form, or, where that has no end, those that tell its fraction from the next. */
export function readMixedNumber(text: string, digits: string, digitsEnd: number): TypedNumber | undefined {
  const match = comesNext("123456789½⅓⅔¼¾⅛⅜⅝⅞", text, digitsEnd) ? matchAt(FRACTION, text, digitsEnd) : null;
  if (!match || !/^\d{1,9}$/.test(digits)) return undefined;
  const [top = "", bottom = ""] = match[3]?.normalize("NFKC").split("⁄") ?? match.slice(1, 3);
  const fraction = new Dec(top).div(bottom);
  if (fraction.gte(1)) return undefined;
  const place = fraction.decimalPlaces() <= MOST_DECIMALS_OF_A_FRACTION ? fraction.decimalPlaces() : bottom.length;
  const measure = toPlace(fraction.plus(digits), place);
  return { measure, end: digitsEnd + match[0].length, whole: false, placeholders: 0, isMixed: true };
}

/** The number times the `million` or the like that follows it, unless that word `isTaken` for something else. */
export function withScaleWord(text: string, number: TypedNumber, isTaken?: (word: string) => boolean): TypedNumber {
  const match = comesNext("tmb", text, number.end) ? matchAt(SCALE_WORD, text, number.end) : null;
  if (!match) return number;
  const [spaced, word = ""] = match;
  if (isTaken?.(word)) return number;
  const [{ value, place }, power] = [number.measure, POWERS[word]!];
  const measure = restated(toPlace(value.times(powerOfTen(power)), place - power), number.measure, powerOfTen(power));
  return { measure, end: number.end + spaced.length, whole: false, placeholders: number.placeholders, power };
}
