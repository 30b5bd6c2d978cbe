// The doubtful places inside a unit. `sf`, the language and `grade` meet the same ones.
import { type Choose, type Place, STANDING, type Standing, type Terms, type Way, eitherOr } from "../../doubt/place.js";
import { type Note, info, warning } from "../../support/notes.js";
import { definitionOf } from "../definitions.js";
import { unusualUnitNote } from "./hints.js";
import { kindOf } from "../kinds.js";
import { spellingOf } from "../spellings.js";
import { type Departures, type UnitStep, nextStep } from "./unit-steps.js";
import { unitText } from "../unit-text.js";
import type { UnitWord } from "./unit-word.js";
import { type Term, type Unit, powerOf, unitAsNamed, unitOf } from "../unit.js";

export const DENOMINATOR: Terms = { code: "denominator", overruledBy: "kind", rivalNeeds: "known" };
/** A unit on its own stays as it is usually read, and another reading can only warn. */
export const DENOMINATOR_ALONE: Terms = { ...DENOMINATOR, overruledBy: "dimension" };
const POTASSIUM: Terms = { code: "unusual-unit", overruledBy: "dimension", rivalNeeds: "known" };

/** By what spoke against the first meaning. */
const SECOND_MEANING = {
  impossible: { code: "unusual-unit", overruledBy: "dimension", rivalNeeds: "never" },
  winsBeside: { code: "unusual-unit", overruledBy: "kind", rivalNeeds: "known" },
  warnsBeside: { code: "unusual-unit", overruledBy: "dimension", rivalNeeds: "known" },
} as const satisfies Record<string, Terms>;
export type Objection = keyof typeof SECOND_MEANING;

export function standingOf(unit: Unit): Standing {
  const kind = kindOf(unit);
  if (!kind) return STANDING.possible;
  return kind.isEveryday ? STANDING.everyday : STANDING.known;
}

/** Whether {@link chosenStep} has anything to ask about a step. */
export function isDoubtful({ label, joint }: UnitStep): boolean {
  return label ? label.text === "K" && !label.isCertain : joint.divides && joint.kind !== "slash";
}

/** The step after `previous` as it is chosen, given the `usual` one, and how it departs from that. */
export function chosenStep(
  text: string,
  previous: UnitStep,
  usual: UnitStep,
  choose: Choose,
  denominator: Terms,
): [UnitStep, Departures] {
  const departures = usual.label ? { takesNoLabel: true } : { endsDenominator: true };
  const other = isDoubtful(usual) ? nextStep(text, previous, departures) : undefined;
  if (!other) return [usual, {}];
  const place = usual.label
    ? eitherOr(POTASSIUM, "K", usual, () => [
        { as: "potassium", write: "of K" },
        { as: "the kelvin", write: "*K" },
      ])
    : eitherOr(denominator, text.slice(usual.start, usual.end), usual, () => [
        { as: "part of the denominator", write: unitText(usual.unit) },
        { as: "a factor after it", write: unitText(other.unit) },
      ]);
  return choose(place) === 0 ? [usual, {}] : [other, departures];
}

/** Whether a word is a symbol with two meanings. `ms` is one only under a power that makes it divide. */
export function hasSecondMeaning({ text }: UnitWord, { factor }: UnitStep): boolean {
  const alsoMeans = spellingOf(text)?.alsoMeans;
  if (alsoMeans === undefined) return false;
  return !alsoMeans.includes(" ") || factor.terms.some(([{ symbol }, power]) => symbol === text && power < 0);
}

/** In `ms^-2` the power belongs to the last of the units that the symbol also means. */
export function inSecondMeaning(unit: Unit, symbols: readonly string[]): Unit {
  const terms = unit.terms.flatMap(([definition, power]): Term[] => {
    const parts = symbols.includes(definition.symbol)
      ? spellingOf(definition.symbol)?.alsoMeans?.split(" ")
      : undefined;
    if (!parts) return [[definition, power]];
    return parts.map((part, i) => [definitionOf(part), i === parts.length - 1 ? power : 1]);
  });
  return terms.every(([definition], i) => definition === unit.terms[i]?.[0]) ? unit : unitAsNamed(terms);
}

export function secondMeaningPlace(word: UnitWord, objection: Objection): Place {
  const wayOf = (unit: Unit): Way => ({
    as: unit.terms.map(([{ name }]) => `the ${name}`).join(" and "),
    write: unit.single?.symbol === word.text ? unit.single.name : unitText(unit).replace("*", " "),
  });
  const place = eitherOr(SECOND_MEANING[objection], word.text, word, () => [
    wayOf(unitOf(word.text)),
    wayOf(unitOf(spellingOf(word.text)!.alsoMeans!)),
  ]);
  return { ...place, id: place.question };
}

/** The notes that are due on a step that is taken in its first meaning. */
export function notesOn(step: UnitStep): Note[] {
  const { label, words, joint, factor } = step;
  if (label)
    return label.isFormula
      ? []
      : [info("label", `"${label.text}" was read as a label, and is no part of the unit`, label)];
  if (words[0].text === "ms" && joint.kind === "first" && powerOf(factor, ["s"]) < 0) {
    const message = `ms was read as the millisecond; write m s^${powerOf(factor, ["s"])} for metres and seconds`;
    return [warning("unusual-unit", message, step)];
  }
  const note = words.length === 1 ? unusualUnitNote(words[0]) : words.map(unusualUnitNote).find(Boolean);
  return note ? [note] : [];
}
