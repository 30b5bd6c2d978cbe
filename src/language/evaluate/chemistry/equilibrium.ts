// Sets up an ICE table from the `[X]` variables, and gives them their final values.
import { settled, slopesAt } from "../../../chemistry/equilibrium.js";
import { type Reaction, type Species, speciesOf } from "../../../chemistry/reaction/reaction.js";
import { Dec, type Decimal } from "../../../number/decimal.js";
import { type Measure, exactly } from "../../../number/measure.js";
import { type Dependence, propagated } from "../../../number/uncertainty/propagate.js";
import { MOLAR, pureNumber } from "../../../quantity/functions.js";
import { type Quantity, exactNumber, quantityOf } from "../../../quantity/quantity.js";
import { SigFloatError } from "../../../support/errors.js";
import { describeUnit } from "../../../units/describe.js";
import { NO_UNIT } from "../../../units/unit.js";
import { concentrationNames, concentrationsAmong, isPureSolidOrLiquid } from "../../concentrations.js";
import type { Equilibrium } from "../../syntax.js";
import type { Context } from "../context.js";
import { evaluateScalar } from "../expression.js";
import type { Result } from "../statement.js";
import { type Scalar, withFewest } from "../scalar.js";
import { requireScalar } from "../value.js";
import { asPlainNumber, powerOfStandard } from "./standard-states.js";

interface Start {
  readonly species: Species;
  readonly order: Decimal;
  /** The variable that it starts from, if there is one. */
  readonly from: { readonly name: string; readonly value: Scalar } | undefined;
  /** The variables that get its final value, the best first. */
  readonly names: readonly string[];
  readonly initial: Quantity;
}

function inMolesPerLitre(name: string, { quantity }: Scalar): Quantity {
  const { unit, measure } = quantity;
  if (unit !== NO_UNIT && unit.dimension !== MOLAR.dimension)
    throw new SigFloatError("dimension", `${name} must be a concentration, not ${describeUnit(unit)}`);
  if (measure.value.isNeg()) throw new SigFloatError("domain", `${name} cannot be below 0`);
  return asPlainNumber(quantity, [MOLAR]);
}

/** Among ions and dissolved things, water with no state and no concentration is the solvent. */
function isSolvent({ species: { formula }, from }: Start, reaction: Reaction): boolean {
  const isAqueous = speciesOf(reaction).some((each) => each.formula.charge !== 0 || each.formula.state === "aq");
  return formula.name === "H2O" && formula.state === undefined && !from && isAqueous;
}

function startsOf(reaction: Reaction, statement: Equilibrium, { variables }: Context): Start[] {
  const among = speciesOf(reaction).filter((species) => !isPureSolidOrLiquid(species));
  const twice = among.find(
    (species, i) => among.findIndex(({ formula }) => formula.name === species.formula.name) !== i,
  );
  if (twice)
    throw new SigFloatError(
      "domain",
      `${twice.formula.name} is on both sides, so its one variable cannot tell them apart`,
    );
  const concentrations = concentrationsAmong(variables.keys(), among, reaction);
  const held = concentrations.map((each) => ({ ...each, value: requireScalar(variables.get(each.name)!, statement) }));
  // Variables stand in the order of their last assignment, and a new [X]0 starts afresh.
  const afresh = held.findLastIndex(({ species, isInitial }) => species && isInitial);
  const usable = held.filter(({ value }, i) => !value.isSettled || i > afresh);
  const starts = among.map((species): Start => {
    const own = usable.filter((each) => each.species === species);
    const from = own.find(({ value }) => value === own.at(-1)!.value);
    const current = held.filter((each) => each.species === species && !each.isInitial).map(({ name }) => name);
    return {
      species,
      order: reaction.products.includes(species) ? species.coefficient : species.coefficient.neg(),
      from,
      names: [...new Set([...concentrationNames(species, reaction), ...current])],
      initial: from ? inMolesPerLitre(from.name, from.value) : exactNumber(0),
    };
  });
  return starts.filter((start) => !isSolvent(start, reaction));
}

