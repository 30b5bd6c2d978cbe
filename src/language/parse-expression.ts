//   expression = sum { "to" unit }
//   sum        = product { ("+" | "-") product }
//   product    = signed { ("*" | "/") signed }
//   signed     = ("+" | "-") signed | adjacent
//   adjacent   = (whole "/" whole | power) { power }          2 pi r, (a)(b), 4/3 pi
//   power      = primary [ "^" exponent | superscript ]
//   primary    = number [unit] | name | name "(" arguments ")" | "(" expression ")" [unit]
import { startsNumber } from "../number/read-number.js";
import { negated } from "../number/significance.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import { RAISED_INTEGER, comesNext, fromSuperscript, isDigit } from "../support/characters.js";
import { SigFloatError } from "../support/errors.js";
import { checkNesting } from "../support/limits.js";
import { readWord } from "../units/unit-word.js";
import { NO_UNIT } from "../units/unit.js";
import type { Cursor } from "./cursor.js";
import { markExactRatios } from "./exactness.js";
import { checkCall, isFunction, takesSeveral } from "./functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS, SLOT, plainName, readName } from "./names.js";
import { isTimesSign, parseBareNumber, parseLiteral, parseTarget, takeUnit } from "./parse-literal.js";
import { parseMolarMass } from "./parse-molar-mass.js";
import { noteFlattenedPower, noteScaledDivisor, noteTightCommas } from "./reading-notes.js";
import { type Expression, type Link, wholeNumber } from "./syntax.js";

const ARROW = /->|→/y;
const POWER_SIGN = /\^|\*\*/y;
const SUPERSCRIPT = new RegExp(RAISED_INTEGER, "y");
const FRACTION = /\d{1,9} *\/ *(\d{1,9}) *(?=[\p{L}([√\ufffc])(?![eE][+-]?\d)/uy;
const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const VULGAR = "½⅓⅔¼¾";

export function takeConversion(cursor: Cursor): boolean {
  return cursor.takeKeyword("to") || ((cursor.next === "-" || cursor.next === "→") && cursor.take(ARROW) !== null);
}

export function parseExpression(cursor: Cursor): Expression {
  const start = cursor.at;
  let operand = parseSum(cursor);
  for (let depth = 1; takeConversion(cursor); depth++) {
    checkNesting(depth, cursor.at);
    operand = { kind: "convert", operand, unit: parseTarget(cursor), start, end: cursor.end };
  }
  return operand;
}

/** After an operator the line cannot end, so the statement goes on below. */
function takeOperator(cursor: Cursor): void {
  cursor.moveTo(cursor.at + 1);
  cursor.skip(true);
}

function chain(kind: "sum" | "product", links: Link[], start: number, cursor: Cursor): Expression {
  return links.length === 1 ? links[0]!.operand : { kind, links, start, end: cursor.end };
}

export function parseSum(cursor: Cursor): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: parseProduct(cursor) }];
  while (cursor.next === "+" || (cursor.next === "-" && cursor.text[cursor.at + 1] !== ">")) {
    const inverted = cursor.next === "-";
    takeOperator(cursor);
    links.push({ inverted, operand: parseProduct(cursor) });
  }
  return chain("sum", links, start, cursor);
}

function parseProduct(cursor: Cursor): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: parseSigned(cursor, false) }];
  for (let sign; (sign = cursor.next) !== undefined && ("*/×·".includes(sign) || isTimesSign(cursor));) {
    takeOperator(cursor);
    if (sign === "/") noteScaledDivisor(cursor);
    else if (sign !== "*") noteFlattenedPower(cursor, links.at(-1)!.operand);
    links.push({ inverted: sign === "/", operand: parseSigned(cursor, sign === "/") });
  }
  if (links.length > 1 && cursor.options.integers !== "measured") markExactRatios(links);
  return chain("product", links, start, cursor);
}

/** A minus straight before a number is part of it, so that -5 °C is a reading and not a negated one. */
function withMinus(operand: Expression, start: number, operandStart: number): Expression {
  if (operand.kind === "literal" && operand.start === operandStart) {
    const flip = (quantity: Quantity): Quantity => withMeasure(quantity, negated(quantity.measure));
    return {
      ...operand,
      quantity: flip(operand.quantity),
      asMeasured: operand.asMeasured && flip(operand.asMeasured),
      start,
    };
  }
  const [first, ...rest] = operand.kind === "product" && operand.start === operandStart ? operand.links : [];
  if (first?.operand.kind === "literal" && first.operand.quantity.unit.isReading) {
    return {
      kind: "product",
      links: [{ ...first, operand: withMinus(first.operand, start, operandStart) }, ...rest],
      start,
      end: operand.end,
    };
  }
  return { kind: "negate", operand, start, end: operand.end };
}

