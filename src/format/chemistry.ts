// Formulas and equations as LaTeX that needs no package.
import { chargeText, formulaInName, withState } from "../chemistry/formula/formula.js";
import type { Piece } from "../chemistry/formula/scan.js";
import { type Reaction, type Species, fractionText } from "../chemistry/reaction/reaction.js";
import type { Decimal } from "../number/decimal.js";
import { cachedByText } from "../support/cache.js";
import { escapeMath } from "./latex-symbols.js";

const BONDS: Readonly<Record<string, string>> = { "-": "{-}", "=": "{=}", "≡": "{\\equiv}" };

function fractionLatex(text: string): string {
  return text.replace(/(\d+)\/(\d+)/, "\\tfrac{$1}{$2}");
}

function pieceLatex({ kind, text }: Piece): string {
  if (kind === "count") return `_{${text}}`;
  if (kind === "joint") return `{\\cdot}${fractionLatex(text)}`;
  if (kind === "massNumber") return "";
  return kind === "bond" ? BONDS[text]! : escapeMath(text);
}

/** Text that is no formula, such as `water`, is set upright as it stands. */
export const formulaLatex = cachedByText((text: string): string => {
  const formula = formulaInName(text);
  if (!formula) return `\\mathrm{${escapeMath(text)}}`;
  const { pieces, charge, state } = formula;
  const massNumber = pieces.find(({ kind }) => kind === "massNumber");
  const parts = [
    massNumber && `{}^{${massNumber.text}}`,
    ...pieces.map(pieceLatex),
    charge !== 0 && `{}^{${chargeText(charge)}}`,
    state && `(${state})`,
  ];
  return `\\mathrm{${parts.filter(Boolean).join("")}}`;
});

export function coefficientLatex(coefficient: Decimal): string {
  return fractionLatex(fractionText(coefficient));
}

export function speciesLatex({ formula, coefficient }: Species): string {
  return (coefficient.eq(1) ? "" : `${coefficientLatex(coefficient)}\\,`) + formulaLatex(withState(formula));
}

export function arrowLatex({ isReversible }: Reaction): string {
  return isReversible ? " \\rightleftharpoons " : " \\longrightarrow ";
}

export function reactionLatex(reaction: Reaction): string {
  return [reaction.reactants, reaction.products]
    .map((side) => side.map(speciesLatex).join(" + "))
    .join(arrowLatex(reaction));
}
