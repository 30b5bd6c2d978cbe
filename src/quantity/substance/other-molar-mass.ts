// A molar mass that is typed as a number tells which substance is meant, as a label would.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { gramsPerMole } from "../../chemistry/molar-mass.js";
import { areOtherFormulas } from "../../chemistry/substance.js";
import { cachedByText } from "../../support/cache.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { DIMENSION } from "../../units/dimensions.js";
import { NO_UNIT, raiseUnit } from "../../units/unit.js";
import { rescale } from "../rescale.js";
import { GRAMS_PER_MOLE } from "./molar-mass.js";
import type { Factor } from "./tag-of-product.js";

/** Of a molar mass, by how much a class's rounded value may differ from it. */
const ROUNDING = 0.015;
const MOLES_PER_GRAM = raiseUnit(GRAMS_PER_MOLE, -1);

/** NaN for what has none. */
const roughMolarMass = cachedByText((substance: string): number => {
  const formula = formulaOrNull(substance);
  const mass = formula && resultOrError(() => gramsPerMole(formula, "full"));
  return !mass || mass instanceof SigFloatError ? NaN : mass.value.toNumber();
});

function asMolarMass({ measure, unit }: Factor): number | undefined {
  if (unit.dimension === GRAMS_PER_MOLE.dimension) return rescale(measure, unit, GRAMS_PER_MOLE).value.toNumber();
  if (unit.dimension === MOLES_PER_GRAM.dimension) return 1 / rescale(measure, unit, MOLES_PER_GRAM).value.toNumber();
  return undefined;
}

/**
 * Whether a factor without a label shows that the product is of something else: it is another molar mass than the
 * substance's, or a mass is divided by the substance's own as a bare number, as in `0.306 g H2O * 2.016/18.015`.
 */
export function changesByMolarMass(named: Factor, factor: Factor, divides: boolean): boolean {
  const substance = named.tag?.substance;
  if (substance === undefined || factor.tag) return false;
  const gapFrom = (typed: number): number => Math.abs(typed / roughMolarMass(substance) - 1);
  const typed = asMolarMass(factor);
  if (typed !== undefined) return gapFrom(typed) > ROUNDING;
  const isBareDivisor = divides && factor.unit === NO_UNIT && !factor.measure.value.isInteger();
  return (
    isBareDivisor && named.unit.dimension === DIMENSION.mass && gapFrom(factor.measure.value.toNumber()) <= ROUNDING
  );
}

/** The mass of N2 over the molar mass of N is the moles of its atoms, and no slip. */
export function dividesByOtherMolarMass(mass: Factor, divisor: Factor): boolean {
  const [own, other] = [mass.tag?.substance, divisor.tag?.substance];
  if (mass.unit.dimension !== DIMENSION.mass || divisor.unit.dimension !== GRAMS_PER_MOLE.dimension) return false;
  return areOtherFormulas(own, other) && [...(formulaOrNull(own!)?.atoms.keys() ?? [])].join() !== other;
}
