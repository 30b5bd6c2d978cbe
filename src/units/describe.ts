import { keyOf } from "./dimensions.js";
import { unitText } from "./unit-text.js";
import { ANGLES, type Unit, powerOf } from "./unit.js";

// prettier-ignore
const KINDS: Readonly<Record<string, string>> = {
  "m": "a length", "kg": "a mass", "s": "a time", "A": "a current", "K": "a temperature", "mol": "an amount",
  "cd": "a luminous intensity", "m2": "an area", "m3": "a volume", "m s-1": "a speed", "m s-2": "an acceleration",
  "s-1": "a frequency", "kg m s-2": "a force", "kg m-1 s-2": "a pressure", "kg m2 s-2": "an energy",
  "kg m2 s-3": "a power", "kg m s-1": "a momentum", "kg m-3": "a density", "mol m-3": "a concentration",
  "mol kg-1": "a molality", "kg mol-1": "a molar mass", "m3 mol-1": "a molar volume", "m3 s-1": "a flow rate",
  "kg m2 s-2 mol-1": "an energy per mole", "m2 s-2 K-1": "a specific heat", "kg m2 s-2 K-1": "an energy per degree",
  "A s": "a charge", "kg m2 s-3 A-1": "a voltage", "kg m2 s-3 A-2": "a resistance", "kg-1 m-2 s4 A2": "a capacitance",
  "kg m2 s-2 A-2": "an inductance", "kg s-2 A-1": "a magnetic field", "kg m s-3 A-1": "an electric field",
  "kg m2 s-2 A-1": "a magnetic flux",
};
const KIND_BY_DIMENSION = new Map(Object.entries(KINDS).map(([shorthand, kind]) => [keyOf(shorthand), kind]));

/** What a unit measures, such as "a length". */
export function kindOf(unit: Unit): string | undefined {
  if (unit.dimension === "") return powerOf(unit, ANGLES) === 1 ? "an angle" : "a pure number";
  return KIND_BY_DIMENSION.get(unit.dimension);
}

/** A unit as a teacher names it: "a length (m)". */
export function describeUnit(unit: Unit): string {
  const kind = kindOf(unit);
  if (unit.terms.length === 0) return kind!;
  return kind ? `${kind} (${unitText(unit)})` : `a quantity in ${unitText(unit)}`;
}

/** Symbols that are often typed for another unit, with the dimension that gives the slip away. */
const MIX_UPS: readonly (readonly [symbol: string, other: string, hint: string])[] = [
  ["C", "K", "C is the coulomb; write °C for Celsius"],
  ["C", "kg-1 m-2 s4 A2", "write °C and °F for temperatures"],
  ["F", "K", "F is the farad; write °F for Fahrenheit"],
  ["deg", "K", "write °C or °F for a temperature"],
  ["A", "m", "A is the ampere; write Å or angstrom for the length"],
  ["S", "s", "S is the siemens; write s for seconds"],
  ["M", "m", "M is mol/L; write m for metres"],
  ["m", "mol m-3", "m is the metre; write M for mol/L"],
  ["m", "mol kg-1", "m is the metre; write molal for mol/kg"],
  ["lb", "kg m s-2", "lb is a mass; write lbf for the force"],
  ["oz", "m3", "oz is a mass; write floz for the volume"],
  ["mol", "", "multiply an amount by N_A to count its particles"],
];

export function mixUpHint(a: Unit, b: Unit): string {
  const mixUp = MIX_UPS.find(
    ([symbol, other]) =>
      (a.single?.symbol === symbol && b.dimension === keyOf(other)) ||
      (b.single?.symbol === symbol && a.dimension === keyOf(other)),
  );
  return mixUp ? `; ${mixUp[2]}` : "";
}
