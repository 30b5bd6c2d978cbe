// Symbols with two meanings. Nearly every statement has an `m` or a `C`, so the second meaning is tried only once the
// first has given no result, or an unlikely one. It then holds for the whole statement, and for its variables too.
import type { Place } from "../../doubt/place.js";
import { toPlace } from "../../number/measure.js";
import { quantityOf } from "../../quantity/quantity.js";
import { kindOf } from "../../units/kinds.js";
import { spellingOf } from "../../units/spellings.js";
import { type Objection, inSecondMeaning, secondMeaningPlace } from "../../units/read/unit-places.js";
import type { UnitWord } from "../../units/read/unit-word.js";
import { type Unit, powerOf } from "../../units/unit.js";
import { type Variables, scalarNamed } from "../evaluate/context.js";
import { type Scalar, asVariable, given } from "../evaluate/scalar.js";
import type { Value } from "../evaluate/value.js";
import { holdsChange } from "../name-suggests.js";
import { nodesOf } from "../syntax.js";
import type { Reading } from "./grammar/statement.js";

/** A lone metre beside moles per kilogram can only be molality. */
export function mistakesMolality(unit: Unit): boolean {
  if (unit.terms.length < 2 || Math.abs(powerOf(unit, ["m"])) !== 1) return false;
  const rest = unit.terms.filter(([{ symbol, dimensions }]) => symbol !== "m" && !dimensions.has("K"));
  return /^(?:kg1,mol-1|kg-1,mol1|molal-?1)$/.test(
    rest
      .map(([{ symbol }, power]) => symbol + power)
      .sort()
      .join(),
  );
}

/** The symbols in the statement itself, and those that its variables got from earlier text. */
function symbolsIn(
  { statement, symbols }: Reading,
  variables: Variables,
  typedEarlier: ReadonlySet<string>,
): UnitWord[] {
  const held = nodesOf(statement).flatMap((node) => {
    const terms = (node.kind === "name" && scalarNamed(node.name, variables)?.quantity.unit.terms) || [];
    return terms.map(([{ symbol }]) => ({ text: symbol, unit: undefined, start: node.start, end: node.end }));
  });
  const all = [...symbols, ...held.filter(({ text }) => typedEarlier.has(text))];
  return [...new Map(all.reverse().map((word) => [word.text, word])).values()];
}

/** Only a dimension error overrules the unit that a variable already has. */
function objectionTo(symbol: string, result: Unit | undefined, isTypedHere: boolean = true): Objection | undefined {
  if (!result) return "impossible";
  const { winsBeside, warnsBeside } = spellingOf(symbol) ?? {};
  const bases = (winsBeside ?? warnsBeside)?.split(" ");
  if (!bases?.every((base) => result.dimensions.has(base)) || kindOf(result)) return undefined;
  return winsBeside && isTypedHere ? "winsBeside" : "warnsBeside";
}

/** `unit` is that of the preferred reading's result. Undefined if that reading cannot be. */
export function secondMeaningPlaces(
  reading: Reading,
  unit: Unit | undefined,
  variables: Variables,
  typedEarlier: ReadonlySet<string>,
): [symbol: string, place: Place][] {
  const isDoubted = (symbol: string): boolean => objectionTo(symbol, unit) !== undefined;
  const mayDoubt =
    reading.symbols.some(({ text }) => isDoubted(text)) || (typedEarlier.size > 0 && [...typedEarlier].some(isDoubted));
  if (!mayDoubt) return [];
  return symbolsIn(reading, variables, typedEarlier).flatMap((word) => {
    const objection = objectionTo(word.text, unit, reading.symbols.includes(word));
    return objection ? [[word.text, secondMeaningPlace(word, objection)]] : [];
  });
}

function reinterpreted(name: string, value: Scalar, symbols: readonly string[]): Scalar {
  const { measure, unit } = value.quantity;
  const other = inSecondMeaning(unit, symbols);
  if (other === unit) return value;
  if (value.origin === "computed") {
    // Nothing tells whether a computed 10 C is a reading or a change.
    const isKnown = !other.isReading || holdsChange(name);
    return isKnown ? asVariable(name, { ...value, quantity: quantityOf(measure, other) }) : value;
  }
  // The zero of 20 °C is a figure, and 0 °C is not exact.
  const isToTheDegree = other.isReading && !measure.uncertainty && (measure.place < 0 || measure.place === Infinity);
  return asVariable(name, given({ quantity: quantityOf(isToTheDegree ? toPlace(measure.value, 0) : measure, other) }));
}

export function withSecondMeanings(variables: Variables, symbols: readonly string[]): Variables {
  if (symbols.length === 0) return variables;
  const get = (name: string): Value | undefined => {
    const value = variables.get(name);
    return value?.kind === "scalar" ? reinterpreted(name, value, symbols) : value;
  };
  return { get, keys: () => variables.keys() };
}
