// ICE tables and equilibrium constants that give a result, but probably not the one that was meant.
import { formulaInName } from "../../chemistry/formula/formula.js";
import { type Species, speciesOf } from "../../chemistry/reaction/reaction.js";
import { MOLAR } from "../../quantity/functions.js";
import { type Note, info, noteAt, warning } from "../../support/notes.js";
import { unitText } from "../../units/unit-text.js";
import { NO_UNIT } from "../../units/unit.js";
import { concentrationsAmong, isPureSolidOrLiquid } from "../concentrations.js";
import { nameOf } from "../dependencies.js";
import { ATMOSPHERE, powerOfStandard } from "../evaluate/chemistry/standard-states.js";
import type { IceColumn, IceTable } from "../evaluate/chemistry/working.js";
import { scalarNamed } from "../evaluate/context.js";
import { isEquilibriumName } from "../resolve/unitless-constants.js";
import type { Equilibrium } from "../syntax.js";
import type { Check, Facts, ScalarCheck } from "./facts.js";

/** In mol/L. Water's own ions shift a smaller concentration by a percent or more. */
const NEAR_PURE_WATER = 1e-6;
const ACID_IONS = ["H+", "H3O+"];
const IONS_OF_WATER = [...ACID_IONS, "OH-"];

/** `Ksp/[Cl-]` is in M⁻¹ unless it is asked for in M. */
export const oddPowersBesideConstants: ScalarCheck = ({ statement, nodes, value, formula, context }) => {
  const { unit } = value.quantity;
  const standard = [MOLAR, ATMOSPHERE].find((each) => (powerOfStandard(unit, each) ?? 1) !== 1);
  const constant = nodes.find(
    (node) =>
      node.kind === "name" && isEquilibriumName(node.name) && context.values?.get(node)?.quantity.unit === NO_UNIT,
  );
  if (!standard || constant?.kind !== "name" || formula?.kind === "convert" || isEquilibriumName(nameOf(statement)))
    return [];
  const message = `${constant.name} has no unit, which left the result in ${unitText(unit)}; write "to ${unitText(standard)}", or "to 1" for a plain number`;
  return [warning("equilibrium", message, constant)];
};

function onIceTable(check: (table: IceTable, statement: Equilibrium, facts: Facts) => Note[]): Check {
  return (facts) => {
    const { statement, context } = facts;
    const table = context.values?.workingOf(statement);
    return statement.kind === "equilibrium" && table?.kind === "ice" ? check(table, statement, facts) : [];
  };
}

function isIn(names: readonly string[], { formula }: Species): boolean {
  return names.includes(formula.name);
}

/** The missing species that a substance such as NaF or HCl most likely brings. */
function broughtBy(substance: string, missing: readonly IceColumn[]): IceColumn | undefined {
  const symbols = formulaInName(substance)?.pieces.map(({ text }) => text) ?? [];
  const shared = missing.find(({ species }) =>
    symbols.some((each) => each !== "H" && each !== "O" && species.formula.atoms.has(each)),
  );
  return shared ?? missing.find(({ species }) => isIn(IONS_OF_WATER, species));
}

const unusedConcentrations = onIceTable(({ reaction, columns, reads }, statement, { context: { variables } }) => {
  const used = reads.flatMap((name) => scalarNamed(name, variables)?.limits.map((limit) => limit.name) ?? []);
  const strays = concentrationsAmong(variables.keys(), speciesOf(reaction), reaction).filter(
    ({ name, species }) => !species && !used.includes(name) && !scalarNamed(name, variables)?.isSettled,
  );
  const missing = columns.filter(({ initial }) => initial.measure.value.isZero());
  return strays.flatMap(({ name, substance }) => {
    const likely = broughtBy(substance, missing);
    const message = `${name} is not in the reaction, and was left out; if it brings ions, assign them, as in ${likely?.name} = ${name}`;
    return likely ? warning("equilibrium", message, statement) : [];
  });
});

