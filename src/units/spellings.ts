// Every way to write a unit that does not follow from the table of units, and every way to miswrite one.

/** A row needs only the columns that apply to it. Units are in the shorthand `kg m2 s-2`. */
export interface Spelling {
  /** As they are typed, with commas between. Case counts, except in the names of counted things. */
  readonly words: string;
  /** The unit that they stand for. A power after the word raises all of it. */
  readonly means?: string;
  /** The units that are run together in the word. A power after it belongs to the last. */
  readonly joins?: string;
  /** A thing that is counted: it stands where a unit does and is worth 1. The plural in -s needs no row. */
  readonly counts?: true;
  /** Whether it can label a quantity. Unlisted words can, unless they are a likely typo of a unit. */
  readonly labels?: boolean;
  /** As a label after a formula, it says that the formula is only part of the mass. */
  readonly isMixture?: true;
  /** After an operator with spaces it is far more often a variable that was never defined. */
  readonly isOftenAName?: true;
  /** Straight after a digit it may be a constant times a variable, as in `2eV/m`. */
  readonly isOftenAProduct?: true;
  /** Books print it with a full stop: `12 in.` */
  readonly hasFullStop?: true;
  /** It is read only in text, and a variable of this name always wins. */
  readonly unreserved?: true;
  /** What was more likely meant. A word that is a unit gets a warning, and any other gets the suggestion. */
  readonly slipFor?: string;
  /** The slip is not likely enough for a warning. */
  readonly isOftenMeant?: true;
  /** A second meaning, which the rule for doubt takes where the first cannot be. */
  readonly alsoMeans?: string;
  /** The second meaning also wins over a result of no known kind that has all these base units in it. */
  readonly winsBeside?: string;
  /** The same, but the first meaning stays, with a warning. */
  readonly warnsBeside?: string;
  /** What to say when the unit meets one of these others in a dimension error. */
  readonly hints?: Readonly<Record<string, string>>;
}

