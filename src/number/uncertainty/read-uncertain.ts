// Reads the forms that hold a number and its uncertainty ahead of one unit:
//
//   bracketed = "(" [sign] number "±" number ")" [exponent]        (6.02 ± 0.03)e23
//   concise   = number "(" digits ")" [exponent]                   9.81(2), 52.6(1.4)
import { matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError, type Span, locate } from "../../support/errors.js";
import { powerOfTen, scaledInteger } from "../decimal.js";
import { type Measure, toPlace, withValue } from "../measure.js";
import { type ReadingOptions, type TypedNumber, readExponent, readNumber, startsNumber } from "../read-number.js";
import { plusOrMinus } from "./plus-or-minus.js";
import { restated } from "./propagate.js";

const PLUS_MINUS = /±|\+ ?\/ ?-|\+-/y;
const LAST_DIGITS = /\((\d{1,3}(?:[.,](\d{1,20}))?)\)/y;
const ONE_OR_TWO_DIGITS = /^[1-9]\d?$/;

/** Where the sign ends, if one comes next. */
export function plusMinusEnd(text: string, from: number): number | undefined {
  const at = skipSpaces(text, from);
  const sign = text[at] === "±" || text[at] === "+" ? matchAt(PLUS_MINUS, text, at)?.[0] : undefined;
  return sign === undefined ? undefined : at + sign.length;
}

/** `6.02 ± 0.03e23` gives the power of ten to one number, and nearly always means it for both. */
export function refuseHalfPower(value: TypedNumber, amount: TypedNumber, text: string, span: Span): void {
  const mantissaPlace = ({ measure, power = 0 }: TypedNumber): number => measure.place + power;
  if (!value.power === !amount.power || value.measure.place === amount.measure.place) return;
  const isSharedForm =
    mantissaPlace(value) === mantissaPlace(amount) || amount.measure.value.e < (amount.power || -Infinity);
  if (!isSharedForm) return;
  const typed = text.slice(span.start, span.end);
  const message = `only one number of ${typed} has a power of ten; write it as (6.02 ± 0.03)e23 or as 6.02e23 ± 0.03e23`;
  throw new SigFloatError("ambiguous", message, span);
}

function withExponent(measure: () => Measure, text: string, { start, end }: Span): TypedNumber {
  const exponent = readExponent(text, end, "operand");
  const number = { end: exponent?.end ?? end, whole: false, placeholders: 0, power: exponent?.power };
  try {
    const plain = measure();
    const factor = powerOfTen(exponent?.power ?? 0);
    const scaled = toPlace(plain.value.times(factor), plain.place - factor.e);
    return { ...number, measure: restated(scaled, plain, factor) };
  } catch (thrown) {
    throw locate(thrown, { start, end: number.end });
  }
}

/** Undefined when the bracket at `start` holds anything else. */
export function readBracketed(text: string, start: number, options: ReadingOptions): TypedNumber | undefined {
  const numberAt = (at: number): TypedNumber | undefined =>
    startsNumber(text, skipSpaces(text, at)) ? readNumber(text, skipSpaces(text, at), "operand", options) : undefined;
  const signAt = skipSpaces(text, start + 1);
  const value = numberAt("+-".includes(text[signAt] ?? "") ? signAt + 1 : signAt);
  const amountAt = value && plusMinusEnd(text, value.end);
  const amount = amountAt === undefined ? undefined : numberAt(amountAt);
  const close = amount && skipSpaces(text, amount.end);
  if (!value || !amount || close === undefined || text[close] !== ")") return undefined;
  refuseHalfPower(value, amount, text, { start: signAt, end: amount.end });
  const signed = text[signAt] === "-" ? withValue(value.measure, value.measure.value.neg()) : value.measure;
  return withExponent(() => plusOrMinus(signed, amount.measure, amount.placeholders), text, { start, end: close + 1 });
}

export interface Concise extends TypedNumber {
  /** What stands in the bracket. */
  readonly digits: string;
  /** Whether the bracket is like those of `9.81(2)` and `4.18(25)`, which may have any size. */
  readonly isShort: boolean;
  /** Whether the uncertainty is at most a tenth of the value. */
  readonly isSmall: boolean;
}

/** `number` starts at `start`. Undefined when the bracket at `open` cannot hold the uncertainty of its last digits. */
export function readConcise(
  text: string,
  start: number,
  number: TypedNumber,
  open: number = number.end,
): Concise | undefined {
  const match = text[open] === "(" && !number.isMixed ? matchAt(LAST_DIGITS, text, open) : null;
  if (!match) return undefined;
  const [bracket, digits = "", decimals] = match;
  const place = number.measure.place + number.placeholders;
  if (decimals !== undefined && (decimals.length !== place || number.power !== undefined)) return undefined;
  const span = { start, end: open + bracket.length };
  const amount = scaledInteger(digits.replace(/[.,]/, ""), -place);
  const [isShort, { value }] = [ONE_OR_TWO_DIGITS.test(digits), number.measure];
  if (!isShort && (amount.isZero() || amount.gte(value))) return undefined;
  const concise = withExponent(() => plusOrMinus(number.measure, toPlace(amount, place)), text, span);
  return { ...concise, digits, isShort, isSmall: amount.times(10).lte(value) };
}
