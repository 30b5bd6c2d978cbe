import type { AtomicWeights } from "../chemistry/elements.js";
import { readFormula } from "../chemistry/formula/formula.js";
import { gramsPerMole } from "../chemistry/molar-mass.js";
import { unitOf } from "../units/unit.js";
import { type Quantity, quantityOf } from "./quantity.js";

const GRAMS_PER_MOLE = unitOf("g mol-1");

export function molarMassOf(formula: string, table: AtomicWeights = "full"): Quantity {
  return quantityOf(gramsPerMole(readFormula(formula), table), GRAMS_PER_MOLE);
}
