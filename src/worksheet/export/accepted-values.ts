// The numbers that earn a part's value, as ranges that any system can test. They all come from its specification.
import { acceptedIn } from "../../grading/judge/accepted.js";
import { quantitiesAccepted } from "../../grading/judge/outcome.js";
import { roundingsOf } from "../../grading/judge/value.js";
import type { Specification } from "../../grading/specification.js";
import { Dec, type Decimal } from "../../number/decimal.js";
import type { Quantity } from "../../quantity/quantity.js";

export type Range = readonly [low: Decimal, high: Decimal];

export interface AcceptedValues {
  /** Each value in these is right if it is written with the right figures. They are in the key's unit, and apart. */
  readonly right: readonly Range[];
  /** The key, rounded to fewer figures than are wanted. */
  readonly tooShort: readonly Decimal[];
}

/** A system that computes in floats knows no more. */
export const MOST_DIGITS = 14;

export function merged(ranges: readonly Range[]): Range[] {
  const apart: Range[] = [];
  for (const [low, high] of [...ranges].sort(([a], [b]) => a.comparedTo(b))) {
    const last = apart.at(-1);
    if (last?.[1].gte(low)) apart[apart.length - 1] = [last[0], Dec.max(last[1], high)];
    else apart.push([low, high]);
  }
  return apart;
}

export function acceptedValues({ key, demands, otherKeys }: Specification, { unit }: Quantity): AcceptedValues {
  const all = [key.outcome, ...otherKeys()].flatMap(quantitiesAccepted).map((each) => acceptedIn(each, unit, demands));
  const roundings = all.flatMap((accepted) =>
    Array.from({ length: MOST_DIGITS }, (_, i) => i + 1).flatMap((figures) =>
      roundingsOf(figures, accepted, demands).map((value) => ({ value, isEnough: figures >= accepted.figures[0] })),
    ),
  );
  const right = merged(
    [
      ...all.flatMap(({ ranges }) => ranges),
      ...roundings.flatMap(({ value, isEnough }) => (isEnough ? [[value, value] as const] : [])),
    ].map(([low, high]): Range => [
      low.toSignificantDigits(MOST_DIGITS, Dec.ROUND_FLOOR),
      high.toSignificantDigits(MOST_DIGITS, Dec.ROUND_CEIL),
    ]),
  );
  const outside = roundings
    .map(({ value }) => value)
    .filter((value) => !right.some(([low, high]) => value.gte(low) && value.lte(high)));
  return { right, tooShort: [...new Map(outside.map((value) => [value.toString(), value])).values()] };
}
