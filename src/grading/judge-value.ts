import { Dec, type Decimal, ZERO, addCleanly, powerOfTen } from "../number/decimal.js";
import { type Measure, isExact, rounded, roundedValue } from "../number/measure.js";
import { roundToFigures } from "../number/rounding.js";
import { convert } from "../quantity/convert.js";
import { type Quantity, withMeasure } from "../quantity/quantity.js";
import type { Unit } from "../units/unit.js";
import type { GradeOptions, Verdict } from "./verdict.js";

/** An exact key has no last digit, so this many figures of it are asked for. */
export const FIGURES_OF_AN_EXACT_KEY = 3;
const LARGEST_SLACK = 0.1;

/** The key as it stands in the student's unit. */
export interface Target {
  readonly measure: Measure;
  /** The unrounded key, and the printed key converted both before and after rounding. */
  readonly centres: readonly Decimal[];
  /** How far the scale's zero is from true zero, so that a percentage means the same in °C and in kelvin. */
  readonly offset: Decimal;
}

export function targetIn(key: Quantity, unit: Unit, { rounding }: GradeOptions): Target {
  const { measure, unit: used } = convert(key, unit);
  const printed = convert(withMeasure(key, rounded(key.measure, rounding)), unit).measure.value;
  return {
    measure,
    centres: [measure.value, printed, roundedValue(measure, rounding)],
    offset: used.single?.offset ?? ZERO,
  };
}

function isNear(value: Decimal, { measure, centres, offset }: Target, percent: number): boolean {
  const lastDigit = isExact(measure) ? ZERO : powerOfTen(-measure.place);
  return centres.some((centre) => {
    const size = centre.plus(offset).abs();
    const slack = Dec.max(Dec.min(lastDigit, size.times(LARGEST_SLACK)), size.times(percent).div(100));
    return addCleanly(addCleanly(value, centre.neg()).abs(), slack.neg()).lte(0);
  });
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
  if (value.isZero()) return measure.printsZero ? "ok" : "wrong";
  const isRight = (candidate: Decimal): boolean =>
    isNear(candidate, target, options.tolerance?.percent ?? 0) || isRoundedKey(candidate, written, target, options);
  if (isRight(value)) return "ok";
  if (measure.printsZero) return "wrong";
  if (isRight(value.neg())) return "sign";
  const shift = measure.value.e - value.e;
  return [shift - 1, shift, shift + 1].some((power) => power !== 0 && isRight(value.times(powerOfTen(power))))
    ? "power-of-ten"
    : "wrong";
}
