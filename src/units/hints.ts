// Help for words that are not units, and for units that were probably not meant.
import { cachedByText } from "../support/cache.js";
import { SigFloatError, quote } from "../support/errors.js";
import type { Note } from "../support/notes.js";
import { closest, didYouMean } from "../support/suggest.js";
import { UNIT_ROWS, findDefinition, namesOf, prefixesOf } from "./definitions.js";
import type { UnitWord } from "./unit-word.js";

const RARE_PREFIX = /^(?:[PEZYRQazyrqhd]|da)$/;
const EVERYDAY = new Set(["dm", "dL", "dg", "hPa", "hL", "PJ", "EJ", "PW", "PeV", "aJ"]);

/** Valid symbols that are more often a slip of case, or two units run together. */
const SLIPS: Readonly<Record<string, string>> = {
  ML: "mL", Ml: "mL", Mm: "mm", Ms: "ms", MS: "ms", PA: "Pa", EV: "eV", Mmol: "mmol", mK: "m*K",
  Calorie: "cal", Calories: "cal",
}; // prettier-ignore

const ALSO_TYPED_FOR: Readonly<Record<string, string>> = {
  G: "gauss",
  D: "dioptre",
  gC: "g*°C",
  kgC: "kg*°C",
  oC: "°C",
  oF: "°F",
  MM: "mm",
  Kg: "kg",
  KG: "kg",
  ev: "eV",
  Ev: "eV",
};

function isRare(symbol: string, root: string): boolean {
  return RARE_PREFIX.test(symbol.slice(0, -root.length)) && !EVERYDAY.has(symbol);
}

/** Likely units come first, so that they win ties. */
function spellings(): string[] {
  const prefixed = (form: 0 | 1): string[] =>
    UNIT_ROWS.flatMap((row) =>
      prefixesOf(row)
        .filter(([prefix]) => !isRare(prefix + row.symbol, row.symbol))
        .flatMap((prefix) => (form === 0 ? [row.symbol] : namesOf(row).slice(0, 2)).map((stem) => prefix[form] + stem)),
    );
  const names = [...UNIT_ROWS.flatMap(namesOf), ...prefixed(1)];
  return [...UNIT_ROWS.map(({ symbol }) => symbol), ...prefixed(0), ...names, ...names.map((name) => `${name}s`)];
}

const LONGEST_SPELLING = 40;
let allSpellings: string[] | undefined;

export function suggestUnit(word: string): string | undefined {
  if (Object.hasOwn(ALSO_TYPED_FOR, word)) return ALSO_TYPED_FOR[word];
  if (word.length > LONGEST_SPELLING) return undefined;
  allSpellings ??= spellings();
  // mpa could be mPa or MPa, which are a factor of a billion apart.
  const sameLetters = allSpellings.filter((each) => each.toLowerCase() === word.toLowerCase());
  return sameLetters.length > 0 ? [...new Set(sameLetters)].slice(0, 2).join('" or "') : closest(word, allSpellings);
}

export function unknownUnit(word: UnitWord): SigFloatError {
  if (word.text === "k" || word.text === "µ") {
    return new SigFloatError(
      "unknown-unit",
      `"${word.text}" is a prefix; write it against its unit, as in ${word.text}Ω`,
      word,
    );
  }
  return new SigFloatError(
    "unknown-unit",
    `unknown unit ${quote(word.text)}${didYouMean(suggestUnit(word.text))}`,
    word,
  );
}

const doubtAbout = cachedByText((word: string): string | null => {
  const definition = findDefinition(word);
  if (!definition) return null;
  const slip = Object.hasOwn(SLIPS, word) ? SLIPS[word] : undefined;
  const hasRarePrefix = word === definition.symbol && word !== definition.root && isRare(word, definition.root);
  return slip || hasRarePrefix ? `${word} was read as the ${definition.name}${didYouMean(slip)}` : null;
});

export function unusualUnitNote({ text, start, end }: UnitWord): Note | undefined {
  const message = doubtAbout(text);
  return message === null ? undefined : { code: "unusual-unit", message, span: { start, end } };
}
