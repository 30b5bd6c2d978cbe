import { asPrinted, uncertaintyOf } from "../number/measure.js";
import type { Quantity } from "../quantity/quantity.js";
import { isKnownToTheDegree } from "../quantity/typed.js";
import { toSuperscript } from "../support/characters.js";
import { checkChoice } from "../support/options.js";
import { substanceOf, unitWithCounts } from "../units/tag.js";
import { UNIT_STYLES, type UnitStyle, unitText } from "../units/unit-text.js";
import {
  type Layout,
  type Mantissa,
  type NumberOptions,
  digitsOf,
  grouped,
  layOut,
  layOutUncertain,
  marksOf,
} from "./layout.js";
import type { Unit } from "../units/unit.js";

/** How to print a quantity. */
export interface PrintOptions extends NumberOptions {
  /** The default is `"slash"` in text and `"exponent"` in LaTeX. */
  readonly units?: UnitStyle;
}

/** How to print a quantity as text or LaTeX. */
export interface LabelOptions extends PrintOptions {
  /** Adds what it counts and what it is of: `1.51e23 molecules CO2`. */
  readonly substance?: boolean;
}

/** How to print a quantity as text. */
export interface FormatOptions extends LabelOptions {
  /** Writes `3.00 × 10⁸ m/s` in place of `3.00e8 m/s`. */
  readonly unicode?: boolean;
}

export function layOutQuantity({ measure, unit, tag }: Quantity, options: LabelOptions): Layout {
  checkChoice("units", options.units, UNIT_STYLES);
  const amount = uncertaintyOf(measure);
  if (amount) return layOutUncertain(measure, amount, options, unit.terms.length > 0 || (!!options.substance && !!tag));
  const digits = digitsOf(asPrinted(measure), options);
  // 999.6 K prints as 1000 K, which is no longer known to the degree.
  const toTheDegree = isKnownToTheDegree(measure, unit) && (digits.exponent < 3 || unit.single?.symbol !== "K");
  return layOut(digits, options.notation, toTheDegree);
}

/** Text has no bar to mark a significant zero, so 200e3 with two figures moves on to 0.20e6. */
function withoutHiddenZero(layout: Layout): Layout {
  const { integer, exponent, hiddenZero } = layout;
  if (hiddenZero === undefined || exponent === undefined) return layout;
  const fraction = integer.slice(0, hiddenZero + 1).padStart(hiddenZero + 4 - integer.length, "0");
  return { ...layout, integer: "0", fraction, exponent: exponent + 3, hiddenZero: undefined };
}

function mantissaText({ integer, fraction }: Mantissa, options: NumberOptions): string {
  const marks = marksOf(options);
  const whole = options.grouping ? grouped([...integer], marks.thousands) : integer;
  return fraction === undefined ? whole : whole + marks.decimal + fraction;
}

export function numberText(layout: Layout, options: FormatOptions): string {
  const shown = withoutHiddenZero(layout);
  const { negative, exponent, plusMinus, isBracketed } = shown;
  const value = (negative ? "-" : "") + mantissaText(shown, options);
  const both = plusMinus ? `${value} ± ${mantissaText(plusMinus, options)}` : value;
  const digits = isBracketed ? `(${both})` : both;
  if (exponent === undefined) return digits;
  return options.unicode ? `${digits} × 10${toSuperscript(String(exponent))}` : `${digits}e${exponent}`;
}

/** What follows the number: nothing, or a space and the unit. */
export function unitSuffixText(unit: Unit, style: UnitStyle | undefined, unicode: boolean | undefined): string {
  return unit.terms.length === 0 ? "" : ` ${unitText(unit, style, unicode)}`;
}

export function quantityText(quantity: Quantity, options: FormatOptions = {}): string {
  const number = numberText(layOutQuantity(quantity, options), options);
  if (!options.substance) return number + unitSuffixText(quantity.unit, options.units, options.unicode);
  const amount = number + unitSuffixText(unitWithCounts(quantity), options.units, options.unicode);
  return [amount, substanceOf(quantity.tag)].filter(Boolean).join(" ");
}

export function counted(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
