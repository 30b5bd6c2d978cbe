// The names that are taken.
import { type ConstantSymbol, NAMES } from "../../constants/names.js";
import { valueOf } from "../../constants/values.js";
import { unwrap } from "../api/sigfloat.js";
import type { Quantity } from "../quantity/quantity.js";

export const KEYWORDS: ReadonlySet<string> = new Set(["to", "for", "between", "and", "or"]);

const SIGNS: Readonly<Record<string, ConstantSymbol>> = {
  π: "pi", ħ: "hbar", ℏ: "hbar", σ: "sigma", ε0: "epsilon_0", ε_0: "epsilon_0", µ0: "mu_0", µ_0: "mu_0", Kw: "K_w",
}; // prettier-ignore

/** The symbol of the constant that each name stands for. */
export const CONSTANT_SYMBOLS: ReadonlyMap<string, ConstantSymbol> = new Map([
  ...(Object.keys(NAMES) as ConstantSymbol[]).map((symbol) => [symbol, symbol] as const),
  ...Object.entries(SIGNS),
]);

export function constantNamed(name: string): Quantity | undefined {
  const symbol = CONSTANT_SYMBOLS.get(name);
  return symbol && unwrap(valueOf(symbol));
}

export function isPi(name: string): boolean {
  return CONSTANT_SYMBOLS.get(name) === "pi";
}
