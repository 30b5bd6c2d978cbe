// Units that are given on their own, as text or as a map.
import { cachedByText } from "../../support/cache.js";
import { foldLookAlikes, skipSpaces } from "../../support/characters.js";
import { SigFloatError, quote } from "../../support/errors.js";
import { checkText } from "../../support/limits.js";
import type { Notify } from "../../support/notes.js";
import { findDefinition, madeUpDefinition } from "../definitions.js";
import { unknownUnit } from "./hints.js";
import { type TypedUnit, readUnit } from "./read-unit.js";
import { readWord } from "./unit-word.js";
import type { TaggedUnit } from "../tag.js";
import { NO_UNIT, type Term, type Unit, raiseUnit, unitAsNamed } from "../unit.js";

/** Unit symbols and their powers: `{ m: 1, s: -2 }`. */
export type UnitMap = Readonly<Record<string, number>>;

/** Names what stopped the reading of a unit at `at`: the first unknown word, or else the stray text. */
export function unreadableUnit(text: string, at: number): SigFloatError {
  const start = skipSpaces(text, at);
  for (let next = start; next < text.length;) {
    const word = readWord(text, next);
    if (word && !word.unit && word.text !== "per") return unknownUnit(word);
    if (!word && !/[ */·×().-]/.test(text[next]!)) break;
    next = word?.end ?? next + 1;
  }
  return new SigFloatError("syntax", `cannot read ${quote(text.slice(start))} as a unit`, { start, end: text.length });
}

const parseText = cachedByText((given: string): TypedUnit => {
  const text = foldLookAlikes(given).trimEnd();
  const start = skipSpaces(text, 0);
  const typed = readUnit(text, start) ?? { unit: NO_UNIT, end: start, notes: [] };
  if (typed.end < text.length) throw unreadableUnit(text, typed.end);
  return typed;
});

function termsOfName(name: string, power: unknown): readonly Term[] {
  if (typeof power !== "number" || !Number.isFinite(power)) {
    throw new SigFloatError("domain", `the power of the unit ${quote(name)} must be a number, not ${quote(power)}`);
  }
  if (name.trim() === "") throw new SigFloatError("unknown-unit", "a unit needs a name");
  const found = findDefinition(foldLookAlikes(name));
  // A stored map may have made up "carats" before the table had the carat.
  const definition = found?.isUnreserved && found.symbol !== name ? undefined : found;
  if (definition || !/[*/^]/.test(name)) return [[definition ?? madeUpDefinition(name), power]];
  try {
    return raiseUnit(parseText(name).unit, power).terms;
  } catch {
    return [[madeUpDefinition(name), power]];
  }
}

function unitOfEntries(entries: readonly (readonly [string, unknown])[]): Unit {
  return unitAsNamed(entries.flatMap(([name, power]) => termsOfName(name, power)).filter(([, power]) => power !== 0));
}

/** Text may have a label, as `g CO2` does. */
export function parseTaggedUnit(given: string | UnitMap, notify?: Notify): TaggedUnit {
  if (typeof given !== "string") return { unit: parseUnit(given) };
  checkText(given);
  const typed = parseText(given);
  if (notify) typed.notes.forEach((note) => notify(note));
  return typed;
}

export function parseUnit(given: string | UnitMap, notify?: Notify): Unit {
  if (typeof given === "string") return parseTaggedUnit(given, notify).unit;
  if (given instanceof Map)
    return unitOfEntries([...(given as Map<unknown, unknown>)].map(([name, power]) => [String(name), power]));
  if (typeof given === "object" && given !== null && !Array.isArray(given)) return unitOfEntries(Object.entries(given));
  throw new SigFloatError(
    "syntax",
    `units must be text such as "m/s" or a map such as { m: 1, s: -1 }, not ${quote(given)}`,
  );
}
