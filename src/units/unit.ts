import { cachedByPair } from "../support/cache.js";
import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { type Definition, definitionOf } from "./definitions.js";
import {
  type Dimensions,
  checkPower,
  combineDimensions,
  dimensionKey,
  readShorthand,
  tidyPower,
} from "./dimensions.js";

export type Term = readonly [definition: Definition, power: number];

/** A product of named units, in the order that they were written. */
export interface Unit {
  readonly terms: readonly Term[];
  /** Equal for the same terms in any order. */
  readonly key: string;
  readonly dimensions: Dimensions;
  readonly dimension: string;
  /** The only named unit, when there is one and its power is 1. */
  readonly single: Definition | undefined;
  /** A lone °C or °F. */
  readonly isReading: boolean;
  /** A lone Δ°C or Δ°F. */
  readonly isDegreeChange: boolean;
  /** The power of its Celsius and Fahrenheit degrees, as changes. */
  readonly degreePower: number;
}

function isDegreeChange({ symbol, madeUp }: Definition): boolean {
  return !madeUp && symbol.startsWith("Δ°");
}

function build(terms: readonly Term[]): Unit {
  const dimensions = combineDimensions(terms.map(([definition, power]) => [definition.dimensions, power]));
  const single = terms.length === 1 && terms[0]![1] === 1 ? terms[0]![0] : undefined;
  return {
    terms,
    key: dimensionKey(new Map(terms.map(([{ symbol }, power]) => [symbol, power]))),
    dimensions,
    dimension: dimensionKey(dimensions),
    single,
    isReading: single?.offset !== undefined,
    isDegreeChange: single !== undefined && isDegreeChange(single),
    degreePower: terms.reduce((sum, [definition, power]) => sum + (isDegreeChange(definition) ? power : 0), 0),
  };
}

export const NO_UNIT = build([]);

/** Combines equal symbols. A °C in a product is a change, also when it is all that is left. */
export function unitOfTerms(terms: Iterable<Term>): Unit {
  const combined = new Map<string, Term>();
  for (const [given, power] of terms) {
    const definition = given.offset ? definitionOf(`Δ${given.symbol}`) : given;
    checkPower(power);
    const total = tidyPower((combined.get(definition.symbol)?.[1] ?? 0) + power);
    checkPower(total);
    combined.set(definition.symbol, [definition, total]);
  }
  const left = [...combined.values()].filter(([, power]) => power !== 0);
  if (left.length > LIMITS.unitsInCompound) {
    throw new SigFloatError("limit", `a unit can combine at most ${LIMITS.unitsInCompound} different units`);
  }
  return left.length === 0 ? NO_UNIT : build(left);
}

const singles = new WeakMap<Definition, Unit>();

/** One named unit on its own, which is the only way to get a reading. */
export function unitOfDefinition(definition: Definition): Unit {
  let unit = singles.get(definition);
  if (!unit) singles.set(definition, (unit = build([[definition, 1]])));
  return unit;
}

/** Like {@link unitOfTerms}, but a lone °C stays a reading. */
export function unitAsNamed(terms: readonly Term[]): Unit {
  return terms.length === 1 && terms[0]![1] === 1 ? unitOfDefinition(terms[0]![0]) : unitOfTerms(terms);
}

/** For units that the source itself names, such as `mol L-1`. */
export function unitOf(shorthand: string): Unit {
  return unitAsNamed(readShorthand(shorthand).map(([symbol, power]) => [definitionOf(symbol), power]));
}

export const multiplyUnits = cachedByPair((a: Unit, b: Unit): Unit => unitOfTerms([...a.terms, ...b.terms]));

export const raiseUnit = cachedByPair((unit: Unit, exponent: number): Unit =>
  unitOfTerms(unit.terms.map(([definition, power]) => [definition, power * exponent])),
);

export const divideUnits = cachedByPair((a: Unit, b: Unit): Unit => multiplyUnits(a, raiseUnit(b, -1)));

/** The total power of the terms whose symbol, without its prefix, is one of `roots`. */
export function powerOf(unit: Unit, roots: readonly string[]): number {
  let total = 0;
  for (const term of unit.terms) if (roots.includes(term[0].root)) total += term[1];
  return total;
}

export const TURNS = ["rev", "rpm"];
export const ANGLES = ["rad", "deg", "arcmin", "arcsec", ...TURNS];

/** Symbols and powers as users see them. Inside a compound unit a degree can only be a change, so it needs no Δ. */
export function shownTerms(unit: Unit): [symbol: string, power: number][] {
  return unit.terms.map(([definition, power]) => [
    !unit.single && isDegreeChange(definition) ? definition.symbol.slice(1) : definition.symbol,
    power,
  ]);
}
