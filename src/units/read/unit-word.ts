// Reads one unit name, however it is spelled, and the power after it.
import { cachedByText } from "../../support/cache.js";
import { RAISED_INTEGER, comesNext, fromSuperscript, matchAt, simpleWordAt } from "../../support/characters.js";
import { SigFloatError, type Span } from "../../support/errors.js";
import { UNIT_ROWS, findDefinition, namesOf } from "../definitions.js";
import { readShorthand } from "../dimensions.js";
import { type PowerAfter, splitBeforeSecond, splitUnits } from "./run-together.js";
import { SPELLED_WORDS, spellingOf } from "../spellings.js";
import { PREFIXES } from "../table.js";
import { type Unit, multiplyUnits, raiseUnit, unitOf, unitOfDefinition } from "../unit.js";

interface Meaning {
  /** Undefined when the word is no unit. */
  readonly unit: Unit | undefined;
  /** For units that are run together: all but the last, and the last, which alone takes a power. */
  readonly parts?: readonly [Unit, Unit];
  /** A variable of this name always wins. */
  readonly isUnreserved?: boolean;
}

export interface UnitWord extends Span, Meaning {
  readonly text: string;
}

const DEGREES = String.raw`Δ?(?:°[CFKcf]?(?!\p{L})|°|[℃℉])|[CF]°(?!\p{L})`;
const WORD = new RegExp(String.raw`${DEGREES}|[%′″]|[\p{L}_][\p{L}\p{M}_\d₀-₉]*`, "uy");

