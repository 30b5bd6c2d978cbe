// The slips of units: a reading left in °C, an angle in the other mode, and a conversion that was left out.
import { angleIn } from "../../language/check/traps.js";
import { quantitiesOf } from "../../language/evaluate/value.js";
import { methodOf } from "../../language/functions.js";
import { type Decimal, ONE, PI } from "../../number/decimal.js";
import { INVERSE_CIRCULAR } from "../../number/trigonometry.js";
import { type Quantity, quantityOf } from "../../quantity/quantity.js";
import { KELVIN, absolute } from "../../quantity/temperature.js";
import { conversionBetween } from "../../units/conversion.js";
import { type Definition, definitionOf } from "../../units/definitions.js";
import { DIMENSION } from "../../units/dimensions.js";
import { kindOf } from "../../units/kinds.js";
import { ANGLES, NO_UNIT, type Unit, powerOf, unitOf, unitOfDefinition } from "../../units/unit.js";
import { type Calculation, atAll, isTypedValue, onGivens, onResultOf, quantityAt, scaledBy } from "./calculation.js";
import type { Alteration, Change, Line } from "./redo.js";

const GIVE_ANGLES = [...Object.keys(INVERSE_CIRCULAR), "atan2", "angle"];

function isCelsius({ unit }: Quantity): boolean {
  return unit.isReading && unit.single?.symbol === "°C";
}

export function celsiusSlips(calculation: Calculation): Alteration[] {
  const { lines, sites, key } = calculation;
  const { at, result } = onGivens(calculation, (each) => (isCelsius(each) ? quantityOf(each.measure, KELVIN) : each));
  // The student never leaves the scale, so there is no way back to it either.
  const conversions = sites.filter(({ node }) => node.kind === "convert" && node.unit.isReading);
  const backInKelvin: Change = (reading) => quantityOf(absolute(reading, undefined).measure, KELVIN);
  const answer = lines.at(-1)!.entry;
  return [
    {
      at: new Map([...at!, ...conversions.map(({ node }) => [node, backInKelvin] as const)]),
      result: (quantity, entry) =>
        entry === answer && isCelsius(key) && !quantity.unit.isReading
          ? quantityOf(quantity.measure, key.unit)
          : result!(quantity, entry),
    },
  ];
}

function isInDegrees({ unit }: Quantity): boolean {
  return unit.single?.symbol === "deg";
}

export function radianSlips({ sites }: Calculation): Alteration[] {
  const angles = sites.flatMap(({ node }) => angleIn(node) ?? []);
  const inverses = sites
    .map(({ node }) => node)
    .filter((node) => node.kind === "call" && GIVE_ANGLES.includes(methodOf(node.name) ?? node.name));
  const degree = PI.div(180);
  const inOtherMode: Change = (angle) => scaledBy(isInDegrees(angle) ? ONE.div(degree) : degree)(angle);
  const [going, coming] = [atAll(angles, inOtherMode), atAll(inverses, scaledBy(degree))];
  return [
    ...(angles.length > 0 ? [going] : []),
    ...(inverses.length > 0 ? [coming, atAll(inverses, scaledBy(ONE.div(degree)))] : []),
    ...(angles.length > 0 && inverses.length > 0 ? [{ at: new Map([...going.at!, ...coming.at!]) }] : []),
  ];
}

/** A molarity has litres in it. */
function definitionsIn({ terms }: Unit): Definition[] {
  return terms.flatMap(([definition]) => (definition.root === "M" ? [definition, definitionOf("L")] : [definition]));
}

function givenUnits({ lines, sites }: Calculation): Unit[] {
  const givens = lines.flatMap(({ entry }) => (entry.isGiven ? quantitiesOf(entry.outcome.value) : []));
  return [...givens, ...sites.filter(isTypedValue).flatMap((site) => quantityAt(site) ?? [])].map(({ unit }) => unit);
}

/** A unit of the givens, and one that it had to become. */
export type Conversion = readonly [from: Definition, to: Unit];

/** Some of these are not needed, since their unit cancels. */
export function possibleConversions(calculation: Calculation): Conversion[] {
  const present = [...new Set(givenUnits(calculation).flatMap(definitionsIn))];
  const inKey = definitionsIn(calculation.key.unit);
  const convertible = present.filter(
    (each) =>
      !inKey.includes(each) &&
      !each.madeUp &&
      !each.dimensions.has("K") &&
      powerOf(unitOfDefinition(each), ANGLES) === 0,
  );
  return convertible.flatMap((from) => {
    const others = [...inKey, ...present].filter((each) => each !== from && each.dimension === from.dimension);
    const usual = [
      ...(from.factor.eq(1) ? [] : [from.root === "%" ? NO_UNIT : unitOfDefinition(definitionOf(from.root))]),
      ...(from.dimension === DIMENSION.pressure ? [unitOf("atm")] : []),
      ...[kindOf(unitOfDefinition(from))?.unit ?? []].flat().filter(({ single }) => single),
    ];
    const targets = others.length > 0 ? others.map((each) => unitOfDefinition(each)) : usual;
    const distinct = [...new Map(targets.map((unit) => [unit.key, unit])).values()];
    return distinct
      .filter((to) => !conversionBetween(unitOfDefinition(from), to).isOne)
      .map((to): Conversion => [from, to]);
  });
}

/** What the number of a quantity in `unit` is multiplied by in these conversions. */
export function factorOf(conversions: readonly Conversion[], { terms }: Unit): Decimal {
  return terms.reduce((total, [definition, power]) => {
    const [, to] = conversions.find(([from]) => from === definition) ?? [];
    return to ? total.times(conversionBetween(unitOfDefinition(definition), to).factor.value.pow(power)) : total;
  }, ONE);
}

/** All at once, and all that are in one unit, as km and h are in km/h. */
export function groupsOf(needed: readonly Conversion[], calculation: Calculation): (readonly Conversion[])[] {
  const inOneUnit = [...new Set(givenUnits(calculation))].map(({ terms }) =>
    needed.filter(([from]) => terms.some(([definition]) => definition === from)),
  );
  return [needed, ...inOneUnit.filter(({ length }) => length < needed.length)].filter(({ length }) => length > 1);
}

export function withoutConverting(conversions: readonly Conversion[], calculation: Calculation): Alteration {
  return onGivens(calculation, (quantity) => {
    const factor = factorOf(conversions, quantity.unit);
    return factor.eq(1) ? quantity : scaledBy(ONE.div(factor))(quantity);
  });
}

/** The factor that takes the numbers of a line, as they stand, to the unit of its result. Undefined if there is none. */
function finalFactorOf({ statement, entry: { outcome } }: Line): Decimal | undefined {
  if (statement.kind !== "calculation" || outcome.value.kind !== "scalar") return undefined;
  let core = statement.expression;
  while (core.kind === "convert") core = core.operand;
  const [from, to] = [outcome.values.get(core)?.quantity.unit, outcome.value.quantity.unit];
  if (!from || from.dimension !== to.dimension || from.isReading || to.isReading || powerOf(to, ANGLES) !== 0)
    return undefined;
  const { factor, isOne } = conversionBetween(from, to);
  return isOne ? undefined : factor.value;
}

export function finalConversionSlips({ lines }: Calculation, power: 1 | 2): Alteration[] {
  return lines.flatMap((line) => {
    const factor = line.entry.isGiven ? undefined : finalFactorOf(line);
    return factor ? onResultOf(line, scaledBy(factor.pow(-power))) : [];
  });
}
