// A balanced equation, and what can be looked up in it.
import type { Decimal } from "../../number/decimal.js";
import { SigFloatError } from "../../support/errors.js";
import { type Formula, withState } from "../formula/formula.js";

export interface Species {
  readonly formula: Formula;
  readonly coefficient: Decimal;
}

export interface Reaction {
  readonly reactants: readonly Species[];
  readonly products: readonly Species[];
  readonly isReversible: boolean;
}

const LARGEST_DENOMINATOR = 1e10;

export function asFraction(value: Decimal): [top: bigint, bottom: bigint] {
  const [top, bottom] = value.toFraction(LARGEST_DENOMINATOR);
  return [BigInt(top!.toFixed()), BigInt(bottom!.toFixed())];
}

export function fractionText(value: Decimal): string {
  return value.isInteger() ? value.toFixed() : asFraction(value).join("/");
}

export function speciesOf({ reactants, products }: Reaction): Species[] {
  return [...reactants, ...products];
}

export function speciesText({ formula, coefficient }: Species): string {
  return (coefficient.eq(1) ? "" : `${fractionText(coefficient)} `) + withState(formula);
}

export function reactionText({ reactants, products, isReversible }: Reaction): string {
  return [reactants, products].map((side) => side.map(speciesText).join(" + ")).join(isReversible ? " <=> " : " -> ");
}

/** Those that are written as `wanted` is, or else those with the same atoms and charge. */
export function speciesLike(wanted: Formula, all: readonly Species[]): readonly Species[] {
  const tests = [
    (formula: Formula) => withState(formula) === withState(wanted),
    (formula: Formula) => formula.name === wanted.name,
    (formula: Formula) => formula.key === wanted.key,
  ];
  return tests.map((test) => all.filter(({ formula }) => test(formula))).find(({ length }) => length > 0) ?? [];
}

export function findSpecies(wanted: Formula, reaction: Reaction): Species {
  const [only, second] = speciesLike(wanted, speciesOf(reaction));
  if (!only) throw new SigFloatError("domain", `${wanted.name} is not in the reaction ${reactionText(reaction)}`);
  if (!second) return only;
  const message = `${wanted.name} could be either of two terms of ${reactionText(reaction)}; write it as it stands there`;
  throw new SigFloatError("ambiguous", message);
}
