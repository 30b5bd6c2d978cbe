//   uncertain = (number | name) "±" (number | name) | "(" number "±" number ")" [exponent] [unit] | number "(" digits ")" unit
import { readBracketed, readConcise, refuseHalfPower } from "../../../number/uncertainty/read-uncertain.js";
import { joinPlusMinus } from "../../../quantity/plus-minus.js";
import { comesNext, matchAt } from "../../../support/characters.js";
import { SigFloatError, locate } from "../../../support/errors.js";
import { type Note, info, warning } from "../../../support/notes.js";
import { NO_UNIT } from "../../../units/unit.js";
import type { Group, Item, Numeral } from "../../read/tree.js";
import { type Expression, type Literal, isDraw } from "../../syntax.js";
import { unitSites } from "../words/unit-extent.js";
import { type Cursor, strayPlusMinus } from "./cursor.js";
import { asTyped } from "./exactness.js";
import { readPrimary } from "./primary.js";

const TIGHT_PLUS_MINUS = /\+- ?\.?\d/y;

/** `(6.02 ± 0.03)e23` as one numeral, if the group is such a bracket. */
export function bracketedNumeral({ scene }: Cursor, { items, opener, start }: Group): Numeral | undefined {
  if (opener !== "(" || !items.some((item) => item.kind === "sign" && item.text === "±")) return undefined;
  const notes: Note[] = [];
  const number = readBracketed(scene.text, start, { ...scene.options, onNote: (note) => notes.push(note) });
  return number && { kind: "numeral", number, notes, start, end: number.end };
}

/** The numeral with the bracket of `9.81(2) m` or `52.6(1.4) g`, unless that is as likely a factor. */
export function withLastDigits({ scene }: Cursor, numeral: Numeral): Numeral {
  const { text, notes } = scene;
  const { start, end, number: plain } = numeral;
  const open = text[end] === " " && !plain.whole ? end + 1 : end;
  const number = text[open] === "(" ? readConcise(text, start, plain, open) : undefined;
  const typed = text.slice(start, end);
  if (!number || /^\d$/.test(typed) || comesNext("(^²³", text, number.end)) return numeral;

  const { digits, isShort, isSmall } = number;
  const [span, bracket] = [{ start, end: number.end }, `(${digits})`];
  const [isTight, isCoefficient] = [open === end, /^0?\.5$/.test(typed)];
  const hasOwnPower = /[eE]/.test(text[open + bracket.length] ?? "") && number.power !== undefined;
  if (hasOwnPower) return { ...numeral, number, end: number.end };

  const hasUnit = unitSites(scene, { follows: "bracket", number: typed, end: number.end }).length > 0;
  const advice = `write ${typed} * ${digits} for a product, or use ± for an uncertainty`;
  const isOneDigit = digits.length === 1 && !plain.whole;
  if (isTight && hasUnit && (isOneDigit || (isSmall && /[.,]/.test(digits)))) {
    const message = `${bracket} was read as the uncertainty of the last ${isOneDigit ? "digit" : "digits"}; ${advice}`;
    notes.push((isOneDigit && !isCoefficient ? info : warning)("uncertainty", message, span));
    return { ...numeral, number, end: number.end };
  }
  const isSuspect = isTight ? isShort || isSmall || hasUnit : isSmall && hasUnit;
  if (isSuspect && !isCoefficient)
    notes.push(warning("uncertainty", `${bracket} was read as a factor; ${advice}`, span));
  return numeral;
}

/** For the `+` at the cursor, after the term `before`. */
export function warnOfTightPlusMinus({ scene, at }: Cursor, before: Expression): void {
  if (before.kind !== "literal" || !matchAt(TIGHT_PLUS_MINUS, scene.text, at)) return;
  const message = "+- was read as adding a negative number; write ± or +/- for an uncertainty, or - to subtract";
  scene.notes.push(warning("uncertainty", message, { start: at, end: at + "+-".length }));
}

function isOneValue(node: Expression): boolean {
  return node.kind === "literal" || node.kind === "name" || isDraw(node);
}

function joinedLiterals({ scene }: Cursor, value: Literal, amount: Literal): Literal {
  const span = { start: value.start, end: amount.end };
  try {
    if (value.quantity.measure.uncertainty) throw new SigFloatError("domain", "this value has an uncertainty already");
    const notify = (note: Note): unknown => scene.notes.push({ ...note, span });
    const quantity = joinPlusMinus(value.quantity, amount.quantity, amount.placeholders, notify);
    return { kind: "literal", quantity, whole: false, placeholders: 0, ...span };
  } catch (thrown) {
    throw locate(thrown, span);
  }
}

/** The cursor is at the sign, and `first` is the item that `operand` began with. */
export function readPlusMinus(cursor: Cursor, operand: Expression, first: Item, isArgument: boolean): Expression {
  const { next: sign, lone, scene } = cursor;
  cursor.advance();
  const second = cursor.next;
  if (!isOneValue(operand) || (second?.kind !== "numeral" && second?.kind !== "word")) throw strayPlusMinus(sign!);
  if (
    first.kind === "numeral" &&
    second.kind === "numeral" &&
    operand.kind === "literal" &&
    operand.quantity.unit === NO_UNIT
  )
    refuseHalfPower(first.number, second.number, scene.text, { start: first.start, end: second.end });
  // The unit after the second number is that of a plain given, if the first number is one.
  if (lone?.at === first.start) cursor.markLone(lone.role);
  const read = readPrimary(cursor, isArgument);
  const isRaised = cursor.sign === "^" || cursor.next?.kind === "raised";
  if (!isOneValue(read) || isRaised || cursor.isMidItem || cursor.sign === "±") throw strayPlusMinus(sign!);
  const amount = read.kind === "literal" ? asTyped(read) : read;
  if (operand.kind === "literal" && amount.kind === "literal") return joinedLiterals(cursor, asTyped(operand), amount);
  return { kind: "plusMinus", operand, amount, start: first.start, end: cursor.end };
}
