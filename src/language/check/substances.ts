// Formulas and mole ratios that give a result, but probably not the one that was meant.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { ABBREVIATIONS, likelyFormula } from "../../chemistry/formula/look-alikes.js";
import { type Species, fractionText, speciesLike, speciesOf } from "../../chemistry/reaction/reaction.js";
import { SEVERAL, isFormula, isSameSubstance } from "../../chemistry/substance.js";
import { weighedAlong } from "../../quantity/substance/chain.js";
import type { Span } from "../../support/errors.js";
import { type Note, warning } from "../../support/notes.js";
import { DIMENSION } from "../../units/dimensions.js";
import { isConcentrationName } from "../concentrations.js";
import { type Working, restsOnReaction } from "../evaluate/chemistry/working.js";
import { type Expression, childrenOf, factorPairs, factorsOf } from "../syntax.js";
import { type Check, type Facts, quantityAt } from "./facts.js";

function lookAlike(formula: string, span: Span): Note[] {
  const meant = likelyFormula(formula);
  if (meant === undefined) return [];
  const slip = formula.includes("CI") ? "a capital I" : "the digit 0";
  return [warning("formula", `${formula} was read as it stands, with ${slip}; did you mean ${meant}?`, span)];
}

function abbreviation(formula: string, span: Span): Note[] {
  if (!Object.hasOwn(ABBREVIATIONS, formula)) return [];
  return [
    warning(
      "formula",
      `${formula} was weighed as the elements that it spells; did you mean ${ABBREVIATIONS[formula]!}?`,
      span,
    ),
  ];
}

function weighedIn(node: Expression, working: Working | undefined): string[] {
  if (node.kind === "molarMass" || node.kind === "massPercent") return [node.formula];
  return working?.kind === "crossing" ? weighedAlong(working.chain) : [];
}

export const lookAlikesInFormulas: Check = ({ nodes, context }) =>
  nodes.flatMap((node) =>
    weighedIn(node, context.values?.workingOf(node)).flatMap((formula) => [
      ...lookAlike(formula, node),
      ...abbreviation(formula, node),
    ]),
  );

export const lookAlikesInReaction: Check = ({ statement }) =>
  statement.kind === "reaction"
    ? speciesOf(statement.reaction).flatMap(({ formula }) => lookAlike(formula.name, statement))
    : [];

function speciesNamed(substance: string | undefined, { context }: Facts): Species | undefined {
  const [formula, { reaction }] = [formulaOrNull(substance ?? ""), context.options];
  return formula && reaction ? speciesLike(formula, speciesOf(reaction))[0] : undefined;
}

/** `n to mol N2 to g NaN3` says what `n` is of, but `n to g NaN3` alone may have meant a mole ratio too. */
const unnamedAmounts: Check = (facts) => {
  const conversions = facts.nodes.flatMap((node) => (node.kind === "convert" ? node : []));
  const convertedAgain = new Set(conversions.filter(({ tag }) => tag?.substance).map(({ operand }) => operand));
  return conversions.flatMap((node) => {
    const [source, wanted] = [quantityAt(node.operand, facts), node.tag?.substance];
    if (!source || isFormula(source.tag?.substance) || !speciesNamed(wanted, facts) || convertedAgain.has(node))
      return [];
    const isWeighedAsThat = factorsOf(node.operand).some((each) =>
      isSameSubstance(quantityAt(each.node, facts)?.tag?.substance, wanted),
    );
    const onlyFindsMoles =
      node.unit.dimension === source.unit.dimension &&
      node.unit.key !== source.unit.key &&
      source.tag?.substance !== SEVERAL;
    if (isWeighedAsThat || onlyFindsMoles) return [];
    const message = `this names no one substance, so it was taken as ${wanted!} itself, with no mole ratio; to say what it is, write "to mol X to …"`;
    return warning("substance", message, node);
  });
};

/** The products that are no factor of another, and that no mole ratio is applied to afterwards. */
function openProducts(node: Expression, facts: Facts): Expression[] {
  const working = facts.context.values?.workingOf(node);
  const within = (each: Expression): Expression[] =>
    factorsOf(each).flatMap((factor) => openProducts(factor.node, facts));
  if (node.kind === "convert" && working && restsOnReaction(working)) return within(node.operand);
  return node.kind === "product"
    ? [node, ...within(node)]
    : childrenOf(node).flatMap((child) => openProducts(child, facts));
}

function ratioText(top: Species, bottom: Species): string {
  const term = ({ coefficient, formula }: Species): string => `${fractionText(coefficient)} mol ${formula.name}`;
  return `${term(top)} / ${term(bottom)}`;
}

/** `0.150 M H2SO4 * 25 mL / 0.200 M NaOH` cancels the moles of one against those of the other. */
const missingRatios: Check = (facts) =>
  (facts.formula && facts.statement.kind === "calculation" ? openProducts(facts.formula, facts) : []).flatMap(
    (product) => {
      const { tag, unit } = quantityAt(product, facts) ?? {};
      const isPerOther =
        tag?.perSubstance !== undefined && tag.perSubstance !== "H2O" && unit?.dimension === DIMENSION.concentration;
      const factors = factorsOf(product).map(({ node }) => node);
      const hasBareFactor = tag?.origin === "scaled";
      const isOfConcentrations = factors.some((node) => node.kind === "name" && isConcentrationName(node.name));
      if ((tag?.substance !== SEVERAL && !isPerOther) || hasBareFactor || isOfConcentrations) return [];
      const named = factors.flatMap((node) => speciesNamed(quantityAt(node, facts)?.tag?.substance, facts) ?? []);
      const other = named.find(({ coefficient }) => !coefficient.eq(named[0]!.coefficient));
      if (!other) return [];
      const message = `this treats ${named[0]!.formula.name} and ${other.formula.name} as one to one, but the reaction has ${ratioText(other, named[0]!)}; convert "to mol ${other.formula.name}" first`;
      return warning("substance", message, product);
    },
  );

const ratiosAgainstReaction: Check = (facts) =>
  factorPairs(facts.nodes).flatMap(([{ operand: top, inverted }, { operand: bottom, inverted: divides }]) => {
    if (inverted || !divides || top.kind !== "literal" || bottom.kind !== "literal") return [];
    const isRatio = [top, bottom].every(({ whole, quantity }) => whole && quantity.unit.single?.symbol === "mol");
    const [above, below] = [top, bottom].map(({ quantity }) => speciesNamed(quantity.tag?.substance, facts));
    if (!isRatio || !above || !below) return [];
    const agrees = top.quantity.measure.value
      .times(below.coefficient)
      .eq(bottom.quantity.measure.value.times(above.coefficient));
    return agrees
      ? []
      : warning("substance", `the reaction has ${ratioText(above, below)}, and not this ratio`, {
          start: top.start,
          end: bottom.end,
        });
  });

export const AFTER_A_REACTION: readonly Check[] = [unnamedAmounts, missingRatios, ratiosAgainstReaction];
