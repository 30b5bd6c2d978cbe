// A vector prints as its components in a bracket, and then their one unit: (3.0, 4.0) N.
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { quantityLatex, unitSuffixLatex } from "./latex.js";
import { type NumberOptions, marksOf } from "./layout.js";
import { quantitySiunitx, unitSiunitx } from "./siunitx.js";
import { type FormatOptions, type PrintOptions, quantityText, unitSuffixText } from "./text.js";

/** Beside decimal commas, a semicolon parts the components. */
export function separatorOf(options: NumberOptions): string {
  return marksOf(options).decimal === "," ? ";" : ",";
}

function inBracket(
  components: readonly Quantity[],
  print: (number: Quantity) => string,
  gap: string,
  options: NumberOptions,
): string {
  return `(${components.map(({ measure }) => print(quantityOf(measure))).join(separatorOf(options) + gap)})`;
}

export function vectorText(components: readonly Quantity[], options: FormatOptions = {}): string {
  const numbers = inBracket(components, (each) => quantityText(each, options), " ", options);
  return numbers + unitSuffixText(components[0]!.unit, options.units, options.unicode);
}

export function vectorLatex(components: readonly Quantity[], options: PrintOptions = {}): string {
  const numbers = inBracket(components, (each) => quantityLatex(each, options), "\\; ", options);
  return numbers + unitSuffixLatex(components[0]!.unit, options.units);
}

export function vectorSiunitx(components: readonly Quantity[], options: PrintOptions = {}): string {
  const numbers = inBracket(components, (each) => quantitySiunitx(each, options), "\\; ", options);
  const { unit } = components[0]!;
  return unit.terms.length === 0 ? numbers : `${numbers}\\,\\unit{${unitSiunitx(unit, options.units)}}`;
}
