// Units that give a result, but probably not the one that was meant.
import { matchAt } from "../../support/characters.js";
import { warning } from "../../support/notes.js";
import { DIMENSION } from "../../units/dimensions.js";
import { kindOf } from "../../units/kinds.js";
import { NO_UNIT, TURNS, powerOf } from "../../units/unit.js";
import { isPi } from "../names.js";
import { type Expression, childrenOf, isNumber, nodesIn } from "../syntax.js";
import { type Check, type Facts, type ScalarCheck, isConstant, isLeaf, quantityAt, unitAt } from "./facts.js";
import { angleIn } from "./traps.js";

const LETTER_AFTER_COEFFICIENT = /(?:\d|0?\.5)( g|[A-Za-z])(?![\p{L}\d]|\/\p{L}{2}|[+-]\d)/uy;
const COEFFICIENT_AND_WORD = /^(-?(?:[1-9]|0?\.5)) ?(\p{L}+)$/u;
const DEGREES_AND_LETTER = /°([A-Z])$/;
const DOSES = ["Gy"];
const EQUIVALENT_DOSES = ["Sv", "rem"];

/** `v^2/2g` with no `g` defined divides by two grams. */
export const unlikelyUnits: ScalarCheck = ({ nodes, text, value, formula, context }) => {
  const literals =
    formula?.kind === "convert" ? [] : nodes.filter((node) => node.kind === "literal" && !node.quantity.tag?.substance);
  const found = literals.map(({ start }) => matchAt(LETTER_AFTER_COEFFICIENT, text, start));
  const match = found.find((each) => each && !context.variables.get(each[1]!.trim()));
  if (!match || nodes.length === 1 || kindOf(value.quantity.unit)) return [];
  const [letter, end] = [match[1]!.trim(), match.index + match[0].length];
  const message = `${letter} was read as a unit, and the result is of no known kind; define ${letter} first if it is a variable`;
  return [warning("unusual-unit", message, { start: end - 1, end })];
};

/** The `°N` of a latitude and the `°D` of a scale that is no unit here would multiply an angle by a unit. */
export const lettersAfterDegrees: Check = ({ nodes, text }) =>
  nodes.flatMap((node) => {
    const hasBoth = node.kind === "literal" && !node.quantity.unit.single && powerOf(node.quantity.unit, ["deg"]) === 1;
    const letter = hasBoth ? DEGREES_AND_LETTER.exec(text.slice(node.start, node.end))?.[1] : undefined;
    if (letter === undefined) return [];
    return warning(
      "unusual-unit",
      `°${letter} was read as an angle times the unit ${letter}; leave ${letter} out if it is no unit`,
      node,
    );
  });

/** `G = 2 F` is a plain given, and so in farads. But nobody means that beside a vector `F`. */
export const hiddenVectors: Check = ({ nodes, text, context }) =>
  nodes.flatMap((node) => {
    const [, number, word] =
      (node.kind === "literal" && COEFFICIENT_AND_WORD.exec(text.slice(node.start, node.end))) || [];
    if (word === undefined || context.variables.get(word)?.kind !== "vector") return [];
    return warning(
      "hidden-variable",
      `${word} was read as a unit, not your vector; write "${number!} * ${word}" for that`,
      node,
    );
  });

/** Coulombs with nothing else electrical beside them, which only cancel or meet R, were meant as °C. */
export const coulombsAlone: ScalarCheck = (facts) => {
  const electrical = facts.nodes.filter((node) => isLeaf(node) && unitAt(node, facts)?.dimensions.has("A"));
  const [first] = electrical;
  if (!first || electrical.some((node) => unitAt(node, facts)?.single?.symbol !== "C" || isConstant(node, facts)))
    return [];
  const meetsR = facts.nodes.some((node) => isConstant(node, facts) && node.name.startsWith("R"));
  if (facts.value.quantity.unit.dimensions.has("A") && !meetsR) return [];
  return [warning("unusual-unit", "C was read as the coulomb; write °C for a temperature", first)];
};

