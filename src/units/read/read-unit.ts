// Reads a unit that stands on its own, where no word can be a variable.
import { type Choose, STANDING, type Standing } from "../../doubt/place.js";
import { resolveDoubt } from "../../doubt/rule.js";
import { locate } from "../../support/errors.js";
import type { Note } from "../../support/notes.js";
import {
  DENOMINATOR_ALONE,
  chosenStep,
  hasSecondMeaning,
  inSecondMeaning,
  isDoubtful,
  notesOn,
  secondMeaningPlace,
  standingOf,
} from "./unit-places.js";
import { type UnitStep, firstStep, nextStep } from "./unit-steps.js";
import { readWord } from "./unit-word.js";
import { tagOf } from "./read-tag.js";
import type { TaggedUnit } from "../tag.js";
import type { Unit } from "../unit.js";

export interface TypedUnit extends TaggedUnit {
  readonly end: number;
  readonly notes: readonly Note[];
}

/** What the reader of a unit knows beside its text. */
export interface UnitEvidence {
  /** A unit of the kind that is expected, such as that of an answer's key. */
  readonly expected?: Unit;
  /** Whether a word such as `water` can be a label. A formula always can. */
  readonly takesWordLabels?: boolean;
}

interface Walked extends TypedUnit {
  readonly hasDoubt: boolean;
}

function walk(text: string, first: UnitStep, { expected, takesWordLabels }: UnitEvidence, choose: Choose): Walked {
  const steps = [first];
  let [last, hasDoubt] = [first, false];
  for (let usual; (usual = nextStep(text, last));) {
    if (usual.label && !usual.label.isFormula && !takesWordLabels) break;
    hasDoubt ||= isDoubtful(usual);
    [last] = chosenStep(text, last, usual, choose, DENOMINATOR_ALONE);
    steps.push(last);
  }
  if (last.error) throw last.error;
  const symbols = (expected ? steps : [])
    .flatMap((step) => step.words.filter((word) => !step.label && hasSecondMeaning(word, step)))
    .filter((word) => choose(secondMeaningPlace(word, "impossible")) === 1)
    .map((word) => word.text);
  const notes = steps.filter(({ words }) => !symbols.includes(words[0].text)).flatMap(notesOn);
  return { unit: inSecondMeaning(last.unit, symbols), tag: tagOf(steps, text), end: last.end, notes, hasDoubt };
}

function resolved(text: string, first: UnitStep, evidence: UnitEvidence): TypedUnit {
  const { expected } = evidence;
  const standing = ({ unit }: TypedUnit): Standing => {
    if (!expected) return standingOf(unit);
    return unit.dimension === expected.dimension ? STANDING.everyday : STANDING.impossible;
  };
  const usual = walk(text, first, evidence, () => 0);
  if ((!expected && !usual.hasDoubt) || standing(usual) >= STANDING.known) return usual;
  const { result, notes } = resolveDoubt((choose) => walk(text, first, evidence, choose), usual.end - first.start, {
    standing,
    isSuggested: () => false,
    isSame: (a, b) => a.unit.key === b.unit.key,
  });
  return { ...result, notes: [...result.notes, ...notes] };
}

/** Reads as much unit as stands at `start`. Look-alike characters must already be folded. */
export function readUnit(text: string, start: number, evidence: UnitEvidence = {}): TypedUnit | undefined {
  try {
    const first = firstStep(text, start);
    return first && resolved(text, first, evidence);
  } catch (thrown) {
    throw locate(thrown, { start, end: readWord(text, start)?.end ?? start + 1 });
  }
}
