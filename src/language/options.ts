import { ATOMIC_WEIGHTS, type WeightOptions } from "../chemistry/elements.js";
import { type ReadingOptions, checkReadingOptions } from "../number/read-number.js";
import { ROUNDING_MODES, type RoundingOptions } from "../number/rounding.js";
import { PROPAGATIONS } from "../number/uncertainty/uncertainty.js";
import type { UncertaintyOptions } from "../quantity/plus-minus.js";
import type { RandomOptions } from "../quantity/random.js";
import { checkChoice } from "../support/options.js";
import { RULES, type Rule } from "./evaluate/scalar.js";

/** Options of {@link evaluate}. `rounding` is the mode of `round` and `roundTo`; printing takes its own. */
export interface EvaluateOptions
  extends ReadingOptions, RoundingOptions, RandomOptions, WeightOptions, UncertaintyOptions {
  readonly rule?: Rule;
  /** `"measured"` makes every typed number a measurement, even a count or a conversion factor. */
  readonly integers?: "exact" | "measured";
  /** The unit of an inverse trigonometric function's result. The default is `"rad"`. */
  readonly angles?: "rad" | "deg";
  /** `"physics"` sets `angles: "deg"`, `rule: "fewest"` and `trailingZeros: "significant"`, unless they are given. */
  readonly preset?: "physics";
}

export const INTEGERS = ["exact", "measured"] as const;
export const ANGLE_UNITS = ["rad", "deg"] as const;
export const PRESETS = ["physics"] as const;

export function checkEvaluateOptions(options: EvaluateOptions): void {
  checkReadingOptions(options);
  checkChoice("rule", options.rule, RULES);
  checkChoice("integers", options.integers, INTEGERS);
  checkChoice("rounding", options.rounding, ROUNDING_MODES);
  checkChoice("angles", options.angles, ANGLE_UNITS);
  checkChoice("atomicWeights", options.atomicWeights, ATOMIC_WEIGHTS);
  checkChoice("propagation", options.propagation, PROPAGATIONS);
  checkChoice("preset", options.preset, PRESETS);
}

/** The options with those of their preset filled in. */
export function withPreset<Options extends EvaluateOptions>(options: Options): Options {
  if (options.preset !== "physics") return options;
  const { angles = "deg", rule = "fewest", trailingZeros = "significant" } = options;
  return { ...options, angles, rule, trailingZeros };
}
