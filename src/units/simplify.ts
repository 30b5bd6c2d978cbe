// Finds the unit that a person would write. Each stage only ever shortens the unit.
import { type Definition, definitionOf } from "./definitions.js";
import { DIMENSION, keyOf } from "./dimensions.js";
import { kindOf } from "./kinds.js";
import { BASE_UNITS } from "./table.js";
import { ANGLES, NO_UNIT, type Term, type Unit, powerOf, raiseUnit, unitOf, unitOfTerms } from "./unit.js";

const NAMED = ["N", "J", "W", "Pa", "C", "V", "Ω", "F", "T", "Wb", "H", "S"];
const EXPANSIONS: Readonly<Record<string, string>> = { mph: "mi h-1", knot: "nmi h-1", rpm: "rev min-1" };

/** Products with a customary form of their own, which an SI name would hide. */
// prettier-ignore
const CUSTOMARY: readonly (readonly [string, string?])[] = [
  ["L atm"], ["L bar"], ["L mmHg"], ["L torr"], ["mL atm"], ["mL mmHg"], ["mL torr"], ["ft lbf"], ["A h"], ["mA h"],
  ["lbf in-2", "psi"], ["kW h", "kWh"], ["W h", "Wh"], ["Hz-1", "s"], ["molal-1", "g mol-1"],
];

/** The search for hidden cancellations tries every subset, so it stops at a size no course reaches. */
const MOST_TERMS_SEARCHED = 8;

function isBase({ dimensions }: Definition): boolean {
  return dimensions.size === 1 && [...dimensions.values()][0] === 1;
}

/** `m·cm` becomes `m^2`. Of the units that measure one thing, the first on the side that remains is kept. */
function mergeAlike(unit: Unit): Unit {
  const kind = ({ root, dimension }: Definition): string =>
    (ANGLES.includes(root) ? "angle" : root === "sr" ? "solid angle" : "") + dimension;
  return unitOfTerms(
    unit.terms.map(([definition, power]): Term => {
      const alike = unit.terms.filter(([other]) => kind(other) === kind(definition));
      const net = alike.reduce((sum, [, each]) => sum + each, 0);
      return [(alike.find(([, each]) => each * net > 0) ?? alike[0]!)[0], power];
    }),
  );
}

/** `mph·h` becomes `mi`. */
function expandRates(unit: Unit): Unit {
  const terms = unit.terms.flatMap(([definition, power]): readonly Term[] =>
    Object.hasOwn(EXPANSIONS, definition.symbol)
      ? raiseUnit(unitOf(EXPANSIONS[definition.symbol]!), power).terms
      : [[definition, power]],
  );
  const expanded = mergeAlike(unitOfTerms(terms));
  return unit.terms.length > 1 && expanded.terms.length <= unit.terms.length + 1 ? expanded : unit;
}

/** Beside `M`, moles per litre are `M` too, and so cancel it. */
function foldIntoMolar(unit: Unit): Unit {
  const termOf = (dimension: string): Term | undefined => unit.terms.find(([each]) => each.dimension === dimension);
  const [molar, amount, volume] = [DIMENSION.concentration, DIMENSION.amount, DIMENSION.volume].map(termOf);
  if (!molar || !amount || !volume || amount[1] !== -volume[1]) return unit;
  return unitOfTerms([...unit.terms.filter((term) => term !== amount && term !== volume), [molar[0], amount[1]]]);
}

/** A percentage of something is that thing, and an angle stays only in an angle or an angular rate. */
function dropPureUnits(unit: Unit): Unit {
  if (unit.single) return unit;
  const isAngular = powerOf(unit, ANGLES) === 1 && [...unit.dimensions.keys()].every((base) => base === "s");
  return unitOfTerms(
    unit.terms.filter(
      ([{ dimension, root }]) => dimension !== "" || root === "sr" || (isAngular && ANGLES.includes(root)),
    ),
  );
}

function baseUnitFor(base: string, whole: Unit): Definition {
  return (
    whole.terms.find(([definition]) => isBase(definition) && definition.dimensions.has(base))?.[0] ?? definitionOf(base)
  );
}

/** Chemists' pressures and concentrations go with litres; pascals and lengths go with cubes. */
function volumeUnitFor(whole: Unit): Unit {
  const has = (dimension: string): Definition | undefined =>
    whole.terms.find(([each]) => each.dimension === dimension)?.[0];
  const volume = has(DIMENSION.volume);
  if (volume) return unitOfTerms([[volume, 1]]);
  const litres =
    !has(DIMENSION.length) && (has(DIMENSION.concentration) || (has(DIMENSION.pressure)?.symbol ?? "Pa") !== "Pa");
  return litres ? unitOf("L") : unitOfTerms([[baseUnitFor("m", whole), 3]]);
}

