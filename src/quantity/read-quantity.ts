// Reads a whole text as one quantity: a sign, a number and a unit.
import { type ReadingOptions, type TypedNumber, readNumber, startsNumber } from "../number/read-number.js";
import { negated } from "../number/significance.js";
import { cachedByText } from "../support/cache.js";
import { onOneLine, skipSpaces } from "../support/characters.js";
import { SigFloatError, quote, shift } from "../support/errors.js";
import { checkText } from "../support/limits.js";
import { unreadableUnit } from "../units/parse-unit.js";
import { type TypedUnit, UNIT_ALONE, readUnit } from "../units/read-unit.js";
import { NO_UNIT, type Unit } from "../units/unit.js";
import { type Quantity, quantityOf, withMeasure } from "./quantity.js";
import { besideUnit, continuesMixed, joinMixed } from "./typed.js";

export interface TypedQuantity {
  readonly quantity: Quantity;
  /** How many trailing zeros were taken as placeholders. */
  readonly placeholders: number;
  readonly hasUnit: boolean;
  /** Where reading stopped, which may be before the end. */
  readonly end: number;
}

const BARE_POWER_OF_TEN = /^10 *(?:\^|\*\*|[⁺⁻⁰¹²³⁴-⁹])/;

const readUnitText = cachedByText(
  (text: string): TypedUnit | null => readUnit(text, skipSpaces(text, 0), UNIT_ALONE) ?? null,
);

function unitAfter(text: string, at: number): TypedUnit | null {
  try {
    return readUnitText(text.slice(at));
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

function readPart(text: string, at: number, implied: Unit, options: ReadingOptions): TypedQuantity {
  const number = numberAt(text, at, options);
  const typed = number.end < text.length ? unitAfter(text, number.end) : null;
  if (typed && options.onNote)
    for (const note of typed.notes) options.onNote({ ...note, span: shift(note.span!, number.end) });
  const unit = typed?.unit ?? implied;
  const { measure, placeholders } = besideUnit(number, unit);
  return {
    quantity: quantityOf(measure, unit),
    placeholders,
    hasUnit: typed !== null,
    end: number.end + (typed?.end ?? 0),
  };
}

/** Reads as far as it can. `implied` is the unit of a number that has none. Look-alikes must already be folded. */
export function readLeadingQuantity(text: string, implied: Unit, options: ReadingOptions): TypedQuantity {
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
  let typed = readPart(text, at, implied, options);
  while (typed.hasUnit && startsNumber(text, (at = skipSpaces(text, typed.end)))) {
    const next = readPart(text, at, NO_UNIT, options);
    if (!continuesMixed(typed.quantity.unit, next.quantity.unit)) break;
    typed = { ...next, quantity: joinMixed(typed.quantity, next.quantity) };
  }
  return negative ? { ...typed, quantity: withMeasure(typed.quantity, negated(typed.quantity.measure)) } : typed;
}

export function readQuantity(given: string, implied: Unit, options: ReadingOptions): TypedQuantity {
  checkText(given);
  const text = onOneLine(given);
  const typed = readLeadingQuantity(text, implied, options);
  if (skipSpaces(text, typed.end) === text.length) return typed;
  const rest = text.slice(typed.end);
  if (/^ *(?:[x×X*·] *\d|[-+.,^\d]|[eE]$)/.test(rest)) {
    const message = `cannot read ${quote(given.trim())} as one number; write a power of ten as 4.70e-3 or 4.70 x 10^-3`;
    throw new SigFloatError("syntax", message, { start: skipSpaces(text, typed.end), end: text.length });
  }
  throw unreadableUnit(text, typed.end);
}
