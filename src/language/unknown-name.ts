// The error for a name that nothing defines. Its hint never suggests text with another meaning.
import { SigFloatError, quote } from "../support/errors.js";
import { closest, didYouMean } from "../support/suggest.js";
import { unusualUnitNote } from "../units/read/hints.js";
import { readWord } from "../units/read/unit-word.js";
import { isConcentrationName } from "./concentrations.js";
import { FUNCTION_NAMES } from "./functions.js";
import { CONSTANT_SYMBOLS } from "./names.js";
import { splitsIntoNames, splitsOf } from "./resolve/words/known-names.js";
import type { Name } from "./syntax.js";

/** Letters that books use for a constant which has a longer name here. */
const LIKELY_CONSTANTS: Readonly<Record<string, string>> = {
  g: "for gravity, define g = 9.80 m/s^2 or use g_0",
  k: "define it first, or use k_e for Coulomb's constant or k_B for Boltzmann's",
  q: "define it first, or use q_e for the elementary charge",
  Ry: "use R_H or R_inf for the Rydberg constant",
};
const ONE_SYMBOL = /^Δ?\p{L}\d?$/u;
const LONGEST_FORMULA = 8;

/** For a word such as `nRT` that splits in two ways, or that would split if one more letter had a value. */
export function runTogetherHint(word: string, isVariable: (name: string) => boolean): string | undefined {
  const ways = splitsIntoNames(word, isVariable).map((parts) => `(${parts.join(" ")})`);
  if (ways.length > 1) return `; it could be ${ways[0]} or ${ways[1]}`;
  const asUnit = readWord(word, 0);
  const isNoUsualUnit = word.length === 2 && (!asUnit?.unit || unusualUnitNote(asUnit) !== undefined);
  const isKnown = (name: string): boolean => isVariable(name) || CONSTANT_SYMBOLS.has(name);
  const splits = word.length > LONGEST_FORMULA ? [] : splitsOf(word, (part) => isKnown(part) || ONE_SYMBOL.test(part));
  const parts = splits.find(
    (each) => (each.some(isVariable) || isNoUsualUnit) && each.filter((part) => !isKnown(part)).length === 1,
  );
  return parts && `; define it first, or define ${parts.find((part) => !isKnown(part))} if it is (${parts.join(" ")})`;
}

function hintFor(name: string, variables: readonly string[]): string {
  if (Object.hasOwn(LIKELY_CONSTANTS, name)) return `; ${LIKELY_CONSTANTS[name]}`;
  if (FUNCTION_NAMES.includes(name)) return `; the function needs brackets: ${name}(…)`;
  const known = [...variables, ...CONSTANT_SYMBOLS.keys(), ...FUNCTION_NAMES];
  const loose = (each: string): string => each.replace(/[_^]/g, "").toLowerCase();
  const respelled = known.find((each) => loose(each) === loose(name));
  const together = respelled === undefined ? runTogetherHint(name, (each) => variables.includes(each)) : undefined;
  if (together) return together;
  const suggestion = respelled ?? closest(name, known);
  if (readWord(name, 0)?.unit?.single && (suggestion === undefined || name.length < 3)) {
    return `; define it first, or write it after a number if it is a unit (1 ${name})`;
  }
  return (
    didYouMean(suggestion) ||
    `; define it first, as in ${name.slice(0, 40)} = ${isConcentrationName(name) ? "0.100 M" : "2.50 g"}`
  );
}

export function unknownName(node: Name, variables: readonly string[]): SigFloatError {
  return new SigFloatError("unknown-name", `unknown name ${quote(node.name)}${hintFor(node.name, variables)}`, node);
}
