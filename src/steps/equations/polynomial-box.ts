// Polynomials in the unknowns, with the highest power first.
import { type Polynomial, type Term, degreeOfTerm, opposite } from "../../language/evaluate/solve/polynomial.js";
import { simplifiedTerm } from "../../language/evaluate/solve/infer-units.js";
import { isExact } from "../../number/measure.js";
import { abs } from "../../quantity/products.js";
import type { Quantity } from "../../quantity/quantity.js";
import { conversionBetween } from "../../units/conversion.js";
import { NO_UNIT } from "../../units/unit.js";
import { BINDING, type Box, atLeast, box, sumBox } from "../box.js";
import { productBox, raisedBox } from "../expression-box.js";
import { unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import type { StepStyle } from "../unit-box.js";

export const ZERO_BOX = box("0", "0");

/** In a simpler unit only where that leaves its number, so that the numbers of an equation still go together. */
export function coefficientBox(coefficient: Quantity, style: StepStyle): Box {
  const unit = simplifiedTerm(coefficient.unit);
  return unroundedBox(conversionBetween(coefficient.unit, unit).isOne ? { ...coefficient, unit } : coefficient, style);
}

/** With either sign. */
export function isPlainOne({ measure, unit }: Quantity): boolean {
  return unit === NO_UNIT && isExact(measure) && measure.value.abs().eq(1);
}

function termBox({ coefficient, powers }: Term, names: readonly string[], style: StepStyle): Box {
  const unknowns = powers.flatMap((power, i) => {
    if (power === 0) return [];
    return power === 1 ? symbolBox(names[i]!) : raisedBox(symbolBox(names[i]!), box(String(power), String(power)));
  });
  const size = abs(coefficient);
  if (unknowns.length === 0) return coefficientBox(size, style);
  return productBox(isPlainOne(size) ? unknowns : [atLeast(BINDING.atom, coefficientBox(size, style)), ...unknowns]);
}

function inOrder(polynomial: Polynomial): Polynomial {
  const firstUnknown = ({ powers }: Term): number => powers.findIndex((power) => power > 0);
  return polynomial.toSorted((a, b) => degreeOfTerm(b) - degreeOfTerm(a) || firstUnknown(a) - firstUnknown(b));
}

export function polynomialBox(polynomial: Polynomial, names: readonly string[], style: StepStyle): Box {
  if (polynomial.length === 0) return ZERO_BOX;
  return sumBox(
    inOrder(polynomial).map((term) => [termBox(term, names, style), term.coefficient.measure.value.isNeg()]),
  );
}

/** One that is zero, with the sign that makes it start with a plus. */
export function upright(polynomial: Polynomial): Polynomial {
  return inOrder(polynomial)[0]?.coefficient.measure.value.isNeg() ? opposite(polynomial) : polynomial;
}

/** One that is zero, as two sides: the unknowns on the left, and what is known on the right. */
export function collectedSides(polynomial: Polynomial, names: readonly string[], style: StepStyle): [Box, Box] {
  const terms = upright(polynomial);
  const unknown = terms.filter((term) => degreeOfTerm(term) > 0);
  const known = terms.filter((term) => degreeOfTerm(term) === 0);
  return [polynomialBox(unknown, names, style), polynomialBox(opposite(known), names, style)];
}
