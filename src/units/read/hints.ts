// Help for words that are not units, and for units that were probably not meant.
import { cachedByText } from "../../support/cache.js";
import { SigFloatError, quote } from "../../support/errors.js";
import { type Note, noteAt } from "../../support/notes.js";
import { didYouMean } from "../../support/suggest.js";
import { findDefinition } from "../definitions.js";
import { spellingOf } from "../spellings.js";
import { hasRarePrefix, suggestUnit } from "./suggest-unit.js";
import type { UnitWord } from "./unit-word.js";

export function unknownUnit(word: UnitWord): SigFloatError {
  const message =
    word.text === "k" || word.text === "µ"
      ? `"${word.text}" is a prefix; write it against its unit, as in ${word.text}Ω`
      : `unknown unit ${quote(word.text)}${didYouMean(suggestUnit(word.text))}`;
  return new SigFloatError("unknown-unit", message, word);
}

const remarkOn = cachedByText((word: string): Pick<Note, "level" | "message"> | null => {
  const definition = findDefinition(word);
  if (!definition) return null;
  const { slipFor, isOftenMeant } = spellingOf(word) ?? {};
  const isRare = word === definition.symbol && word !== definition.root && hasRarePrefix(word, definition.root);
  if (!slipFor && !isRare) return null;
  const message = `${word} was read as the ${definition.name}${didYouMean(slipFor)}`;
  return { level: slipFor && !isOftenMeant ? "warning" : "info", message };
});

export function unusualUnitNote(word: UnitWord): Note | undefined {
  const remark = remarkOn(word.text);
  return remark ? noteAt(remark.level, "unusual-unit", remark.message, word) : undefined;
}
