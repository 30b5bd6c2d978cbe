import { withState } from "../chemistry/formula/formula.js";
import { type Species, reactionText } from "../chemistry/reaction/reaction.js";
import { readReaction } from "../chemistry/reaction/read-reaction.js";
import { reactionLatex } from "../format/chemistry.js";
import { foldLookAlikes } from "../support/characters.js";
import { checkText } from "../support/limits.js";

/** One reactant or product. */
export interface EquationTerm {
  /** With its charge and state, such as `SO4^2-(aq)`. */
  readonly formula: string;
  readonly coefficient: number;
}

/** What {@link balance} returns. */
export interface BalancedEquation {
  readonly reactants: readonly EquationTerm[];
  readonly products: readonly EquationTerm[];
  /** Such as `2 H2 + O2 -> 2 H2O`. */
  toString(): string;
  /** ASCII LaTeX for math mode, which needs amsmath at most. */
  toLatex(): string;
}

function termOf({ formula, coefficient }: Species): EquationTerm {
  return { formula: withState(formula), coefficient: coefficient.toNumber() };
}

/**
 * Balances a chemical equation's atoms and charge in the smallest whole numbers. If any coefficient is typed, it checks
 * them instead.
 *
 * @example
 * ```ts
 * balance("Al + Cl2 -> AlCl3").toString(); // 2 Al + 3 Cl2 -> 2 AlCl3
 * ```
 */
export function balance(text: string): BalancedEquation {
  checkText(text);
  const reaction = readReaction(foldLookAlikes(text), { start: 0, end: text.length });
  return {
    reactants: reaction.reactants.map(termOf),
    products: reaction.products.map(termOf),
    toString: () => reactionText(reaction),
    toLatex: () => reactionLatex(reaction),
  };
}
