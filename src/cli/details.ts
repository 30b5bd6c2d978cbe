// What --explain and --json tell about an answer.
import { SigFloat } from "../api/sigfloat.js";
import { type FormatOptions, counted } from "../format/text.js";
import { type Value, quantitiesOf } from "../language/evaluate/value.js";
import { valueLatex, valueText } from "../language/print-value.js";
import type { Quantity } from "../quantity/quantity.js";
import { AXES } from "../quantity/vectors.js";

function unrounded(value: SigFloat): string {
  return value.withSigFigs(Infinity).toString();
}

function explanationLines(quantity: Quantity): string[] {
  const answer = SigFloat.wrap(quantity);
  const { uncertainty } = answer;
  return [
    answer.isExact ? "exact" : counted(answer.sigFigs, "significant figure"),
    `unrounded: ${unrounded(answer)}${uncertainty ? ` ± ${unrounded(uncertainty)}` : ""}`,
  ];
}

export function explanationOf(value: Value): string {
  const each = quantitiesOf(value).map(explanationLines);
  const lines = value.kind === "vector" ? each.map((own, axis) => `${AXES[axis]!}: ${own.join(", ")}`) : each.flat();
  return lines.join("\n");
}

function storedForm(quantity: Quantity): object {
  const answer = SigFloat.wrap(quantity);
  return { ...answer.toJSON(), exact: answer.isExact };
}

export function jsonOf(value: Value, style: FormatOptions): object {
  const printed = { text: valueText(value, { ...style, units: undefined }), latex: valueLatex(value, style) };
  if (value.kind === "text") return printed;
  return {
    ...printed,
    ...(value.kind === "scalar" ? storedForm(value.quantity) : { components: quantitiesOf(value).map(storedForm) }),
  };
}