// prettier-ignore
export const SPELLINGS: readonly Spelling[] = [
  { words: "mcg", means: "µg" },
  { words: "micron, microns", means: "µm" },
  { words: "kilohm, kilohms", means: "kΩ" },
  { words: "megohm, megohms", means: "MΩ" },
  { words: "msec", means: "ms" },
  { words: "kgs, kilo, kilos", means: "kg" },
  { words: "mmole, mmoles", means: "mmol" },
  { words: "kcals", means: "kcal" },
  { words: "Calorie, Calories", means: "Cal", slipFor: "cal", isOftenMeant: true },
  { words: "kph, kmph", means: "km h-1" },
  { words: "D", means: "dpt", unreserved: true },
  { words: "mol%, mol %, mole%, mole %, wt%, wt %, vol%, vol %, mass%, mass %", means: "%", unreserved: true },

  { words: "Nm", joins: "N m" },
  { words: "kNm", joins: "kN m" },
  { words: "Ns", joins: "N s" },
  { words: "Js", joins: "J s" },
  { words: "eVs", joins: "eV s" },
  { words: "Pas", joins: "Pa s" },
  { words: "mPas", joins: "mPa s" },
  { words: "Vs", joins: "V s" },
  { words: "Ah", joins: "A h" },
  { words: "mAh", joins: "mA h" },
  { words: "kgm", joins: "kg m" },
  { words: "molK", joins: "mol K" },
  { words: "gK", joins: "g K" },
  { words: "kgK", joins: "kg K" },
  { words: "Latm", joins: "L atm" },
  { words: "atmL", joins: "atm L" },
  { words: "Ωm", joins: "Ω m" },

  { words: "atom, molecule, ion, particle, photon, electron, proton, neutron, nucleus, nuclei, formula unit, decay, cycle", counts: true },
  { words: "beat, breath, line, slit, groove, fringe, turn, loop, count, disintegration, event, collision", counts: true, unreserved: true },
  { words: "wave, oscillation, vibration, swing, pulse, nucleon, fission", counts: true, unreserved: true },
  { words: "gas, air, sea, ice, oil, fat, wax, tin, ash, dye, metal, base, salt, sand, milk, coal, meat, tea, gel, lye, food", labels: true },
  { words: "solution, soln, mixture, ore, alloy", labels: true, isMixture: true },
  { words: "per, each, every, times, plus, minus, over, divided, square, squared, cube, cubed, cubic, half, twice, double, triple, less, more, not", labels: false },
  { words: "hundred, thousand, million, billion, trillion, dozen, milli, centi, micro, nano, mega, and, for, between", labels: false },
  { words: "t, d, T, V, y, u", isOftenAName: true },
  { words: "eV", isOftenAProduct: true },

  { words: "in, ft, yd, mi, lbs, gal, qt, hr, min, sec", hasFullStop: true },
  { words: "oz", hasFullStop: true, hints: { "L": "oz is a mass; write floz for the volume" } },

  { words: "ML, Ml", slipFor: "mL" },
  { words: "Mm, MM", slipFor: "mm" },
  { words: "Ms, MS", slipFor: "ms" },
  { words: "PA", slipFor: "Pa" },
  { words: "EV, Ev, ev", slipFor: "eV" },
  { words: "Mmol", slipFor: "mmol" },
  { words: "mK", slipFor: "m*K" },
  { words: "Kg, KG", slipFor: "kg" },
  { words: "GM", slipFor: "G * M" },
  { words: "Gm", slipFor: "G * m", isOftenMeant: true },
  { words: "kT", slipFor: "k_B * T" },
  { words: "G", slipFor: "gauss" },
  { words: "gC", slipFor: "g*°C" },
  { words: "kgC", slipFor: "kg*°C" },
  { words: "oC", slipFor: "°C" },
  { words: "oF", slipFor: "°F" },

  { words: "m", alsoMeans: "molal", warnsBeside: "mol", hints: { "M": "m is the metre; write M for mol/L", "molal": "m is the metre; write molal for mol/kg" } },
  { words: "C", alsoMeans: "°C", winsBeside: "A K", hints: { "K": "C is the coulomb; write °C for Celsius", "F": "write °C and °F for temperatures" } },
  { words: "F", alsoMeans: "°F", winsBeside: "A K", hints: { "K": "F is the farad; write °F for Fahrenheit" } },
  { words: "lb", alsoMeans: "lbf", hasFullStop: true, hints: { "N": "lb is a mass; write lbf for the force" } },
  { words: "ms", alsoMeans: "m s", winsBeside: "s" },
  { words: "deg", hints: { "K": "write °C or °F for a temperature" } },
  { words: "A", hints: { "m": "A is the ampere; write Å or angstrom for the length" } },
  { words: "S", hints: { "s": "S is the siemens; write s for seconds" } },
  { words: "M", hints: { "m": "M is mol/L; write m for metres" } },
  { words: "mol", hints: { "": "write \"to molecules\" or multiply by N_A to count its particles" } },
];

/** The symbols that any word may be made of, as `kJmol-1` is. The rarer ones would make units out of typos. */
export const JOINABLE =
  "m km dm cm mm µm nm fm kg g mg s min h hr mol mmol K N kN J kJ MJ W kW MW Pa kPa atm bar torr mmHg L mL M C V A mA F H T Wb Ω S Hz eV MeV cal kcal rad rev sr ft lb";

const SPELLING_BY_WORD = new Map(
  SPELLINGS.flatMap((row) =>
    row.words
      .split(", ")
      .flatMap((word) => (row.counts ? [word, `${word}s`] : [word]))
      .map((word) => [word, row] as const),
  ),
);

export const SPELLED_WORDS: readonly string[] = [...SPELLING_BY_WORD.keys()];

export function spellingOf(word: string): Spelling | undefined {
  const row = SPELLING_BY_WORD.get(word);
  // Only a counted thing may be in another case, and then it starts with a capital.
  if (row || word.length < 3 || word >= "a") return row;
  const inLowerCase = SPELLING_BY_WORD.get(word.toLowerCase());
  return inLowerCase?.counts ? inLowerCase : undefined;
}
