//   call = function [ "^" exponent ] ( "(" arguments ")" | run )
//   run  = [sign] power { power }          with no space between: sin 2θ
import { eitherOr } from "../../../doubt/place.js";
import { SigFloatError } from "../../../support/errors.js";
import { NO_UNIT } from "../../../units/unit.js";
import { checkCall, inverseOf, isFunction, isUnreserved, methodOf, takesGivens } from "../../functions.js";
import { plainName, readName } from "../../read/names.js";
import type { Word } from "../../read/tree.js";
import { type Expression, type Link, isNumber } from "../../syntax.js";
import type { Cursor } from "./cursor.js";
import { chain, excerpt, readExponent, readExpression, readPower, signedBy, startsFactor } from "./expression.js";
import { readMassPercent } from "./formulas.js";
import { runTogether } from "../words/known-names.js";
import { PLACES } from "../places.js";
import { inGroup, readWholeWord } from "./primary.js";

function readArguments(cursor: Cursor, name: string): Expression[] {
  const args: Expression[] = [];
  if (!cursor.next) return args;
  do {
    if (takesGivens(name)) cursor.markLone(name === "random" ? "bound" : "given");
    args.push(readExpression(cursor));
  } while (cursor.take(",") || cursor.take(";"));
  return args;
}

/** The function whose name starts at `at`, if one does. */
export function functionAt({ scene }: Cursor, at: number): string | undefined {
  if (scene.text[at] === "√") return "sqrt";
  const word = plainName(readName(scene.text, at) ?? "");
  if (word === "" || scene.isVariable(word)) return undefined;
  const name = isFunction(word) ? word : (runTogether(word, scene)?.[0] ?? "");
  return isFunction(name) ? name : undefined;
}

/** Asks whether the argument that began at `start` takes in the next factor, which a slash may come before. */
function argumentGoesOn(cursor: Cursor, name: string, start: number, divides: boolean): boolean {
  const { scene, end, at } = cursor;
  const from = divides ? at + 1 : at;
  const span = {
    start: at,
    end: from + (/^[\p{L}\d_.[\]+-]{1,20}/u.exec(scene.text.slice(from, from + 20))?.[0].length ?? 1),
  };
  const [run, more] = [excerpt(scene.text, start, end), scene.text.slice(span.start, span.end)];
  const joined = divides ? more : ` ${more}`;
  const place = eitherOr(PLACES.argument, more, span, () => [
    { as: `outside the ${name}`, write: `${name}(${run})${joined}` },
    { as: `inside the ${name}`, write: `${name}(${run}${joined})` },
  ]);
  return scene.choose(place) === 1;
}

/** How the argument goes on, if it does. */
function nextInRun(cursor: Cursor, name: string, links: readonly Link[], start: number): "times" | "over" | undefined {
  const { isTight, at, scene } = cursor;
  const last = links.at(-1)!.operand;
  // The angle of cos 60°(2.0) is whole before the bracket.
  const isWhole = cursor.next?.kind === "group" && last.kind === "literal" && last.quantity.unit !== NO_UNIT;
  if (startsFactor(cursor) && !functionAt(cursor, at))
    return (isTight && !isWhole) || argumentGoesOn(cursor, name, start, false) ? "times" : undefined;
  const isHalfLife = name === "ln" && links.length === 1 && isNumber(links[0]!.operand, 2);
  const isTightSlash = cursor.sign === "/" && isTight && scene.text[at + 1] !== " ";
  if (!isTightSlash || isHalfLife || functionAt(cursor, at + 1) || !argumentGoesOn(cursor, name, start, true))
    return undefined;
  cursor.advance();
  return "over";
}

function readRun(cursor: Cursor, name: string): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: readPower(cursor, true) }];
  let inverted = false;
  for (let how; (how = nextInRun(cursor, name, links, start));) {
    inverted ||= how === "over";
    links.push({ inverted, operand: readPower(cursor, true) });
  }
  return chain("product", links, start, cursor);
}

function startsRun(cursor: Cursor): boolean {
  const { next, sign, isTight, scene } = cursor;
  const isSigned = sign === "-" && !isTight && scene.text[cursor.at + 1] !== " ";
  return next?.kind === "numeral" || isSigned || startsFactor(cursor);
}

function argumentsOf(cursor: Cursor, { text: name, start, end }: Word): Expression[] {
  const { next } = cursor;
  if (next?.kind === "group" && next.opener === "(")
    return inGroup(cursor, next, (inner) => readArguments(inner, name));
  if (methodOf(name) && startsRun(cursor)) return [cursor.nested(() => signedBy(cursor, () => readRun(cursor, name)))];
  throw new SigFloatError("syntax", `${name} needs an argument: ${name}(…)`, { start, end });
}

/** Reads what follows a function's name. Undefined when the word is a name here. */
export function readCall(cursor: Cursor, word: Word): Expression | undefined {
  const { next, scene } = cursor;
  const { text: name, start } = word;
  const hasBrackets = next?.kind === "group" && next.opener === "(";
  const isStrayUnit = name === "min" || (name === "sec" && !startsRun(cursor));
  if (!hasBrackets && (scene.isVariable(name) || isStrayUnit)) return undefined;
  if (isUnreserved(name) && (scene.isVariable(name) || !hasBrackets)) return undefined;
  if (name === "massPercent" && hasBrackets) return readMassPercent(cursor, word, next);
  const exponent = methodOf(name) && readExponent(cursor);
  const args = argumentsOf(cursor, word);
  const inverse = exponent && isNumber(exponent, -1) ? inverseOf(name) : undefined;
  if (exponent && !inverse && isNumber(exponent, -1))
    throw new SigFloatError("syntax", `write ${name}(x)^-1 for one over ${name}(x)`, { start, end: exponent.end });
  const call = checkCall({ kind: "call", name: inverse ?? name, args, start, end: cursor.end });
  if (name === "empiricalFormula") scene.formulaCalls.push(call);
  return exponent && !inverse ? { kind: "power", base: call, exponent, start, end: cursor.end } : call;
}

/** A root sign covers the next primary, and may cover what is written against that, as in `√2gh`. */
export function readRoot(cursor: Cursor, start: number): Expression {
  const [from, isBracketed] = [cursor.at, cursor.next?.kind === "group"];
  const links: Link[] = [{ inverted: false, operand: cursor.nested(() => readWholeWord(cursor)) }];
  const mayGoOn = !isBracketed && cursor.isTight && cursor.next?.kind === "word" && !functionAt(cursor, cursor.at);
  if (mayGoOn && startsFactor(cursor) && argumentGoesOn(cursor, "sqrt", from, false))
    while (cursor.isTight && startsFactor(cursor)) links.push({ inverted: false, operand: readPower(cursor) });
  return { kind: "call", name: "sqrt", args: [chain("product", links, from, cursor)], start, end: cursor.end };
}
