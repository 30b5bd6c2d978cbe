// Finds or checks the coefficients that conserve each element and the charge, in exact arithmetic.
import { Dec, type Decimal, ZERO, settle } from "../../number/decimal.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import type { Formula } from "../formula/formula.js";
import { nullSpace, wholeRow } from "./null-space.js";
import { type Reaction, type Species, asFraction, fractionText, reactionText, speciesOf } from "./reaction.js";

const CHARGE = "charge";

function conservedIn(reaction: Reaction): string[] {
  return [...new Set(speciesOf(reaction).flatMap(({ formula }) => [...formula.atoms.keys()])), CHARGE];
}

function amountIn({ atoms, charge }: Formula, conserved: string): Decimal {
  return conserved === CHARGE ? new Dec(charge) : (atoms.get(conserved) ?? ZERO);
}

function noBalance(reason: string): SigFloatError {
  return new SigFloatError("domain", `this equation cannot be balanced: ${reason}`);
}

function refuseOneSidedElements(reaction: Reaction): void {
  const has = (side: readonly Species[], element: string): boolean =>
    side.some(({ formula }) => formula.atoms.has(element));
  for (const element of conservedIn(reaction)) {
    const isOnLeft = has(reaction.reactants, element);
    if (isOnLeft !== has(reaction.products, element))
      throw noBalance(`${element} is only on the ${isOnLeft ? "left" : "right"}`);
  }
}

function solutionsFor(reaction: Reaction, conserved: readonly string[]): bigint[][] {
  const { reactants, products } = reaction;
  const rows = conserved.map((each) => [
    ...reactants.map(({ formula }) => asFraction(amountIn(formula, each))),
    ...products.map(({ formula }) => asFraction(amountIn(formula, each).neg())),
  ]);
  return nullSpace(rows.map(wholeRow), reactants.length + products.length);
}

/** The solution with its signs turned so that most are positive. Any that is not names a species that is out of place. */
function positive(solution: readonly bigint[], species: readonly Species[]): bigint[] {
  const isFlipped = solution.filter((each) => each < 0n).length > solution.filter((each) => each > 0n).length;
  const counts = solution.map((each) => (isFlipped ? -each : each));
  const namesWhere = (test: (count: bigint) => boolean): string =>
    species.flatMap(({ formula }, i) => (test(counts[i]!) ? [formula.name] : [])).join(" and ");
  const [misplaced, idle] = [namesWhere((count) => count < 0n), namesWhere((count) => count === 0n)];
  if (misplaced) throw noBalance(`${misplaced} would have to stand on the other side`);
  if (idle) throw noBalance(`${idle} would take no part in it`);
  if (counts.some((count) => count > Number.MAX_SAFE_INTEGER))
    throw new SigFloatError("limit", `a coefficient can be at most ${Number.MAX_SAFE_INTEGER}`);
  return counts;
}

/** With the smallest whole coefficients. */
export function balanced(reaction: Reaction): Reaction {
  refuseOneSidedElements(reaction);
  const conserved = conservedIn(reaction);
  const [only, second] = solutionsFor(reaction, conserved);
  if (second) {
    const message =
      "this equation has no single balance, since it mixes reactions that can run in any proportion; type its coefficients";
    throw new SigFloatError("domain", message);
  }
  if (!only) {
    const ofAtoms = solutionsFor(reaction, conserved.slice(0, -1));
    const atomsBalance = speciesOf(reaction).every((_, i) => ofAtoms.some((solution) => solution[i] !== 0n));
    if (atomsBalance) throw noBalance("the atoms can be, but then the charges differ; is an ion or e- missing?");
    const hasIons = speciesOf(reaction).some(({ formula }) => formula.charge !== 0);
    const missing = hasIons ? "are H2O and H+ or OH- missing?" : "is a species missing or mistyped?";
    throw noBalance(`no coefficients conserve every element; ${missing}`);
  }
  const counts = positive(only, speciesOf(reaction));
  const all = speciesOf(reaction).map(({ formula }, i) => ({ formula, coefficient: new Dec(String(counts[i])) }));
  const { length } = reaction.reactants;
  return { reactants: all.slice(0, length), products: all.slice(length), isReversible: reaction.isReversible };
}

function suggestion(reaction: Reaction): string {
  const mended = resultOrError(() => balanced(reaction));
  return mended instanceof SigFloatError ? "" : `; it balances as ${reactionText(mended)}`;
}

export function checkBalance(reaction: Reaction): Reaction {
  for (const conserved of conservedIn(reaction)) {
    const totalOf = (side: readonly Species[]): Decimal =>
      settle(Dec.sum(...side.map(({ formula, coefficient }) => amountIn(formula, conserved).times(coefficient))));
    const [left, right] = [totalOf(reaction.reactants), totalOf(reaction.products)];
    if (left.eq(right)) continue;
    const what = conserved === CHARGE ? `a charge of ${fractionText(left)}` : `${fractionText(left)} ${conserved}`;
    const message = `this equation is not balanced: the left has ${what}, and the right ${fractionText(right)}`;
    throw new SigFloatError("domain", message + suggestion(reaction));
  }
  return reaction;
}
