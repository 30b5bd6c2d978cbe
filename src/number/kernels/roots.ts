// Square and cube roots to the working digits, of numbers from zero up.
import { type Decimal, ZERO } from "../decimal.js";
import { USUAL as fixed } from "./fixed-point.js";

/** Each doubles the 15 digits that floats give. */
const NEWTON_STEPS = 2;

function root(
  x: Decimal,
  degree: number,
  guess: (x: number) => number,
  improved: (y: bigint, x: bigint) => bigint,
): Decimal {
  if (x.isZero()) return ZERO;
  const tens = Math.floor(x.e / degree);
  const mantissa = fixed.fromDecimal(x, tens * degree);
  let result = fixed.fromFloat(guess(fixed.toFloat(mantissa)));
  for (let step = 0; step < NEWTON_STEPS; step++) result = improved(result, mantissa);
  return fixed.toDecimal(result, tens);
}

export function sqrt(x: Decimal): Decimal {
  return root(x, 2, Math.sqrt, (y, square) => (y + fixed.over(square, y)) >> 1n);
}

export function cbrt(x: Decimal): Decimal {
  return root(x, 3, Math.cbrt, (y, cube) => (2n * y + fixed.over(cube, fixed.times(y, y))) / 3n);
}
