// Finds the roots of a function on an interval, in decimal arithmetic: scan, then close in on each change of sign.
import { Dec, type Decimal, TRUSTED_DIGITS, ZERO, snap } from "../../../number/decimal.js";

/** Undefined where the function is, as at a pole or the logarithm of a negative number. */
export type RealFunction = (x: Decimal) => Decimal | undefined;

interface Point {
  readonly x: Decimal;
  readonly y: Decimal;
}

const EVEN_STEPS = 40;
/** Roots and poles crowd near zero and the bounds (a weak acid, a van der Waals gas), so the scan does too. */
const NEAR_FRACTIONS = [
  "8e-3",
  "5e-3",
  "3e-3",
  "2e-3",
  "1e-3",
  "5e-4",
  "2e-4",
  "1e-4",
  "3e-5",
  "1e-5",
  "1e-6",
  "1e-7",
  "1e-9",
  "1e-12",
  "1e-16",
  "1e-24",
];
const MOST_STEPS = 400;
const DIP_STEPS = 100;
/** Two are enough to know that the answer is not unique. */
const MOST_ROOTS = 2;

function scanPoints(low: Decimal, high: Decimal): Decimal[] {
  const width = high.minus(low);
  const offsets = NEAR_FRACTIONS.map((fraction) => width.times(fraction));
  const around = (centre: Decimal): Decimal[] => [
    centre,
    ...offsets.flatMap((offset) => [centre.plus(offset), centre.minus(offset)]),
  ];
  const even = Array.from({ length: EVEN_STEPS - 1 }, (_, i) => low.plus(width.times(i + 1).div(EVEN_STEPS)));
  const all = [...even, ...around(low), ...around(high), ...(low.isNeg() ? around(ZERO) : [])];
  return all
    .filter((x) => x.gte(low) && x.lte(high))
    .sort((a, b) => a.comparedTo(b))
    .filter((x, i, sorted) => i === 0 || !x.eq(sorted[i - 1]!));
}

/** The Illinois method, with a bisection whenever it stalls. Undefined when the sign changed at a pole or a jump. */
function closeIn(f: RealFunction, first: Point, second: Point): Decimal | undefined {
  const scale = Dec.min(first.y.abs(), second.y.abs());
  let [kept, latest] = [first, second];
  let width = second.x.minus(first.x).abs();
  for (let step = 1; step <= MOST_STEPS; step++) {
    const gap = latest.x.minus(kept.x);
    const isStalled = step % 4 === 0 && gap.abs().gt(width.div(4));
    if (step % 4 === 0) width = gap.abs();
    const move = isStalled ? gap.div(2) : gap.times(latest.y).div(latest.y.minus(kept.y));
    const x = latest.x.minus(move);
    const y = f(x);
    if (y === undefined) return undefined;
    if (y.isZero() || move.isZero() || move.e < x.e - TRUSTED_DIGITS - 3)
      return y.abs().lte(scale.times("1e-9")) ? snap(x) : undefined;
    kept = y.s === latest.y.s ? { x: kept.x, y: kept.y.div(2) } : latest;
    latest = { x, y };
  }
  return undefined;
}

/** Follows a dip toward zero between two points of one sign, where the curve may touch or cross twice. */
function rootsInDip(f: RealFunction, left: Point, lowest: Point, right: Point): Decimal[] {
  const scale = Dec.max(left.y.abs(), right.y.abs());
  let [a, best, b] = [left, lowest, right];
  for (let step = 0; step < DIP_STEPS; step++) {
    const onLeft = best.x.minus(a.x).gt(b.x.minus(best.x));
    const x = best.x.plus((onLeft ? a : b).x.minus(best.x).times(0.382));
    const y = f(x);
    if (y === undefined) return [];
    if (y.isZero()) return [snap(x, 18)];
    const point = { x, y };
    if (y.s !== best.y.s)
      return [closeIn(f, left, point), closeIn(f, point, right)].filter((root) => root !== undefined);
    if (y.abs().lt(best.y.abs())) [a, best, b] = onLeft ? [a, point, best] : [best, point, b];
    else [a, b] = onLeft ? [point, b] : [a, point];
    // Once the dip is flat at a height above zero, it has no root.
    if (step > 4 && Dec.max(a.y.abs(), b.y.abs()).lt(best.y.abs().times(1.001))) return [];
  }
  return best.y.abs().lte(scale.times("1e-18")) ? [best.x.toSignificantDigits(18)] : [];
}

/** Closes in on the edge of the function's domain, where a root can hide from the scan. */
function lastDefined(f: RealFunction, inside: Point, outside: Decimal): Point {
  let [good, bad] = [inside, outside];
  for (let step = 0; step < 60 && good.y.s === inside.y.s; step++) {
    const x = good.x.plus(bad).div(2);
    const y = f(x);
    if (y === undefined) bad = x;
    else good = { x, y };
  }
  return good;
}

export function findRoots(f: RealFunction, low: Decimal, high: Decimal): Decimal[] {
  const xs = scanPoints(low, high);
  const points = xs.map((x): Point | undefined => {
    const y = f(x);
    return y && { x, y };
  });
  const roots: Decimal[] = [];
  const cross = (a: Point, b: Point): void => {
    const root = !b.y.isZero() && a.y.s !== b.y.s ? closeIn(f, a, b) : undefined;
    if (root) roots.push(root);
  };
  for (let i = 0; i < points.length && roots.length < MOST_ROOTS; i++) {
    const [before, here, after] = [points[i - 1], points[i], points[i + 1]];
    if (!here) continue;
    if (here.y.isZero()) {
      roots.push(here.x);
      // Another root may lie between this one and a neighbour.
      for (const neighbour of [before, after]) {
        const x = neighbour && here.x.plus(neighbour.x.minus(here.x).times("1e-12"));
        const y = x && f(x);
        if (y && !y.isZero()) cross({ x, y }, neighbour);
      }
      continue;
    }
    // The scan already crowds the bounds, so only an edge between them needs a closer look.
    if (!before && i > 1) cross(here, lastDefined(f, here, xs[i - 1]!));
    if (!after && i < points.length - 2) cross(here, lastDefined(f, here, xs[i + 1]!));
    if (after) cross(here, after);
    const isHigher = (other: Point | undefined): other is Point =>
      other?.y.s === here.y.s && other.y.abs().gte(here.y.abs()) && !other.y.isZero();
    if (isHigher(before) && isHigher(after) && !here.y.eq(before.y)) roots.push(...rootsInDip(f, before, here, after));
  }
  return roots.sort((a, b) => a.comparedTo(b));
}