function signedBy(cursor: Cursor, parseUnsigned: () => Expression): Expression {
  const { next: sign, at: start } = cursor;
  if (sign !== "-" && sign !== "+") return parseUnsigned();
  cursor.moveTo(start + 1);
  const operandStart = cursor.at;
  const operand = cursor.nested(() => signedBy(cursor, parseUnsigned));
  return sign === "+" ? operand : { ...withMinus(operand, start, operandStart), end: cursor.end };
}

function parseSigned(cursor: Cursor, divides: boolean): Expression {
  return signedBy(cursor, () => parseAdjacent(cursor, divides));
}

function startsAdjacent(cursor: Cursor): boolean {
  const { next } = cursor;
  if (next === undefined || ")*/+-;\n".includes(next)) return false;
  if (Object.hasOwn(CLOSERS, next) || next === "√") return true;
  const name = readName(cursor.text, cursor.at);
  return name !== undefined && !KEYWORDS.has(name) && !isTimesSign(cursor);
}

function fraction(top: Expression, bottom: Expression): Expression {
  const links = [{ inverted: false, operand: top }, { inverted: true, operand: bottom }]; // prettier-ignore
  return { kind: "product", links, start: top.start, end: bottom.end };
}

/** `4/3 pi` and `1/2 m v^2`, but not `1/298 K`. */
function parseFraction(cursor: Cursor): Expression | undefined {
  const match = isDigit(cursor.next) && cursor.peek(FRACTION);
  if (!match) return undefined;
  const span = { start: cursor.at, end: cursor.at + match[0].length };
  const word = readWord(cursor.text, span.end);
  const isVariable = word !== undefined && cursor.isVariable(plainName(word.text));
  const isSmall = match[1]!.length === 1;
  if (word && (KEYWORDS.has(word.text) || (/^[xX]/.test(word.text) && !isVariable))) return undefined;
  if (word?.unit && !(isVariable && isSmall) && cursor.text[word.end] !== "(") {
    const [top, unit] = [match[0].trim(), word.text];
    const message = `the unit was read as part of the denominator; write (${top}) ${unit} for a fraction of one ${unit}`;
    if (isSmall)
      cursor.options.onNote?.({
        code: "denominator",
        level: "info",
        message,
        span: { start: span.start, end: word.end },
      });
    return undefined;
  }
  const top = parseBareNumber(cursor);
  takeOperator(cursor);
  return fraction(top, parseBareNumber(cursor));
}

function parseAdjacent(cursor: Cursor, divides: boolean): Expression {
  const start = cursor.at;
  const first = (divides ? undefined : parseFraction(cursor)) ?? parsePower(cursor, false);
  if (!startsAdjacent(cursor)) return first;
  const links: Link[] = [{ inverted: false, operand: first }];
  while (startsAdjacent(cursor)) links.push({ inverted: false, operand: parsePower(cursor, false) });
  return chain("product", links, start, cursor);
}

function withUnit(cursor: Cursor, operand: Expression, start: number): Expression {
  const typed = takeUnit(cursor, "bracket");
  return typed ? { kind: "attach", operand, unit: typed.unit, start, end: cursor.end } : operand;
}

function parseExponent(cursor: Cursor): Expression | undefined {
  const { next, at: start } = cursor;
  if (next === undefined || (next < "²" && next !== "^" && next !== "*")) return undefined;
  const raised = cursor.take(SUPERSCRIPT);
  if (raised) return wholeNumber(fromSuperscript(raised[0]), { start, end: cursor.end });
  if (!cursor.take(POWER_SIGN)) return undefined;
  return cursor.nested(() => signedBy(cursor, () => parsePower(cursor, true)));
}

