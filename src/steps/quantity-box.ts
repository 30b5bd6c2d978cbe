// Quantities as they stand in a worked solution.
import { numberLatex } from "../format/latex.js";
import { type Digits, type Layout, layOut, marksOf } from "../format/layout.js";
import { type FormatOptions, layOutQuantity, numberText } from "../format/text.js";
import { settle } from "../number/decimal.js";
import { asPrinted, isExact, roundedValue } from "../number/measure.js";
import { roundToFigures } from "../number/rounding.js";
import { typedShareOf } from "../number/uncertainty/plus-or-minus.js";
import { type Quantity, quantityOf, withMeasure } from "../quantity/quantity.js";
import { asWrittenInBooks } from "../quantity/temperature.js";
import { unitOf } from "../units/unit.js";
import { BINDING, type Box, PLUS_MINUS, box, row } from "./box.js";
import type { Typeset } from "./lines.js";
import { type StepStyle, suffixOf } from "./unit-box.js";

const PERCENT = unitOf("%");
const GUARD_DIGITS = 2;
const UNDERLINE = "\u0332";

function bindingOf({ measure }: Quantity, text: string): number {
  if (text.includes("±") && !text.startsWith("(")) return BINDING.sum;
  if (text.startsWith("-") && !measure.value.isZero()) return BINDING.negative;
  // A unit or a power of ten follows a space.
  return text.includes(" ") ? BINDING.product : BINDING.atom;
}

function inUnicode({ locale, grouping }: StepStyle): FormatOptions {
  return { locale, grouping, unicode: true };
}

function sized(quantity: Quantity, latex: string, text: string, { units = "exponent" }: StepStyle): Box {
  // Typeset powers and dots are wider than their text, and a stacked unit is narrower.
  const extra = units === "fraction" ? 0 : quantity.unit.terms.length;
  const width = text.replace(UNDERLINE, "").replace(/ deg$/, "").length + extra;
  return { latex, text, width, binding: bindingOf(quantity, text), isQuantity: true };
}

/** `number` is the quantity's own, in whatever notation. */
export function withUnitBox(number: Typeset, quantity: Quantity, style: StepStyle): Box {
  const { latex, text } = suffixOf(quantity, style);
  return sized(quantity, number.latex + latex, number.text + text, style);
}

/** With the Δ of a temperature change. */
export function printedBox(quantity: Quantity, style: StepStyle): Box {
  const layout = layOutQuantity(quantity, style);
  return withUnitBox(
    { latex: numberLatex(layout, style), text: numberText(layout, inUnicode(style)) },
    quantity,
    style,
  );
}

/** Working shows a value without its ±, since the uncertainty has a table of its own. */
function nominal(quantity: Quantity): Quantity {
  return quantity.measure.uncertainty ? withMeasure(quantity, asPrinted(quantity.measure)) : quantity;
}

export function roundedBox(quantity: Quantity, style: StepStyle): Box {
  return printedBox(asWrittenInBooks(nominal(quantity)), style);
}

/** A measurement as it was given, with its ± if it has one. */
export function measurementBox(quantity: Quantity, style: StepStyle): Box {
  const [value, percent] = typedShareOf(quantity.measure) ?? [];
  if (!value || !percent) return printedBox(asWrittenInBooks(quantity), style);
  const parts = [
    roundedBox(withMeasure(quantity, value), style),
    PLUS_MINUS,
    roundedBox(quantityOf(percent, PERCENT), style),
  ];
  return row(parts, BINDING.sum);
}

export function hasGuardDigits(quantity: Quantity): boolean {
  const { measure } = nominal(quantity);
  return !isExact(measure) && !roundedValue(measure).eq(settle(measure.value));
}

/** Puts `mark` on the digit of `number` whose decimal place is `place`, if it has one. */
function marked(number: string, layout: Layout, place: number, mark: (digit: string) => string): string {
  const index = layout.integer.length - 1 + place + (layout.exponent ?? 0);
  let seen = 0;
  return number.replace(/\d/g, (digit) => (seen++ === index ? mark(digit) : digit));
}

/** The first `count` digits, cut and not rounded, so that they never suggest a tie that is not there. */
function cutBox(given: Quantity, count: number, markedPlace: number, style: StepStyle): Box {
  const quantity = asWrittenInBooks(given);
  const value = settle(quantity.measure.value);
  const cut = roundToFigures(value, count, "down");
  const isCut = !cut.eq(value);
  const shortest = cut
    .abs()
    .toExponential()
    .replace(/\.|e.*/g, "");
  const needed = isCut ? count : Number.isFinite(markedPlace) ? cut.e + 1 + markedPlace : 0;
  const digits: Digits = { negative: cut.isNeg(), digits: shortest.padEnd(needed, "0"), exponent: cut.e, exact: true };
  const layout = layOut(digits, isCut && cut.e >= count ? "scientific" : "auto");
  const plain = { ...layout, exponent: undefined };
  const scale = (whole: string, bare: string): string => whole.slice(bare.length);
  const [latex, text] = [numberLatex(plain, style), numberText(plain, style)];
  const unit = suffixOf(quantity, style);
  return sized(
    quantity,
    marked(latex, layout, markedPlace, (digit) => `\\underline{${digit}}`) +
      (isCut ? "{\\ldots}" : "") +
      scale(numberLatex(layout, style), latex) +
      unit.latex,
    marked(text, layout, markedPlace, (digit) => digit + UNDERLINE) +
      (isCut ? "…" : "") +
      scale(numberText(layout, inUnicode(style)), text) +
      unit.text,
    style,
  );
}

/** With its guard digits, and its last significant digit underlined. */
export function unroundedBox(given: Quantity, style: StepStyle): Box {
  const quantity = nominal(given);
  if (!hasGuardDigits(quantity))
    return isExact(quantity.measure) ? abridgedBox(quantity, 6, style) : roundedBox(quantity, style);
  const { value, place, figures, keeps } = quantity.measure;
  const count = keeps === "figures" ? figures : value.e + 1 + place;
  return cutBox(quantity, Math.max(count, 0) + GUARD_DIGITS, count - 1 - value.e, style);
}

/** For constants and exact values, of which `count` digits are plenty unless a few more are all there is. */
export function abridgedBox(quantity: Quantity, count: number, style: StepStyle): Box {
  const digits = Math.min(settle(quantity.measure.value).sd(), quantity.measure.figures);
  return digits <= count + 3 ? roundedBox(quantity, style) : cutBox(quantity, count, Infinity, style);
}

/** For a molar mass, whose guard digits count but whose ninth figure does not. */
export function briefBox(quantity: Quantity, count: number, style: StepStyle): Box {
  const { measure } = quantity;
  if (isExact(measure)) return abridgedBox(quantity, count, style);
  return measure.figures > count ? cutBox(quantity, count, Infinity, style) : unroundedBox(quantity, style);
}

export function decimalBox(text: string, style: StepStyle): Box {
  const { decimal } = marksOf(style);
  return box(text.replace(".", decimal === "," ? "{,}" : "."), text.replace(".", decimal));
}
