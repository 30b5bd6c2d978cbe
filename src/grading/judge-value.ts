import { Dec, type Decimal, ZERO, powerOfTen, settle } from "../number/decimal.js";
import { type Measure, exactly, isExact, rounded, roundedValue } from "../number/measure.js";
import { roundToFigures } from "../number/rounding.js";
import { convert } from "../quantity/convert.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import { rescale } from "../quantity/rescale.js";
import type { Unit } from "../units/unit.js";
import type { GradeOptions, Verdict } from "./verdict.js";

/** An exact key has no last digit, so this many figures of it are asked for. */
export const FIGURES_OF_AN_EXACT_KEY = 3;
const LARGEST_SLACK = new Dec("0.1");

/** The key as it stands in the student's unit. */
export interface Target {
  readonly measure: Measure;
  /** The unrounded key, and the printed key converted both before and after rounding. */
  readonly centres: readonly Decimal[];
  /** 0 °C is a temperature like any other, and no true zero. */
  readonly isReading: boolean;
  /** The values that are near enough to each centre. */
  readonly ranges: readonly (readonly [low: Decimal, high: Decimal])[];
}

export function targetIn(key: Quantity, unit: Unit, { rounding, tolerance }: GradeOptions): Target {
  const { measure, unit: used } = convert(key, unit);
  const printedKey = rounded(key.measure, rounding);
  const printed = convert(withMeasure(key, printedKey), unit).measure.value;
  const all = [settle(measure.value), settle(printed), roundedValue(measure, rounding)];
  const centres = all.filter((centre, i) => !all.slice(0, i).some((earlier) => earlier.eq(centre)));
  const lastDigit = isExact(measure) ? ZERO : powerOfTen(-measure.place);
  // A percentage is of the key as it is printed, which matters on a temperature scale.
  const share =
    tolerance && exactly(Dec.max(key.measure.value.abs(), printedKey.value.abs()).times(tolerance.percent).div(100));
  const tolerated = share ? settle(rescale(share, key.unit, used).value) : ZERO;
  const ranges = centres.map((centre) => {
    const size = centre.plus(used.single?.offset ?? ZERO).abs();
    const slack = Dec.max(Dec.min(lastDigit, size.times(LARGEST_SLACK)), tolerated);
    return [centre.minus(slack), centre.plus(slack)] as const;
  });
  return { measure, centres, ranges, isReading: used.isReading };
}

/** Whether the value is the key rounded to the figures that the student wrote, where that is allowed. */
function isRoundedKey(
  value: Decimal,
  written: readonly number[],
  { measure, centres }: Target,
  options: GradeOptions,
): boolean {
  const fewest = options.sigFigs !== "ignore" ? 1 : isExact(measure) ? FIGURES_OF_AN_EXACT_KEY : Infinity;
  return written.some(
    (figures) =>
      figures >= fewest &&
      figures < measure.figures &&
      centres.some((centre) => roundToFigures(centre, figures, options.rounding).eq(value)),
  );
}

/** `written` lists the figure counts that the answer can stand for: 600 has one, two or three. */
export function judgeValue(
  value: Decimal,
  written: readonly number[],
  target: Target,
  options: GradeOptions,
): Verdict["value"] {
  const { measure } = target;
  if (value.isZero() && !target.isReading) return measure.printsZero ? "ok" : "wrong";
  const isRight = (candidate: Decimal): boolean =>
    target.ranges.some(([low, high]) => candidate.gte(low) && candidate.lte(high)) ||
    isRoundedKey(candidate, written, target, options);
  if (isRight(value)) return "ok";
  if (measure.printsZero || value.isZero()) return "wrong";
  if (isRight(value.neg())) return "sign";
  const shift = measure.value.e - value.e;
  return [shift - 1, shift, shift + 1].some((power) => power !== 0 && isRight(value.times(powerOfTen(power))))
    ? "power-of-ten"
    : "wrong";
}
