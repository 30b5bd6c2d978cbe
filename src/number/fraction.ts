const LARGEST_DENOMINATOR = 1000;

/** The simple fraction that a float stands for, as numerator and denominator. */
export function toFraction(value: number): [number, number] | undefined {
  for (let denominator = 1; denominator <= LARGEST_DENOMINATOR; denominator++) {
    const numerator = Math.round(value * denominator);
    if (numerator === 0 && Math.abs(value) > 1e-12) continue;
    if (Math.abs(value - numerator / denominator) < 1e-11) return [numerator, denominator];
  }
  return undefined;
}
