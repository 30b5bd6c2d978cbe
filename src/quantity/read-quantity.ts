// Reads a whole text as one quantity: a sign, a number, a unit and an uncertainty.
import { type ReadingOptions, type TypedNumber, readNumber, startsNumber } from "../number/read-number.js";
import { withScaleWord } from "../number/number-words.js";
import { negated } from "../number/significance.js";
import { plusMinusEnd, readBracketed, readConcise, refuseHalfPower } from "../number/uncertainty/read-uncertain.js";
import { cachedByText } from "../support/cache.js";
import { onOneLine, skipSpaces } from "../support/characters.js";
import { SigFloatError, locate, quote, shift } from "../support/errors.js";
import { checkText } from "../support/limits.js";
import { listenerOf } from "../support/notes.js";
import { unreadableUnit } from "../units/read/parse-unit.js";
import { type TypedUnit, type UnitEvidence, readUnit } from "../units/read/read-unit.js";
import { NO_UNIT, type Unit } from "../units/unit.js";
import { joinPlusMinus } from "./plus-minus.js";
import { divide } from "./products.js";
import { type Quantity, asExact, quantityOf, withMeasure } from "./quantity.js";
import { besideUnit, continuesMixed, isGivenPerHundred, joinMixed, markAt, perHundredEnd } from "./typed.js";

export interface TypedQuantity {
  readonly quantity: Quantity;
  /** How many trailing zeros were taken as placeholders. */
  readonly placeholders: number;
  readonly hasUnit: boolean;
  /** The power of ten that it was typed with. */
  readonly power: number | undefined;
  /** Where reading stopped, which may be before the end. */
  readonly end: number;
}

const BARE_POWER_OF_TEN = /^10 *(?:\^|\*\*|[⁺⁻⁰¹²³⁴-⁹])/;

const readUnitText = cachedByText((text: string): TypedUnit | null => readUnit(text, skipSpaces(text, 0)) ?? null);

/** Nearly every unit is read without the evidence, which lets it be remembered. */
function unitIn(text: string, evidence: UnitEvidence): TypedUnit | null {
  const usual = readUnitText(text);
  if (!usual) return null;
  const { expected, takesWordLabels } = evidence;
  const isSettled = expected
    ? usual.unit.dimension === expected.dimension
    : !takesWordLabels || usual.end === text.length;
  return isSettled ? usual : (readUnit(text, skipSpaces(text, 0), evidence) ?? null);
}

function unitAfter(text: string, at: number, evidence: UnitEvidence, larger: Unit | undefined): TypedUnit | null {
  const rest = text.slice(at);
  try {
    return markAt(rest, 0, larger) ?? unitIn(rest, evidence);
  } catch (thrown) {
    throw thrown instanceof SigFloatError
      ? new SigFloatError(thrown.code, thrown.message, shift(thrown.span!, at))
      : thrown;
  }
}

function numberAt(text: string, at: number, options: ReadingOptions): TypedNumber {
  if (text[at] !== "1" || !BARE_POWER_OF_TEN.test(text.slice(at))) return readNumber(text, at, "alone", options);
  const number = readNumber(`1*${text.slice(at)}`, 0, "alone", options);
  return number.end > 1 ? { ...number, end: at + number.end - 2 } : readNumber(text, at, "alone", options);
}

interface Part extends TypedQuantity {
  readonly number: TypedNumber;
}

interface Reading {
  readonly text: string;
  readonly options: ReadingOptions;
  readonly evidence: UnitEvidence;
}

/** `larger` is the unit of the part before, in a sum such as `5 ft 11 in`. */
function readPart(reading: Reading, at: number, implied: Unit, larger?: Unit): Part {
  const plain = numberAt(reading.text, at, reading.options);
  return withItsUnit(reading, readConcise(reading.text, at, plain) ?? plain, implied, larger);
}

function withItsUnit({ text, options, evidence }: Reading, digits: TypedNumber, implied: Unit, larger?: Unit): Part {
  const number = withScaleWord(text, digits);
  const typed = number.end < text.length ? unitAfter(text, number.end, evidence, larger) : null;
  for (const note of typed?.notes ?? []) listenerOf(options)?.({ ...note, span: shift(note.span!, number.end) });
  const unit = typed?.unit ?? implied;
  const { measure, placeholders } = besideUnit(number, unit);
  return {
    quantity: quantityOf(measure, unit, typed?.tag),
    placeholders,
    hasUnit: typed !== null,
    power: digits.power,
    end: number.end + (typed?.end ?? 0),
    number,
  };
}

