// Numbers and units as they stand in a calculation.
import { withScaleWord } from "../../../number/number-words.js";
import type { TypedNumber } from "../../../number/read-number.js";
import { quantityOf } from "../../../quantity/quantity.js";
import { besideUnit, continuesMixed, joinMixed, markAt } from "../../../quantity/typed.js";
import { comesNext, matchAt } from "../../../support/characters.js";
import { SigFloatError, quote } from "../../../support/errors.js";
import { warning } from "../../../support/notes.js";
import { unknownUnit } from "../../../units/read/hints.js";
import { unitsWithLettersOf } from "../../../units/read/suggest-unit.js";
import { type UnitWord, readWord } from "../../../units/read/unit-word.js";
import type { TaggedUnit } from "../../../units/tag.js";
import { NO_UNIT, type Unit } from "../../../units/unit.js";
import { isFunction } from "../../functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS } from "../../names.js";
import type { Numeral } from "../../read/tree.js";
import type { Literal } from "../../syntax.js";
import { runTogetherHint } from "../../unknown-name.js";
import type { Cursor } from "./cursor.js";
import { withImpliedExactness } from "./exactness.js";
import { mayGiveDirection } from "../words/at.js";
import { isKnownAt, isTimesSign, variableAt } from "../words/known-names.js";
import type { Scene } from "../scene.js";
import type { Setting } from "../words/site.js";
import { type TakenUnit, unitOfSites } from "../words/taken-unit.js";
import { unitSites } from "../words/unit-extent.js";

