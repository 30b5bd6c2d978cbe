// The names that are taken.
import * as named from "../../constants/named.js";
import { unwrap } from "../api/sigfloat.js";
import type { Quantity } from "../quantity/quantity.js";

export const KEYWORDS: ReadonlySet<string> = new Set(["to", "for", "between", "and", "or"]);

const SIGNS: Readonly<Record<string, keyof typeof named>> = {
  π: "pi", ħ: "hbar", ℏ: "hbar", σ: "sigma", ε0: "epsilon_0", ε_0: "epsilon_0", µ0: "mu_0", µ_0: "mu_0", Kw: "K_w",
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

export function isPi(name: string): boolean {
  return CONSTANT_SYMBOLS.get(name) === "pi";
}