/** A large angle that comes from bare numbers. One that is typed is refused. */
export const anglesInRadians: Check = (facts) =>
  facts.nodes.flatMap((node) => {
    const angle = angleIn(node);
    if (
      !angle ||
      !quantityAt(angle, facts)
        ?.measure.value.abs()
        .gt(2 * Math.PI)
    )
      return [];
    const isBare = nodesIn([angle]).every((each) => !isConstant(each, facts) && unitAt(each, facts) === NO_UNIT);
    return isBare
      ? warning("radians", "the angle has no unit, so it was read in radians; write deg for degrees", node)
      : [];
  });

/** The 90 of `90 - θ` is in radians, whatever the unit of θ. One with π in it is meant so. */
export const bareNumbersBesideAngles: Check = (facts) =>
  facts.nodes.flatMap((node) => {
    if (node.kind !== "sum") return [];
    const terms = node.links.map(({ operand }) => operand);
    const angles = terms
      .flatMap((term) => unitAt(term, facts)?.single?.symbol ?? [])
      .filter((symbol) => symbol === "deg" || symbol === "rad");
    const least = angles.includes("deg") ? 0 : 2 * Math.PI;
    const isBare = (term: Expression): boolean =>
      isLeaf(term) &&
      !isConstant(term, facts) &&
      unitAt(term, facts) === NO_UNIT &&
      quantityAt(term, facts)!.measure.value.abs().gt(least);
    const bare = angles.length > 0 ? terms.find(isBare) : undefined;
    return bare
      ? warning("radians", "this has no unit beside an angle, so it was read in radians; write ° for degrees", bare)
      : [];
  });

/** A calculator would add a tenth of 90.0 for `90.0 + 10%`. `1 + 8%` is the same either way. */
export const percentsInSums: Check = (facts) =>
  facts.nodes.flatMap((node) => {
    const [base, ...rest] = node.kind === "sum" ? node.links : [];
    const share = rest.find(({ operand }) => isLeaf(operand) && unitAt(operand, facts)?.single?.symbol === "%");
    if (!base || !share || unitAt(base.operand, facts) !== NO_UNIT) return [];
    if (facts.context.values?.get(base.operand)?.quantity.measure.value.eq(1)) return [];
    const sign = share.inverted ? "-" : "+";
    const message = `the percentage was read as a plain fraction; write x * (1 ${sign} p) to change x by a percentage p of itself`;
    return warning("percent", message, node);
  });

/** The two are equal only for a weighting factor of 1. A product may have that factor in it. */
export const doseConversions: Check = (facts) =>
  facts.nodes.flatMap((node) => {
    const from = node.kind === "convert" && isLeaf(node.operand) ? unitAt(node.operand, facts) : undefined;
    if (node.kind !== "convert" || !from) return [];
    const gained = (roots: readonly string[]): number => powerOf(node.unit, roots) - powerOf(from, roots);
    if (gained(DOSES) * gained(EQUIVALENT_DOSES) >= 0) return [];
    const message = "Sv and Gy were taken as equal; an equivalent dose is the absorbed dose times a weighting factor";
    return warning("dose", message, node);
  });

/** The products that are no factor of a larger one. */
function termsOf(node: Expression): Expression[] {
  return node.kind === "product" || node.kind === "power" ? [node] : childrenOf(node).flatMap(termsOf);
}

function isPeriod(term: Expression, facts: Facts): boolean {
  const isOneOver = term.kind === "power" || (term.kind === "product" && isNumber(term.links[0]!.operand, 1));
  return isOneOver && unitAt(term, facts)?.dimension === DIMENSION.time;
}

/** In `2π r f` and `1/f`, a rate in revolutions was meant as a plain frequency. */
export const revolutionsAsTwoPi: ScalarCheck = (facts) => {
  const { formula, value } = facts;
  if (!formula || powerOf(value.quantity.unit, [...TURNS, "Hz"]) !== 0) return [];
  return termsOf(formula).flatMap((term) => {
    if (powerOf(unitAt(term, facts) ?? NO_UNIT, TURNS) === 0) return [];
    const hasPi = nodesIn([term]).some((node) => isConstant(node, facts) && isPi(node.name));
    const message = 'each revolution was counted as 2π rad; convert the rate "to Hz" first to count it as 1';
    return hasPi || isPeriod(term, facts) ? warning("revolution", message, term) : [];
  });
};
