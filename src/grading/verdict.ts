import type { ReadingOptions } from "../number/read-number.js";
import type { RoundingOptions } from "../number/rounding.js";
import { ROUNDING_MODES } from "../number/rounding.js";
import { DECIMAL_MARKS } from "../number/read-number.js";
import { SigFloatError, quote } from "../support/errors.js";
import { checkChoice } from "../support/options.js";

/** What {@link grade} finds. */
export interface Verdict {
  /** True when the value, the unit, the figures and any uncertainty are all `"ok"`. */
  readonly correct: boolean;
  readonly value: "ok" | "sign" | "power-of-ten" | "wrong" | "unreadable";
  readonly unit: "ok" | "missing" | "wrong" | "unknown";
  readonly sigFigs: "ok" | "too-few" | "too-many";
  /** Only against a key that has one. */
  readonly uncertainty?: "ok" | "missing" | "wrong";
  /** The answer as it was read; empty when it was unreadable. */
  readonly readAs: string;
  /** One sentence for the student, which does not give the key away. */
  readonly feedback: string;
}

/** Options of {@link grade}. `rounding` is the mode that the key is printed with. */
export interface GradeOptions extends RoundingOptions, Pick<ReadingOptions, "decimalMark"> {
  /** Also accepts a value within this many percent of the key. */
  readonly tolerance?: { readonly percent: number };
  /** The figures wanted: the key's (`"exact"`, the default), at least the key's, any, or a range. */
  readonly sigFigs?: "exact" | "at-least" | "ignore" | { readonly min?: number; readonly max?: number };
  /** `"same"` asks for the key's own unit. */
  readonly unit?: "any" | "same";
  /** By default `600` passes for one to three figures. `"strict"` counts one, and `"significant"` three. */
  readonly trailingZeros?: "lenient" | "strict" | "significant";
}

export const UNIT_POLICIES = ["any", "same"] as const;
export const ZERO_POLICIES = ["lenient", "strict", "significant"] as const;
export const FIGURE_POLICIES = ["exact", "at-least", "ignore"] as const;

export function checkGradeOptions({
  tolerance,
  sigFigs,
  unit,
  trailingZeros,
  rounding,
  decimalMark,
}: GradeOptions): void {
  checkChoice("unit", unit, UNIT_POLICIES);
  checkChoice("trailingZeros", trailingZeros, ZERO_POLICIES);
  checkChoice("rounding", rounding, ROUNDING_MODES);
  checkChoice("decimalMark", decimalMark, DECIMAL_MARKS);
  const percent: unknown = tolerance?.percent;
  if (tolerance !== undefined && !(typeof percent === "number" && percent >= 0 && percent < Infinity)) {
    throw new SigFloatError(
      "domain",
      `tolerance must be { percent: a number from 0 up }, not ${quote(percent ?? tolerance)}`,
    );
  }
  if (typeof sigFigs !== "object" || sigFigs === null) return checkChoice("sigFigs", sigFigs, FIGURE_POLICIES);
  const { min = 1, max = Infinity } = sigFigs;
  if (!(Number.isInteger(min) && min >= 1 && typeof max === "number" && max >= min)) {
    throw new SigFloatError("domain", "sigFigs needs whole numbers with 1 ≤ min ≤ max");
  }
}
