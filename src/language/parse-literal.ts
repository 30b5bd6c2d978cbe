// Numbers and units as they stand in a calculation.
import { type NumberPosition, readNumber, startsNumber } from "../number/read-number.js";
import { quantityOf } from "../quantity/quantity.js";
import { besideUnit, continuesMixed, joinMixed } from "../quantity/typed.js";
import { matchAt, skipSpaces } from "../support/characters.js";
import { SigFloatError, quote } from "../support/errors.js";
import { unknownUnit } from "../units/hints.js";
import { type TypedUnit, readUnit } from "../units/read-unit.js";
import { readWord } from "../units/unit-word.js";
import { NO_UNIT, type Unit } from "../units/unit.js";
import type { Cursor } from "./cursor.js";
import { isCoefficient, withImpliedExactness } from "./exactness.js";
import { isFunction } from "./functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS, plainName, readName } from "./names.js";
import type { Literal } from "./syntax.js";
import { runTogetherHint } from "./traps.js";
import { type Follows, InCalculation } from "./unit-or-name.js";

const LETTER_X = /[xX](?= *[\d.(]| +\p{L})/uy;
const TIGHT_OPERATOR = /[/*·]\(?/y;
const REST_OF_UNIT = /[\p{L}°*· ]{1,40}/uy;

/** `2.0 x 3.0` multiplies, unless x is a variable. */
export function isTimesSign(cursor: Cursor): boolean {
  const { next, text, at } = cursor;
  if ((next !== "x" && next !== "X") || !cursor.peek(LETTER_X)) return false;
  return !cursor.isVariable(readName(text, at)!);
}

function isKnown(cursor: Cursor, name: string): boolean {
  return (
    cursor.isVariable(plainName(name)) ||
    CONSTANT_SYMBOLS.has(plainName(name)) ||
    KEYWORDS.has(name) ||
    isFunction(name)
  );
}

/** A word where only a unit could stand is reported as a unit, with a unit's suggestions. */
function refuseUnknownUnit(cursor: Cursor, afterUnit: boolean): void {
  const { text, end } = cursor;
  if (cursor.next === undefined || (cursor.at > end && "*/+-".includes(cursor.next)) || cursor.next === ")") return;
  const operator = afterUnit ? matchAt(TIGHT_OPERATOR, text, end)?.[0] : undefined;
  const start = operator ? end + operator.length : cursor.at;
  const stop = operator?.endsWith("(") ? start + (matchAt(REST_OF_UNIT, text, start)?.[0].length ?? 0) : start + 1;
  for (let at = start; at < stop; at++) {
    const word = readWord(text, at);
    if (!word) continue;
    if (!word.unit && !isKnown(cursor, readName(text, at) ?? "") && !isTimesSign(cursor)) {
      const hint = runTogetherHint(word.text, cursor.isVariable);
      throw hint
        ? new SigFloatError("unknown-name", `unknown name ${quote(word.text)}${hint}`, word)
        : unknownUnit(word);
    }
    at = word.end;
  }
}

export function takeUnit(cursor: Cursor, follows: Follows): TypedUnit | undefined {
  const start = follows === "to" ? cursor.at : skipSpaces(cursor.text, cursor.end);
  if (follows === "bracket" && !readWord(cursor.text, start)) return undefined;
  const typed = readUnit(cursor.text, start, new InCalculation(cursor, follows));
  if (!typed) return undefined;
  for (const note of typed.notes) cursor.options.onNote?.(note);
  cursor.moveTo(typed.end);
  return typed;
}

/** The unit after `to`, where `1` asks for a pure number. */
export function parseTarget(cursor: Cursor): Unit {
  const typed = takeUnit(cursor, "to");
  if (!typed && cursor.take(/1(?![\d.])/y)) return NO_UNIT;
  const word = readWord(cursor.text, cursor.at);
  if (!typed) throw word && !word.unit ? unknownUnit(word) : cursor.expected("a unit");
  refuseUnknownUnit(cursor, true);
  return typed.unit;
}

function parsePart(cursor: Cursor, position: NumberPosition): Literal {
  const start = cursor.at;
  const bare = readNumber(cursor.text, start, position, cursor.options);
  cursor.moveTo(bare.end);
  const typed =
    position === "power"
      ? undefined
      : takeUnit(cursor, isCoefficient(bare.measure, bare.whole) ? "coefficient" : "measurement");
  if (position !== "power") refuseUnknownUnit(cursor, typed !== undefined);
  const unit = typed?.unit ?? NO_UNIT;
  const { measure, whole, placeholders } = besideUnit(bare, unit);
  return {
    kind: "literal",
    quantity: quantityOf(measure, unit),
    whole,
    placeholders,
    label: typed?.label,
    start,
    end: cursor.end,
  };
}

function withExactness(cursor: Cursor, literal: Literal): Literal {
  return cursor.options.integers === "measured" ? literal : withImpliedExactness(literal);
}

/** A number that takes no unit: an exponent, or part of a fraction. */
export function parseBareNumber(cursor: Cursor): Literal {
  return withExactness(cursor, parsePart(cursor, "power"));
}

export function parseLiteral(cursor: Cursor): Literal {
  const position = cursor.inArguments ? "argument" : "operand";
  let literal = parsePart(cursor, position);
  if (!startsNumber(cursor.text, cursor.at)) return withExactness(cursor, literal);
  while (startsNumber(cursor.text, cursor.at)) {
    const next = parsePart(cursor, position);
    if (!continuesMixed(literal.quantity.unit, next.quantity.unit)) {
      throw new SigFloatError("syntax", "two numbers stand side by side; put an operator between them", next);
    }
    literal = { ...next, quantity: joinMixed(literal.quantity, next.quantity), start: literal.start };
  }
  return literal;
}
