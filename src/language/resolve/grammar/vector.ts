//   tuple     = "(" expression ", " expression [", " expression] ")" [unit]
//   polar     = product "at" [sign] power { ["*" | "/"] power }
//   component = primary ".x"
import { eitherOr } from "../../../doubt/place.js";
import { quantityOf } from "../../../quantity/quantity.js";
import { AXES } from "../../../quantity/vectors.js";
import { matchAt } from "../../../support/characters.js";
import { SigFloatError } from "../../../support/errors.js";
import { warning } from "../../../support/notes.js";
import { NO_UNIT } from "../../../units/unit.js";
import { isPi } from "../../names.js";
import { tightComma } from "../../read/items.js";
import { AXIS } from "../../read/names.js";
import type { Group } from "../../read/tree.js";
import type { Expression, Link, Literal, Polar, Tuple } from "../../syntax.js";
import { PLACES } from "../places.js";
import type { Cursor } from "./cursor.js";
import { asTyped, madeExact } from "./exactness.js";
import { chain, excerpt, readExpression, readPower, signedBy, startsFactor } from "./expression.js";
import { settingOf, takeUnit, withExactness } from "./literal.js";

/** Not the comma of `1,000`, since no component starts with such a zero. */
const COMMA_BETWEEN_NUMBERS = /\d,(?!0\d)\d/;

/** `(30,40) N` is thirty and a bit. */
function warnOfTightCommas({ scene }: Cursor, { items }: Group, count: number): void {
  const numerals = items.filter((item) => item.kind === "numeral");
  const isOneNumber = numerals.length === 1 && items.every((item) => item.kind === "numeral" || item.kind === "sign");
  if (scene.options.decimalMark === "," || (count === 1 && !isOneNumber)) return;
  const found = numerals.find(({ start, end }) => COMMA_BETWEEN_NUMBERS.test(scene.text.slice(start, end)));
  if (!found) return;
  const message = `${scene.text.slice(found.start, found.end)} was read as one number; between the components of a vector, a comma needs a space after it`;
  scene.notes.push(warning("separator", message, found));
}

function takeComma(cursor: Cursor): boolean {
  const { next, sign, scene } = cursor;
  if (next && sign === "," && !" \n".includes(scene.text[next.end] ?? " ")) throw tightComma(next);
  return cursor.take(",") || cursor.take(";");
}

/** What stands in a bracket: one expression, or the components of a vector. */
export function readTupleOrOne(cursor: Cursor, group: Group): Expression {
  const components = [readExpression(cursor)];
  while (cursor.next && takeComma(cursor)) {
    if (components.length === AXES.length)
      throw new SigFloatError("syntax", "a vector has two or three components", group);
    components.push(readExpression(cursor));
  }
  warnOfTightCommas(cursor, group, components.length);
  return components.length === 1 ? components[0]! : { kind: "tuple", components, start: group.start, end: group.end };
}

function isBareNumber(node: Expression): node is Literal {
  return node.kind === "literal" && node.quantity.unit === NO_UNIT;
}

/** The unit after typed numbers is each one's own: `(3, 4) m` has measured lengths, even if `m` is a variable. */
export function withSharedUnit(cursor: Cursor, tuple: Tuple): Tuple | undefined {
  const { components, start } = tuple;
  const taken = components.every(isBareNumber) && takeUnit(cursor, settingOf(cursor, start, false, false));
  if (!taken) return undefined;
  if (taken.unit.isReading)
    throw new SigFloatError("dimension", "a temperature reading cannot be part of a vector", tuple);
  const withUnit = components.map(asTyped).map((number) => {
    const quantity = quantityOf(number.quantity.measure, taken.unit, taken.tag);
    return withExactness(cursor, { ...number, quantity });
  });
  return { ...tuple, components: withUnit, end: cursor.end };
}

export function withComponent(cursor: Cursor, operand: Expression, start: number): Expression {
  const [typed, letter] = (cursor.sign === "." && matchAt(AXIS, cursor.scene.text, cursor.end)) || [];
  if (typed === undefined) return operand;
  cursor.skipTo(cursor.end + typed.length);
  return { kind: "component", operand, axis: AXES.findIndex((axis) => axis === letter), start, end: cursor.end };
}

/** Enough of what follows an angle to say what is meant. */
const FACTOR = /[*/×·]? *[^\s;#]{0,20}/uy;

function angleGoesOn({ scene, next, end, isTight }: Cursor, links: readonly Link[], start: number): boolean {
  if (!next) return false;
  const isBare = links.every(({ operand }) => isBareNumber(operand) || (operand.kind === "name" && isPi(operand.name)));
  const [angle, more] = [excerpt(scene.text, start, end), matchAt(FACTOR, scene.text, next.start)?.[0] ?? ""];
  const ended = { as: "outside the angle", write: `(… at ${angle}) ${more}` };
  const goesOn = { as: "part of the angle", write: `at (${angle} ${more})` };
  if (isTight || isBare)
    return scene.choose(eitherOr(PLACES.unfinishedDirection, more, next, () => [goesOn, ended])) === 0;
  return scene.choose(eitherOr(PLACES.direction, more, next, () => [ended, goesOn])) === 1;
}

/** A whole number of right angles names an axis, and was not read off a protractor. */
function isAlongAxis(angle: Expression): angle is Literal {
  if (angle.kind !== "literal" || !angle.whole) return false;
  return angle.quantity.unit.single?.symbol === "deg" && angle.quantity.measure.value.mod(90).isZero();
}

const BEARING = /[^;\n+,]{1,40}? ((?:north|south|east|west|above|below|[NSEW] of)\b[\p{L} ]{0,20})/uy;

function refuseBearing({ scene: { text }, at }: Cursor): void {
  const [whole, words] = matchAt(BEARING, text, at) ?? [];
  if (whole === undefined || words === undefined || !/\d ?(?:°|deg\p{L}*) /u.test(whole)) return;
  const message =
    'an angle counts from +x towards +y, so write 30° west of north as "at 120°", and 30° below +x as "at -30°"';
  throw new SigFloatError("syntax", message, { start: at + whole.length - words.length, end: at + whole.length });
}

/** The cursor is just past the `at`. */
export function readPolar(cursor: Cursor, size: Expression, start: number): Polar {
  const from = cursor.at;
  refuseBearing(cursor);
  const readFactor = (): Expression => signedBy(cursor, () => readPower(cursor, true));
  const links: Link[] = [{ inverted: false, operand: readFactor() }];
  const isAtOperator = (): boolean => cursor.sign !== undefined && "*/×·".includes(cursor.sign);
  while ((isAtOperator() || startsFactor(cursor)) && angleGoesOn(cursor, links, from)) {
    const inverted = cursor.sign === "/";
    if (isAtOperator()) cursor.advance();
    links.push({ inverted, operand: readFactor() });
  }
  const angle = chain("product", links, from, cursor);
  const isExact = isAlongAxis(angle) && cursor.scene.options.integers !== "measured";
  return { kind: "polar", size, angle: isExact ? madeExact(angle) : angle, start, end: cursor.end };
}
