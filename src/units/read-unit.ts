// Reads a unit as people type it:
//
//   unit   = ["/" | "per"] factor { joint factor }     all that follows a slash is denominator
//   factor = ["square" | "cubic"] word [power] [label] | "(" unit ")" [power]
//   joint  = "*" | "·" | "×" | "." | "-" | "/" | "per" | a space | nothing, as in g°C
import { formulaEnd } from "../chemistry/label.js";
import { comesNext, isDigit, matchAt, skipSpaces } from "../support/characters.js";
import { SigFloatError, locate } from "../support/errors.js";
import { checkNesting } from "../support/limits.js";
import type { Note } from "../support/notes.js";
import { DIMENSION, keyOf } from "./dimensions.js";
import { unusualUnitNote } from "./hints.js";
import { unitText } from "./unit-text.js";
import { type UnitWord, raiseWord, readPower, readWord } from "./unit-word.js";
import { NO_UNIT, type Unit, divideUnits, multiplyUnits, raiseUnit, unitOf } from "./unit.js";

/** How a word is tied to the unit before it. */
export interface Joint {
  readonly kind: "first" | "space" | "times" | "slash" | "dash";
  /** An operator with a space beside it. */
  readonly spaced: boolean;
  readonly afterSlash: boolean;
  readonly inBrackets: boolean;
  readonly before: Unit | undefined;
}

/** In a calculation a word may be a variable and a minus may subtract. The language decides, and may throw. */
export interface Surroundings {
  takesWord(word: UnitWord, joint: Joint, notes: Note[]): boolean;
  takesLabel(label: UnitWord, notes: Note[]): boolean;
  /** Whether the `-2` from `start` to `end` is a power of the word before it. */
  takesMinus(unit: Unit, joint: Joint, start: number, end: number, notes: Note[]): boolean;
}

export const UNIT_ALONE: Surroundings = { takesWord: () => true, takesLabel: () => true, takesMinus: () => true };

export interface TypedUnit {
  readonly unit: Unit;
  readonly end: number;
  readonly notes: readonly Note[];
  /** The chemical formula that it was labelled with, if any. */
  readonly label: string | undefined;
}

interface Reading {
  readonly text: string;
  readonly surroundings: Surroundings;
  readonly notes: Note[];
  label: string | undefined;
}

interface Piece {
  readonly unit: Unit;
  readonly end: number;
}

const LEADING_SLASH = /(?:1 *)?\/ *|per +(?!cent\b)/y;
const SHAPE = /(square|sq\.?|cubic|cu\.?) +/iy;
const MINUS_POWER = /-[1-9](?![\d]|[.,]\d)/y;
const BEFORE_LABEL = / +(?:of +)?/y;
const LABELLED = new Set<string>([
  DIMENSION.mass,
  DIMENSION.amount,
  DIMENSION.volume,
  DIMENSION.concentration,
  keyOf("mol kg-1"),
]);
const MOLAR_MASS = keyOf("kg mol-1");

function joined(before: Unit | undefined, factor: Unit, divides: boolean): Unit {
  if (divides) return divideUnits(before ?? NO_UNIT, factor);
  return before ? multiplyUnits(before, factor) : factor;
}

/** Where the label after a factor ends, if it has one. K, N and C are elements only after a plain mass or the like. */
function labelEnd(reading: Reading, factor: Piece, joint: Joint): number | undefined {
  const { text } = reading;
  if (!LABELLED.has(factor.unit.dimension) && factor.unit !== NO_UNIT) return undefined;
  if (text[factor.end] !== " " || comesNext("*/+-)", text, factor.end)) return undefined;
  const gap = matchAt(BEFORE_LABEL, text, factor.end)?.[0];
  const start = factor.end + (gap?.length ?? 0);
  const end = gap === undefined ? undefined : formulaEnd(text, start);
  if (end === undefined) return undefined;
  const label = text.slice(start, end);
  const unit = /^[A-Za-z]+$/.test(label) ? readWord(text, start)?.unit : undefined;
  if (unit) {
    const whole = joined(joint.before, factor.unit, joint.afterSlash).dimension;
    const isPlain =
      !joint.inBrackets && (joint.before ? whole === MOLAR_MASS || whole === DIMENSION.concentration : true);
    const isFreezingConstant =
      label === "K" && factor.unit.single?.symbol === "kg" && /^ *\/| mol/.test(text.slice(end, end + 4));
    if (!isPlain && label === "C" && joint.afterSlash) {
      throw new SigFloatError("ambiguous", "write °C for degrees Celsius, or *C for coulombs", { start, end });
    }
    if (!isPlain || isFreezingConstant || label === "Pa" || /^(?:\^|\*\*|-\d|[⁻²³])/.test(text.slice(end, end + 2)))
      return undefined;
  }
  if (!reading.surroundings.takesLabel({ text: label, unit, start, end }, reading.notes)) return undefined;
  reading.label ??= label;
  return end;
}

