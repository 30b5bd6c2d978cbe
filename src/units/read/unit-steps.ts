// Reads a unit as people type it, one factor at a time, so that the caller decides where it ends:
//
//   unit   = ["/" | "per"] factor { joint factor }     all that follows a slash is denominator
//   factor = (["square" | "cubic"] word | "(" unit ")") [power] { label }
//   joint  = "*" | "·" | "×" | "." | "-" | "/" | "per" | a space | nothing, as in g°C
import { comesNext, isDigit, matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError, type Span, locate } from "../../support/errors.js";
import { checkNesting } from "../../support/limits.js";
import { type Label, labelAfter } from "./labels.js";
import { type UnitWord, raiseWord, readPower, readWord } from "./unit-word.js";
import { NO_UNIT, type Unit, divideUnits, multiplyUnits, raiseUnit, unitOf } from "../unit.js";

/** How a factor is tied to the unit before it. */
export interface Joint {
  readonly kind: "first" | "space" | "times" | "slash" | "dash";
  /** An operator with a space beside it. */
  readonly spaced: boolean;
  /** Whether the factor is part of the denominator. */
  readonly divides: boolean;
}

/** One factor or label, with the unit that has been read up to its end. */
export interface UnitStep extends Span {
  readonly joint: Joint;
  /** Its one word, or all that stand in its brackets. */
  readonly words: readonly [UnitWord, ...UnitWord[]];
  readonly isBracketed: boolean;
  readonly label: Label | undefined;
  readonly factor: Unit;
  readonly before: Unit | undefined;
  readonly unit: Unit;
  /** Set when it ends in a power without a caret, as `s-1` does. */
  readonly hasBareMinus: boolean;
  /** Due only if the caller takes the step as part of the unit. */
  readonly error: SigFloatError | undefined;
}

/** The less usual ways to read a step. */
export interface Departures {
  /** The factor multiplies, although a slash came before it. */
  readonly endsDenominator?: boolean;
  /** The `-1` of `s-1` is no power. */
  readonly leavesMinus?: boolean;
  readonly takesNoLabel?: boolean;
}

interface Factor extends Pick<UnitStep, "words" | "factor" | "end"> {
  readonly hasBareMinus?: boolean;
  readonly error?: SigFloatError;
}

const LEADING_SLASH = /(?:1 *)?\/ *|per +(?!cent\b)/y;
const SHAPE = /(square|sq\.?|cubic|cu\.?) +/iy;
const MINUS_POWER = /-[1-9](?![\d]|[.,]\d)/y;
const FIRST: Joint = { kind: "first", spaced: false, divides: false };
const USUAL: Departures = {};

function readNamed(text: string, start: number, isUnderEnergy: boolean, leavesMinus?: boolean): Factor | undefined {
  const shape = comesNext("scSC", text, start) ? matchAt(SHAPE, text, start) : null;
  const read = readWord(text, start + (shape?.[0].length ?? 0));
  // MeV/c² is the one place where c is a unit.
  const word = isUnderEnergy && read?.text === "c" ? { ...read, unit: unitOf("c_0") } : read;
  if (!word?.unit) return undefined;
  const unit = shape ? raiseUnit(word.unit, /^s/i.test(shape[1]!) ? 2 : 3) : word.unit;
  try {
    const raised = readPower(text, word.end);
    if (raised) return { words: [word], factor: raiseWord(unit, word.parts, raised.power), end: raised.end };
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError)) throw thrown;
    return { words: [word], factor: unit, end: word.end, error: locate(thrown, word) as SigFloatError };
  }
  const minus = text[word.end] === "-" && !leavesMinus ? matchAt(MINUS_POWER, text, word.end)?.[0] : undefined;
  if (!minus) return { words: [word], factor: unit, end: word.end };
  const factor = raiseWord(unit, word.parts, Number(minus));
  return { words: [word], factor, end: word.end + minus.length, hasBareMinus: true };
}