/** One unit for the dimension of `part`, preferring those that `whole` already uses. */
function singleUnitFor(part: Unit, whole: Unit): Unit | undefined {
  if (part.dimension === "") return NO_UNIT;
  const own = part.terms.find((term) => unitOfTerms([term]).dimension === part.dimension);
  if (own) return unitOfTerms([own]);
  if (part.dimension === DIMENSION.volume) return volumeUnitFor(whole);
  const [base, power] = [...part.dimensions][0]!;
  if (
    part.dimensions.size === 1 &&
    (power > 0 || base === "s") &&
    BASE_UNITS.some(({ size }) => size.endsWith(` ${base}`))
  ) {
    return unitOfTerms([[baseUnitFor(base, whole), power]]);
  }
  return NAMED.map(unitOf).find((named) => named.dimension === part.dimension);
}

/** `N/kg` becomes `m/s^2`, while `km/h` stays. */
function asMotion(unit: Unit): Unit | undefined {
  if (unit.terms.length < 2 || unit.terms.every(([definition]) => isBase(definition))) return undefined;
  return ["m s-1", "m s-2"]
    .map((shorthand) => keyOf(shorthand) === unit.dimension && unitOf(shorthand))
    .find((each) => each !== false);
}

function subsets(terms: readonly Term[]): Term[][] {
  const all = Array.from({ length: 2 ** terms.length }, (_, mask) => terms.filter((_, i) => mask & (1 << i)));
  return all.filter((subset) => subset.length > 1).sort((a, b) => b.length - a.length);
}

/** A length beside a litre, as in `L/(mol·cm)` or `km/L`, is meant to stay. */
function isLitresAndLength(part: Unit): boolean {
  const [a, b] = part.terms.map(([{ dimension }, power]) => (Math.abs(power) === 1 ? dimension : "")).sort();
  return part.terms.length === 2 && a === DIMENSION.length && b === DIMENSION.volume;
}

/** Replaces the largest group of terms that has one unit of its own: `g·J/(mol·kPa·L)` becomes `g/mol`. */
function collapse(unit: Unit): Unit {
  const angles = unit.terms.filter(([{ root }]) => ANGLES.includes(root) || root === "sr");
  const others = unit.terms.filter((term) => !angles.includes(term));
  for (const subset of others.length > MOST_TERMS_SEARCHED ? [others] : subsets(others)) {
    const part = unitOfTerms(subset);
    const isAll = subset.length === others.length;
    if (!isAll && (customary(part) || isLitresAndLength(part))) continue;
    let replacement = singleUnitFor(part, unit);
    if (!replacement && isAll) {
      const motion = asMotion(part);
      if (motion) return motion;
    } else if (!replacement) {
      const inverse = singleUnitFor(raiseUnit(part, -1), unit);
      replacement = inverse && raiseUnit(inverse, -1);
    }
    if (!replacement) continue;
    const terms = unit.terms.flatMap((term) =>
      term === subset[0] ? replacement.terms : subset.includes(term) ? [] : [term],
    );
    return collapse(mergeAlike(unitOfTerms(terms)));
  }
  return unit;
}

let customaryByKey: Map<string, Unit | null> | undefined;

function customary(unit: Unit): Unit | undefined {
  customaryByKey ??= new Map(CUSTOMARY.map(([from, to]) => [unitOf(from).key, to ? unitOf(to) : null]));
  const found = customaryByKey.get(unit.key);
  return found === null ? unit : found;
}

function weightOf({ terms }: Unit): number {
  return terms.reduce((sum, [, power]) => sum + Math.abs(power), 0);
}

/** A mixture that nobody writes, such as `W·s³/cm³`, becomes the unit of its kind. */
function unmixed(unit: Unit): Unit {
  const hasNamedUnit = unit.terms.some(([each]) => each.dimensions.size > 1);
  const kind = hasNamedUnit && unit.terms.length > 1 ? kindOf(unit) : undefined;
  if (!kind || unit.degreePower !== 0 || powerOf(unit, [...ANGLES, "sr"]) !== 0) return unit;
  const isOdd = ([{ dimension }, power]: Term): boolean =>
    !Number.isInteger(power) || (dimension === DIMENSION.time && power > 1);
  const isLong = kind.isEveryday && weightOf(unit) > weightOf(kind.unit) + 1;
  return isLong || unit.terms.some(isOdd) ? kind.unit : unit;
}

const simplified = new WeakMap<Unit, Unit>();

export function simplifyUnit(unit: Unit): Unit {
  if (unit.single || unit === NO_UNIT) return unit;
  let result = simplified.get(unit);
  if (!result) {
    const merged = dropPureUnits(expandRates(mergeAlike(unit)));
    result = customary(merged) ?? unmixed(collapse(foldIntoMolar(merged)));
    simplified.set(unit, result);
  }
  return result;
}
