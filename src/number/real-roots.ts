// Every real root of a polynomial, to all digits however far apart their sizes are.
import { Dec, type Decimal, ONE, TRUSTED_DIGITS, ZERO, addFirmly, cancelsOut, snap } from "./decimal.js";
import { sqrt } from "./kernels/roots.js";

/** From the constant up. */
type Coefficients = readonly Decimal[];

const MOST_STEPS = 400;

function valueAt(coefficients: Coefficients, x: Decimal): Decimal {
  return coefficients.reduceRight((total, coefficient) => total.times(x).plus(coefficient), ZERO);
}

/** 0 where the curve only touches the axis. */
function signAt(coefficients: Coefficients, x: Decimal): number {
  const [value, size] = [
    valueAt(coefficients, x),
    valueAt(
      coefficients.map((each) => each.abs()),
      x.abs(),
    ),
  ];
  return cancelsOut(value, size) ? 0 : value.s;
}

function derivativeOf(coefficients: Coefficients): Decimal[] {
  return coefficients.slice(1).map((coefficient, i) => coefficient.times(i + 1));
}

/** The usual formula loses the small root when b² dwarfs 4ac, so that one comes from the product of the two. */
function quadraticRoots(c: Decimal, b: Decimal, a: Decimal): Decimal[] {
  const discriminant = addFirmly(b.times(b), a.times(c).times(-4));
  if (discriminant.lt(0)) return [];
  const half = b.plus(sqrt(discriminant).times(b.s)).div(-2);
  return discriminant.isZero() ? [half.div(a)] : [half.div(a), c.div(half)];
}

/** Between two points on one side of zero: Newton's method, once halving the powers of ten has come near enough. */
function rootBetween(coefficients: Coefficients, from: Decimal, to: Decimal): Decimal {
  const [derivative, signOfLow] = [derivativeOf(coefficients), signAt(coefficients, from)];
  let [low, high] = [from, to];
  const middle = (): Decimal => sqrt(low.times(high)).times(low.s);
  let x = middle();
  for (let step = 0; step < MOST_STEPS; step++) {
    const y = valueAt(coefficients, x);
    const move = y.div(valueAt(derivative, x));
    if (y.isZero() || move.e < x.e - TRUSTED_DIGITS) return y.isZero() ? x : x.minus(move);
    if (y.s === signOfLow) low = x;
    else high = x;
    const next = x.minus(move);
    x = Math.abs(low.e - high.e) <= 1 && next.gt(low) && next.lt(high) ? next : middle();
  }
  return x;
}

/** Twice Cauchy's bound on the size of a root. */
function boundOn(coefficients: Coefficients): Decimal {
  const leading = coefficients.at(-1)!;
  return Dec.max(...coefficients.map((each) => each.div(leading).abs()))
    .plus(1)
    .times(2);
}

/** The curve only rises or only falls between two of its turning points, so each stretch has at most one root. */
function rootsBetweenTurns(coefficients: Coefficients): Decimal[] {
  const [largest, smallest] = [boundOn(coefficients), ONE.div(boundOn(coefficients.toReversed()))];
  const turns = realRoots(derivativeOf(coefficients));
  const points = [largest.neg(), smallest.neg(), smallest, largest, ...turns].sort((a, b) => a.comparedTo(b));
  const signs = points.map((x) => signAt(coefficients, x));
  return points.flatMap((x, i) => {
    if (signs[i] === 0) return x;
    return signs[i + 1] === -signs[i]! ? rootBetween(coefficients, x, points[i + 1]!) : [];
  });
}

/** Each once, from the lowest up. The last coefficient must not be zero. */
export function realRoots(coefficients: Coefficients): Decimal[] {
  const lowestPower = coefficients.findIndex((each) => !each.isZero());
  const rest = coefficients.slice(lowestPower);
  const [c, b, a] = rest as [Decimal, Decimal?, Decimal?];
  const roots = lowestPower > 0 ? [ZERO] : [];
  if (rest.length > 3) roots.push(...rootsBetweenTurns(rest));
  else if (b) roots.push(...(a ? quadraticRoots(c, b, a) : [c.div(b).neg()]));
  return roots.map((root) => snap(root)).sort((x, y) => x.comparedTo(y));
}
