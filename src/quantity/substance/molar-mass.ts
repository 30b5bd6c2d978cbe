import type { AtomicWeights } from "../../chemistry/elements.js";
import { type Formula, withState } from "../../chemistry/formula/formula.js";
import { gramsPerMole } from "../../chemistry/molar-mass.js";
import { formulaOfSubstance } from "../../chemistry/substance.js";
import { unitOf } from "../../units/unit.js";
import { type Quantity, quantityOf } from "../quantity.js";

export const GRAMS_PER_MOLE = unitOf("g mol-1");

export function molarMassOf(given: Formula | string, table: AtomicWeights = "full"): Quantity {
  const formula = typeof given === "string" ? formulaOfSubstance(given) : given;
  return quantityOf(gramsPerMole(formula, table), GRAMS_PER_MOLE, { substance: withState(formula), origin: "carried" });
}
