// Standard atomic weights 2021 from IUPAC (CIAAW), in g/mol. Where the standard is an interval, its abridged value.
import { Dec } from "../number/decimal.js";
import { type Measure, rounded, toFigures, toPlace } from "../number/measure.js";
import { SigFloatError } from "../support/errors.js";

// prettier-ignore
const STANDARD_WEIGHTS: Readonly<Record<string, string>> = {
  H: "1.0080", He: "4.002602", Li: "6.94", Be: "9.0121831", B: "10.81", C: "12.011", N: "14.007", O: "15.999",
  F: "18.998403162", Ne: "20.1797", Na: "22.98976928", Mg: "24.305", Al: "26.9815384", Si: "28.085",
  P: "30.973761998", S: "32.06", Cl: "35.45", Ar: "39.95", K: "39.0983", Ca: "40.078", Sc: "44.955907", Ti: "47.867",
  V: "50.9415", Cr: "51.9961", Mn: "54.938043", Fe: "55.845", Co: "58.933194", Ni: "58.6934", Cu: "63.546",
  Zn: "65.38", Ga: "69.723", Ge: "72.630", As: "74.921595", Se: "78.971", Br: "79.904", Kr: "83.798", Rb: "85.4678",
  Sr: "87.62", Y: "88.905838", Zr: "91.224", Nb: "92.90637", Mo: "95.95", Ru: "101.07", Rh: "102.90549", Pd: "106.42",
  Ag: "107.8682", Cd: "112.414", In: "114.818", Sn: "118.710", Sb: "121.760", Te: "127.60", I: "126.90447",
  Xe: "131.293", Cs: "132.90545196", Ba: "137.327", La: "138.90547", Ce: "140.116", Pr: "140.90766", Nd: "144.242",
  Sm: "150.36", Eu: "151.964", Gd: "157.25", Tb: "158.925354", Dy: "162.500", Ho: "164.930329", Er: "167.259",
  Tm: "168.934219", Yb: "173.045", Lu: "174.9668", Hf: "178.486", Ta: "180.94788", W: "183.84", Re: "186.207",
  Os: "190.23", Ir: "192.217", Pt: "195.084", Au: "196.966570", Hg: "200.592", Tl: "204.38", Pb: "207.2",
  Bi: "208.98040", Th: "232.0377", Pa: "231.03588", U: "238.02891",
};

/** In the order of their atomic numbers. Those without a weight are radioactive, and have no settled mix on Earth. */
const SYMBOLS = `
  H He Li Be B C N O F Ne Na Mg Al Si P S Cl Ar K Ca Sc Ti V Cr Mn Fe Co Ni Cu Zn Ga Ge As Se Br Kr Rb Sr Y Zr Nb Mo Tc
  Ru Rh Pd Ag Cd In Sn Sb Te I Xe Cs Ba La Ce Pr Nd Pm Sm Eu Gd Tb Dy Ho Er Tm Yb Lu Hf Ta W Re Os Ir Pt Au Hg Tl Pb Bi
  Po At Rn Fr Ra Ac Th Pa U Np Pu Am Cm Bk Cf Es Fm Md No Lr Rf Db Sg Bh Hs Mt Ds Rg Cn Nh Fl Mc Lv Ts Og`;

export const ATOMIC_NUMBERS: ReadonlyMap<string, number> = new Map(
  SYMBOLS.trim()
    .split(/\s+/)
    .map((symbol, i) => [symbol, i + 1]),
);

/** The particles in a mole, which defines it. */
export const AVOGADRO = "6.02214076e23";

/** How the periodic table in use rounds its atomic weights. */
export type AtomicWeights = "full" | "4-figures" | "2-places" | "1-place";
export const ATOMIC_WEIGHTS: readonly AtomicWeights[] = ["full", "4-figures", "2-places", "1-place"];

/** Options of everything that uses a molar mass. */
export interface WeightOptions {
  /** The default, `"full"`, has all of IUPAC's digits. */
  readonly atomicWeights?: AtomicWeights;
}

const SHORTENED: Readonly<Record<AtomicWeights, (weight: Measure) => Measure>> = {
  full: (weight) => weight,
  "4-figures": ({ value }) => toFigures(value, 4),
  "2-places": ({ value }) => toPlace(value, 2),
  "1-place": ({ value }) => toPlace(value, 1),
};

/** In g/mol. A table never has more digits than the standard does. */
export function atomicWeight(element: string, table: AtomicWeights): Measure {
  const digits = STANDARD_WEIGHTS[element];
  if (digits === undefined) {
    const message = `${element} has no standard atomic weight; name the isotope that you have, as in Tc-99, or use its mass`;
    throw new SigFloatError("domain", message);
  }
  const weight = toPlace(new Dec(digits), digits.length - digits.indexOf(".") - 1);
  const shortened = SHORTENED[table](weight);
  return shortened.place < weight.place ? rounded(shortened) : weight;
}
