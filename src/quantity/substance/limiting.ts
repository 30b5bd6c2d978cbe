// Which of the given amounts runs out first.
import type { WeightOptions } from "../../chemistry/elements.js";
import { withState } from "../../chemistry/formula/formula.js";
import {
  type Reaction,
  type Species,
  findSpecies,
  reactionText,
  speciesOf,
} from "../../chemistry/reaction/reaction.js";
import { formulaOfSubstance, isFormula, isSameSubstance } from "../../chemistry/substance.js";
import { SigFloatError } from "../../support/errors.js";
import type { Notify } from "../../support/notes.js";
import { describeUnit } from "../../units/describe.js";
import { DIMENSION } from "../../units/dimensions.js";
import { NO_UNIT } from "../../units/unit.js";
import type { Quantity } from "../quantity.js";
import { least } from "../statistics.js";
import { type Converted, convertSubstance } from "./convert-substance.js";
import { UNIT_OF_BASIS } from "./route.js";

export interface Comparison {
  /** How much of one product each amount would make by itself. */
  readonly yields: readonly Converted[];
  /** The position of the least. */
  readonly limiting: number;
}

function speciesOfAmount({ tag, unit, measure }: Quantity, reaction: Reaction): Species {
  if (!isFormula(tag?.substance))
    throw new SigFloatError("domain", "write each amount with its formula, as in limiting(10.3 g Al, 50.2 g Cl2)");
  if (
    unit !== NO_UNIT &&
    !Object.values(UNIT_OF_BASIS).some((basis) => basis !== NO_UNIT && basis.dimension === unit.dimension)
  )
    throw new SigFloatError(
      "dimension",
      `give ${tag.substance} as a mass, an amount or a count, not as ${describeUnit(unit)}`,
    );
  if (measure.value.isNeg()) throw new SigFloatError("domain", `there cannot be less than no ${tag.substance}`);
  return findSpecies(formulaOfSubstance(tag.substance), reaction);
}

/** The side across from the given species, which must all be used up together. */
function madeFrom(given: readonly Species[], reaction: Reaction): readonly Species[] {
  const repeated = given.find((species, i) => given.indexOf(species) !== i);
  if (repeated) throw new SigFloatError("domain", `${repeated.formula.name} is given twice; add the two amounts`);
  const product = given.find((species) => reaction.products.includes(species));
  if (!product) return reaction.products;
  if (reaction.isReversible && given.every((species) => reaction.products.includes(species))) return reaction.reactants;
  throw new SigFloatError("domain", `${product.formula.name} is no reactant in ${reactionText(reaction)}`);
}

/** They are compared by the yield of `product` if that is one, and otherwise by that of the first. */
export function compareAmounts(
  amounts: readonly Quantity[],
  product: string | undefined,
  chemistry: WeightOptions & { readonly reaction: Reaction },
  notify: Notify,
): Comparison {
  const { reaction } = chemistry;
  const made = madeFrom(
    amounts.map((amount) => speciesOfAmount(amount, reaction)),
    reaction,
  );
  const { formula } = made.find((each) => isSameSubstance(each.formula.name, product)) ?? made[0]!;
  const areVolumes = amounts.every(({ unit }) => unit.dimension === DIMENSION.volume);
  const unit = areVolumes ? amounts[0]!.unit : UNIT_OF_BASIS.amount;
  const isNameEnough = speciesOf(reaction).filter((each) => each.formula.name === formula.name).length === 1;
  const target = {
    unit,
    tag: { substance: isNameEnough ? formula.name : withState(formula), origin: "stated" },
  } as const;
  const yields = amounts.map((amount) => convertSubstance(amount, target, chemistry, notify));
  const quantities = yields.map(({ quantity }) => quantity);
  return { yields, limiting: quantities.indexOf(least(quantities)) };
}
