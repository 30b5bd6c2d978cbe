// Judges the ± of an answer. Both measures are in one unit.
import { powerOfTen, settle } from "../../number/decimal.js";
import { type Measure, asPrinted, roundedValue, uncertaintyOf } from "../../number/measure.js";
import { roundToFigures } from "../../number/rounding.js";
import type { GradeOptions, Verdict } from "../verdict.js";

/** Courses differ on whether an uncertainty has one figure or two, but none allows more. */
const MOST_FIGURES = 2;

/** One in the last digit of ± 0.1 reaches down to nothing, so it must also be within a factor of two. */
function isNear(given: Measure, wanted: Measure, { rounding }: GradeOptions): boolean {
  const [size, lastDigit] = [settle(given.value), powerOfTen(-wanted.place)];
  return [settle(wanted.value), roundedValue(wanted, rounding)].some(
    (centre) =>
      (size.minus(centre).abs().lte(lastDigit) && size.times(2).gte(centre)) ||
      roundToFigures(centre, 1, rounding).eq(size),
  );
}

/** Whether the answer gave the key's share of its value, correctly rounded. */
function isRightShare({ uncertainty }: Measure, key: Measure, wanted: Measure): boolean {
  const percent = uncertainty?.typed?.percent;
  if (!percent || key.value.isZero()) return false;
  return roundToFigures(settle(wanted.value.div(key.value.abs()).times(100)), percent.sd()).eq(percent);
}

/** Undefined if the key has none. */
export function judgeUncertainty(answer: Measure, key: Measure, options: GradeOptions): Verdict["uncertainty"] {
  const [given, wanted] = [uncertaintyOf(answer), uncertaintyOf(key)];
  if (!wanted) return undefined;
  if (!given) return "missing";
  return isNear(given, wanted, options) || isRightShare(answer, key, wanted) ? "ok" : "wrong";
}

/**
 * Beside a typed uncertainty, a value has the right figures if it ends where that does. Undefined without one.
 * `written` lists the figure counts that the value can stand for.
 */
export function figuresBesideUncertainty(answer: Measure, written: readonly number[]): Verdict["sigFigs"] | undefined {
  const given = answer.uncertainty?.typed?.place === undefined ? undefined : uncertaintyOf(answer);
  if (!given) return undefined;
  const { figures, printsZero } = asPrinted(answer);
  // Beside a zero, nothing shows where the figures of ± 300 end.
  if (printsZero) return given.value.sd() > MOST_FIGURES ? "too-many" : "ok";
  if (given.figures > MOST_FIGURES || written[0]! > figures) return "too-many";
  return written.includes(figures) ? "ok" : "too-few";
}
