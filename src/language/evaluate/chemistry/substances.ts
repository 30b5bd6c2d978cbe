// Molar masses, and the conversions that rest on them.
import { weighedAlong } from "../../../quantity/substance/chain.js";
import type { Converted } from "../../../quantity/substance/convert-substance.js";
import { massShareOf } from "../../../quantity/substance/mass-percent.js";
import { molarMassOf } from "../../../quantity/substance/molar-mass.js";
import type { MassPercent } from "../../syntax.js";
import type { Context } from "../context.js";
import { type Scalar, byFigures, computed, given } from "../scalar.js";

/** The formula that a variable of this name holds, or else the text itself. */
export function formulaMeantBy(typed: string, { variables }: Context): string {
  const value = variables.get(typed);
  return value?.kind === "text" ? value.text : typed;
}

export function molarMassValue(formula: string, { options }: Context): Scalar {
  return given({ quantity: molarMassOf(formula, options.atomicWeights), name: `molarMass(${formula})` });
}

/** The molar masses in a chain are measurements too, and may limit its result. */
export function crossed(value: Scalar, { quantity, chain }: Converted, context: Context): Scalar {
  const masses = weighedAlong(chain).map((substance) => molarMassValue(substance, context));
  return computed(quantity, [value, ...masses], byFigures, context.rule);
}

export function evaluateMassPercent(node: MassPercent, context: Context): Scalar {
  const formula = formulaMeantBy(node.formula, context);
  const share = massShareOf(node.part, formula, context.options.atomicWeights);
  context.values?.explain(node, { kind: "share", ...share });
  const masses = [node.part, formula].map((each) => molarMassValue(each, context));
  return computed(share.quantity, masses, byFigures, context.rule);
}