const TIGHT_OPERATOR = /[/*·]\(?/y;
const REST_OF_UNIT = /[\p{L}°*· ]{1,40}/uy;
const COEFFICIENT = /^(?:\d|0?[.,]5)$/;

/** The unit that a word of known names would be in another case, as `Kw` and `Kg` would. */
function miscasedUnit(scene: Scene, { text, start }: UnitWord): string | undefined {
  const isSurelyName = text.length < 2 || /^pi$|_/.test(text) || isFunction(text) || variableAt(scene, start);
  return isSurelyName ? undefined : unitsWithLettersOf(text)[0];
}

/** For a word of known names that stands straight after a number. */
function checkCase(scene: Scene, word: UnitWord, { follows, end, number }: Setting): void {
  const isConstant = CONSTANT_SYMBOLS.has(word.text);
  const standsLikeUnit = follows === "measurement" && word.start > end && !comesNext("^²³", scene.text, word.end);
  const unit = isConstant || standsLikeUnit ? miscasedUnit(scene, word) : undefined;
  if (unit === undefined) return;
  if (isConstant) throw unknownUnit(word);
  const message = `${word.text} was read as a product of names; write "${number} * ${word.text}" for that, or "${unit}" for the unit`;
  scene.notes.push(warning("unusual-unit", message, word));
}

/** After a coefficient, as in `2gh`, a missing variable is likelier than a misspelled unit. */
function unknownWord({ isVariable }: Scene, word: UnitWord, { follows }: Setting): SigFloatError {
  const hint = follows === "coefficient" || follows === "fraction" ? runTogetherHint(word.text, isVariable) : undefined;
  return hint
    ? new SigFloatError("unknown-unit", `unknown unit or name ${quote(word.text)}${hint}`, word)
    : unknownUnit(word);
}

/** A word where only a unit could stand is reported as a unit, with a unit's suggestions. */
function refuseUnknownUnit(cursor: Cursor, setting: Setting, afterUnit: boolean): void {
  const { scene, end, next, sign } = cursor;
  if (!next || (sign !== undefined && !cursor.isTight)) return;
  const operator = afterUnit ? matchAt(TIGHT_OPERATOR, scene.text, end)?.[0] : undefined;
  const start = operator ? end + operator.length : next.start;
  const length = operator?.endsWith("(") ? (matchAt(REST_OF_UNIT, scene.text, start)?.[0].length ?? 0) : 1;
  for (let at = start; at < start + length; at++) {
    const word = readWord(scene.text, at);
    if (!word) continue;
    const hasMeaning =
      KEYWORDS.has(word.text) || isTimesSign(scene, at) || mayGiveDirection(scene, at) || isKnownAt(scene, at);
    if (!word.unit && !hasMeaning) throw unknownWord(scene, word, setting);
    if (!word.unit && !afterUnit && isKnownAt(scene, at)) checkCase(scene, word, setting);
    at = word.end;
  }
}

export function takeUnit(cursor: Cursor, setting: Setting): TakenUnit | undefined {
  const taken = unitOfSites(unitSites(cursor.scene, setting));
  if (taken) cursor.skipTo(taken.end);
  return taken;
}

/** The unit after `to`, where `1` asks for a pure number. */
export function readTarget(cursor: Cursor): TaggedUnit {
  const { text } = cursor.scene;
  const setting: Setting = { follows: "to", number: "", end: cursor.at };
  const taken = takeUnit(cursor, setting);
  if (taken) {
    refuseUnknownUnit(cursor, setting, true);
    return { unit: taken.unit, tag: taken.tag };
  }
  if (matchAt(/1(?![\d.])/y, text, cursor.at)) {
    cursor.skipTo(cursor.at + 1);
    return { unit: NO_UNIT };
  }
  const word = readWord(text, cursor.at);
  throw word && !word.unit ? unknownUnit(word) : cursor.expected("a unit");
}

function literalOf(typed: TypedNumber, taken: TakenUnit | undefined, start: number): Literal {
  const unit = taken?.unit ?? NO_UNIT;
  const { measure, whole, placeholders, isMixed } = besideUnit(typed, unit);
  const quantity = quantityOf(measure, unit, taken?.tag);
  return {
    kind: "literal",
    quantity,
    // A copy sets this, which is slow in V8 for a field that the original lacks.
    asMeasured: undefined,
    whole,
    isMixed,
    placeholders,
    start,
    end: taken?.end ?? typed.end,
  };
}

function takeNumeral(cursor: Cursor, numeral: Numeral): void {
  for (const note of numeral.notes) cursor.scene.notes.push(note);
  cursor.skipTo(numeral.end);
}

/** For the number from `start` up to the cursor. */
export function settingOf(cursor: Cursor, start: number, isArgument: boolean, isLaterPart: boolean): Setting {
  const { lone, fractionBottom, end, scene } = cursor;
  const number = scene.text.slice(start, end);
  const numberKind = number.length <= "0.5".length && COEFFICIENT.test(number) ? "coefficient" : "measurement";
  const leads = lone?.at === start ? lone.role : undefined;
  return { follows: start === fractionBottom ? "fraction" : numberKind, number, end, leads, isArgument, isLaterPart };
}

/** `larger` is the unit of the part before, in a sum such as `5 ft 11 in`. */
function readPart(cursor: Cursor, numeral: Numeral, isArgument: boolean, larger?: Unit): Literal {
  const { text, isVariable } = cursor.scene;
  takeNumeral(cursor, numeral);
  const typed = withScaleWord(text, numeral.number, isVariable);
  cursor.skipTo(typed.end);
  const setting = settingOf(cursor, numeral.start, isArgument, larger !== undefined);
  const mark = markAt(text, typed.end, larger);
  if (mark) cursor.skipTo(mark.end);
  const taken = mark ?? takeUnit(cursor, setting);
  refuseUnknownUnit(cursor, setting, taken !== undefined);
  return literalOf(typed, taken, numeral.start);
}

export function withExactness({ scene }: Cursor, literal: Literal): Literal {
  return scene.options.integers === "measured" ? literal : withImpliedExactness(literal);
}

/** A number that takes no unit: an exponent, or part of a fraction. */
export function readBareNumber(cursor: Cursor): Literal {
  const { next } = cursor;
  if (next?.kind !== "numeral") throw cursor.expected("a number");
  takeNumeral(cursor, next);
  return withExactness(cursor, literalOf(next.number, undefined, next.start));
}

/** `isArgument` after a function without brackets. */
export function readLiteral(cursor: Cursor, numeral: Numeral, isArgument: boolean): Literal {
  let literal = readPart(cursor, numeral, isArgument);
  if (cursor.next?.kind !== "numeral") return withExactness(cursor, literal);
  while (cursor.next?.kind === "numeral") {
    const next = readPart(cursor, cursor.next, isArgument, literal.quantity.unit);
    if (!continuesMixed(literal.quantity.unit, next.quantity.unit)) {
      throw new SigFloatError("syntax", "two numbers stand side by side; put an operator between them", next);
    }
    const quantity = joinMixed(literal.quantity, next.quantity);
    // The larger part may make figures of the last part's zeros.
    const placeholders = Math.min(next.placeholders, Math.max(0, -quantity.measure.place));
    literal = { ...next, quantity, placeholders, start: literal.start };
  }
  return literal;
}
