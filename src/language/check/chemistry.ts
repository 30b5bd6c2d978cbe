// Chemistry that gives a result, but probably not the one that was meant.
import { type Formula, formulaInName } from "../../chemistry/formula/formula.js";
import { likelyFormula } from "../../chemistry/formula/look-alikes.js";
import { speciesOf } from "../../chemistry/reaction/reaction.js";
import { MOLAR } from "../../quantity/functions.js";
import type { Span } from "../../support/errors.js";
import { type Note, info, warning } from "../../support/notes.js";
import { unitText } from "../../units/unit-text.js";
import { NO_UNIT } from "../../units/unit.js";
import { concentrationsAmong, isPureSolidOrLiquid } from "../concentrations.js";
import { nameOf } from "../dependencies.js";
import { ATMOSPHERE, powerOfStandard } from "../evaluate/chemistry/standard-states.js";
import type { IceTable, Working } from "../evaluate/chemistry/working.js";
import { isEquilibriumName } from "../resolve/unitless-constants.js";
import type { Equilibrium, Expression, ReactionStatement } from "../syntax.js";
import type { Check, Facts } from "./facts.js";

/** In mol/L. Water's own ions shift a smaller concentration by a percent or more. */
const NEAR_PURE_WATER = 1e-6;
const IONS_OF_WATER = ["H+", "H3O+", "OH-"];

function lookAlike(formula: string, span: Span): Note[] {
  const meant = likelyFormula(formula);
  if (meant === undefined) return [];
  const slip = formula.includes("CI") ? "a capital I" : "the digit 0";
  return [warning("formula", `${formula} was read as it stands, with ${slip}; did you mean ${meant}?`, span)];
}

function weighedIn(node: Expression, working: Working | undefined): string[] {
  if (node.kind === "molarMass" || node.kind === "massPercent") return [node.formula];
  const masses = working?.kind === "crossing" ? working.chain.filter(({ restsOn }) => restsOn === "molar mass") : [];
  return masses.map(({ top }) => top.tag!.substance!);
}

export const lookAlikesInFormulas: Check = ({ nodes, context }) =>
  nodes.flatMap((node) =>
    weighedIn(node, context.values?.workingOf(node)).flatMap((formula) => lookAlike(formula, node)),
  );

export function lookAlikesInReaction(statement: ReactionStatement): Note[] {
  return speciesOf(statement.reaction).flatMap(({ formula }) => lookAlike(formula.name, statement));
}

/** `Ksp/[Cl-]` is in M⁻¹ unless it is asked for in M. */
export const oddPowersBesideConstants: Check = ({ statement, nodes, value, formula, context }) => {
  const { unit } = value.quantity;
  const standard = [MOLAR, ATMOSPHERE].find((each) => (powerOfStandard(unit, each) ?? 1) !== 1);
  const constant = nodes.find(
    (node) =>
      node.kind === "name" && isEquilibriumName(node.name) && context.values?.get(node)?.quantity.unit === NO_UNIT,
  );
  if (!standard || constant?.kind !== "name" || formula?.kind === "convert" || isEquilibriumName(nameOf(statement)))
    return [];
  const message = `${constant.name} has no unit, which left the result in ${unitText(unit)}; write "to ${unitText(standard)}" if that is what it stands for`;
  return [warning("equilibrium", message, constant)];
};

function onIceTable(check: (table: IceTable, statement: Equilibrium, facts: Facts) => Note[]): Check {
  return (facts) => {
    const { statement, context } = facts;
    const table = context.values?.workingOf(statement);
    return statement.kind === "equilibrium" && table?.kind === "ice" ? check(table, statement, facts) : [];
  };
}

function sharesElement(substance: string, { atoms }: Formula): boolean {
  return formulaInName(substance)?.pieces.some(({ text }) => text !== "H" && text !== "O" && atoms.has(text)) ?? true;
}

/** `[NaF]` does not count as `[F-]`, which then starts at 0. */
const unusedConcentrations = onIceTable(({ reaction, columns, reads }, statement, { context: { variables } }) => {
  const used = reads.flatMap((name) => variables.get(name)?.limits.map((limit) => limit.name) ?? []);
  const strays = concentrationsAmong(variables.keys(), speciesOf(reaction), reaction).filter(
    ({ name, species }) => !species && !used.includes(name) && !variables.get(name)?.isSettled,
  );
  const missing = columns.filter(({ initial }) => initial.measure.value.isZero());
  return strays.flatMap(({ name, substance }) => {
    const likely = missing.find(
      ({ species: { formula } }) => sharesElement(substance, formula) || IONS_OF_WATER.includes(formula.name),
    );
    const message = `${name} is not in the reaction, and was left out; if it brings ions, assign them, as in ${likely?.name} = ${name}`;
    return likely ? warning("equilibrium", message, statement) : [];
  });
});

const earlierEquilibria = onIceTable(({ reads }, statement, { context }) => {
  const carried = reads.filter((name) => context.variables.get(name)?.isSettled);
  const message = `${carried.join(", ")} started where the equilibrium before left off; assign 0 to start afresh`;
  return carried.length > 0 ? [info("equilibrium", message, statement)] : [];
});

const solventWater = onIceTable(({ reaction, columns }, statement) => {
  const isLeftOut = speciesOf(reaction).some(
    (species) => !isPureSolidOrLiquid(species) && !columns.some((column) => column.species === species),
  );
  return isLeftOut ? [info("equilibrium", "H2O was left out as the solvent; write H2O(l) to say so", statement)] : [];
});

const constantsOfPressure = onIceTable(({ columns, reaction }, statement) => {
  const { constant } = statement;
  const order = columns.reduce(
    (sum, { species }) => sum + species.coefficient.toNumber() * (reaction.products.includes(species) ? 1 : -1),
    0,
  );
  if (constant.kind !== "name" || !/^K_?[pP]$/.test(constant.name) || order === 0) return [];
  const message = `${constant.name} was used with concentrations, and the results are labelled M; convert it to Kc first`;
  return [warning("equilibrium", message, constant)];
});

const ionsOfWater = onIceTable(({ columns, reaction }, statement) => {
  const products = columns.filter(({ species }) => reaction.products.includes(species));
  const ions = products.filter(({ species }) => IONS_OF_WATER.includes(species.formula.name));
  const isAcidOrBase = ions.length === 1 && products.length < columns.length;
  if (!isAcidOrBase || products.some(({ final }) => final.measure.value.gt(NEAR_PURE_WATER))) return [];
  return [
    warning(
      "equilibrium",
      `${ions[0]!.name} is so low that water's own ions matter, and they were left out`,
      statement,
    ),
  ];
});

export const ON_AN_ICE_TABLE: readonly Check[] = [
  unusedConcentrations,
  earlierEquilibria,
  solventWater,
  constantsOfPressure,
  ionsOfWater,
];
