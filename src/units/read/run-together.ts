// Splits a word such as `kJmol` into the units that were run together in it.
import { cachedByText } from "../../support/cache.js";
import { findDefinition } from "../definitions.js";
import { DIMENSION } from "../dimensions.js";
import { kindOf } from "../kinds.js";
import { JOINABLE, spellingOf } from "../spellings.js";
import { unitsWithLettersOf } from "./suggest-unit.js";
import { unitOf } from "../unit.js";

const SYMBOLS = JOINABLE.split(" ");
const MOST_PARTS = 4;
const LONGEST_WORD = 16;

/** A part may carry a power, as in `kgm2s-2`. */
function splitsOf(word: string, partsLeft: number): string[][] {
  if (word === "") return [[]];
  if (partsLeft === 0) return [];
  return SYMBOLS.filter((symbol) => word.startsWith(symbol)).flatMap((symbol) => {
    const part = /[2-4]/.test(word[symbol.length] ?? "") ? word.slice(0, symbol.length + 1) : symbol;
    return splitsOf(word.slice(part.length), partsLeft - 1).map((rest) => [part, ...rest]);
  });
}

function isSlip(word: string): boolean {
  const withoutDoubles = word.replace(/(.)\1/, "$1");
  const isStutter = withoutDoubles !== word && findDefinition(withoutDoubles) !== undefined;
  return isStutter || unitsWithLettersOf(word).length > 0;
}

/** The split into the fewest parts, the longest first. */
const shortestSplit = cachedByText((word: string): string[] | null => {
  const splits = word.length > LONGEST_WORD ? [] : splitsOf(word, MOST_PARTS).filter((parts) => parts.length > 1);
  if (splits.length === 0 || isSlip(word)) return null;
  return splits.sort((a, b) => a.length - b.length || b[0]!.length - a[0]!.length)[0]!;
});

/** What stands straight after a word. */
export type PowerAfter = "none" | "positive" | "negative";

/**
 * An s before a negative power is the second and no plural: `kgs^-1`, `kgms^-1`. Whole symbols and full names stay
 * whole: `ns^-1`, `days^-1`.
 */
export function splitBeforeSecond(word: string): string[] | undefined {
  const stem = word.slice(0, -1);
  if (!word.endsWith("s") || findDefinition(word)?.symbol === word) return undefined;
  if (SYMBOLS.includes(stem)) return unitOf(stem).dimension === DIMENSION.time ? undefined : [stem, "s"];
  const parts = findDefinition(stem) ? undefined : splitUnits(stem, "positive");
  return parts && [...parts, "s"];
}

/** For a word that is no unit by itself. The parts are in the tables' shorthand. */
export function splitUnits(word: string, power: PowerAfter): string[] | undefined {
  const listed = spellingOf(word)?.joins;
  if (listed) return listed.split(" ");
  const parts = shortestSplit(word) ?? undefined;
  // With no negative power, a last s is a plural, as in mLs.
  if (!parts || (parts.at(-1) === "s" && power !== "negative")) return undefined;
  if (power !== "none") return parts;
  return parts.length === 2 && kindOf(unitOf(parts.join(" "))) ? parts : undefined;
}
