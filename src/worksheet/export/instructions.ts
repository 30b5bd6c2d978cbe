// The sentences that tell a student how to type an answer, as HTML.
import type { Specification } from "../../grading/specification.js";
import type { Quantity } from "../../quantity/quantity.js";
import { unitText } from "../../units/unit-text.js";
import type { DecimalMark } from "../class/read/cells.js";
import { escapeHtml } from "../print/html/text.js";
import type { ListedUnit } from "./listed-units.js";

/** Symbols that would not be understood in a sentence. */
const UNITS_IN_WORDS: Readonly<Record<string, string>> = { deg: "degrees", in: "inches" };

function unitWords({ unit }: Quantity): string {
  return UNITS_IN_WORDS[unit.single?.symbol ?? ""] ?? escapeHtml(unitText(unit, "slash", true).replace(/^Δ/, ""));
}

export function howToTypePowers(mark: DecimalMark): string {
  return `Write any power of ten as in 1${mark}2e-3.`;
}

/** `power` is that of the multiple that is asked for, or 0. */
export function howToTypeNumber(key: Quantity, power: number, units: readonly ListedUnit[]): string {
  const unit = unitWords(key);
  const ending = key.measure.uncertainty ? ", without its uncertainty." : ".";
  if (power !== 0) {
    const scale = `× 10<sup>${String(power).replace("-", "−")}</sup>`;
    return `Write your answer as <em>N</em> ${`${scale} ${unit}`.trim()}, and type only the number <em>N</em>${ending}`;
  }
  if (units[0]) return `Type the number and its unit (<code>${escapeHtml(units[0].spelling)}</code>)${ending}`;
  return `Type only the number${unit && `, in ${unit}`}${ending}`;
}

/** For an answer that we mark ourselves. A system's download loses raised and lowered text. */
export function howToTypeText({ key }: Specification, mark: DecimalMark): string {
  const { value, statement } = key.outcome;
  if (value.kind === "text")
    return `Type it as plain text, as in ${statement.kind === "reaction" ? "2 AB + C2 -&gt; 2 ABC" : "A2B3"}.`;
  const what = value.kind === "vector" ? "its components in brackets" : "it";
  const uncertainty = value.kind === "scalar" && value.quantity.measure.uncertainty ? " Write ± as +/-." : "";
  return `Type ${what} as plain text, with its unit if it has one. ${howToTypePowers(mark)}${uncertainty}`;
}
