// The unit that a word is a slip of case or spelling for.
import { cachedByText } from "../../support/cache.js";
import { closest } from "../../support/suggest.js";
import { UNIT_ROWS, findDefinition, namesOf, prefixesOf } from "../definitions.js";
import { spellingOf } from "../spellings.js";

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

let byLetters: Map<string, string[]> | undefined;

/** The units that differ from a word at most in case. */
export function unitsWithLettersOf(word: string): readonly string[] {
  if (!byLetters) {
    byLetters = new Map();
    for (const each of new Set(regularSpellings()))
      byLetters.set(each.toLowerCase(), [...(byLetters.get(each.toLowerCase()) ?? []), each]);
  }
  return byLetters.get(word.toLowerCase()) ?? [];
}

/** The symbols that a word such as `mls` is a plural of. By spelling alone it is as near to `ms`. */
function singularsOf(word: string): readonly string[] {
  const stem = /^(.+)s$/i.exec(word)?.[1];
  if (stem === undefined) return [];
  const slipFor = spellingOf(stem)?.slipFor;
  if (slipFor !== undefined) return [slipFor];
  const symbol = findDefinition(stem)?.symbol;
  return symbol === undefined ? unitsWithLettersOf(stem) : [symbol];
}

export function suggestUnit(word: string): string | undefined {
  const slipFor = spellingOf(word)?.slipFor;
  if (slipFor !== undefined || word.length > LONGEST_SPELLING) return slipFor;
  const recased = unitsWithLettersOf(word);
  // mpa could be mPa or MPa, which are a factor of a billion apart.
  const units = recased.length > 0 ? recased : singularsOf(word);
  return units.slice(0, 2).join('" or "') || closest(word, regularSpellings());
}

const spellingsFrom = cachedByText((start: string): string[] =>
  regularSpellings().filter((each) => each.toLowerCase().startsWith(start)),
);

/** A word is near some unit by chance, as `chloride` is near `calorie`, so a typo must also start like it. */
export function isLikelyTypo(word: string): boolean {
  const start = word.slice(0, word.length < 7 ? 1 : 2).toLowerCase();
  return closest(word, spellingsFrom(start)) !== undefined;
}
