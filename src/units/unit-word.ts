// Reads one unit name, however it is spelled, and the power after it.
import { cachedByText } from "../support/cache.js";
import { RAISED_INTEGER, comesNext, fromSuperscript, matchAt } from "../support/characters.js";
import { SigFloatError, type Span } from "../support/errors.js";
import { UNIT_ROWS, findDefinition, namesOf } from "./definitions.js";
import { readShorthand } from "./dimensions.js";
import { COUNTED_THINGS, RUN_TOGETHER } from "./table.js";
import { NO_UNIT, type Unit, raiseUnit, unitOf, unitOfDefinition } from "./unit.js";

export interface UnitWord extends Span {
  readonly text: string;
  /** Undefined when the word is no unit. */
  readonly unit: Unit | undefined;
}

const WORD = /Δ?(?:°[CFKcf]?(?![\p{L}])|°|[℃℉])|[CF]°(?!\p{L})|[%′″]|[\p{L}_][\p{L}\p{M}_\d₀-₉]*/uy;
/** Books print these with a full stop: `12 in.` */
const ABBREVIATED = new Set(["in", "ft", "yd", "mi", "lb", "lbs", "oz", "gal", "qt", "hr", "min", "sec"]);
const COUNTED = new Set(COUNTED_THINGS.split(", ").flatMap((thing) => [thing, `${thing}s`]));

const PHRASES = [...UNIT_ROWS.flatMap(namesOf), ...COUNTED].filter((name) => /[ -]/.test(name));
const PHRASE_STARTS = new Set(
  PHRASES.map((phrase) => phrase.split(/[ .-]/)[0]!.toLowerCase()).flatMap((word) => [word, `kilo${word}`]),
);
const PHRASE = new RegExp(
  `(?:kilo)?(?:${PHRASES.sort((a, b) => b.length - a.length)
    .join("|")
    .replaceAll(".", "\\.")
    .replaceAll(" ", " +")})s?(?![a-z\\d_])`,
  "iy",
);

const unitOfWord = cachedByText((word: string): Unit | null => {
  const definition = findDefinition(word);
  if (definition) return unitOfDefinition(definition);
  if (Object.hasOwn(RUN_TOGETHER, word)) return unitOf(RUN_TOGETHER[word]!);
  if (COUNTED.has(word.toLowerCase())) return NO_UNIT;
  // cm3: a 1 is left out because m1 and T1 are always variables.
  const [[symbol, power] = ["", 1]] = /^\D+[2-4]$/.test(word) ? readShorthand(word) : [];
  const base = power > 1 ? findDefinition(symbol) : undefined;
  return base ? raiseUnit(unitOfDefinition(base), power) : null;
});

export function readWord(text: string, start: number): UnitWord | undefined {
  const word = matchAt(WORD, text, start)?.[0];
  if (word === undefined) return undefined;
  const phrase = PHRASE_STARTS.has(word.toLowerCase()) ? matchAt(PHRASE, text, start)?.[0] : undefined;
  const phraseUnit = phrase && unitOfWord(phrase.replace(/ +/g, " "));
  if (phraseUnit) return { text: phrase, unit: phraseUnit, start, end: start + phrase.length };
  const end = start + word.length;
  const hasFullStop = text[end] === "." && ABBREVIATED.has(word) && !/\w/.test(text[end + 1] ?? "");
  return { text: word, unit: unitOfWord(word) ?? undefined, start, end: hasFullStop ? end + 1 : end };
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