const PHRASES = [...UNIT_ROWS.flatMap(namesOf), ...SPELLED_WORDS].filter((name) => /[ %-]/.test(name));
const PHRASE_STARTS = new Set(
  PHRASES.map((phrase) => phrase.split(/[ .%-]/)[0]!.toLowerCase()).flatMap((word) => [word, `kilo${word}`]),
);
const PHRASE = new RegExp(
  `(?:kilo)?(?:${PHRASES.sort((a, b) => b.length - a.length)
    .join("|")
    .replaceAll(".", "\\.")
    .replaceAll(" ", " +")})s?(?![a-z\\d_])`,
  "iy",
);
const PREFIX_BY_NAME = new Map(PREFIXES.map(([symbol, name]) => [name, symbol]));
const WORD_AFTER_PREFIX = /[ -](\p{L}+)(?![\d_])/uy;
const POWER_AFTER = /(?: *(?:\^|\*\*) *[({]? *(-)?|(⁻)|[²³⁴]|(-)[1-9](?!\d|[.,]\d))/y;
const NOT_A_UNIT: Meaning = { unit: undefined };

const wholeMeaning = cachedByText((word: string): Meaning => {
  const definition = findDefinition(word);
  if (definition) return { unit: unitOfDefinition(definition), isUnreserved: definition.isUnreserved };
  const { means, counts, unreserved } = spellingOf(word) ?? {};
  if (means !== undefined || counts) return { unit: unitOf(means ?? ""), isUnreserved: unreserved };
  // cm3: a 1 is left out because m1 and T1 are always variables.
  const [[symbol, power] = ["", 1]] = /^\D+[2-4]$/.test(word) ? readShorthand(word) : [];
  const base = power > 1 ? findDefinition(symbol) : undefined;
  return base ? { unit: raiseUnit(unitOfDefinition(base), power), isUnreserved: base.isUnreserved } : NOT_A_UNIT;
});

function joinedMeaning(word: string, symbols: readonly string[]): Meaning {
  const parts = [unitOf(symbols.slice(0, -1).join(" ")), unitOf(symbols.at(-1)!)] as const;
  const isUnreserved = !spellingOf(word)?.joins && !wholeMeaning(word).unit;
  return { unit: multiplyUnits(...parts), parts, isUnreserved };
}

function powerAfter(text: string, end: number): PowerAfter {
  const match = matchAt(POWER_AFTER, text, end);
  if (!match) return /[2-4]/.test(text[end - 1]!) ? "positive" : "none";
  return (match[1] ?? match[2] ?? match[3]) ? "negative" : "positive";
}

function meaningAt(word: string, text: string, end: number): Meaning {
  const whole = wholeMeaning(word);
  if (word.length < 2 || (whole.unit && word[word.length - 1] !== "s")) return whole;
  const power = powerAfter(text, end);
  const beforeSecond = power === "negative" ? splitBeforeSecond(word) : undefined;
  const symbols = beforeSecond ?? (whole.unit ? undefined : splitUnits(word, power));
  return symbols ? joinedMeaning(word, symbols) : whole;
}

/** A name of several words, such as `fluid ounce` or `kilo joules`. */
function phraseAt(text: string, start: number, firstWord: string): UnitWord | undefined {
  const lowerCase = firstWord.toLowerCase();
  const phrase = PHRASE_STARTS.has(lowerCase) ? matchAt(PHRASE, text, start)?.[0] : undefined;
  const meaning = phrase === undefined ? NOT_A_UNIT : wholeMeaning(phrase.replace(/ +/g, " "));
  if (phrase && meaning.unit) return { text: phrase, ...meaning, start, end: start + phrase.length };

  const prefix = PREFIX_BY_NAME.get(lowerCase);
  const [rest, stem = ""] = (prefix && matchAt(WORD_AFTER_PREFIX, text, start + firstWord.length)) || [];
  const root = rest === undefined ? undefined : findDefinition(stem)?.symbol;
  const prefixed = root === undefined ? undefined : findDefinition(prefix + root);
  if (!prefixed || prefixed.root !== root) return undefined;
  const joined = firstWord + rest;
  return { text: joined, unit: unitOfDefinition(prefixed), start, end: start + joined.length };
}

/** Nearly no word starts a phrase, and this spares most of them the search. */
function mayGoOn(text: string, end: number): boolean {
  return end < text.length && " .%-".includes(text[end]!) && !comesNext("*/+()=", text, end);
}

export function readWord(text: string, start: number): UnitWord | undefined {
  const word = simpleWordAt(text, start) ?? matchAt(WORD, text, start)?.[0];
  if (word === undefined) return undefined;
  const end = start + word.length;
  const phrase = mayGoOn(text, end) ? phraseAt(text, start, word) : undefined;
  if (phrase) return phrase;
  const hasFullStop = text[end] === "." && spellingOf(word)?.hasFullStop && !/\w/.test(text[end + 1] ?? "");
  const { unit, parts, isUnreserved } = meaningAt(word, text, end);
  return { text: word, unit, parts, isUnreserved, start, end: hasFullStop ? end + 1 : end };
}

export function raiseWord(unit: Unit, parts: UnitWord["parts"], power: number): Unit {
  return parts ? multiplyUnits(parts[0], raiseUnit(parts[1], power)) : raiseUnit(unit, power);
}

const NUMBER = String.raw`[+-]?\d+(?:\.\d+)?`;
const POWER = new RegExp(
  String.raw` *(?:\^|\*\*) *(?:(${NUMBER})|[({] *(${NUMBER}) *(?:/ *([1-9]\d*) *)?[)}])|(${RAISED_INTEGER})| +(squared|cubed)\b`,
  "y",
);
const POWER_SIGN = / *(?:\^|\*\*)/y;

export function readPower(text: string, start: number): { power: number; end: number } | undefined {
  if (!comesNext("^*sc⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹", text, start)) return undefined;
  const match = matchAt(POWER, text, start);
  const end = start + (match?.[0].length ?? 0);
  const stray = matchAt(POWER_SIGN, text, end);
  if (stray) {
    const message = "a unit takes one number as its power; to raise the whole quantity, put it in brackets: (3.0 m)^n";
    throw new SigFloatError("syntax", message, { start, end: end + stray[0].length });
  }
  if (!match) return undefined;
  const [, plain, top, bottom, raised, spelled] = match;
  if (spelled) return { power: spelled === "squared" ? 2 : 3, end };
  return { power: Number(plain ?? top ?? fromSuperscript(raised!)) / Number(bottom ?? 1), end };
}
