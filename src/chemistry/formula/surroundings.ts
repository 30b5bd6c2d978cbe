// Where a formula stands decides what can still be part of it: the + of `Ag+ + Cl-` is a charge, and that of `H2+O2` is not.
import { ATOMIC_NUMBERS } from "../elements.js";

export interface Surroundings {
  readonly isSymbol: (letters: string) => boolean;
  /** Between two parts, as in a hydrate. Its group is the number of the second. */
  readonly joint: RegExp;
  readonly bond: RegExp | undefined;
  /** Its group is the mass number. */
  readonly isotope: RegExp;
  readonly charge: RegExp;
  /** Whether `(P)` with no count after it is left to be a factor in brackets. */
  readonly hasFactors: boolean;
}

export const STATE = / ?\((s|l|g|aq|cr)\)/y;

const RAISED_CHARGE = String.raw`[⁰¹²³⁴-⁹]?[⁺⁻]`;
const CARET_CHARGE = String.raw`\^[({]?(?:\d?[+-]|[+-]\d)[)}]?`;
/** `SO4 2-`, `Fe(3+)`, `Fe+3`, `Ca++`, `SO₄2-` and `Cl-`. */
const LOOSE_CHARGE = String.raw` \d?[+-]| ?\(\d?[+-]\)| ?[+-]\d|\+{2,4}|-{2,4}|\d?[+-]`;
const MASS_NUMBER = String.raw`-([1-9]\d{0,2})`;

/** Books call an unnamed acid HA, a metal M and a halogen X. */
const PLACEHOLDERS = new Set(["A", "M", "R", "X", "Z"]);

const sticky = (source: string): RegExp => new RegExp(source, "y");
const isElement = (letters: string): boolean => ATOMIC_NUMBERS.has(letters);

function endingBefore(ending: string): Surroundings {
  const ahead = `(?=(?:${STATE.source})?${ending})`;
  return {
    isSymbol: isElement,
    joint: / *[·.*] *(0\.\d{1,9}|[1-9]\.5|[1-9]\d{0,8}(?:\/[1-9])?|½)? *(?=[A-Z([{])/y,
    bond: /[-=≡](?=[A-Z(])/y,
    isotope: sticky(MASS_NUMBER + ahead),
    charge: sticky(`(?:${RAISED_CHARGE}|${CARET_CHARGE}|${LOOSE_CHARGE})${ahead}`),
    hasFactors: false,
  };
}

/** All of a text. */
export const ALONE: Surroundings = endingBefore("$");

/** Part of a variable's name, such as `[HA]`, which is only typeset. */
export const IN_A_NAME: Surroundings = { ...ALONE, isSymbol: () => true };

/** One side of a chemical equation. */
export const IN_AN_EQUATION: Surroundings = {
  ...endingBefore(String.raw` *(?:\+|$)`),
  isSymbol: (letters) => isElement(letters) || PLACEHOLDERS.has(letters),
};

const VALUE_ENDS = String.raw`$|[\n;,)/#=→]|\((?:aq|g)\)|(?:to|in|per)\b`;
const NO_OPERAND_FOLLOWS = `(?= *(?:${VALUE_ENDS}|[*·×+-]))`;

const CHARGES_IN_A_CALCULATION = [
  RAISED_CHARGE,
  String.raw`\^\d?[+-](?!\d)|\^\(\d?[+-]\)|\^\{\d?[+-]\}`,
  String.raw`\d?[+-]${NO_OPERAND_FOLLOWS}`,
  String.raw`\^?\+\d(?= *(?:$|[\n;,)#]|to\b))`,
];

/** After a unit, where a sign is a charge only if no operand follows it, and the -1 of `K-1` is a power. */
export const IN_A_CALCULATION: Surroundings = {
  isSymbol: isElement,
  joint: /(?:[·.*]| ?· ?)([1-9]\/[1-9]|½|\d{0,9})(?:(?<=· ?[\d/½]*) )?(?=H[2₂]O)/y,
  bond: undefined,
  isotope: sticky(MASS_NUMBER + NO_OPERAND_FOLLOWS),
  charge: sticky(CHARGES_IN_A_CALCULATION.join("|")),
  hasFactors: true,
};
