// Turns the words that were chosen as a unit into that unit, and leaves the scene its notes.
import { STANDING } from "../../../doubt/place.js";
import { SigFloatError } from "../../../support/errors.js";
import { type Note, warning } from "../../../support/notes.js";
import { spellingOf } from "../../../units/spellings.js";
import { hasSecondMeaning, inSecondMeaning, notesOn, standingOf } from "../../../units/read/unit-places.js";
import { mayTag, tagOf } from "../../../units/read/read-tag.js";
import type { TaggedUnit } from "../../../units/tag.js";
import { couldBeGravity } from "../places.js";
import type { Site } from "./site.js";
import { unitOrName } from "./unit-or-name.js";

export interface TakenUnit extends TaggedUnit {
  readonly end: number;
}

function notesAt({ step, word }: Site): Note[] {
  if (!step.joint.spaced || step.isBracketed || !spellingOf(word.text)?.isOftenAName) return notesOn(step);
  const message = `${word.text} was read as the ${word.unit?.single?.name}, since no variable has that name`;
  return [warning("unusual-unit", message, word)];
}

/** `2 m g h` with no `g` defined is all unit, which is of no kind, and hides the variables that are defined. */
function hiddenVariableNotes(sites: readonly Site[], last: Site): Note[] {
  const { scene, step, follows } = last;
  if (follows === "to" || standingOf(step.unit) >= STANDING.known) return [];
  const words = sites.flatMap((site) => (site.step.label ? [] : site.step.words));
  const hidden = words.find(({ text }) => scene.isVariable(text));
  const mayLackOne = words.some(({ text }) => text.length === 1 && !scene.isVariable(text));
  const isSuspect = mayLackOne || (hidden === words[0] && !unitOrName(sites));
  if (!hidden || !isSuspect) return [];
  const unit = scene.text.slice(sites[0]!.step.start, step.end);
  const message = `${hidden.text} was read as part of the unit ${unit}, since not all of that is defined as variables`;
  return [warning("hidden-variable", message, hidden)];
}

/** Makes the words a unit, with the notes that are due. */
export function unitOfSites(sites: readonly Site[]): TakenUnit | undefined {
  const last = sites.at(-1);
  if (!last) return undefined;
  const { notes, symbols, secondMeanings } = last.scene;
  let { unit } = last.step;
  for (const site of sites) {
    const { step } = site;
    if (couldBeGravity(site)) {
      const message = 'g could be the gram or gravity: define g = 9.80 m/s^2 or use g_0 for gravity, or write "gram"';
      throw new SigFloatError("ambiguous", message, site.word);
    }
    if (step.error) throw step.error;
    let isChanged = false;
    for (const word of step.words) {
      if (step.label || !hasSecondMeaning(word, step)) continue;
      symbols.push(word);
      if (!secondMeanings.includes(word.text)) continue;
      unit = inSecondMeaning(unit, [word.text]);
      isChanged = true;
    }
    if (!isChanged) for (const note of notesAt(site)) notes.push(note);
  }
  if (sites.length > 1 || last.step.isBracketed) notes.push(...hiddenVariableNotes(sites, last));
  const tag = sites.some(({ step }) => mayTag(step))
    ? tagOf(
        sites.map(({ step }) => step),
        last.scene.text,
      )
    : undefined;
  return { unit, end: last.step.end, tag };
}
