import type { Quantity } from "../quantity/quantity.js";
import { type UnitSpelling, type UnitStyle, spellUnit } from "../units/unit-text.js";
import type { Unit } from "../units/unit.js";
import { raisedLatex, symbolLatex } from "./latex.js";
import { marksOf } from "./layout.js";
import { type PrintOptions, layOutQuantity, numberText } from "./text.js";

const COMMANDS: Readonly<Record<string, string>> = { "°C": "\\degreeCelsius", deg: "\\degree", "%": "\\percent" };

function symbolSiunitx(symbol: string): string {
  if (Object.hasOwn(COMMANDS, symbol)) return COMMANDS[symbol]!;
  if (/^[A-Za-z]+$/.test(symbol)) return symbol;
  // siunitx reads a full stop as a product and may set units as text, so anything else goes in a group of math.
  return `{\\ensuremath{\\mathrm{${symbolLatex(symbol).replaceAll("{.}", "{\\ldotp}")}}}}`;
}

function termSiunitx(symbol: string, power: number): string {
  // In math mode \degree is itself a superscript.
  const base = symbol === "deg" && power !== 1 ? `{${symbolSiunitx(symbol)}}` : symbolSiunitx(symbol);
  return raisedLatex(base, power);
}

const SIUNITX: UnitSpelling = {
  term: termSiunitx,
  times: ".",
  slash: "/",
};

export function unitSiunitx(unit: Unit, style: UnitStyle = "exponent"): string {
  return spellUnit(unit, style, SIUNITX);
}

export function quantitySiunitx(quantity: Quantity, options: PrintOptions = {}): string {
  const { rounding, notation, units = "exponent" } = options;
  let layout = layOutQuantity(quantity, { rounding, notation, units });
  // siunitx drops the point of "200." and has no bar for the zero of 2.0e2, so only a power of ten keeps those figures.
  const hidesFigures = layout.fraction === "" || (layout.hiddenZero !== undefined && layout.exponent === undefined);
  if (hidesFigures) layout = layOutQuantity(quantity, { rounding, notation: "scientific" });
  const chosen = [
    marksOf(options).decimal === "," && "output-decimal-marker={,}",
    layout.plusMinus && "uncertainty-mode=separate",
  ].filter(Boolean);
  const settings = chosen.length > 0 ? `[${chosen.join(", ")}]` : "";
  const number = numberText({ ...layout, isBracketed: false }, {}).replace("±", "\\pm");
  if (quantity.unit.terms.length === 0) return `\\num${settings}{${number}}`;
  return `\\qty${settings}{${number}}{${unitSiunitx(quantity.unit, units)}}`;
}
