import type { Quantity } from "../quantity/quantity.js";
import { cachedByPair } from "../support/cache.js";
import { substanceOf, unitWithCounts } from "../units/tag.js";
import { type UnitSpelling, type UnitStyle, powerText, spellUnit } from "../units/unit-text.js";
import type { Unit } from "../units/unit.js";
import { formulaLatex } from "./chemistry.js";
import { escapeMath } from "./latex-symbols.js";
import { type Layout, type Mantissa, type NumberOptions, grouped, marksOf } from "./layout.js";
import { type LabelOptions, layOutQuantity } from "./text.js";

const SUBSCRIPTED: Readonly<Record<string, string>> = { E_h: "E_{h}", c_0: "c_{0}" };

export function symbolLatex(symbol: string): string {
  if (Object.hasOwn(SUBSCRIPTED, symbol)) return SUBSCRIPTED[symbol]!;
  // A space ends a command as well as braces do, and is what people write: \mu m.
  return escapeMath(symbol).replace(
    /\{(\\(?:mu|Omega|Delta))\}(?=(\w?))/g,
    (_, command: string, next: string) => command + (next && " "),
  );
}

export function raisedLatex(base: string, power: number): string {
  if (power === 1) return base;
  return `${base.endsWith("\\circ}") ? `{${base}}` : base}^{${powerText(power)}}`;
}

const LATEX: UnitSpelling = {
  term: (symbol, power) => raisedLatex(symbolLatex(symbol), power),
  times: " \\cdot ",
  slash: " / ",
  fraction: (top, bottom) => `\\frac{${top}}{${bottom}}`,
};

const unitLatex = cachedByPair((unit: Unit, style: UnitStyle): string => `\\mathrm{${spellUnit(unit, style, LATEX)}}`);

/** A bare comma is followed by a space in math. */
function markLatex(mark: string): string {
  if (mark === ".") return mark;
  return mark === "," ? "{,}" : /\s/.test(mark) ? "\\," : "\\textrm{'}";
}

function powerOfTenLatex(exponent: number | undefined): string {
  return exponent === undefined ? "" : ` \\times 10^{${exponent}}`;
}

function mantissaLatex(
  { integer, fraction }: Mantissa,
  hiddenZero: number | undefined,
  options: NumberOptions,
): string {
  const marks = marksOf(options);
  const digits = (): string[] => [...integer].map((digit, i) => (i === hiddenZero ? `\\bar{${digit}}` : digit));
  const whole = options.grouping
    ? grouped(digits(), markLatex(marks.thousands))
    : hiddenZero === undefined
      ? integer
      : digits().join("");
  return fraction === undefined ? whole : whole + markLatex(marks.decimal) + fraction;
}

export function numberLatex(layout: Layout, options: NumberOptions): string {
  const { negative, exponent, hiddenZero, plusMinus, isBracketed } = layout;
  const value = (negative ? "-" : "") + mantissaLatex(layout, hiddenZero, options);
  const both = plusMinus ? `${value} \\pm ${mantissaLatex(plusMinus, undefined, options)}` : value;
  return (isBracketed ? `(${both})` : both) + powerOfTenLatex(exponent);
}

/** What follows the number: nothing, a degree sign, or a space and the unit. */
export function unitSuffixLatex(unit: Unit, style: UnitStyle | undefined): string {
  if (unit.terms.length === 0) return "";
  return unit.single?.symbol === "deg" ? "{}^{\\circ}" : ` \\; ${unitLatex(unit, style ?? "exponent")}`;
}

export function substanceSuffixLatex(substance: string | undefined): string {
  return substance === undefined ? "" : ` \\; ${formulaLatex(substance)}`;
}

export function quantityLatex(quantity: Quantity, options: LabelOptions = {}): string {
  const number = numberLatex(layOutQuantity(quantity, options), options);
  if (!options.substance) return number + unitSuffixLatex(quantity.unit, options.units);
  const substance = substanceOf(quantity.tag);
  return number + unitSuffixLatex(unitWithCounts(quantity), options.units) + substanceSuffixLatex(substance);
}
