// The kinds of quantity that a first chemistry or physics course has a name for. They tell a likely reading from an
// unlikely one, word dimension errors, and give an answer its unit.
import { ANGLES, type Unit, powerOf, unitOf } from "./unit.js";

/** Its name, and the unit that a book gives it. Kinds of equal dimension share the first one's row. */
type KindRow = readonly [name: string, unit: string];

// prettier-ignore
const EVERYDAY: readonly KindRow[] = [
  ["a pure number", ""], ["a length", "m"], ["a mass", "kg"], ["a time", "s"], ["a current", "A"],
  ["a temperature", "K"], ["an amount", "mol"], ["a luminous intensity", "cd"], ["a level", "dB"],

  ["an area", "m2"], ["a volume", "m3"], ["a speed", "m s-1"], ["an acceleration", "m s-2"], ["a frequency", "s-1"],
  ["an angular acceleration", "s-2"], ["a force", "N"], ["a pressure", "Pa"],
  ["an energy", "J"], ["a power", "W"], ["a momentum", "kg m s-1"], ["an angular momentum", "kg m2 s-1"],
  ["a moment of inertia", "kg m2"], ["a spring constant", "N m-1"], ["a density", "kg m-3"],
  ["a mass per length", "kg m-1"], ["a flow rate", "m3 s-1"], ["a mass flow rate", "kg s-1"], ["a viscosity", "Pa s"],
  ["an intensity", "W m-2"], ["an illuminance", "lx"],

  ["a specific heat", "J kg-1 K-1"], ["an energy per degree", "J K-1"], ["a molar entropy", "J mol-1 K-1"],
  ["an energy per mole", "J mol-1"], ["a thermal conductivity", "W m-1 K-1"], ["an expansion coefficient", "K-1"],

  ["a concentration", "mol L-1"], ["a molality", "mol kg-1"], ["a molar mass", "g mol-1"], ["a molar volume", "L mol-1"],
  ["a number per mole", "mol-1"], ["a reaction rate", "mol L-1 s-1"], ["a second-order rate constant", "L mol-1 s-1"],
  ["a third-order rate constant", "L2 mol-2 s-1"], ["an amount per time", "mol s-1"],
  ["a freezing-point constant", "K kg mol-1"], ["a concentration squared", "M2"], ["a concentration cubed", "M3"],
  ["a molar absorptivity", "L mol-1 cm-1"], ["a Henry's-law constant", "mol L-1 atm-1"], ["a charge per mole", "C mol-1"],

  ["a charge", "C"], ["a voltage", "V"], ["a resistance", "Ω"], ["a conductance", "S"], ["a capacitance", "F"],
  ["an inductance", "H"], ["a magnetic field", "T"], ["a magnetic flux", "Wb"], ["an electric field", "V m-1"],
  ["an electric flux", "N m2 C-1"], ["a resistivity", "Ω m"], ["a conductivity", "S m-1"], ["a current density", "A m-2"],
  ["a charge per length", "C m-1"], ["a charge per area", "C m-2"], ["a charge per volume", "C m-3"],
  ["a charge per mass", "C kg-1"], ["an electric dipole moment", "C m"], ["a magnetic moment", "A m2"],
];

/** Seldom an answer: mostly the unit of a constant, or a step on the way to a root. */
// prettier-ignore
const SELDOM: readonly KindRow[] = [
  ["an energy per mass", "m2 s-2"], ["a diffusion coefficient", "m2 s-1"], ["a gravitational parameter", "m3 s-2"],
  ["a gravitational constant", "N m2 kg-2"], ["a mass per area", "kg m-2"], ["a volume per mass", "m3 kg-1"],
  ["a wavenumber", "m-1"], ["a number density", "m-3"],
  ["a number per area", "m-2"], ["a number per mass", "kg-1"], ["an activity per mass", "s-1 kg-1"],
  ["a weight per volume", "N m-3"], ["a compressibility", "Pa-1"], ["an energy times a length", "J m"],
  ["a flow resistance", "Pa s m-3"], ["a particle flux", "m-2 s-1"], ["a time per length", "s m-1"],

  ["a temperature gradient", "K m-1"], ["a heating rate", "K s-1"], ["a thermal conductance", "W K-1"],
  ["a thermal resistance", "K W-1"], ["an R-value", "m2 K W-1"], ["a heat transfer coefficient", "W m-2 K-1"],
  ["a radiation constant", "W m-2 K-4"], ["a length times a temperature", "m K"], ["a pressure per degree", "Pa K-1"],
  ["a volume per degree", "L K-1"],

  ["a van der Waals constant", "L2 atm mol-2"], ["a concentration to the fourth", "M4"],
  ["a concentration to the fifth", "M5"], ["an inverse concentration squared", "M-2"], ["a pressure squared", "atm2"],
  ["a pressure per time", "Pa s-1"],

  ["a permittivity", "F m-1"], ["a permeability", "H m-1"], ["a Coulomb constant", "N m2 C-2"],
  ["a current per time", "A s-1"], ["a current per length", "A m-1"], ["a voltage per time", "V s-1"],
  ["a magnetic field per time", "T s-1"], ["a resistance per length", "Ω m-1"], ["a mass per charge", "kg C-1"],
];

export interface Kind {
  /** With its article: "a length". */
  readonly name: string;
  readonly unit: Unit;
  readonly isEveryday: boolean;
}

export const KIND_ROWS: readonly KindRow[] = [...EVERYDAY, ...SELDOM];

// Filled on first use, which keeps start-up quick.
let kindByDimension: Map<string, Kind> | undefined;

export function kindOf({ dimension }: Unit): Kind | undefined {
  kindByDimension ??= new Map(
    KIND_ROWS.map(([name, shorthand], i) => {
      const unit = unitOf(shorthand);
      return [unit.dimension, { name, unit, isEveryday: i < EVERYDAY.length }];
    }),
  );
  return kindByDimension.get(dimension);
}

/** What a unit measures, such as "a length". */
export function nameOfKind(unit: Unit): string | undefined {
  return unit.dimension === "" && powerOf(unit, ANGLES) === 1 ? "an angle" : kindOf(unit)?.name;
}