/** Whether a unit can follow: after a number, a bracket, a function, π or a value in a template. */
function admitsUnit(cursor: Cursor, primary: Expression, start: number): boolean {
  if (primary.kind === "literal" && primary.quantity.unit !== NO_UNIT) return false;
  if (primary.kind === "name" && primary.start === start)
    return CONSTANT_SYMBOLS.get(primary.name) === "pi" || primary.name[0] === SLOT;
  const word =
    startsAdjacent(cursor) || comesNext("°%℃℉", cursor.text, cursor.at) ? readWord(cursor.text, cursor.at) : undefined;
  return (
    word !== undefined && !(CONSTANT_SYMBOLS.has(word.text) && /\p{L}/u.test(cursor.text.slice(start, cursor.end)))
  );
}

function parsePower(cursor: Cursor, isExponent: boolean): Expression {
  const start = cursor.at;
  const base = isExponent && startsNumber(cursor.text, start) ? parseBareNumber(cursor) : parsePrimary(cursor);
  const exponent = parseExponent(cursor);
  const power: Expression = exponent ? { kind: "power", base, exponent, start, end: cursor.end } : base;
  const hasHadItsUnit = !exponent && base.kind === "literal" && base.start === start;
  return !isExponent && !hasHadItsUnit && admitsUnit(cursor, base, start) ? withUnit(cursor, power, start) : power;
}

function inBrackets<Result>(cursor: Cursor, inArguments: boolean, parseInside: () => Result): Result {
  const { at: start, inArguments: outer } = cursor;
  const closer = CLOSERS[cursor.next!]!;
  cursor.openBrackets++;
  cursor.inArguments = inArguments;
  cursor.moveTo(start + 1);
  const inside = cursor.nested(parseInside);
  if (cursor.next === undefined)
    throw new SigFloatError("syntax", `this bracket needs a closing "${closer}"`, { start, end: start + 1 });
  if (cursor.next !== closer) throw cursor.expected(`an operator or "${closer}"`);
  cursor.openBrackets--;
  cursor.inArguments = outer;
  cursor.moveTo(cursor.at + 1);
  return inside;
}

function parseArguments(cursor: Cursor): Expression[] {
  const args = cursor.next === ")" ? [] : [parseExpression(cursor)];
  const tightCommas: number[] = [];
  while (cursor.next === "," || cursor.next === ";") {
    if (/^\d,\d/.test(cursor.text.slice(cursor.at - 1, cursor.at + 2))) tightCommas.push(cursor.at);
    takeOperator(cursor);
    args.push(parseExpression(cursor));
  }
  noteTightCommas(cursor, tightCommas, args.length);
  return args;
}

function parseNamed(cursor: Cursor, typed: string): Expression {
  const start = cursor.at;
  const name = plainName(typed);
  cursor.moveTo(start + typed.length);
  const isCall = isFunction(name) && (cursor.next === "(" || !cursor.isVariable(name));
  if (!isCall) return { kind: "name", name, start, end: cursor.end };
  if (cursor.next !== "(") {
    if (name === "min" || name === "sec") return { kind: "name", name, start, end: cursor.end };
    const hint = /[\^⁻²]/.test(cursor.next ?? "")
      ? `; write ${name}(x)^2 for a square, or a${name}(x) for an inverse`
      : "";
    throw new SigFloatError("syntax", `${name} needs its argument in brackets: ${name}(…)${hint}`, {
      start,
      end: cursor.end,
    });
  }
  if (name === "molarMass") return parseMolarMass(cursor, start);
  const args = inBrackets(cursor, takesSeveral(name), () => parseArguments(cursor));
  return checkCall({ kind: "call", name, args, start, end: cursor.end });
}

function parsePrimary(cursor: Cursor): Expression {
  const { text, at: start, next = "\n" } = cursor;
  if (startsNumber(text, start)) return parseLiteral(cursor);
  const name = next === "(" ? undefined : readName(text, start);
  if (name !== undefined && !KEYWORDS.has(name)) return parseNamed(cursor, name);
  if (Object.hasOwn(CLOSERS, next)) return inBrackets(cursor, false, () => parseExpression(cursor));
  if (next !== "√" && !VULGAR.includes(next)) throw cursor.expected("a number, a name or a bracket");
  cursor.moveTo(start + 1);
  if (next === "√")
    return { kind: "call", name: "sqrt", args: [cursor.nested(() => parsePrimary(cursor))], start, end: cursor.end };
  const [top, , bottom] = next.normalize("NFKC");
  return fraction(wholeNumber(top!, { start, end: start + 1 }), wholeNumber(bottom!, { start, end: start + 1 }));
}
