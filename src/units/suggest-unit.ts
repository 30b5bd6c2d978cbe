// The unit that a word is a slip of case or spelling for.
import { cachedByText } from "../support/cache.js";
import { closest } from "../support/suggest.js";
import { UNIT_ROWS, namesOf, prefixesOf } from "./definitions.js";
import { spellingOf } from "./spellings.js";

const RARE_PREFIX = /^(?:[PEZYRQazyrqhd]|da)$/;
const EVERYDAY = new Set(["dm", "dL", "dg", "hPa", "hL", "PJ", "EJ", "PW", "PeV", "aJ"]);
const LONGEST_SPELLING = 40;

export function hasRarePrefix(symbol: string, root: string): boolean {
  return RARE_PREFIX.test(symbol.slice(0, -root.length)) && !EVERYDAY.has(symbol);
}

let listed: string[] | undefined;

/** Likely units come first, so that they win ties. */
function regularSpellings(): string[] {
  if (listed) return listed;
  const prefixed = (form: 0 | 1): string[] =>
    UNIT_ROWS.flatMap((row) =>
      prefixesOf(row)
        .filter(([prefix]) => !hasRarePrefix(prefix + row.symbol, row.symbol))
        .flatMap((prefix) => (form === 0 ? [row.symbol] : namesOf(row).slice(0, 2)).map((stem) => prefix[form] + stem)),
    );
  const names = [...UNIT_ROWS.flatMap(namesOf), ...prefixed(1)];
  listed = [...UNIT_ROWS.map(({ symbol }) => symbol), ...prefixed(0), ...names, ...names.map((name) => `${name}s`)];
  return listed;
}

/** The units that differ from a word at most in case. */
export const unitsWithLettersOf = cachedByText((word: string): string[] => {
  const letters = word.toLowerCase();
  return [...new Set(regularSpellings().filter((each) => each.toLowerCase() === letters))];
});

const nearestUnit = cachedByText((word: string): string | null => closest(word, regularSpellings()) ?? null);

export function suggestUnit(word: string): string | undefined {
  const slipFor = spellingOf(word)?.slipFor;
  if (slipFor !== undefined || word.length > LONGEST_SPELLING) return slipFor;
  // mpa could be mPa or MPa, which are a factor of a billion apart.
  return unitsWithLettersOf(word).slice(0, 2).join('" or "') || (nearestUnit(word) ?? undefined);
}
