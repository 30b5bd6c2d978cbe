import type { AtomicWeights } from "../../chemistry/elements.js";
import { readFormula, withState } from "../../chemistry/formula/formula.js";
import { gramsPerMole } from "../../chemistry/molar-mass.js";
import { unitOf } from "../../units/unit.js";
import { type Quantity, quantityOf } from "../quantity.js";

export const GRAMS_PER_MOLE = unitOf("g mol-1");

export function molarMassOf(text: string, table: AtomicWeights = "full"): Quantity {
  const formula = readFormula(text);
  return quantityOf(gramsPerMole(formula, table), GRAMS_PER_MOLE, { substance: withState(formula), origin: "carried" });
}
