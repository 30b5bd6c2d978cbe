// The sine, the cosine and the arctangent to the working digits, for arguments from 1e-26 to 1e26 in size.
import type { Decimal } from "../decimal.js";
import { type FixedPoint, precisionFor, tablesOf, toAllDigits } from "./fixed-point.js";

/** The arctangent starts from the nearest multiple of 1/64. */
const STEPS = 64;

const tables = tablesOf((fixed) => {
  const atanOfOneOver = (n: bigint): bigint => fixed.oddSeries(fixed.one / n, "alternating");
  const signed = fixed.inverseFactorials(Math.PI / 4).map((term, n) => (n % 4 < 2 ? term : -term));
  return {
    // Machin's formula.
    quarterTurn: 8n * atanOfOneOver(5n) - 2n * atanOfOneOver(239n),
    cosine: signed.filter((_, n) => n % 2 === 0).reverse(),
    sine: signed.filter((_, n) => n % 2 === 1).reverse(),
    stepAngles: [0n],
  };
});

/** The sine of `x` plus so many quarter turns. */
function turnedSine(fixed: FixedPoint, x: Decimal, turns: bigint): bigint {
  const { quarterTurn, sine, cosine } = tables(fixed);
  const angle = fixed.fromDecimal(x);
  const quarters = (angle + BigInt(x.s) * (quarterTurn >> 1n)) / quarterTurn;
  const rest = angle - quarters * quarterTurn;
  const [square, quadrant] = [fixed.times(rest, rest), (quarters + turns) & 3n];
  const size = quadrant & 1n ? fixed.polynomial(cosine, square) : fixed.times(rest, fixed.polynomial(sine, square));
  return quadrant < 2n ? size : -size;
}

export function sin(x: Decimal): Decimal {
  return toAllDigits((fixed) => turnedSine(fixed, x, 0n), precisionFor(x));
}

export function cos(x: Decimal): Decimal {
  return toAllDigits((fixed) => turnedSine(fixed, x, 1n), precisionFor(x));
}

/** The angle from the slope `step` / 64 up to the slope `rise` / `run`, which must be near it. */
function angleAbove(fixed: FixedPoint, step: number, rise: bigint, run: bigint): bigint {
  const [up, along] = [BigInt(step), BigInt(STEPS)];
  return fixed.oddSeries(fixed.over(rise * along - run * up, run * along + rise * up), "alternating");
}

function angleOfStep(fixed: FixedPoint, step: number): bigint {
  const { stepAngles } = tables(fixed);
  for (let next = stepAngles.length; next <= step; next++)
    stepAngles.push(stepAngles[next - 1]! + angleAbove(fixed, next - 1, BigInt(next), BigInt(STEPS)));
  return stepAngles[step]!;
}

/** For a slope from 0 to 1. */
function gentleAngle(fixed: FixedPoint, rise: bigint, run: bigint): bigint {
  const step = Math.round((STEPS * Number(rise)) / Number(run));
  return angleOfStep(fixed, step) + angleAbove(fixed, step, rise, run);
}

export function atan(x: Decimal): Decimal {
  return toAllDigits((fixed) => {
    const sign = BigInt(x.s);
    const slope = sign * fixed.fromDecimal(x);
    if (slope <= fixed.one) return sign * gentleAngle(fixed, slope, fixed.one);
    return sign * (tables(fixed).quarterTurn - gentleAngle(fixed, fixed.one, slope));
  });
}
