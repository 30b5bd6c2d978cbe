import { type Decimal, powerOfTen } from "../../number/decimal.js";
import { isExact } from "../../number/measure.js";
import { type RoundingMode, roundToFigures } from "../../number/rounding.js";
import type { GradeOptions, Verdict } from "../verdict.js";
import { type Accepted, FIGURES_OF_AN_EXACT_KEY } from "./accepted.js";

/** Courses differ on ties, so either side of one is right, unless the key's own digits are wanted. */
function fairModes({ rounding = "half-up", tolerance }: GradeOptions): RoundingMode[] {
  return rounding.startsWith("half") && tolerance?.digits !== 0 ? ["half-up", "half-down"] : [rounding];
}

/** The key rounded to fewer figures than it has, where that still earns the value. */
export function roundingsOf(figures: number, { measure, centres }: Accepted, options: GradeOptions): Decimal[] {
  const mayBeShorter = options.sigFigs !== "ignore" && options.tolerance?.digits !== 0;
  const fewest = mayBeShorter ? 1 : isExact(measure) ? FIGURES_OF_AN_EXACT_KEY : Infinity;
  if (figures < fewest || figures >= measure.figures) return [];
  return centres.flatMap((centre) => fairModes(options).map((mode) => roundToFigures(centre, figures, mode)));
}

/** `written` lists the figure counts that the answer can stand for: 600 has one, two or three. */
export function judgeValue(
  value: Decimal,
  written: readonly number[],
  accepted: Accepted,
  options: GradeOptions,
): Verdict["value"] {
  const { measure } = accepted;
  if (value.isZero() && !accepted.isReading) return accepted.printsZero ? "ok" : "wrong";
  const isRight = (candidate: Decimal): boolean =>
    accepted.ranges.some(([low, high]) => candidate.gte(low) && candidate.lte(high)) ||
    written.some((figures) => roundingsOf(figures, accepted, options).some((rounding) => rounding.eq(candidate)));
  if (isRight(value)) return "ok";
  if (measure.printsZero || value.isZero()) return "wrong";
  if (isRight(value.neg())) return "sign";
  const shift = measure.value.e - value.e;
  return [shift - 1, shift, shift + 1].some((power) => power !== 0 && isRight(value.times(powerOfTen(power))))
    ? "power-of-ten"
    : "wrong";
}
