// Vectors of quantities, for the language and for mathjs. Lengths are checked by the caller.
import { ONE, ZERO, settle } from "../number/decimal.js";
import { exactly, isExact, isExactZero, roundedValue, toFigures, toPlace, withValue } from "../number/measure.js";
import { restated } from "../number/uncertainty/propagate.js";
import { SigFloatError } from "../support/errors.js";
import { NO_UNIT, unitOf } from "../units/unit.js";
import { convert, requireAlike } from "./convert.js";
import { FUNCTIONS, angleOf, raiseQuantity } from "./functions.js";
import { abs, multiply, negate } from "./products.js";
import { type Quantity, exactNumber, quantityOf, withMeasure } from "./quantity.js";
import { rescale } from "./rescale.js";
import { greatest, total } from "./statistics.js";

export type Components = readonly Quantity[];

export const AXES = ["x", "y", "z"] as const;
export const DEGREE = unitOf("deg");
export const NEWTON_METRE = unitOf("N m");

/** A plain 0 is zero in any unit, as in `v > 0` and `(F, 0)`. */
export function fittedZero(x: Quantity, other: Quantity): Quantity {
  return x.unit === NO_UNIT && isExactZero(x.measure) && !other.unit.isReading ? withMeasure(other, x.measure) : x;
}

export function zeroFitting<Result>(apply: (a: Quantity, b: Quantity) => Result): typeof apply {
  return (a, b) => apply(fittedZero(a, b), fittedZero(b, a));
}

/** An exact zero adds nothing, whatever its unit. */
export function sumOfTerms(terms: Components): Quantity {
  const counted = terms.filter(({ measure }) => !isExactZero(measure));
  if (counted.length > 0) return total(counted);
  return terms.reduce(
    (best, term) => (term.unit.terms.length > best.unit.terms.length ? term : best),
    quantityOf(exactly(ZERO)),
  );
}

/** An exact zero has whatever unit its factors left it. It takes the unit of the others `among` if they share one. */
export function withZerosInUnit(entries: Components, among: Components = entries): Components {
  const [first, ...others] = among.filter(({ measure }) => !isExactZero(measure));
  const model = first && others.every(({ unit }) => unit.key === first.unit.key) ? first : quantityOf(exactly(ZERO));
  return entries.map((each) => (isExactZero(each.measure) ? withMeasure(model, each.measure) : each));
}

export function dot(a: Components, b: Components): Quantity {
  return sumOfTerms(a.map((each, i) => multiply(each, b[i]!)));
}

/** The places of the two factors in each component of a cross product. */
export const CROSSED = [[1, 2], [2, 0], [0, 1]] as const; // prettier-ignore

export function cross(a: Components, b: Components): Components {
  return withZerosInUnit(CROSSED.map(([i, j]) => sumOfTerms([multiply(a[i]!, b[j]!), negate(multiply(a[j]!, b[i]!))])));
}

/** With the usual `order` of 2, it is the vector's size. */
export function norm(vector: Components, order: number = 2): Quantity {
  const sizes = vector.map((each) => abs(each));
  if (order === Infinity) return sizes.reduce(zeroFitting((a, b) => greatest([a, b])));
  const powers = sizes.map((each) => raiseQuantity(each, exactNumber(order)));
  return raiseQuantity(sumOfTerms(powers), exactNumber(ONE.div(order)));
}

/** The size, to no finer a place than its coarsest component: 3.0 and 4.00 give 5.0, though their squares give 25.0. */
export function magnitude(vector: Components): Quantity {
  const [first, ...others] = vector.filter(({ measure }) => !isExactZero(measure));
  for (const { unit } of others)
    requireAlike(first!.unit, unit, (a, b) => `the parts must be alike, but these are ${a} and ${b}`);
  const size = norm(vector);
  const measured = vector.filter(({ measure }) => !isExact(measure));
  const place = Math.min(...measured.map(({ measure, unit }) => rescale(measure, unit, size.unit).place));
  if (place >= size.measure.place) return size;
  const { value, figures, printsZero } = toPlace(size.measure.value, place);
  return withMeasure(size, restated(printsZero ? toPlace(value, place) : toFigures(value, figures), size.measure));
}

export function fromPolar(size: Quantity, angle: Quantity): Components {
  return [FUNCTIONS.cos, FUNCTIONS.sin].map((share) => multiply(size, share(angle)));
}

/** The same direction in degrees, above −180 and up to 180. Whole turns leave its decimal place. */
export function withinOneTurn(angle: Quantity): Quantity {
  const degrees = convert(angle, DEGREE);
  const { value, place } = degrees.measure;
  const turns = settle(value).minus(180).div(360).ceil();
  if (turns.isZero()) return degrees;
  return withMeasure(degrees, restated(toPlace(value.minus(turns.times(360)), place), degrees.measure));
}

/** In degrees from +x, above −180 and up to 180. */
export function directionOf(x: Quantity, y: Quantity): Quantity {
  if (x.measure.printsZero && y.measure.printsZero)
    throw new SigFloatError("domain", "a vector of size zero has no direction");
  const angle = convert(angleOf(y, x), DEGREE);
  if (!x.measure.value.isNeg()) return angle;
  // It is 180° less an acute angle, and so is known to the place of that one: 127°, and not 130°.
  const { place } = convert(angleOf(y, negate(x)), DEGREE).measure;
  const measure = toPlace(angle.measure.value, place);
  const inRange = roundedValue(measure).eq(-180) ? withValue(measure, measure.value.plus(360)) : measure;
  return withMeasure(angle, restated(inRange, angle.measure));
}
