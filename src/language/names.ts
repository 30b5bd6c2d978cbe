// What counts as a name, and the names that are taken.
import * as named from "../../constants/named.js";
import type { Quantity } from "../quantity/quantity.js";
import { unwrap } from "../api/sigfloat.js";
import { foldLookAlikes, fromSubscript, fromSuperscript, matchAt } from "../support/characters.js";

/** Stands on both sides of the number of a value in a `calc` template. */
export const SLOT = "\ufffc";

export const NAME_SOURCE = String.raw`(?:[\p{L}_][\p{L}\p{M}_\d₀-₉]*['′]*|\ufffc\d+\ufffc|\[[A-Z][A-Za-z\d₀-₉^⁰¹²³⁴-⁹]{0,30}[+⁺⁻-]?\])`;
const NAME = new RegExp(NAME_SOURCE, "uy");

export function readName(text: string, at: number): string | undefined {
  return matchAt(NAME, text, at)?.[0];
}

/** `T₁` and `T1` are one name, and so are the concentrations `[H⁺]` and `[H+]`. */
export function plainName(name: string): string {
  return /^\w*$/.test(name)
    ? name
    : fromSuperscript(fromSubscript(foldLookAlikes(name)))
        .replaceAll("′", "'")
        .normalize("NFC");
}

export const KEYWORDS: ReadonlySet<string> = new Set(["to", "for", "between", "and", "or"]);

const SIGNS: Readonly<Record<string, keyof typeof named>> = {
  π: "pi", ħ: "hbar", ℏ: "hbar", σ: "sigma", ε0: "epsilon_0", ε_0: "epsilon_0", µ0: "mu_0", µ_0: "mu_0",
}; // prettier-ignore

/** The symbol of the constant that each name stands for. */
export const CONSTANT_SYMBOLS: ReadonlyMap<string, keyof typeof named> = new Map([
  ...(Object.keys(named) as (keyof typeof named)[]).map((symbol) => [symbol, symbol] as const),
  ...Object.entries(SIGNS),
]);

export function constantNamed(name: string): Quantity | undefined {
  const symbol = CONSTANT_SYMBOLS.get(name);
  return symbol && unwrap(named[symbol]);
}

export function holdsChange(name: string): boolean {
  return /^(?:Δ|[dD]elta|dT)/.test(name);
}
