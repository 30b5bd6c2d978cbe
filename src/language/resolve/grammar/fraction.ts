// Fractions that are one factor: `4/3 pi`, `½ m v^2`, `35.7 g/100 mL`.
import { eitherOr } from "../../../doubt/place.js";
import { isGivenPerHundred, perHundredEnd } from "../../../quantity/typed.js";
import { comesNext, matchAt, skipSpaces } from "../../../support/characters.js";
import { type UnitWord, readWord } from "../../../units/read/unit-word.js";
import { NO_UNIT } from "../../../units/unit.js";
import { KEYWORDS } from "../../names.js";
import type { Sign } from "../../read/tree.js";
import { type Expression, type Literal, wholeNumber } from "../../syntax.js";
import type { Cursor } from "./cursor.js";
import { madeExact } from "./exactness.js";
import { mayGiveDirection } from "../words/at.js";
import { isKnownAt } from "../words/known-names.js";
import { readBareNumber, readLiteral } from "./literal.js";
import { PLACES } from "../places.js";
import type { Scene } from "../scene.js";
import { type Site, hasFactorBeside } from "../words/site.js";
import { unitOfSites } from "../words/taken-unit.js";
import { unitSites } from "../words/unit-extent.js";

const FRACTION = /((\d{1,9}) *\/ *(\d{1,9})) *(?=[\p{L}([√|\ufffc])(?![eE][+-]?\d)/uy;
export const VULGAR_FRACTIONS = "½⅓⅔¼¾";

function fraction(top: Expression, bottom: Expression): Expression {
  const links = [{ inverted: false, operand: top }, { inverted: true, operand: bottom }]; // prettier-ignore
  return { kind: "product", links, start: top.start, end: bottom.end };
}

export function vulgarFraction(sign: Sign): Expression {
  const [top = "", , bottom = ""] = sign.text.normalize("NFKC");
  return fraction(wholeNumber(top, sign), wholeNumber(bottom, sign));
}

function takeFraction(cursor: Cursor): Expression {
  const top = readBareNumber(cursor);
  cursor.advance();
  return fraction(top, readBareNumber(cursor));
}

/** The `m` of `1/2 m v^2` is a variable, even if it was never defined. */
function startsWithUndefinedLetter([first, second]: readonly Site[]): boolean {
  if (!first || first.meaning || !/^[A-Za-z]$/.test(first.word.text)) return false;
  return hasFactorBeside(first) && (!second || second.meaning === "variable");
}

function dividesByAll({ choose }: Scene, fraction: string, word: UnitWord): boolean {
  const place = eitherOr(PLACES.tightFraction, word.text, word, () => [
    { as: "a factor after the fraction", write: `(${fraction}) ${word.text}` },
    { as: "part of the denominator", write: `${fraction.replace("/", "/(")}${word.text})` },
  ]);
  return choose({ ...place, id: `tight fraction ${word.start}` }) === 1;
}

/** `4/3 pi` and `1/2 m v^2`, but not `1/298 K`. */
export function readFraction(cursor: Cursor): Expression | undefined {
  const { scene, next, at: start } = cursor;
  const { text } = scene;
  const match = next?.kind === "numeral" && comesNext("/", text, next.end) ? matchAt(FRACTION, text, start) : null;
  if (!match) return undefined;
  const [, typed = "", top = "", bottom = ""] = match;
  const end = start + typed.length;
  const word = readWord(text, skipSpaces(text, end));
  if (
    word &&
    (KEYWORDS.has(word.text) ||
      mayGiveDirection(scene, word.start) ||
      (/^[xX]/.test(word.text) && !isKnownAt(scene, word.start)))
  )
    return undefined;
  if (word?.unit && text[word.end] === "(") return takeFraction(cursor);

  cursor.fractionBottom = end - bottom.length;
  const sites = word?.unit ? unitSites(scene, { follows: "fraction", number: bottom, end }) : [];
  const last = sites.at(-1)?.step;
  if (!word || !last) {
    const mayDivide = word?.start === end && top === "1";
    return mayDivide && dividesByAll(scene, typed, word) ? undefined : takeFraction(cursor);
  }
  if (bottom.length > 2) return undefined;
  if (bottom.length === 1 && startsWithUndefinedLetter(sites)) return takeFraction(cursor);
  const unit = text.slice(word.start, last.end);
  const terms = bottom.length === 1 ? PLACES.smallFraction : PLACES.largeFraction;
  const place = eitherOr(terms, unit, { start, end: last.end }, () => [
    { as: "part of the denominator", write: `${top}/(${bottom} ${unit})` },
    { as: "the unit of the fraction", write: `(${top}/${bottom}) ${unit}` },
  ]);
  const taken = scene.choose({ ...place, id: `fraction ${start}` }) === 1 && unitOfSites(sites);
  if (!taken) return undefined;
  const operand = takeFraction(cursor);
  cursor.skipTo(taken.end);
  return { kind: "attach", operand, unit: taken.unit, tag: taken.tag, start, end: taken.end };
}

/** The `/100 mL` after an amount belongs to it, and its 100 is exact. */
export function withPerHundred(cursor: Cursor, amount: Literal): Expression {
  const { scene } = cursor;
  const end = amount.quantity.unit === NO_UNIT ? undefined : perHundredEnd(scene.text, cursor.end);
  const per = end === undefined ? undefined : unitSites(scene, { follows: "measurement", number: "100", end }).at(-1);
  if (!per || !isGivenPerHundred(per.step.unit)) return amount;
  cursor.advance();
  if (cursor.next?.kind !== "numeral") throw cursor.expected("a number");
  const hundred = readLiteral(cursor, cursor.next, false);
  return fraction(amount, scene.options.integers === "measured" ? hundred : madeExact(hundred));
}
