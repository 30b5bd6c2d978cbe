import { checkChoice } from "../support/options.js";
import { Dec, type Decimal, powerOfTen, settle } from "./decimal.js";

/** How to round. `"half-up"`, the default, sends ties away from zero; `"up"` and `"down"` are away from and toward it. */
export type RoundingMode = "half-up" | "half-even" | "half-down" | "up" | "down" | "ceil" | "floor";

/** Options of every operation that rounds. */
export interface RoundingOptions {
  readonly rounding?: RoundingMode;
}

const MODES: Record<RoundingMode, Decimal.Rounding> = {
  "half-up": Dec.ROUND_HALF_UP,
  "half-even": Dec.ROUND_HALF_EVEN,
  "half-down": Dec.ROUND_HALF_DOWN,
  up: Dec.ROUND_UP,
  down: Dec.ROUND_DOWN,
  ceil: Dec.ROUND_CEIL,
  floor: Dec.ROUND_FLOOR,
};
export const ROUNDING_MODES = Object.keys(MODES) as RoundingMode[];

function decimalMode(mode: RoundingMode | undefined): Decimal.Rounding {
  checkChoice("rounding", mode, ROUNDING_MODES);
  return MODES[mode ?? "half-up"];
}

export function roundToFigures(value: Decimal, figures: number, mode?: RoundingMode): Decimal {
  return settle(value).toSignificantDigits(figures, decimalMode(mode));
}

/** `place` counts decimals: 2 is hundredths and -2 is hundreds. */
export function roundToPlace(value: Decimal, place: number, mode?: RoundingMode): Decimal {
  const figures = value.e + 1 + place;
  if (figures >= 1) return roundToFigures(value, figures, mode);
  return settle(value).toNearest(powerOfTen(-place), decimalMode(mode));
}
