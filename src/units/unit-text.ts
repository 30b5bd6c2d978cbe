import { toFraction } from "../number/fraction.js";
import { toSuperscript } from "../support/characters.js";
import { type Unit, shownTerms } from "./unit.js";

/** How to write a compound unit: `mol·L⁻¹`, mol over L, or `mol/L`. Plain text writes a fraction with a slash. */
export type UnitStyle = "exponent" | "fraction" | "slash";
export const UNIT_STYLES: readonly UnitStyle[] = ["exponent", "fraction", "slash"];

/** How one output format spells the parts of a unit. */
export interface UnitSpelling {
  readonly term: (symbol: string, power: number) => string;
  readonly times: string;
  readonly slash: string;
  readonly fraction?: (top: string, bottom: string) => string;
}

/** A power as a short decimal where it has one, and as a fraction otherwise. */
export function powerText(power: number): string {
  return Number.isInteger(power * 1000) ? String(power) : toFraction(power)!.join("/");
}

export function spellUnit(unit: Unit, style: UnitStyle, spelling: UnitSpelling): string {
  const terms = shownTerms(unit);
  const join = (some: typeof terms, sign: number): string =>
    some.map(([symbol, power]) => spelling.term(symbol, power * sign)).join(spelling.times);
  const top = terms.filter(([, power]) => power > 0);
  const bottom = terms.filter(([, power]) => power < 0);
  if (style === "fraction" && spelling.fraction && bottom.length > 0) {
    return spelling.fraction(join(top, 1) || "1", join(bottom, -1));
  }
  if (style === "exponent" || top.length === 0 || bottom.length === 0) return join([...top, ...bottom], 1);
  return join(top, 1) + spelling.slash + (bottom.length > 1 ? `(${join(bottom, -1)})` : join(bottom, -1));
}

function plainTerm(symbol: string, power: number): string {
  const text = powerText(power);
  return power === 1 ? symbol : `${symbol}^${text.includes("/") ? `(${text})` : text}`;
}

const PLAIN: UnitSpelling = { term: plainTerm, times: "*", slash: "/" };
const UNICODE: UnitSpelling = {
  term: (symbol, power) =>
    power !== 1 && Number.isInteger(power) ? symbol + toSuperscript(String(power)) : plainTerm(symbol, power),
  times: "·",
  slash: "/",
};

export function unitText(unit: Unit, style: UnitStyle = "slash", unicode: boolean = false): string {
  return unit.single?.symbol ?? spellUnit(unit, style, unicode ? UNICODE : PLAIN);
}
