// Reads a whole text as one quantity: a sign, a number and a unit.
import { type ReadingOptions, type TypedNumber, readNumber, startsNumber } from "../number/read-number.js";
import { withScaleWord } from "../number/number-words.js";
import { negated } from "../number/significance.js";
import { cachedByText } from "../support/cache.js";
import { onOneLine, skipSpaces } from "../support/characters.js";
import { SigFloatError, quote, shift } from "../support/errors.js";
import { checkText } from "../support/limits.js";
import { listenerOf } from "../support/notes.js";
import { unreadableUnit } from "../units/read/parse-unit.js";
import { type TypedUnit, type UnitEvidence, readUnit } from "../units/read/read-unit.js";
import { NO_UNIT, type Unit } from "../units/unit.js";
import { divide } from "./products.js";
import { type Quantity, asExact, quantityOf, withMeasure } from "./quantity.js";
import { besideUnit, continuesMixed, isGivenPerHundred, joinMixed, markAt, perHundredEnd } from "./typed.js";

export interface TypedQuantity {
  readonly quantity: Quantity;
  /** How many trailing zeros were taken as placeholders. */
  readonly placeholders: number;
  readonly hasUnit: boolean;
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

interface Reading {
  readonly text: string;
  readonly options: ReadingOptions;
  readonly evidence: UnitEvidence;
}

/** `larger` is the unit of the part before, in a sum such as `5 ft 11 in`. */
function readPart({ text, options, evidence }: Reading, at: number, implied: Unit, larger?: Unit): TypedQuantity {
  const number = withScaleWord(text, numberAt(text, at, options));
  const typed = number.end < text.length ? unitAfter(text, number.end, evidence, larger) : null;
  for (const note of typed?.notes ?? []) listenerOf(options)?.({ ...note, span: shift(note.span!, number.end) });
  const unit = typed?.unit ?? implied;
  const { measure, placeholders } = besideUnit(number, unit);
  return {
    quantity: quantityOf(measure, unit, typed?.tag),
    placeholders,
    hasUnit: typed !== null,
    end: number.end + (typed?.end ?? 0),
  };
}

function withPerHundred(reading: Reading, typed: TypedQuantity): TypedQuantity {
  if (!typed.hasUnit || perHundredEnd(reading.text, typed.end) === undefined) return typed;
  const { quantity, hasUnit, end } = readPart(reading, typed.end + 1, NO_UNIT);
  if (!hasUnit || !isGivenPerHundred(quantity.unit)) return typed;
  return { ...typed, quantity: divide(typed.quantity, asExact(quantity)), end };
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
  if (!startsNumber(text, at)) {
    const found = text.trim() === "" ? "nothing" : quote(text);
    throw new SigFloatError("syntax", `expected a number, as in "2.50 g", but found ${found}`, {
      start: at,
      end: text.length,
    });
  }
  let typed = withPerHundred(reading, readPart(reading, at, implied));
  while (typed.hasUnit && startsNumber(text, (at = skipSpaces(text, typed.end)))) {
    const next = readPart(reading, at, NO_UNIT, typed.quantity.unit);
    if (!continuesMixed(typed.quantity.unit, next.quantity.unit)) break;
    typed = { ...next, quantity: joinMixed(typed.quantity, next.quantity) };
  }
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