function withPerHundred(reading: Reading, typed: Part): Part {
  if (!typed.hasUnit || perHundredEnd(reading.text, typed.end) === undefined) return typed;
  const { quantity, hasUnit, end } = readPart(reading, typed.end + 1, NO_UNIT);
  if (!hasUnit || !isGivenPerHundred(quantity.unit)) return typed;
  return { ...typed, quantity: divide(typed.quantity, asExact(quantity)), end };
}

/** A number with its unit, or several such as `5 ft 11 in`. */
function readAmount(reading: Reading, start: number, implied: Unit): Part {
  const { text, options } = reading;
  const bracketed = text[start] === "(" ? readBracketed(text, start, options) : undefined;
  if (bracketed) return withPerHundred(reading, withItsUnit(reading, bracketed, implied));
  if (!startsNumber(text, start)) {
    const found = text.trim() === "" ? "nothing" : quote(text);
    const message = `expected a number, as in "2.50 g", but found ${found}`;
    throw new SigFloatError("syntax", message, { start, end: text.length });
  }
  let typed = withPerHundred(reading, readPart(reading, start, implied));
  for (let at; typed.hasUnit && startsNumber(text, (at = skipSpaces(text, typed.end)));) {
    const next = readPart(reading, at, NO_UNIT, typed.quantity.unit);
    if (!continuesMixed(typed.quantity.unit, next.quantity.unit)) break;
    typed = { ...next, quantity: joinMixed(typed.quantity, next.quantity) };
  }
  return typed;
}

/** With the `± 0.2 cm` that follows it, if one does. */
function withTypedPlusMinus(reading: Reading, value: Part, start: number): TypedQuantity {
  const { text, options } = reading;
  const signEnd = value.quantity.measure.uncertainty ? undefined : plusMinusEnd(text, value.end);
  if (signEnd === undefined) return value;
  if (!startsNumber(text, skipSpaces(text, signEnd)))
    throw new SigFloatError("syntax", 'expected a number after ±, as in "12.3 ± 0.2 cm"', {
      start: value.end,
      end: text.length,
    });
  const amount = readAmount(reading, skipSpaces(text, signEnd), NO_UNIT);
  const span = { start, end: amount.end };
  if (!value.hasUnit) refuseHalfPower(value.number, amount.number, text, span);
  // The unit that a bare number implies gives way to a typed one, but a percentage may be of it.
  const isShared = !value.hasUnit && amount.hasUnit && amount.quantity.unit.single?.symbol !== "%";
  try {
    const quantity = joinPlusMinus(
      isShared ? quantityOf(value.quantity.measure) : value.quantity,
      amount.quantity,
      amount.placeholders,
      (note) => listenerOf(options)?.({ ...note, span }),
    );
    const hasUnit = value.hasUnit || (amount.hasUnit && amount.quantity.unit.key === quantity.unit.key);
    return { quantity, placeholders: 0, hasUnit, power: value.power, end: amount.end };
  } catch (thrown) {
    throw locate(thrown, span);
  }
}

/** Reads as far as it can. `implied` is the unit of a number that has none. Look-alikes must already be folded. */
export function readLeadingQuantity(
  text: string,
  implied: Unit,
  options: ReadingOptions,
  evidence: UnitEvidence,
): TypedQuantity {
  const reading = { text, options, evidence };
  let at = skipSpaces(text, 0);
  const negative = text[at] === "-";
  if (negative || text[at] === "+") at = skipSpaces(text, at + 1);
  const typed = withTypedPlusMinus(reading, readAmount(reading, at, implied), at);
  return negative ? { ...typed, quantity: withMeasure(typed.quantity, negated(typed.quantity.measure)) } : typed;
}

export function readQuantity(given: string, implied: Unit, options: ReadingOptions): TypedQuantity {
  checkText(given);
  const text = onOneLine(given);
  const typed = readLeadingQuantity(text, implied, options, { takesWordLabels: true });
  if (skipSpaces(text, typed.end) === text.length) return typed;
  const rest = text.slice(typed.end);
  if (/^ *(?:[x×X*·] *\d|[-+.,^\d]|[eE]$)/.test(rest)) {
    const message = `cannot read ${quote(given.trim())} as one number; write a power of ten as 4.70e-3 or 4.70 x 10^-3`;
    throw new SigFloatError("syntax", message, { start: skipSpaces(text, typed.end), end: text.length });
  }
  throw unreadableUnit(text, typed.end);
}
