// A substance is a formula, such as `NaCl`, or a word, such as `water`. Only formulas are compared.
import { SigFloatError, quote } from "../support/errors.js";
import { type Formula, formulaOrNull, readFormula, withState } from "./formula/formula.js";

/** Stands for the substance of a sum or a product that names several. */
export const SEVERAL = "several substances";

const WORD = /^[A-Za-z][a-z]{2}| /;

/** A formula gets its one spelling. */
export function substanceNamed(typed: string): string {
  const formula = formulaOrNull(typed);
  return formula ? withState(formula) : typed;
}

export function isFormula(substance: string | undefined): substance is string {
  return substance !== undefined && !WORD.test(substance);
}

export function isSameSubstance(a: string | undefined, b: string | undefined): boolean {
  if (a === undefined || b === undefined) return false;
  return a === b || (isFormula(a) && isFormula(b) && (formulaOrNull(a)?.key ?? a) === formulaOrNull(b)?.key);
}

export function areOtherFormulas(a: string | undefined, b: string | undefined): boolean {
  return isFormula(a) && isFormula(b) && !isSameSubstance(a, b);
}

/** What a product of the two is of. A word only describes, and gives way to a formula. */
export function commonSubstance(a: string | undefined, b: string | undefined): string | undefined {
  if (a === undefined || b === undefined || isSameSubstance(a, b)) return a ?? b;
  if (a === SEVERAL || b === SEVERAL || isFormula(a) === isFormula(b)) return SEVERAL;
  return isFormula(a) ? a : b;
}

function isOneAtom({ atoms }: Formula): boolean {
  return atoms.size === 1 && [...atoms.values()][0]!.eq(1);
}

/** The things that a mole can count, and the formulas that are one such thing each. */
const PARTICLES: Readonly<Record<string, (formula: Formula) => boolean>> = {
  molecule: () => true,
  particle: () => true,
  "formula unit": () => true,
  atom: isOneAtom,
  nucleus: isOneAtom,
  ion: ({ charge }) => charge !== 0,
  electron: ({ name }) => name === "e-",
  proton: ({ name }) => name === "H+",
  neutron: () => false,
  photon: () => false,
};

export function singularOf(noun: string): string {
  return noun === "nuclei" ? "nucleus" : noun.replace(/(?<!u)s$/, "");
}

export function isParticle(noun: string | undefined): noun is string {
  return noun !== undefined && Object.hasOwn(PARTICLES, singularOf(noun));
}

/** Whether a mole of the substance is a mole of those things: CO2 has three of atoms. */
export function isCountedIn(substance: string | undefined, noun: string | undefined): boolean {
  const formula = isFormula(substance) ? formulaOrNull(substance) : null;
  return !formula || !isParticle(noun) || PARTICLES[singularOf(noun)]!(formula);
}

/** An error has no place, since the substance may have been named far from where it is needed. */
export function formulaOfSubstance(substance: string): Formula {
  try {
    return readFormula(substance);
  } catch (thrown) {
    throw thrown instanceof SigFloatError
      ? new SigFloatError(thrown.code, `in ${quote(substance)}, ${thrown.message}`)
      : thrown;
  }
}
