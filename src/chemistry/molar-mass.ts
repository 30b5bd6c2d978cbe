import { Dec } from "../number/decimal.js";
import { type Measure, toPlace } from "../number/measure.js";
import { sum } from "../number/significance.js";
import { SigFloatError } from "../support/errors.js";
import { type AtomicWeights, atomicWeight } from "./elements.js";
import { type Formula, massNumberOf } from "./formula/formula.js";

/** In g/mol. Many atoms of one element are a repeated sum, so the result keeps the coarsest place of the weights. */
export function gramsPerMole(formula: Formula, table: AtomicWeights): Measure {
  const massNumber = massNumberOf(formula);
  // An isotope's mass is within about 0.1 of its mass number.
  if (massNumber !== undefined) return toPlace(new Dec(massNumber), 0);
  if (formula.atoms.size === 0)
    throw new SigFloatError("domain", "molar masses leave electrons out; for the mass of one, use m_e");
  const parts = [...formula.atoms].map(([element, count]) => {
    const { value, place } = atomicWeight(element, table);
    return toPlace(value.times(count), place);
  });
  return parts.reduce(sum);
}
