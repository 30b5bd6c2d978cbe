import { type ReadingOptions, checkReadingOptions } from "../number/read-number.js";
import { ROUNDING_MODES, type RoundingOptions } from "../number/rounding.js";
import type { RandomOptions } from "../quantity/random.js";
import { checkChoice } from "../support/options.js";
import { RULES, type Rule } from "./value.js";

/** Options of {@link evaluate}. `rounding` is the mode of `round` and `roundTo`; printing takes its own. */
export interface EvaluateOptions extends ReadingOptions, RoundingOptions, RandomOptions {
  readonly rule?: Rule;
  /** `"measured"` makes every typed number a measurement, even a count or a conversion factor. */
  readonly integers?: "exact" | "measured";
}

export const INTEGERS = ["exact", "measured"] as const;

export function checkEvaluateOptions(options: EvaluateOptions): void {
  checkReadingOptions(options);
  checkChoice("rule", options.rule, RULES);
  checkChoice("integers", options.integers, INTEGERS);
  checkChoice("rounding", options.rounding, ROUNDING_MODES);
}
