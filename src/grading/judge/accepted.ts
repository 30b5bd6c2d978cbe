// The values and the figures that a key accepts in one unit.
import { Dec, type Decimal, ZERO, powerOfTen, settle } from "../../number/decimal.js";
import { type Measure, asPrinted, exactly, isExact, rounded, roundedValue } from "../../number/measure.js";
import { convert } from "../../quantity/convert.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { rescale } from "../../quantity/rescale.js";
import type { Unit } from "../../units/unit.js";
import type { GradeOptions } from "../verdict.js";

/** An exact key has no last digit, so this many figures of it are asked for. */
export const FIGURES_OF_AN_EXACT_KEY = 3;
const LARGEST_SLACK = new Dec("0.1");

export interface Accepted {
  /** The key in that unit, without its uncertainty. */
  readonly measure: Measure;
  /** The unrounded key, and the printed key converted both before and after rounding. */
  readonly centres: readonly Decimal[];
  /** 0 °C is a temperature like any other, and no true zero. */
  readonly isReading: boolean;
  /** Whether the key prints as zero, as 99 does when it is rounded down to the hundreds. */
  readonly printsZero: boolean;
  /** The values that are near enough to each centre. */
  readonly ranges: readonly (readonly [low: Decimal, high: Decimal])[];
  readonly figures: readonly [least: number, most: number];
}

function wantedFigures(key: Measure, { sigFigs = "exact" }: GradeOptions): Accepted["figures"] {
  if (sigFigs === "ignore") return [0, Infinity];
  if (typeof sigFigs === "object") return [sigFigs.min ?? 1, sigFigs.max ?? Infinity];
  if (isExact(key)) return [Math.min(FIGURES_OF_AN_EXACT_KEY, settle(key.value).sd()), Infinity];
  return [key.figures, sigFigs === "at-least" ? Infinity : key.figures];
}

export function acceptedIn(given: Quantity, unit: Unit, options: GradeOptions): Accepted {
  const { rounding, tolerance: { percent, digits } = {} } = options;
  const key = withMeasure(given, asPrinted(given.measure));
  const { measure, unit: used } = convert(key, unit);
  const printedKey = rounded(key.measure, rounding);
  const printed = convert(withMeasure(key, printedKey), unit).measure.value;
  const all = [...(digits === 0 ? [] : [settle(measure.value)]), settle(printed), roundedValue(measure, rounding)];
  const centres = all.filter((centre, i) => !all.slice(0, i).some((earlier) => earlier.eq(centre)));
  const lastDigit = isExact(measure) ? ZERO : powerOfTen(-measure.place);
  // A percentage is of the key as it is printed, which matters on a temperature scale.
  const share = percent && exactly(Dec.max(key.measure.value.abs(), printedKey.value.abs()).times(percent).div(100));
  const tolerated = share ? settle(rescale(share, key.unit, used).value) : ZERO;
  const ranges = centres.map((centre) => {
    const size = centre.plus(used.single?.offset ?? ZERO).abs();
    const byDigit = digits === undefined ? Dec.min(lastDigit, size.times(LARGEST_SLACK)) : lastDigit.times(digits);
    const slack = Dec.max(byDigit, tolerated);
    return [centre.minus(slack), centre.plus(slack)] as const;
  });
  const printsZero = measure.printsZero || roundedValue(measure, rounding).isZero();
  return { measure, centres, ranges, printsZero, isReading: used.isReading, figures: wantedFigures(measure, options) };
}