function readNamed(reading: Reading, start: number, joint: Joint): Piece | undefined {
  const { text, surroundings, notes } = reading;
  const shape = comesNext("scSC", text, start) ? matchAt(SHAPE, text, start) : null;
  const read = readWord(text, start + (shape?.[0].length ?? 0));
  // MeV/c² is the one place where c is a unit.
  const word =
    read?.text === "c" && joint.kind === "slash" && joint.before?.single?.root === "eV"
      ? { ...read, unit: unitOf("c_0") }
      : read;
  if (!word?.unit || !surroundings.takesWord(word, joint, notes)) return undefined;
  const unusual = unusualUnitNote(word);
  if (unusual) notes.push(unusual);
  const unit = shape ? raiseUnit(word.unit, /^s/i.test(shape[1]!) ? 2 : 3) : word.unit;

  let raised = readPower(text, word.end);
  const minus = raised || text[word.end] !== "-" ? null : matchAt(MINUS_POWER, text, word.end);
  if (
    minus &&
    surroundings.takesMinus(joined(joint.before, unit, joint.afterSlash), joint, word.end, word.end + 2, notes)
  ) {
    raised = { power: Number(minus[0]), end: word.end + 2 };
  }
  if (!raised) return { unit, end: word.end };
  if (word.text === "ms" && raised.power < 0 && joint.kind === "first") {
    const message = `ms was read as the millisecond; write m s^${raised.power} for metres and seconds`;
    notes.push({ code: "unusual-unit", level: "warning", message, span: { start, end: raised.end } });
  }
  return { unit: raiseWord(unit, shape ? undefined : word.parts, raised.power), end: raised.end };
}

function readBracketed(reading: Reading, start: number, joint: Joint, depth: number): Piece | undefined {
  checkNesting(depth + 1, start);
  const inner = readProduct(reading, skipSpaces(reading.text, start + 1), { ...joint, inBrackets: true }, depth + 1);
  const close = inner && skipSpaces(reading.text, inner.end);
  if (!inner || reading.text[close!] !== ")") return undefined;
  const raised = readPower(reading.text, close! + 1);
  return raised
    ? { unit: raiseUnit(inner.unit, raised.power), end: raised.end }
    : { unit: inner.unit, end: close! + 1 };
}

function readFactor(reading: Reading, start: number, joint: Joint, depth: number): Piece | undefined {
  const notesBefore = reading.notes.length;
  const factor =
    reading.text[start] === "(" ? readBracketed(reading, start, joint, depth) : readNamed(reading, start, joint);
  if (!factor) reading.notes.length = notesBefore;
  return factor && { unit: factor.unit, end: labelEnd(reading, factor, joint) ?? factor.end };
}

/** What ties the next factor to the unit that ends at `at`, and where that factor starts. */
function readJoint(
  text: string,
  at: number,
  before: Unit,
  afterSlash: boolean,
  opening: Joint,
): { joint: Joint; end: number } | undefined {
  const start = skipSpaces(text, at);
  const sign = text[start];
  if (sign === undefined || ")+;,\n".includes(sign)) return undefined;
  const isTight = start === at && (sign === "." || sign === "-") && /[\p{L}°]/u.test(text[start + 1] ?? "");
  const isPer = text.startsWith("per ", start);
  const kind =
    sign === "/" || isPer
      ? "slash"
      : "*·×".includes(sign)
        ? "times"
        : !isTight
          ? "space"
          : sign === "."
            ? "times"
            : "dash";
  const end = kind === "space" ? start : skipSpaces(text, start + (isPer ? "per".length : 1));
  const spaced = (kind !== "space" && !isPer && end > at + 1) || (opening.inBrackets && opening.spaced);
  return {
    joint: { kind, spaced, afterSlash: afterSlash || kind === "slash", inBrackets: opening.inBrackets, before },
    end,
  };
}

function readProduct(reading: Reading, start: number, opening: Joint, depth: number): Piece | undefined {
  const { text } = reading;
  const leading = comesNext("1/p", text, start) ? matchAt(LEADING_SLASH, text, start)?.[0] : undefined;
  const spaced = leading !== undefined && (leading.endsWith("/ ") || (text[start - 1] === " " && leading[0] === "/"));
  let next: ReturnType<typeof readJoint> = {
    joint: leading
      ? { kind: "slash", spaced, afterSlash: true, inBrackets: opening.inBrackets, before: opening.before }
      : opening,
    end: start + (leading?.length ?? 0),
  };
  let divides = leading !== undefined;
  let assumed = false;
  let result: Piece | undefined;
  while (next && !isDigit(text[next.end])) {
    const factor = readFactor(reading, next.end, next.joint, depth);
    if (!factor) break;
    assumed ||= divides && next.joint.kind !== "slash";
    result = { unit: joined(result?.unit, factor.unit, divides), end: factor.end };
    next = readJoint(text, factor.end, result.unit, divides, opening);
    divides ||= next?.joint.kind === "slash";
  }
  if (result && assumed) {
    const message = `all that follows the slash was read as the denominator: ${unitText(result.unit)}`;
    reading.notes.push({ code: "denominator", level: "info", message, span: { start, end: result.end } });
  }
  return result;
}

const FIRST: Joint = { kind: "first", spaced: false, afterSlash: false, inBrackets: false, before: undefined };

/** Reads as much unit as stands at `start`. Look-alike characters must already be folded. */
export function readUnit(text: string, start: number, surroundings: Surroundings): TypedUnit | undefined {
  const reading: Reading = { text, surroundings, notes: [], label: undefined };
  try {
    const piece = readProduct(reading, start, FIRST, 0);
    return piece && { unit: piece.unit, end: piece.end, notes: reading.notes, label: reading.label };
  } catch (thrown) {
    throw locate(thrown, { start, end: readWord(text, start)?.end ?? start + 1 });
  }
}