/** A concentration that is given anew is as likely a new problem as a disturbance of the old one. */
const earlierEquilibria = onIceTable(({ reads }, statement, { context: { variables } }) => {
  const carried = reads.filter((name) => scalarNamed(name, variables)?.isSettled);
  const isGivenAnew = reads.some((name) => scalarNamed(name, variables)?.origin !== "computed");
  const message = `${carried.join(", ")} started where the equilibrium before left off; to start afresh, give the new values as [X]0`;
  return carried.length > 0 ? [noteAt(isGivenAnew ? "warning" : "info", "equilibrium", message, statement)] : [];
});

const solventWater = onIceTable(({ reaction, columns }, statement) => {
  const isLeftOut = speciesOf(reaction).some(
    (species) => !isPureSolidOrLiquid(species) && !columns.some((column) => column.species === species),
  );
  return isLeftOut ? [info("equilibrium", "H2O was left out as the solvent; write H2O(l) to say so", statement)] : [];
});

interface Misuse {
  readonly names: RegExp;
  readonly applies: (table: IceTable) => boolean;
  readonly advice: string;
}

function changesMoles({ columns }: IceTable): boolean {
  return columns.reduce((sum, { order }) => sum + order.toNumber(), 0) !== 0;
}

/** Constants whose name says that they are not that of the reaction as it stands. */
const MISUSES: readonly Misuse[] = [
  { names: /^K_?[pP]$/, applies: changesMoles, advice: "it is for pressures, so convert it first: Kc = Kp/(R T)^Δn" },
  { names: /^pK/, applies: () => true, advice: "it is a logarithm, so write 10^-pK" },
  {
    names: /^K_?sp$/,
    applies: ({ reaction }) => reaction.products.some(({ formula }) => formula.state === "s"),
    advice: "it is for dissolving, so put the solid on the left",
  },
  {
    names: /^K_?b$/,
    applies: ({ reaction }) => reaction.products.some((each) => isIn(ACID_IONS, each)),
    advice: "this is an acid, whose Ka is Kw/Kb",
  },
  {
    names: /^K_?a$/,
    applies: ({ reaction }) => reaction.products.some((each) => isIn(["OH-"], each)),
    advice: "this is a base, whose Kb is Kw/Ka",
  },
];

const misusedConstants = onIceTable((table, { constant }) => {
  if (constant.kind !== "name") return [];
  const misuse = MISUSES.find(({ names, applies }) => names.test(constant.name) && applies(table));
  return misuse
    ? [warning("equilibrium", `${constant.name} was used as it stands, but ${misuse.advice}`, constant)]
    : [];
});

const ionsOfWater = onIceTable(({ columns }, statement) => {
  const products = columns.filter(({ order }) => order.isPos());
  const [ion, second] = products.filter(({ species }) => isIn(IONS_OF_WATER, species));
  const isGiven = !ion?.initial.measure.value.isZero();
  if (!ion || second || isGiven || products.some(({ final }) => final.measure.value.gt(NEAR_PURE_WATER))) return [];
  return [
    warning("equilibrium", `${ion.name} is so low that water's own ions matter, and they were left out`, statement),
  ];
});

function backwardNotes({ goesBackward }: IceTable, statement: Equilibrium): Note[] {
  const message = "this runs backward, so x is how much of the products is used up, and no solubility or yield";
  return goesBackward ? [warning("equilibrium", message, statement)] : [];
}

/** Due only where x itself is wanted. */
export const backwardAnswers: Check = onIceTable(backwardNotes);
const backwardVariables = onIceTable((table, statement) =>
  statement.name === undefined ? [] : backwardNotes(table, statement),
);

export const ON_AN_ICE_TABLE: readonly Check[] = [
  misusedConstants,
  unusedConcentrations,
  earlierEquilibria,
  backwardVariables,
  solventWater,
  ionsOfWater,
];
