// How an operation hands uncertainty on: to first order, by its slope in each operand.
import { SigFloatError } from "../../support/errors.js";
import type { Decimal } from "../decimal.js";
import { type Measure, withUncertainty } from "../measure.js";
import { type Part, Uncertainty } from "./uncertainty.js";

/** A slope is worked out only for an operand that has an uncertainty. */
export type Dependence = readonly [operand: Measure, slope: () => Decimal];

export function tooSteep(): SigFloatError {
  return new SigFloatError(
    "domain",
    "the uncertainty cannot be carried through here, since the result changes infinitely fast at this value",
  );
}

export function propagated(result: Measure, ...dependences: Dependence[]): Measure {
  const parts = dependences.flatMap(([{ uncertainty }, slopeOf]): Part<Uncertainty>[] => {
    if (!uncertainty) return [];
    const slope = slopeOf();
    if (!slope.isFinite()) throw tooSteep();
    return [[uncertainty, slope]];
  });
  return withUncertainty(result, Uncertainty.from(parts));
}

/** For `result`, which is `original` again with another sign, unit or significance. */
export function restated(result: Measure, { uncertainty }: Measure, factor?: Decimal): Measure {
  return uncertainty ? withUncertainty(result, factor ? uncertainty.times(factor) : uncertainty) : result;
}
