// When a statement gets one more reading, in which concentrations are plain numbers as an equilibrium constant wants them.
import { MOLAR } from "../../quantity/functions.js";
import { DIMENSION } from "../../units/dimensions.js";
import { NO_UNIT, type Unit, powerOf, unitOf } from "../../units/unit.js";
import { isConcentrationName } from "../concentrations.js";
import { nameOf } from "../dependencies.js";
import { ATMOSPHERE, GAS_LAW_UNITS, powerOfStandard } from "../evaluate/chemistry/standard-states.js";
import { type Variables, scalarNamed } from "../evaluate/context.js";
import type { NodeValues } from "../evaluate/node-values.js";
import type { Value } from "../evaluate/value.js";
import { type Statement, nodesOf } from "../syntax.js";

/** `K`, `Ka1`, `K_sp`, `KP` and `Qc`, but not `KE`. */
const CONSTANT = /^[KQ](?:[a-z]{0,4}\d?|[CP]|_\w+)'*$/;
const OF_PRESSURES = /^[KQ]_?[pP]/;
const UNIT_OF_RT = unitOf("J mol-1");

export function isEquilibriumName(name: string | undefined): boolean {
  return name !== undefined && CONSTANT.test(name);
}

/** The units that count as 1 in that reading. Undefined if the statement has no such reading. */
export function standardStatesFor(statement: Statement, variables: Variables): readonly Unit[] | undefined {
  const names = [
    nameOf(statement) ?? "",
    ...nodesOf(statement).flatMap((node) => (node.kind === "name" ? node.name : [])),
  ];
  const unitIn = (name: string): Unit => scalarNamed(name, variables)?.quantity.unit ?? NO_UNIT;
  const isIn = (standard: Unit, name: string): boolean => powerOfStandard(unitIn(name), standard) !== undefined;
  // A Q in joules is heat.
  const constants = names
    .filter(isEquilibriumName)
    .filter((name) => unitIn(name) === NO_UNIT || isIn(MOLAR, name) || isIn(ATMOSPHERE, name));
  const isOfPressures = (name: string): boolean => OF_PRESSURES.test(name) || isIn(ATMOSPHERE, name);
  if (constants.some(isOfPressures)) {
    const convertsOne = isEquilibriumName(nameOf(statement)) && !constants.every(isOfPressures);
    return [MOLAR, ATMOSPHERE, ...(convertsOne ? GAS_LAW_UNITS : [])];
  }
  return constants.length > 0 || names.some(isConcentrationName) ? [MOLAR] : undefined;
}

/** Whether a K has a unit that only the joules of RT can have led to, such as m⁶/J² for atm⁻². */
function hasUnitOfGasLaw(unit: Unit, values: NodeValues): boolean {
  if (powerOfStandard(unit, UNIT_OF_RT) !== undefined) return true;
  const isOddPower = [MOLAR, ATMOSPHERE].some((standard) => (powerOfStandard(unit, standard) ?? 1) !== 1);
  const nodes = isOddPower ? values.nodes() : [];
  return (
    nodes.some((node) => powerOf(values.unitAt(node), ["J"]) !== 0) && !nodes.some(({ kind }) => kind === "convert")
  );
}

/** Whether it gave an `[X]` that is no concentration although it has one, or a K in the units of RT. */
export function missesItsUnit(statement: Statement, value: Value, values: NodeValues): boolean {
  if (value.kind !== "scalar") return false;
  const { quantity } = value;
  const name = nameOf(statement);
  if (isEquilibriumName(name)) return hasUnitOfGasLaw(quantity.unit, values);
  if (!isConcentrationName(name) || quantity.unit.dimension === MOLAR.dimension) return false;
  return values.nodes().some((node) => powerOfStandard(values.get(node)!.quantity.unit, MOLAR) !== undefined);
}

/** A volume that is left over was to cancel the litres of a molarity, which was therefore no plain number. */
export function fitsStandardStates(statement: Statement, value: Value): boolean {
  if (value.kind !== "scalar") return false;
  const { unit } = value.quantity;
  if (isConcentrationName(nameOf(statement))) return unit.dimension === MOLAR.dimension;
  if (isEquilibriumName(nameOf(statement)) && powerOfStandard(unit, UNIT_OF_RT) !== undefined) return false;
  const asksForMolarity = nodesOf(statement).some(
    (node) => node.kind === "convert" && node.unit.dimension === MOLAR.dimension,
  );
  return (
    asksForMolarity ||
    unit.dimension === MOLAR.dimension ||
    !unit.terms.some(([{ dimension }]) => dimension === DIMENSION.volume)
  );
}
