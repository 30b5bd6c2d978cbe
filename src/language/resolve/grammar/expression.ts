//   expression = sum { ("to" | "in") unit }
//   sum        = product { ("+" | "-") product }
//   product    = signed { ("*" | "/") signed | "at" angle }
//   signed     = ("+" | "-") signed | adjacent
//   adjacent   = (whole "/" whole | power) { power }          2 pi r, (a)(b), 4/3 pi
//   power      = uncertain | (primary | component) [ "^" exponent | superscript ] [unit]
import { type Way, eitherOr } from "../../../doubt/place.js";
import { negated } from "../../../number/significance.js";
import { type Quantity, withMeasure } from "../../../quantity/quantity.js";
import { checkNesting } from "../../../support/limits.js";
import { info } from "../../../support/notes.js";
import { readWord } from "../../../units/read/unit-word.js";
import { NO_UNIT } from "../../../units/unit.js";
import { KEYWORDS, isPi } from "../../names.js";
import { SLOT } from "../../read/names.js";
import { type Expression, type Link, isNumber, wholeNumber } from "../../syntax.js";
import { functionAt } from "./call.js";
import type { Cursor } from "./cursor.js";
import { madeExact, markExactRatios } from "./exactness.js";
import { VULGAR_FRACTIONS, readFraction } from "./fraction.js";
import { givesDirection } from "../words/at.js";
import { isInAsTo } from "../words/in-as-to.js";
import { isTimesSign } from "../words/known-names.js";
import { readBareNumber, readLiteral, readTarget, takeUnit } from "./literal.js";
import { PLACES } from "../places.js";
import { readPrimary, readWholeWord } from "./primary.js";
import { bracketedNumeral, readPlusMinus, warnOfTightPlusMinus } from "./plus-minus.js";
import { readPolar, withComponent, withSharedUnit } from "./vector.js";

const LOGARITHMS = ["ln", "log", "log10"];

export function takeConversion(cursor: Cursor): boolean {
  if (!cursor.next) return false;
  return (
    cursor.take("to") ||
    cursor.take("->") ||
    cursor.take("→") ||
    (isInAsTo(cursor.scene, cursor.at) && cursor.take("in"))
  );
}

export function readExpression(cursor: Cursor): Expression {
  const start = cursor.at;
  let operand = readSum(cursor);
  for (let depth = 1; takeConversion(cursor); depth++) {
    checkNesting(depth, cursor.at);
    operand = { kind: "convert", operand, ...readTarget(cursor), start, end: cursor.end };
  }
  return operand;
}

export function chain(kind: "sum" | "product", links: Link[], start: number, cursor: Cursor): Expression {
  return links.length === 1 ? links[0]!.operand : { kind, links, start, end: cursor.end };
}

export function readSum(cursor: Cursor): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: readProduct(cursor) }];
  for (let sign; (sign = cursor.sign) === "+" || sign === "-";) {
    if (sign === "+") warnOfTightPlusMinus(cursor, links.at(-1)!.operand);
    cursor.advance();
    links.push({ inverted: sign === "-", operand: readProduct(cursor) });
  }
  return chain("sum", links, start, cursor);
}

/** Whether the next factor multiplies or divides. One that comes with no sign follows a denominator that has ended. */
function takeProductSign(cursor: Cursor): "times" | "over" | undefined {
  const { sign, next, scene } = cursor;
  if (sign !== undefined && "*/×·".includes(sign)) cursor.advance();
  else if (next?.kind === "word" && isTimesSign(scene, next.start)) cursor.skipTo(next.start + 1);
  else if (!startsFactor(cursor)) return undefined;
  return sign === "/" ? "over" : "times";
}

function readFactorsAfter(cursor: Cursor, first: Expression, start: number): Expression {
  const links: Link[] = [{ inverted: false, operand: first }];
  for (let sign; (sign = takeProductSign(cursor));) {
    const inverted = sign === "over";
    links.push({ inverted, operand: signedBy(cursor, inverted ? readDivisor : readAdjacent) });
  }
  if (links.length > 1 && cursor.scene.options.integers !== "measured") markExactRatios(links);
  return chain("product", links, start, cursor);
}

