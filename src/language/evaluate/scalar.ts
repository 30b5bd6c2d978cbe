// A quantity in the middle of a calculation, with a record of which measurements limit it.
import { type Measure, isExact, isExactZero, toFigures } from "../../number/measure.js";
import { restated } from "../../number/uncertainty/propagate.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { rescale } from "../../quantity/rescale.js";
import { absolute, asChange } from "../../quantity/temperature.js";
import { holdsChange } from "../name-suggests.js";
import type { Literal } from "../syntax.js";

/** `"stepwise"` applies each operation's own rule. `"fewest"` gives a result the fewest figures of its measurements. */
export type Rule = "stepwise" | "fewest";
export const RULES: readonly Rule[] = ["stepwise", "fewest"];

export interface Measurement {
  readonly quantity: Quantity;
  readonly name?: string;
  readonly literal?: Literal;
  /** For one that was typed outside the calculation, how many trailing zeros were taken as placeholders. */
  readonly placeholders?: number;
}

export interface Scalar {
  readonly kind: "scalar";
  readonly quantity: Quantity;
  /** The measurements that decide its significance: several when they tie, none when it is exact. */
  readonly limits: readonly Measurement[];
  /** The figures that it counts with under the fewest rule. */
  readonly figures: number;
  /** `typed` is as it was written, and `given` is any other measurement, which has at most changed its unit. */
  readonly origin: "typed" | "given" | "computed";
  /** A power of ten or e, which may stand for a concentration in mol/L. */
  readonly isAntilog?: boolean;
  /** For a variable that holds a typed number which was taken as exact, the digits that were typed. */
  readonly typedDigits?: Measure;
  /** The power of the revolutions that it has absorbed as 2π. NaN once a π of the text's own is part of it. */
  readonly hiddenTurns?: number;
  /** Set on a concentration that an ICE table left behind. */
  readonly isSettled?: boolean;
}

const LEAST_FIGURES_OF_A_READING = 3;
const MOST_LIMITS = 6;

function figuresOf({ measure, unit }: Quantity): number {
  return unit.isReading ? Math.max(LEAST_FIGURES_OF_A_READING, measure.figures) : measure.figures;
}

export function given(measurement: Measurement): Scalar {
  const { quantity, literal } = measurement;
  return {
    kind: "scalar",
    quantity,
    limits: isExact(quantity.measure) ? [] : [measurement],
    figures: figuresOf(quantity),
    origin: literal ? "typed" : "given",
  };
}

export function restsOnPlaceholders({ literal, placeholders = literal?.placeholders ?? 0 }: Measurement): boolean {
  return placeholders > 0;
}

function joined({ limits: a }: Scalar, { limits: b }: Scalar): Measurement[] {
  const all = a.slice();
  for (const limit of b) if (!a.includes(limit)) all.push(limit);
  return all;
}

/** Only a few are kept, so that a long sum stays linear. A firm limit goes first, since it makes a guess harmless. */
function limitsOf(operands: readonly Scalar[]): readonly Measurement[] {
  if (operands.length === 1) return operands[0]!.limits;
  const all =
    operands.length === 2 ? joined(operands[0]!, operands[1]!) : [...new Set(operands.flatMap(({ limits }) => limits))];
  if (all.length <= MOST_LIMITS) return all;
  return all.sort((a, b) => Number(restsOnPlaceholders(a)) - Number(restsOnPlaceholders(b))).slice(0, MOST_LIMITS);
}

/** Whether an operand's significance is the one that the result has. */
export type Limiting = (operand: Quantity, result: Quantity) => boolean;

export const byFigures: Limiting = (operand, result) =>
  absolute(operand, undefined).measure.figures === result.measure.figures;

export const byPlace: Limiting = ({ measure, unit }, result) =>
  (unit.dimension === result.unit.dimension && !unit.isReading ? rescale(measure, unit, result.unit) : measure)
    .place === result.measure.place;

export function withFewest(quantity: Quantity, operands: readonly Scalar[]): Scalar {
  const figures = operands.reduce((fewest, operand) => Math.min(fewest, operand.figures), Infinity);
  const limits = limitsOf(operands.filter((operand) => operand.figures === figures));
  // An exact zero times anything is still exact, and a measured unit such as the dalton limits what nothing else does.
  const keepsOwn =
    figures === Infinity ||
    (isExactZero(quantity.measure) && operands.some((operand) => isExactZero(operand.quantity.measure)));
  if (keepsOwn) return { kind: "scalar", quantity, limits: [], figures: quantity.measure.figures, origin: "computed" };
  return {
    kind: "scalar",
    quantity: withMeasure(quantity, restated(toFigures(quantity.measure.value, figures), quantity.measure)),
    limits,
    figures,
    origin: "computed",
  };
}

function isMeasured({ limits }: Scalar): boolean {
  return limits.length > 0;
}

/** The operands whose significance the result has. */
function deciding(result: Quantity, operands: readonly Scalar[], limiting: Limiting): readonly Scalar[] {
  const measured = operands.every(isMeasured) ? operands : operands.filter(isMeasured);
  if (measured.length < 2) return measured;
  const limiters = measured.filter((operand) => limiting(operand.quantity, result));
  return limiters.length > 0 ? limiters : measured;
}

/** The value of an operation whose own rule gave `quantity`. */
export function computed(quantity: Quantity, operands: readonly Scalar[], limiting: Limiting, rule: Rule): Scalar {
  if (rule === "fewest") return withFewest(quantity, operands);
  const limits = isExact(quantity.measure) ? [] : limitsOf(deciding(quantity, operands, limiting));
  // Functions and powers set these in a copy, which is slow for a field that the original lacks.
  return {
    kind: "scalar",
    quantity,
    limits,
    figures: figuresOf(quantity),
    origin: "computed",
    isAntilog: undefined,
    hiddenTurns: undefined,
  };
}

/** A value as a variable holds it: a change if the name says so, and known by that name if it is a measurement. */
export function asVariable(name: string, value: Scalar): Scalar {
  const held = (quantity: Quantity): Quantity => (holdsChange(name) ? asChange(quantity) : quantity);
  const quantity = held(value.quantity);
  const only = value.origin === "computed" ? undefined : value.limits[0];
  return {
    kind: "scalar",
    quantity,
    limits:
      only && only.name === undefined
        ? [{ quantity: held(only.quantity), name, literal: only.literal, placeholders: only.placeholders }]
        : value.limits,
    figures: quantity.unit === value.quantity.unit ? value.figures : Math.min(value.figures, quantity.measure.figures),
    // From here on a computed reading converts as any reading does.
    origin: quantity.unit.isReading && value.origin === "computed" ? "given" : value.origin,
    isAntilog: value.isAntilog,
    typedDigits: value.typedDigits,
    hiddenTurns: value.hiddenTurns,
  };
}