/** Some books give it a unit, which must then be the one that the reaction implies. */
function constantOf({ quantity }: Scalar, starts: readonly Start[]): Measure {
  const power = powerOfStandard(quantity.unit, MOLAR);
  const order = Dec.sum(...starts.map((start) => start.order));
  if (power !== undefined && !order.eq(power))
    throw new SigFloatError(
      "dimension",
      `this reaction's constant has no unit, or is in M^${order.toString()}, not in M^${power}`,
    );
  return pureNumber(asPlainNumber(quantity, [MOLAR]), "an equilibrium constant is a pure number");
}

function cannotStart(starts: readonly Start[]): SigFloatError {
  const missing = starts.filter(({ initial }) => initial.measure.value.isZero()).map(({ names }) => names[0]);
  const advice = `give a starting value, as in ${missing[0]!} = 0.100 M, or mark a solid with (s) and a liquid with (l)`;
  return new SigFloatError(
    "domain",
    `this reaction can go neither way, since ${missing.join(", ")} are all 0; ${advice}`,
  );
}

/** That of which x is the molar solubility. */
function dissolvingSolid({ reactants: [only, second] }: Reaction): Species | undefined {
  return only?.formula.state === "s" && only.coefficient.eq(1) && !second ? only : undefined;
}

/** Its value is x: how far the reaction goes, in whichever direction. */
export function evaluateEquilibrium(statement: Equilibrium, context: Context): Result {
  const { reaction } = statement;
  if (!reaction)
    throw new SigFloatError("domain", 'equilibrium needs a reaction before it, as in "reaction HF <=> H+ + F-"');
  const constant = evaluateScalar(statement.constant, context);
  const starts = startsOf(reaction, statement, context);
  if (starts.length === 0)
    throw new SigFloatError("domain", "this reaction has only solids and liquids, and no concentration to find");
  const columns = starts.map(({ order, initial }) => ({ order, initial: initial.measure.value }));
  const plainConstant = constantOf(constant, starts);
  const solution = settled(columns, plainConstant.value);
  if (!solution) throw cannotStart(starts);

  const measured = [
    constant,
    ...starts.flatMap(({ from }) => (from && !from.value.quantity.measure.value.isZero() ? from.value : [])),
  ];
  const inputs = [plainConstant, ...starts.map(({ initial }) => initial.measure)];
  const slopes = inputs.some(({ uncertainty }) => uncertainty)
    ? slopesAt(columns, plainConstant.value, solution)
    : undefined;
  const dependences = (ownSlopes: readonly Decimal[] = []): Dependence[] =>
    ownSlopes.map((slope, i) => [inputs[i]!, () => slope]);
  const molarity = (value: Decimal, ownSlopes: readonly Decimal[] | undefined, species: Species | undefined): Scalar =>
    withFewest(
      quantityOf(
        propagated(exactly(value), ...dependences(ownSlopes)),
        MOLAR,
        species && { substance: species.formula.name, origin: "carried" },
      ),
      measured,
    );
  const finals = solution.finals.map((final, i): Scalar => ({
    ...molarity(final, slopes?.finals[i], starts[i]!.species),
    isSettled: true,
  }));
  context.values?.explain(statement, {
    kind: "ice",
    reaction,
    columns: starts.map(({ species, names, initial, order }, i) => ({
      species,
      order,
      name: names[0]!,
      initial,
      isMade: order.isPos() !== solution.extent.isNeg(),
      final: finals[i]!.quantity,
    })),
    goesBackward: solution.extent.isNeg(),
    reads: starts.flatMap(({ from }) => from?.name ?? []),
  });
  const alsoSets = new Map(starts.flatMap(({ names }, i) => names.map((name) => [name, finals[i]!] as const)));
  return {
    value: molarity(solution.extent.abs(), slopes?.distance, dissolvingSolid(reaction)),
    formula: undefined,
    alsoSets,
  };
}
