import { type ReadingOptions, readNumber } from "../number/read-number.js";
import { type TypedQuantity, readLeadingQuantity } from "../quantity/read-quantity.js";
import { onOneLine } from "../support/characters.js";
import { SigFloatError } from "../support/errors.js";
import type { Note } from "../support/notes.js";
import { formulaEnd } from "../chemistry/formula/formula.js";
import { suggestUnit } from "../units/read/suggest-unit.js";
import { readWord } from "../units/read/unit-word.js";
import type { Unit } from "../units/unit.js";

export interface Answer extends TypedQuantity {
  /** Text in the unit's place that is no unit. */
  readonly unknownUnit: string | undefined;
  /** A doubt about the unit that is worth telling the student. */
  readonly hint: string | undefined;
}

export const LONGEST_ANSWER = 500;
/** `V =`, `[H+] ≈`, `Answer:` and the like. */
export const LEAD_IN = /^(?:[\p{L}[(][^=≈:]{0,40})?[=≈:~] *(?:\p{L}[^=≈]{0,40}[=≈] *)?/u;
/** The point of `200.` is part of the number. */
const FULL_STOP = /(?<=[^\d.]|\.\d+)[.,;!]$/;
/** A calculation or a list, which is not one quantity. */
const MORE_NUMBERS = /^ *(?:[^\p{L}°/*·( ]|[xX*·/(] *\d|[eE] *$)|[ =]\d/u;
const WORDS = /^ +\(?(?:of +)?\p{L}[\p{L} ]{2,}\)?$/u;

const DIRECTION = /^ +(?:up|down|left|right|north|south|east|west|forward|back)(?:wards?)?$/i;
const REMARK = /^ *[([](\p{L}{2}[\p{L} ]*)[)\]]$/u;

function isLabel(rest: string, afterUnit: boolean): boolean {
  const remark = REMARK.exec(rest)?.[1];
  if (DIRECTION.test(rest) || (remark !== undefined && !readWord(remark, 0)?.unit)) return true;
  const start = /^ +(?:of +)?/.exec(rest)?.[0].length;
  if (start !== undefined && formulaEnd(rest, start) === rest.length) return afterUnit || /\d/.test(rest);
  // "5.0 g of salt" has a label, but "5.0 J mool" has a typo.
  const word = readWord(rest, start ?? 0)?.text ?? "";
  return (
    afterUnit &&
    WORDS.test(rest) &&
    word !== "per" &&
    (start !== rest.search(/\S/) || word.length > 4 || !suggestUnit(word))
  );
}

/** The number alone, for an answer whose unit cannot be used. */
function withUnknownUnit(text: string, implied: Unit, options: ReadingOptions, hint: string | undefined): Answer {
  const start = /^[+-]? */.exec(text)![0].length;
  const { end } = readNumber(text, start, "alone", options);
  return {
    ...readLeadingQuantity(text.slice(0, end), implied, options, {}),
    unknownUnit: text.slice(end).trim(),
    hint,
  };
}

function read(text: string, implied: Unit, options: ReadingOptions): Answer | undefined {
  const notes: Note[] = [];
  const typed = readLeadingQuantity(
    text,
    implied,
    { ...options, onNote: (note) => notes.push(note) },
    { expected: implied },
  );
  const rest = text.slice(typed.end);
  if (rest.trim() === "" || isLabel(rest, typed.hasUnit)) {
    return { ...typed, unknownUnit: undefined, hint: notes.find(({ code }) => code === "unusual-unit")?.message };
  }
  if (MORE_NUMBERS.test(rest)) return undefined;
  const suggestion = suggestUnit(rest.replace(/^[ /*·(]+|\)$/g, ""));
  return withUnknownUnit(text, implied, options, suggestion && `did you mean "${suggestion}"?`);
}

/** Reads a student's answer as one quantity. `implied`, the key's unit, is that of a bare number, and settles a doubtful one. Undefined when it is unreadable. */
export function readAnswer(given: string, implied: Unit, options: ReadingOptions): Answer | undefined {
  if (given.length > LONGEST_ANSWER) return undefined;
  const text = onOneLine(given)
    .trim()
    .replace(LEAD_IN, "")
    .replace(FULL_STOP, "")
    .replace(/(?<=\d) +pO?H$/, "");
  try {
    return read(text, implied, options);
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError)) throw thrown;
    return thrown.code === "ambiguous" ? withUnknownUnit(text, implied, options, thrown.message) : undefined;
  }
}
