// Any value of the language, in each of the three forms that it prints in.
import { formulaLatex, reactionLatex } from "../format/chemistry.js";
import { quantityLatex } from "../format/latex.js";
import { quantitySiunitx } from "../format/siunitx.js";
import { type FormatOptions, type PrintOptions, quantityText } from "../format/text.js";
import { vectorLatex, vectorSiunitx, vectorText } from "../format/vector.js";
import { type Value, quantitiesOf } from "./evaluate/value.js";

export function valueText(value: Value, options: FormatOptions = {}): string {
  if (value.kind === "text") return value.text;
  return value.kind === "scalar" ? quantityText(value.quantity, options) : vectorText(quantitiesOf(value), options);
}

export function valueLatex(value: Value, options: PrintOptions): string {
  if (value.kind === "text") return value.reaction ? reactionLatex(value.reaction) : formulaLatex(value.text);
  return value.kind === "scalar" ? quantityLatex(value.quantity, options) : vectorLatex(quantitiesOf(value), options);
}

export function valueSiunitx(value: Value, options: PrintOptions): string {
  if (value.kind === "text") return valueLatex(value, options);
  return value.kind === "scalar"
    ? quantitySiunitx(value.quantity, options)
    : vectorSiunitx(quantitiesOf(value), options);
}
