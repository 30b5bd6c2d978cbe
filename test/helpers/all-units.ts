import { sf } from "../../src/index.js";
import { UNIT_ROWS, prefixesOf } from "../../src/units/definitions.js";

export const SYMBOLS = UNIT_ROWS.flatMap((row) => [
  row.symbol,
  ...prefixesOf(row).map(([prefix]) => prefix + row.symbol),
]);

export const MADE_UP = ["apples", "a_b & c%", "\\input{x}", "#1 ^~$", "café", "λ", "中", "it's", "a.b-c"];

/** Each unit alone, raised, and in the denominator of a compound. */
export function samplesOf(symbols) {
  return symbols.flatMap((symbol) => [
    sf("2.50", { [symbol]: 1 }),
    sf("3.00e8", { [symbol]: 2 }),
    sf("200.", { slug: 1, [symbol]: -1 / 3, knot: -1 }),
  ]);
}
