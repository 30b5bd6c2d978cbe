// The place where the last words of a unit could as well be names, and its readings.
import { NAMES } from "../../../../constants/names.js";
import type { Contrast, Place, Way } from "../../../doubt/place.js";
import { unitText } from "../../../units/unit-text.js";
import { CONSTANT_SYMBOLS } from "../../names.js";
import { runInUnit } from "./known-names.js";
import { CONSTANT_PLACES, type PlaceRow, VARIABLE_PLACES } from "../places.js";
import type { Site } from "./site.js";

/** Beside all names and all unit, this many mixtures are tried. */
const MOST_MIXTURES = 2;

export interface UnitOrName extends Place {
  /** For each reading, how many steps it takes as the unit. */
  readonly lengths: readonly number[];
}

/** The number that a rewriting starts with. */
function leadOf({ isFirst, follows, number }: Site): string {
  return isFirst && (follows === "measurement" || follows === "coefficient") ? `${number} ` : "";
}

function powerOfWord({ scene, step, word }: Site): string {
  return step.isBracketed ? "" : scene.text.slice(word.end, step.end);
}

function asUnit(site: Site): Way {
  const { step, word } = site;
  if (step.label) return { as: "a chemical label", write: `of ${word.text}` };
  const single = word.unit?.single;
  const spelled = single ? single.name + powerOfWord(site) : unitText(step.factor);
  const write = leadOf(site) + spelled;
  return { as: single ? `the ${single.name}` : `the unit ${spelled}`, write };
}

function asName(site: Site): Way {
  const {
    step: { joint },
    word,
    meaning,
    scene,
  } = site;
  const constant = meaning === "constant" ? CONSTANT_SYMBOLS.get(word.text) : undefined;
  if (constant) return { as: `the ${NAMES[constant]}`, write: `(${word.text})${powerOfWord(site)}` };
  const parts = (meaning === "run" && runInUnit(word, scene)) || [word.text];
  const [divides, product] = [joint.kind === "slash", parts.join(" * ") + powerOfWord(site)];
  const write = `${leadOf(site)}${divides ? "/" : "*"} ${divides && parts.length > 1 ? `(${product})` : product}`;
  return { as: parts.length > 1 ? parts.join(" times ") : "your variable", write };
}

function rowFor(site: Site): PlaceRow | undefined {
  const rows = site.meaning === "constant" ? CONSTANT_PLACES : VARIABLE_PLACES;
  return site.meaning === "constant" && site.step.label ? undefined : rows.find(({ applies }) => applies(site));
}

function placeFrom(first: number, row: PlaceRow, sites: readonly Site[]): UnitOrName {
  const site = sites[first]!;
  const mixtures = sites.slice(first + 1, first + 1 + MOST_MIXTURES).map((_, i) => first + 1 + i);
  const lengths = [...(row.prefers === "unit" ? [sites.length, first] : [first, sites.length]), ...mixtures];
  const contrast = (a: number, b: number): Contrast => {
    const [taken, other] = [lengths[a] ?? first, lengths[b] ?? first];
    const at = sites[Math.min(taken, other)] ?? site;
    const { text: subject, start, end } = at.word;
    return { subject, start, end, ways: taken > other ? [asUnit(at), asName(at)] : [asName(at), asUnit(at)] };
  };
  const { overruledBy, rivalNeeds, alwaysWarns, example } = row;
  return {
    terms: {
      code: site.meaning === "constant" ? "constant" : "hidden-variable",
      overruledBy,
      rivalNeeds,
      alwaysWarns,
      refusesTie: sites.slice(first).some((each) => rowFor(each)?.refuses?.(each)),
    },
    id: `word ${site.word.start}`,
    question: `${example} ${site.word.text}`,
    readings: lengths.length,
    contrast,
    lengths,
  };
}

/** A word can be a name only if all after it can: the `s` of `9.8 m/s^2` leaves no doubt about the `m`. */
export function unitOrName(sites: readonly Site[]): UnitOrName | undefined {
  const firstName = sites.findLastIndex(({ meaning }) => meaning === undefined) + 1;
  for (let i = firstName; i < sites.length; i++) {
    const row = rowFor(sites[i]!);
    if (row) return placeFrom(i, row, sites);
  }
  return undefined;
}
