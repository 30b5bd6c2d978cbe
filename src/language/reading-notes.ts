// Notes on text that parses in one way and may have been meant in another.
import { NO_UNIT } from "../units/unit.js";
import type { Cursor } from "./cursor.js";
import type { Expression } from "./syntax.js";

const FLATTENED_POWER = /10[1-9]\d?(?![\d.,^])/y;
const SCALED_WHOLE = /\d+ +\* +10(?:\^|\*\*)-?\d+/y;

/** `6.022 × 1023` is nearly always a power of ten that lost its raised type. */
export function noteFlattenedPower(cursor: Cursor, before: Expression): void {
  const digits = cursor.peek(FLATTENED_POWER)?.[0];
  if (!digits || before.kind !== "literal" || before.whole || before.quantity.unit !== NO_UNIT) return;
  const message = `${digits} was read as a whole number; write 10^${digits.slice(2)} for a power of ten`;
  cursor.options.onNote?.({
    code: "power-of-ten",
    level: "info",
    message,
    span: { start: cursor.at, end: cursor.at + digits.length },
  });
}

/** `x / 2 * 10^3` divides by 2000, as a number and its power of ten are one. */
export function noteScaledDivisor(cursor: Cursor): void {
  const typed = cursor.options.onNote && cursor.peek(SCALED_WHOLE)?.[0];
  if (!typed) return;
  const message = "the power of ten was read as part of the divisor; put the division in brackets to multiply by it";
  cursor.options.onNote({
    code: "power-of-ten",
    level: "info",
    message,
    span: { start: cursor.at, end: cursor.at + typed.length },
  });
}

/** `tightCommas` stand between two digits, where they could be part of a number. */
export function noteTightCommas(cursor: Cursor, tightCommas: readonly number[], argumentCount: number): void {
  const [start] = tightCommas;
  if (
    start !== undefined &&
    (tightCommas.length < argumentCount - 1 || /^\d{3}(?!\d)/.test(cursor.text.slice(start + 1, start + 5)))
  ) {
    const message = "this comma separates two arguments; inside a function, write numbers without commas";
    cursor.options.onNote?.({ code: "separator", level: "info", message, span: { start, end: start + 1 } });
  }
}
