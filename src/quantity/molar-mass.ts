import { ATOMIC_WEIGHTS } from "../chemistry/elements.js";
import { countAtoms } from "../chemistry/formula.js";
import { type Measure, toPlace } from "../number/measure.js";
import { readNumber } from "../number/read-number.js";
import { sum } from "../number/significance.js";
import { SigFloatError } from "../support/errors.js";
import { unitOf } from "../units/unit.js";
import { type Quantity, quantityOf } from "./quantity.js";

const GRAMS_PER_MOLE = unitOf("g mol-1");

function atomicWeight(element: string): Measure {
  const weight = ATOMIC_WEIGHTS[element];
  if (weight !== undefined) return readNumber(weight, 0, "alone", {}).measure;
  throw new SigFloatError(
    "domain",
    `${element} has no standard atomic weight; use the mass of the isotope that you have`,
  );
}

/** Many atoms of one element are a repeated sum, so the result keeps the coarsest place of the weights. */
export function molarMassOf(formula: string): Quantity {
  const parts = [...countAtoms(formula)].map(([element, count]) => {
    const { value, place } = atomicWeight(element);
    return toPlace(value.times(count), place);
  });
  return quantityOf(parts.reduce(sum), GRAMS_PER_MOLE);
}
