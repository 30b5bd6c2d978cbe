//   items = { numeral | word | sign | raised | "molarMass(" formula ")" | opener items closer }
import { formulaEnd } from "../../chemistry/formula/formula.js";
import { type NumberPosition, type ReadingOptions, readNumber, startsNumber } from "../../number/read-number.js";
import { RAISED_INTEGER, fromSuperscript, matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError, type Span, resultOrError } from "../../support/errors.js";
import { checkNesting } from "../../support/limits.js";
import type { Note } from "../../support/notes.js";
import { readWord } from "../../units/read/unit-word.js";
import { takesSeveral } from "../functions.js";
import { plainName, readName } from "./names.js";
import type { Formula, Group, Item, Numeral, Sign } from "./tree.js";

export const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };
const SUPERSCRIPT = new RegExp(RAISED_INTEGER, "y");
/** A line that ends in one of these goes on below. */
const OPERATORS = "+-*/×·=±";
/** Without its spaces, `+-` adds a negative number. */
const PLUS_MINUS = /\+\/-|(?<= )\+-(?= )/y;
const FOR_BELOW = /\s*for /y;
const ION_AFTER_WORD = /(\p{L}+) +(?:of +)?([^ ]+[+-])$/u;
const LONGEST_ION = 60;

/** The start of `(3.0,4.0)`. */
const TIGHT_PAIR = /(?<=\(-?)\d+\.\d*,\d/y;

export function tightComma(span: Span): SigFloatError {
  return new SigFloatError("syntax", "between the components of a vector, a comma needs a space after it", span);
}

function readNumeral(text: string, start: number, position: NumberPosition, options: ReadingOptions): Numeral {
  const notes: Note[] = [];
  const { trailingZeros, decimalMark } = options;
  try {
    const number = readNumber(text, start, position, {
      trailingZeros,
      decimalMark,
      onNote: (note) => notes.push(note),
    });
    return { kind: "numeral", number, notes, start, end: number.end };
  } catch (thrown) {
    const pair = matchAt(TIGHT_PAIR, text, start);
    throw pair ? tightComma({ start, end: start + pair[0].length }) : thrown;
  }
}

/** A bracket that is still open where the text ends. */
class OpenAtEnd extends SigFloatError {}

function unclosed(opener: string, start: number, isAtEnd: boolean): SigFloatError {
  const message = `this bracket needs a closing "${CLOSERS[opener]}"`;
  return new (isAtEnd ? OpenAtEnd : SigFloatError)("syntax", message, { start, end: start + 1 });
}

function readFormula(text: string, start: number, open: number): Formula {
  let close = open;
  for (let depth = 1; depth > 0;) {
    if (++close >= text.length) throw unclosed("(", open, true);
    if (text[close] === "(") depth++;
    if (text[close] === ")") depth--;
  }
  const inside = { start: open + 1, end: close };
  const formula = text.slice(inside.start, inside.end).replace(/["'“”‘]/g, "");
  return { kind: "formula", text: formula.trim(), inside, start, end: close + 1 };
}

function readOperator(text: string, start: number): Sign {
  const first = text[start]!;
  const second = text[start + 1];
  if (first === "*" && second === "*") return { kind: "sign", text: "^", start, end: start + 2 };
  const plusMinus = first === "+" && second !== " " ? matchAt(PLUS_MINUS, text, start)?.[0] : undefined;
  if (plusMinus) return { kind: "sign", text: "±", start, end: start + plusMinus.length };
  if (first === "-" && second === ">") return { kind: "sign", text: "->", start, end: start + 2 };
  return { kind: "sign", text: first, start, end: start + 1 };
}

/** Anything but a group. */
export function readItem(text: string, start: number, position: NumberPosition, options: ReadingOptions): Item {
  if (startsNumber(text, start)) return readNumeral(text, start, position, options);
  const character = text[start]!;
  const isOperator =
    character === "*" || character === "/" || character === "+" || character === "-" || character === "^";
  if (isOperator) return readOperator(text, start);
  const name = readName(text, start);
  if (name !== undefined) {
    const end = start + name.length;
    const open = name === "molarMass" ? skipSpaces(text, end) : undefined;
    if (open !== undefined && text[open] === "(") return readFormula(text, start, open);
    return { kind: "word", text: plainName(name), start, end };
  }
  const raised = character >= "²" ? matchAt(SUPERSCRIPT, text, start)?.[0] : undefined;
  if (raised) return { kind: "raised", digits: fromSuperscript(raised), start, end: start + raised.length };
  const sign = String.fromCodePoint(text.codePointAt(start)!);
  return { kind: "sign", text: sign, start, end: start + sign.length };
}

function isSign(item: Item | undefined, signs: string): boolean {
  return item?.kind === "sign" && signs.includes(item.text);
}

/** Whether a number after these items is a power, with at most a sign between. */
function isExponent(before: readonly Item[]): boolean {
  const last = before.length > 0 ? before[before.length - 1] : undefined;
  if (last?.kind !== "sign") return false;
  return last.text === "^" || ((last.text === "-" || last.text === "+") && isSign(before.at(-2), "^"));
}

/** The sign of `2 mol Ag+` is a charge. */
function endsInCharge(text: string, end: number): boolean {
  const [, word = "", ion = ""] = ION_AFTER_WORD.exec(text.slice(Math.max(0, end - LONGEST_ION), end)) ?? [];
  return readWord(word, 0)?.unit !== undefined && formulaEnd(ion, 0) === ion.length;
}

function isWord(item: Item | undefined, word: string): boolean {
  return item?.kind === "word" && item.text === word;
}

/** For the line break at `at`. */
function goesOnBelow(text: string, at: number, items: readonly Item[]): boolean {
  const last = items.at(-1);
  // "2 + 2 =" asks for the answer, and only an equation has a second side.
  const leavesEquationOpen = (): boolean => isSign(last, "=,") || isWord(last, "and") || !!matchAt(FOR_BELOW, text, at);
  if (isWord(items[0], "solve") && leavesEquationOpen()) return true;
  return !!last && isSign(last, OPERATORS) && !isSign(last, "=") && !endsInCharge(text, last.end);
}

interface Surroundings {
  readonly text: string;
  readonly options: ReadingOptions;
  readonly opener: string | undefined;
  /** Whether a comma separates arguments here. */
  readonly inArguments: boolean;
  readonly depth: number;
}

function endsRun(at: number, items: readonly Item[], { text, opener }: Surroundings): boolean {
  const character = text[at];
  if (opener === undefined) return character === ";" || (character === "\n" && !goesOnBelow(text, at, items));
  if (character === "|") return opener === "|" && items.length > 0 && !isSign(items.at(-1), OPERATORS);
  return character === ")" || character === "]" || character === "}" || character === "=";
}

function readGroup(start: number, before: Item | undefined, outer: Surroundings): Group {
  const { text, options, depth } = outer;
  const opener = text[start]!;
  checkNesting(depth + 1, start);
  const inArguments = opener === "(" && before?.kind === "word" && takesSeveral(before.text);
  const { items, stop } = readRun(start + 1, { text, options, opener, inArguments, depth: depth + 1 });
  if (text[stop] !== CLOSERS[opener]) throw unclosed(opener, start, stop >= text.length);
  return { kind: "group", opener, items, start, end: stop + 1 };
}

function readRun(start: number, surroundings: Surroundings): { items: Item[]; stop: number } {
  const { text, options, inArguments } = surroundings;
  const usualPosition = inArguments ? "argument" : "operand";
  const items: Item[] = [];
  let at = start;
  while (at < text.length) {
    const character = text[at]!;
    if (character === " ") at++;
    else if (endsRun(at, items, surroundings)) break;
    else if (character === "\n") at++;
    else if (character === "#") at = lineEnd(text, at);
    else {
      const opens =
        character === "(" ||
        character === "{" ||
        character === "|" ||
        (character === "[" && readName(text, at) === undefined);
      const position = startsNumber(text, at) && isExponent(items) ? "power" : usualPosition;
      const item = opens ? readGroup(at, items.at(-1), surroundings) : readItem(text, at, position, options);
      items.push(item);
      at = item.end;
    }
  }
  return { items, stop: at };
}

export function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

/** Reads up to the end of the statement, which is at `stop`. */
export function readItems(text: string, start: number, options: ReadingOptions): { items: Item[]; stop: number } {
  return readRun(start, { text, options, opener: undefined, inArguments: false, depth: 0 });
}

/** Whether a line after the text, which ends in a line break, could still belong to the items at `start`. */
export function itemsMayGoOn(text: string, start: number, options: ReadingOptions): boolean {
  const run = resultOrError(() => readItems(text, start, options));
  if (run instanceof SigFloatError) return run instanceof OpenAtEnd;
  const { items, stop } = run;
  const lacksUnknowns = isWord(items[0], "solve") && !items.some((item) => isWord(item, "for"));
  return stop >= text.length || (lacksUnknowns && text.slice(stop).trim() === "");
}
