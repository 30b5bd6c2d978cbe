//   primary = number [unit] | name | call | "(" expression ")" [unit] | tuple | "|" expression "|" | "√" primary
import { eitherOr } from "../../../doubt/place.js";
import { matchAt } from "../../../support/characters.js";
import { isFunction } from "../../functions.js";
import { CONSTANT_SYMBOLS, KEYWORDS } from "../../names.js";
import { CLOSERS } from "../../read/items.js";
import { plainName } from "../../read/names.js";
import type { Group, Word } from "../../read/tree.js";
import type { Expression, Link } from "../../syntax.js";
import { readCall, readRoot } from "./call.js";
import { Cursor } from "./cursor.js";
import { chain, readExpression } from "./expression.js";
import { readMolarMass } from "./formulas.js";
import { VULGAR_FRACTIONS, vulgarFraction, withPerHundred } from "./fraction.js";
import { assignedNameAt, runTogether } from "../words/known-names.js";
import { readLiteral } from "./literal.js";
import { withLastDigits } from "./plus-minus.js";
import { readTupleOrOne } from "./vector.js";
import { PLACES } from "../places.js";

/** A power of e other than its square, which is the square of the charge as often as it is 7.39. */
const EXPONENTIAL = / *(?:\^|\*\*)(?! *(?:2|\( *2 *\))(?![\d.^]))| *(?!²(?![⁰¹²³⁴-⁹]))[⁺⁻⁰¹²³⁴-⁹]/y;

/** Reads what stands in a group, which must be all of it. */
export function inGroup<Result>(cursor: Cursor, group: Group, read: (inner: Cursor) => Result): Result {
  const inner = new Cursor(cursor.scene, group.items, group.start + 1);
  const result = cursor.nested(() => read(inner));
  if (inner.next) throw inner.expected(`an operator or "${CLOSERS[group.opener]}"`);
  cursor.skipTo(group.end);
  return result;
}

function readGroup(cursor: Cursor, group: Group): Expression {
  const { opener, start, end } = group;
  if (opener !== "|") return inGroup(cursor, group, (inner) => readTupleOrOne(inner, group));
  return { kind: "call", name: "abs", args: [inGroup(cursor, group, readExpression)], start, end };
}

function meaningOfE({ scene }: Cursor, word: Word): string {
  if (matchAt(EXPONENTIAL, scene.text, word.end)) return "e";
  const place = eitherOr(PLACES.e, "e", word, () => [
    { as: "the elementary charge", write: "q_e" },
    { as: "Euler's number", write: "exp(1)" },
  ]);
  return scene.choose(place) === 0 ? "q_e" : "e";
}

/** Of names that are run together, only the first is read. The rest is then a word that stands beside it. */
function readNamed(cursor: Cursor, whole: Word): Expression {
  const { scene } = cursor;
  const isKnown = scene.isVariable(whole.text) || CONSTANT_SYMBOLS.has(whole.text) || isFunction(whole.text);
  const first = isKnown ? undefined : runTogether(whole.text, scene)?.[0];
  const word = first === undefined ? whole : { ...whole, text: first, end: whole.start + first.length };
  const { text, start, end } = word;
  cursor.skipTo(end);
  const call = isFunction(text) ? readCall(cursor, word) : undefined;
  return (
    call ?? {
      kind: "name",
      name: text === "e" && !scene.isVariable(text) ? meaningOfE(cursor, word) : text,
      start,
      end,
    }
  );
}

/** `isArgument` after a function without brackets. */
export function readPrimary(cursor: Cursor, isArgument: boolean = false): Expression {
  const { next, at: start } = cursor;
  if (next?.kind === "numeral")
    return withPerHundred(cursor, readLiteral(cursor, withLastDigits(cursor, next), isArgument));
  const assigned = next && next.kind !== "sign" && assignedNameAt(cursor.scene, start);
  if (assigned) {
    cursor.skipTo(start + assigned.length);
    return { kind: "name", name: plainName(assigned), start, end: cursor.end };
  }
  if (next?.kind === "word" && !KEYWORDS.has(next.text)) return readNamed(cursor, next);
  if (next?.kind === "group") return readGroup(cursor, next);
  if (next?.kind === "formula") return readMolarMass(cursor, next);
  if (next?.kind !== "sign" || !`√${VULGAR_FRACTIONS}`.includes(next.text))
    throw cursor.expected("a number, a name or a bracket");
  cursor.advance();
  return next.text === "√" ? readRoot(cursor, start) : vulgarFraction(next);
}

/** A primary, with all the names that are run together with it, as in the exponent of `e^-kt`. */
export function readWholeWord(cursor: Cursor): Expression {
  const start = cursor.at;
  const links: Link[] = [{ inverted: false, operand: readPrimary(cursor) }];
  while (cursor.isMidItem && cursor.next?.kind === "word")
    links.push({ inverted: false, operand: readPrimary(cursor) });
  return chain("product", links, start, cursor);
}
