// Wrong values to stand beside a computed answer: first what common slips give, and then its neighbours.
import { digitsOf } from "../../format/layout.js";
import { quantityText } from "../../format/text.js";
import type { Specification } from "../../grading/specification.js";
import { verdictOn } from "../../grading/verdict-on.js";
import type { Slip } from "../../grading/verdict.js";
import { Dec, type Decimal, powerOfTen } from "../../number/decimal.js";
import { asPrinted, exactly, isExact, roundedValue, toFigures, toPlace } from "../../number/measure.js";
import { roundToFigures, roundToPlace } from "../../number/rounding.js";
import { restated } from "../../number/uncertainty/propagate.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { absolute } from "../../quantity/temperature.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { shuffled } from "../draw/seeded-random.js";

export interface Distractor {
  readonly quantity: Quantity;
  readonly slip: Slip | undefined;
}

/** A slip that moves the answer by more powers of ten would tempt nobody, so it comes after those that do. */
const LIKELY_SHIFT = 3;
const RATIOS = [1.2, 1.25, 1.35, 1.5];
/** A wide tolerance can swallow many neighbours. */
const MOST_RUNGS = 200;

/** `value` as it would be printed if it were the key. An uncertainty or a zero fixes the place instead of the figures. */
function likeKey(value: Decimal, key: Quantity): Quantity {
  const { measure } = key;
  const { figures, place, printsZero } = asPrinted(measure);
  if (isExact(asPrinted(measure))) {
    const { digits } = digitsOf(measure, {});
    const isWhole = roundedValue(measure).isInteger() && value.isInteger();
    return withMeasure(
      key,
      exactly(isWhole && value.sd() <= digits.length + 1 ? value : roundToFigures(value, digits.length)),
    );
  }
  if (measure.uncertainty || printsZero)
    return withMeasure(key, restated(toPlace(roundToPlace(value, place), place), measure));
  return withMeasure(key, toFigures(roundToFigures(value, figures), figures));
}

/** One value for each slip before a second for any, so that the choices tell slips apart. */
function slipsInOrder({ wrongAnswers }: Specification, key: Quantity, random: () => number): [Decimal, Slip][] {
  const seen = new Map<Slip, number>();
  const ranked = shuffled(wrongAnswers(), random).map(({ slip, quantity: { measure } }) => {
    const isFar = Math.abs(measure.value.e - key.measure.value.e) > LIKELY_SHIFT;
    if (!isFar) seen.set(slip, (seen.get(slip) ?? 0) + 1);
    return { value: measure.value, slip, rank: isFar ? Infinity : seen.get(slip)! };
  });
  return ranked.sort((a, b) => Math.sign(a.rank - b.rank) || 0).map(({ value, slip }) => [value, slip]);
}

/** The value so many rungs above the key: by a ratio, or by last digits where a ratio would mean nothing. */
function ladderOf(key: Quantity, { demands }: Specification, random: () => number): (rung: number) => Decimal {
  const measure = asPrinted(key.measure);
  const value = roundedValue(measure);
  const ratio = new Dec(RATIOS[Math.floor(random() * RATIOS.length)]!);
  const isCount = isExact(measure) && value.sd() === 1;
  const wantsDigits = demands.tolerance?.digits === 0;
  if (!isCount && !wantsDigits && !measure.printsZero && !key.unit.isReading)
    return (rung) => value.times(ratio.pow(rung));
  const lastDigit = powerOfTen(isExact(measure) ? value.e + 1 - value.sd() : -measure.place);
  const tenth = Dec.max(lastDigit.times(3), value.abs().times(ratio.minus(1)).div(2));
  return (rung) => value.plus((isCount || wantsDigits ? lastDigit : tenth).times(rung));
}

/** Fewer than `count` only if the tolerance accepts nearly any value. */
export function distractorsFor(
  key: Quantity,
  specification: Specification,
  count: number,
  random: () => number,
): Distractor[] {
  const found = new Map<string, Distractor>();
  const sizeOf = (quantity: Quantity): Decimal => absolute(quantity, undefined).measure.value;
  const isCount = isExact(key.measure) && roundedValue(key.measure).isInteger();
  const offer = (value: Decimal, slip?: Slip): void => {
    const quantity = found.size < count && resultOrError(() => likeKey(value, key));
    if (!quantity || quantity instanceof SigFloatError) return;
    // Without a slip behind it, a count or a size below zero could be ruled out at a glance.
    if (sizeOf(key).gt(0) && sizeOf(quantity).lte(0) && (!slip || sizeOf(quantity).isZero() || key.unit.isReading))
      return;
    if (isCount && !quantity.measure.value.isInteger()) return;
    const text = quantityText(quantity);
    const isRight = text === quantityText(key, specification.demands) || verdictOn(text, specification).value === "ok";
    if (!isRight && !found.has(text)) found.set(text, { quantity, slip });
  };
  for (const [value, slip] of slipsInOrder(specification, key, random)) offer(value, slip);
  // The key is as likely to be the least or the greatest of its neighbours as one in the middle.
  const rungAt = ladderOf(key, specification, random);
  const wantedAbove = count - Math.floor(random() * (count - found.size + 1));
  for (let rung = 1; rung <= MOST_RUNGS && found.size < wantedAbove; rung++) offer(rungAt(rung));
  for (let rung = 1; rung <= MOST_RUNGS && found.size < count; rung++) offer(rungAt(-rung));
  for (let rung = 1; rung <= MOST_RUNGS && found.size < count; rung++) offer(rungAt(rung));
  return [...found.values()];
}