function readProduct(cursor: Cursor): Expression {
  const start = cursor.at;
  const product = readFactorsAfter(cursor, signedBy(cursor, readAdjacent), start);
  const isPolar = cursor.next?.kind === "word" && givesDirection(cursor.scene, cursor.at) && cursor.take("at");
  return isPolar ? readFactorsAfter(cursor, readPolar(cursor, product, start), start) : product;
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

export function signedBy(cursor: Cursor, readUnsigned: (cursor: Cursor) => Expression): Expression {
  const { sign, at: start } = cursor;
  if (sign !== "-" && sign !== "+") return readUnsigned(cursor);
  cursor.advance();
  const operandStart = cursor.at;
  const operand = cursor.nested(() => signedBy(cursor, readUnsigned));
  return sign === "+" ? operand : { ...withMinus(operand, start, operandStart), end: cursor.end };
}

/** Whether the next item is a factor that stands beside the one before it. */
export function startsFactor({ next, scene }: Cursor): boolean {
  if (next?.kind === "word")
    return (
      !KEYWORDS.has(next.text) &&
      !isTimesSign(scene, next.start) &&
      !isInAsTo(scene, next.start) &&
      !givesDirection(scene, next.start)
    );
  return next?.kind === "group" || next?.kind === "formula" || (next?.kind === "sign" && next.text === "√");
}

function readAdjacent(cursor: Cursor): Expression {
  const start = cursor.at;
  const first = readFraction(cursor) ?? readPower(cursor);
  if (!startsFactor(cursor)) return first;
  const links: Link[] = [{ inverted: false, operand: first }];
  while (startsFactor(cursor)) links.push({ inverted: false, operand: readPower(cursor) });
  return chain("product", links, start, cursor);
}

/** Whether the divisor so far is one bracket that holds several factors or terms, as `(nF)` does and `(2.0 m)` does not. */
function isClosedDivisor({ scene: { text }, end }: Cursor, links: readonly Link[], start: number): boolean {
  const { kind } = links[0]!.operand;
  return links.length === 1 && (kind === "product" || kind === "sum") && text[start] === "(" && text[end - 1] === ")";
}

/** Books print `RT/(nF) ln Q`, `0.0592/n log Q` and `1/(2π) sqrt(k/m)`, where the function multiplies the whole fraction. */
function divisorGoesOn(cursor: Cursor, links: readonly Link[], start: number): boolean {
  const { scene, next, at, end, isTight } = cursor;
  const { text } = scene;
  const called = functionAt(cursor, at);
  const isLogarithm = called !== undefined && LOGARITHMS.includes(called);
  const isClosed = called !== undefined && isClosedDivisor(cursor, links, start);
  if (!next || (isTight && !isClosed && !isLogarithm)) return true;
  if (isClosed && isLogarithm) {
    scene.notes.push(info("denominator", `${called} was read as a factor after the fraction`, next));
    return false;
  }
  const endsByHabit = !isTight && (isClosed || (isLogarithm && text[start - 1] === "/"));
  const [divisor, factor] = [excerpt(text, start, end), excerpt(text, at, next.end)];
  const inside = { as: "part of the denominator", write: `/ (${divisor} ${factor} …)` };
  const after = { as: `a factor after ${endsByHabit ? "the fraction" : "it"}`, write: `/ ${divisor} * ${factor}` };
  const ways = (): [Way, Way] => (endsByHabit ? [after, inside] : [inside, after]);
  return scene.choose(eitherOr(PLACES.divisor, factor, next, ways)) === (endsByHabit ? 1 : 0);
}

const LONGEST_EXCERPT = 30;

/** A piece of the text for a message. */
export function excerpt(text: string, start: number, end: number): string {
  return end - start > LONGEST_EXCERPT ? `${text.slice(start, start + LONGEST_EXCERPT)}…` : text.slice(start, end);
}

function readDivisor(cursor: Cursor): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: readPower(cursor) }];
  while (startsFactor(cursor) && divisorGoesOn(cursor, links, start))
    links.push({ inverted: false, operand: readPower(cursor) });
  return chain("product", links, start, cursor);
}

function raised(cursor: Cursor, base: Expression, start: number): Expression {
  const exponent = readExponent(cursor);
  if (!exponent) return base;
  // The 10 of an antilogarithm is no measurement, even where other whole numbers are.
  const isAntilog = base.kind === "literal" && isNumber(base, 10) && !(exponent.kind === "literal" && exponent.whole);
  return { kind: "power", base: isAntilog ? madeExact(base) : base, exponent, start, end: cursor.end };
}

export function readExponent(cursor: Cursor): Expression | undefined {
  const { next } = cursor;
  if (next?.kind === "raised") {
    cursor.advance();
    return wholeNumber(next.digits, next);
  }
  if (!cursor.take("^")) return undefined;
  const readUnsigned = (): Expression => {
    const start = cursor.at;
    return raised(cursor, cursor.next?.kind === "numeral" ? readBareNumber(cursor) : readWholeWord(cursor), start);
  };
  return cursor.nested(() => signedBy(cursor, readUnsigned));
}

/** Whether a unit can follow: after a power of a number, a bracket, a function, π or a value in a template. */
function admitsUnit(cursor: Cursor, primary: Expression, start: number): boolean {
  const { next, sign, isMidItem } = cursor;
  const startsUnit = next?.kind === "word" ? !KEYWORDS.has(next.text) : sign !== undefined && !"*/+-".includes(sign);
  if (!startsUnit || isMidItem || primary.kind === "component") return false;
  if (primary.kind === "literal" && primary.quantity.unit !== NO_UNIT) return false;
  if (primary.kind === "name" && primary.start === start && !isPi(primary.name) && primary.name[0] !== SLOT)
    return false;
  return readWord(cursor.scene.text, cursor.at)?.unit !== undefined;
}

/** `isArgument` after a function without brackets. */
export function readPower(cursor: Cursor, isArgument: boolean = false): Expression {
  const { at: start, next } = cursor;
  const uncertain = next?.kind === "group" ? bracketedNumeral(cursor, next) : undefined;
  const primary = uncertain ? readLiteral(cursor, uncertain, isArgument) : readPrimary(cursor, isArgument);
  if (next && cursor.sign === "±") return readPlusMinus(cursor, primary, next, isArgument);
  const base = (primary.kind === "tuple" && withSharedUnit(cursor, primary)) || withComponent(cursor, primary, start);
  const operand = raised(cursor, base, start);
  const hasHadItsUnit = operand === base && (next?.kind === "numeral" || uncertain !== undefined || base !== primary);
  if (hasHadItsUnit || !admitsUnit(cursor, base, start)) return operand;
  const { end, scene } = cursor;
  const follows = next?.kind === "sign" && VULGAR_FRACTIONS.includes(next.text) ? "fraction" : "bracket";
  const taken = takeUnit(cursor, { follows, number: scene.text.slice(start, end), end, isArgument });
  return taken ? { kind: "attach", operand, unit: taken.unit, tag: taken.tag, start, end: cursor.end } : operand;
}
