import { toFraction } from "../number/fraction.js";
import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";

/** Powers of the SI base units, and of any made-up units. A zero power is left out. */
export type Dimensions = ReadonlyMap<string, number>;

/** Powers are fractions held as floats. Passing each through here makes 1/3 + 2/3 exactly 1. */
export function tidyPower(power: number): number {
  if (Number.isInteger(power)) return power + 0;
  const fraction = toFraction(power);
  if (fraction) return fraction[0] / fraction[1] + 0;
  throw new SigFloatError("dimension", `a unit's power must be a simple fraction, not ${power}`);
}

export function checkPower(power: number): void {
  if (!(Math.abs(power) <= LIMITS.unitPower)) {
    throw new SigFloatError("limit", `a unit's power must be between -${LIMITS.unitPower} and ${LIMITS.unitPower}`);
  }
}

export function combineDimensions(parts: Iterable<readonly [Dimensions, number]>): Dimensions {
  const total = new Map<string, number>();
  for (const [dimensions, times] of parts) {
    for (const [base, power] of dimensions) {
      const sum = tidyPower((total.get(base) ?? 0) + power * times);
      if (sum === 0) total.delete(base);
      else total.set(base, sum);
    }
  }
  return total;
}

/** Equal for equal dimensions, and empty for a pure number. */
export function dimensionKey(dimensions: Dimensions): string {
  return [...dimensions]
    .map(([base, power]) => JSON.stringify(base) + power)
    .sort()
    .join();
}

/** Reads the shorthand of the tables, such as `kg m2 s-2`, as pairs of symbol and power. */
export function readShorthand(shorthand: string): [string, number][] {
  return [...shorthand.matchAll(/((?:_\d|[^\s\d-])+)(-?\d+)?/g)].map(([, symbol, power]) => [
    symbol!,
    Number(power ?? 1),
  ]);
}

export function keyOf(shorthand: string): string {
  return dimensionKey(new Map(readShorthand(shorthand)));
}

/** The dimensions that some rule treats specially. */
export const DIMENSION = {
  pure: "",
  length: keyOf("m"),
  mass: keyOf("kg"),
  time: keyOf("s"),
  amount: keyOf("mol"),
  temperature: keyOf("K"),
  volume: keyOf("m3"),
  speed: keyOf("m s-1"),
  force: keyOf("kg m s-2"),
  pressure: keyOf("kg m-1 s-2"),
  concentration: keyOf("mol m-3"),
  freezingConstant: keyOf("K kg mol-1"),
  specificHeat: keyOf("m2 s-2 K-1"),
} as const;