function readBracketed(text: string, start: number, depth: number): Factor | undefined {
  checkNesting(depth, start);
  const inner: UnitStep[] = [];
  let step = firstStep(text, skipSpaces(text, start + 1), USUAL, depth);
  for (; step; step = nextStep(text, step, USUAL, depth)) inner.push(step);
  const [first, last] = [inner[0], inner.at(-1)];
  if (!first || !last || !comesNext(")", text, last.end)) return undefined;
  const close = skipSpaces(text, last.end) + 1;
  const raised = readPower(text, close);
  return {
    words: [...first.words, ...inner.slice(1).flatMap(({ words }) => words)],
    factor: raised ? raiseUnit(last.unit, raised.power) : last.unit,
    end: raised?.end ?? close,
    error: inner.find(({ error }) => error)?.error,
  };
}

function stepAt(
  text: string,
  start: number,
  joint: Joint,
  before: Unit | undefined,
  { leavesMinus }: Departures,
  depth: number,
): UnitStep | undefined {
  if (isDigit(text[start])) return undefined;
  const isBracketed = text[start] === "(";
  const isUnderEnergy = joint.kind === "slash" && before?.single?.root === "eV";
  const read = isBracketed ? readBracketed(text, start, depth + 1) : readNamed(text, start, isUnderEnergy, leavesMinus);
  if (!read) return undefined;
  const { words, factor, end, hasBareMinus = false, error } = read;
  const unit = joint.divides ? divideUnits(before ?? NO_UNIT, factor) : before ? multiplyUnits(before, factor) : factor;
  return { joint, words, isBracketed, label: undefined, factor, before, unit, hasBareMinus, error, start, end };
}

/** What ties the next factor to the unit that ends at `at`, and where that factor starts. */
function readJoint(text: string, at: number): { kind: Joint["kind"]; end: number; spaced: boolean } | undefined {
  const start = skipSpaces(text, at);
  const sign = text[start];
  if (sign === undefined || ")+;,\n".includes(sign)) return undefined;
  if (text.startsWith("per ", start)) return { kind: "slash", end: skipSpaces(text, start + 3), spaced: false };
  if ("/*·×".includes(sign)) {
    const end = skipSpaces(text, start + 1);
    return { kind: sign === "/" ? "slash" : "times", end, spaced: end > at + 1 };
  }
  const isTight = start === at && (sign === "." || sign === "-") && /[\p{L}°]/u.test(text[start + 1] ?? "");
  if (isTight) return { kind: sign === "." ? "times" : "dash", end: start + 1, spaced: false };
  return { kind: "space", end: start, spaced: false };
}

/** Look-alike characters must already be folded. `depth` counts the brackets around the unit. */
export function firstStep(
  text: string,
  start: number,
  departures: Departures = USUAL,
  depth: number = 0,
): UnitStep | undefined {
  const slash = comesNext("1/p", text, start) ? matchAt(LEADING_SLASH, text, start)?.[0] : undefined;
  if (slash === undefined) return stepAt(text, start, FIRST, undefined, departures, depth);
  const spaced = slash.endsWith("/ ") || (text[start - 1] === " " && slash[0] === "/");
  return stepAt(text, start + slash.length, { kind: "slash", spaced, divides: true }, undefined, departures, depth);
}

export function nextStep(
  text: string,
  previous: UnitStep,
  departures: Departures = USUAL,
  depth: number = 0,
): UnitStep | undefined {
  if (previous.error || previous.end === text.length) return undefined;
  const { unit, joint: earlier } = previous;
  const label = departures.takesNoLabel ? undefined : labelAfter(text, previous, depth > 0);
  if (label) {
    const { start, end, error } = label;
    const joint: Joint = { kind: "space", spaced: false, divides: earlier.divides };
    const alone = { isBracketed: false, hasBareMinus: false, factor: NO_UNIT };
    return { joint, words: [label], label, before: unit, unit, error, start, end, ...alone };
  }
  const read = readJoint(text, previous.end);
  if (!read) return undefined;
  const divides = read.kind === "slash" || (earlier.divides && !departures.endsDenominator);
  return stepAt(text, read.end, { kind: read.kind, spaced: read.spaced, divides }, unit, departures, depth);
}
