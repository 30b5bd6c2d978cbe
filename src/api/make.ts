// The ways to make a SigFloat from text or a number.
import { ATOMIC_WEIGHTS, type WeightOptions } from "../chemistry/elements.js";
import { readFormula } from "../chemistry/formula/formula.js";
import { type ReadingOptions, checkReadingOptions } from "../number/read-number.js";
import type { RoundingOptions } from "../number/rounding.js";
import { PROPAGATIONS } from "../number/uncertainty/uncertainty.js";
import { type UncertaintyOptions, addedUpBy } from "../quantity/plus-minus.js";
import { molarMassOf } from "../quantity/substance/molar-mass.js";
import { type Quantity, quantityOf, asExact, roundedToFigures, withTag } from "../quantity/quantity.js";
import { readQuantity } from "../quantity/read-quantity.js";
import { type Operand, SigFloat, unwrap } from "./sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import { listenerOf } from "../support/notes.js";
import { checkChoice } from "../support/options.js";
import { type UnitMap, parseTaggedUnit } from "../units/read/parse-unit.js";
import type { TaggedUnit } from "../units/tag.js";
import { unitText } from "../units/unit-text.js";
import { NO_UNIT } from "../units/unit.js";

/** Options of {@link sf}. */
export interface MakeOptions extends ReadingOptions, UncertaintyOptions {
  /** The significant figures, in place of those that the value shows. */
  readonly sigFigs?: number;
  /** The decimal place of the last significant digit, in place of the one that the value shows. */
  readonly precision?: number;
}

function read(value: Operand, units: string | UnitMap | undefined, options: ReadingOptions): Quantity {
  const { unit, tag }: TaggedUnit =
    units === undefined ? { unit: NO_UNIT } : parseTaggedUnit(units, listenerOf(options));
  const quantity = typeof value === "string" ? readQuantity(value, unit, options).quantity : unwrap(value);
  if (unit === NO_UNIT || quantity.unit.key === unit.key) return withTag(quantity, quantity.tag ?? tag);
  if (quantity.unit === NO_UNIT) return quantityOf(quantity.measure, unit, tag);
  const [own, given] = [unitText(quantity.unit), unitText(unit)];
  throw new SigFloatError(
    "ambiguous",
    `the value is in ${own} but the units say ${given}; give the unit once, or convert with to("${given}")`,
  );
}

/**
 * Makes a quantity. Text is a measurement with the figures that it shows. A JavaScript number is exact, since it has no
 * trailing zeros to read, unless `sigFigs` or `precision` is given.
 */
export function sf(value: Operand, units?: string | UnitMap, options: MakeOptions = {}): SigFloat {
  checkReadingOptions(options);
  const { sigFigs, precision, propagation } = options;
  checkChoice("propagation", propagation, PROPAGATIONS);
  if (sigFigs !== undefined && precision !== undefined)
    throw new SigFloatError("domain", "give sigFigs or precision, not both");
  if (typeof units === "object" && units && ("sigFigs" in units || "precision" in units)) {
    throw new SigFloatError("syntax", "options are the third argument: sf(value, undefined, { sigFigs: 3 })");
  }
  const made = SigFloat.wrap(addedUpBy(read(value, units, options), propagation));
  if (sigFigs !== undefined) return made.withSigFigs(sigFigs);
  return precision === undefined ? made : made.withPrecision(precision);
}

/** Makes a count or a defined value, which limits the figures of no result. */
export function exact(value: Operand, units?: string | UnitMap): SigFloat {
  return SigFloat.wrap(asExact(read(value, units, {})));
}

/** Rounds to a number of significant figures, and keeps no guard digits. */
export function roundSig(value: Operand, figures: number, options?: RoundingOptions): SigFloat {
  return SigFloat.wrap(roundedToFigures(unwrap(value), figures, options?.rounding));
}

/** The molar mass of a formula such as `CuSO4·5H2O`, in g/mol, to the coarsest place of its atomic weights. */
export function molarMass(formula: string, options?: WeightOptions): SigFloat {
  checkChoice("atomicWeights", options?.atomicWeights, ATOMIC_WEIGHTS);
  return SigFloat.wrap(molarMassOf(readFormula(formula), options?.atomicWeights));
}
