// Decides how much of what follows a number is its unit.
import { STANDING, type Terms } from "../../../doubt/place.js";
import { startsNumber } from "../../../number/read-number.js";
import { skipSpaces } from "../../../support/characters.js";
import { DENOMINATOR, DENOMINATOR_ALONE, chosenStep, isDoubtful, standingOf } from "../../../units/read/unit-places.js";
import { type Departures, type UnitStep, firstStep, nextStep } from "../../../units/read/unit-steps.js";
import { isInAsTo } from "./in-as-to.js";
import { isPower } from "./minus.js";
import { NAME_ENDS, UNIT_ENDS } from "../places.js";
import type { Scene } from "../scene.js";
import { type Setting, type Site, siteOf, standsAlone } from "./site.js";
import { unitOrName } from "./unit-or-name.js";

function endsUnit(site: Site): boolean {
  const { scene, step, word, follows, isFirst, meaning } = site;
  const mayBeTo = word.text === "in" && !(isFirst && (follows === "to" || site.isLaterPart));
  if (mayBeTo && isInAsTo(scene, step.start, isFirst && follows !== "bracket")) return true;
  if (follows === "to" && (!step.joint.spaced || step.isBracketed)) return false;
  if (UNIT_ENDS.some(({ applies }) => applies(site))) return true;
  return meaning !== undefined && NAME_ENDS[meaning].some(({ applies }) => applies(site));
}

function stepAfter(
  scene: Scene,
  { end }: Setting,
  previous: UnitStep | undefined,
  departures?: Departures,
): UnitStep | undefined {
  const { text } = scene;
  return previous ? nextStep(text, previous, departures) : firstStep(text, skipSpaces(text, end), departures);
}

/** The step as it is chosen. Without terms for a `denominator`, only a minus is asked about. */
function settled(site: Site, previous: UnitStep | undefined, denominator: Terms | undefined): Site {
  const { scene, step: usual, follows } = site;
  if (!usual.hasBareMinus && !denominator) return site;
  const [step, departures] =
    previous && denominator ? chosenStep(scene.text, previous, usual, scene.choose, denominator) : [usual, {}];
  const plain =
    step.hasBareMinus && follows !== "to" && stepAfter(scene, site, previous, { ...departures, leavesMinus: true });
  return siteOf(plain && !isPower(scene, plain) ? plain : step, site, scene);
}

/** The words that could be the unit. */
function sitesOf(scene: Scene, setting: Setting, denominator: Terms | undefined): Site[] {
  const sites: Site[] = [];
  for (let previous: UnitStep | undefined, step; (step = stepAfter(scene, setting, previous));) {
    const usual = siteOf(step, setting, scene);
    if (endsUnit(usual)) break;
    const site = settled(usual, previous, denominator);
    sites.push(site);
    previous = site.step;
  }
  return sites;
}

/** A number, a space and a unit of a known kind. On a line of its own, a coefficient may still multiply. */
function isPlainGiven(last: Site): boolean {
  const { leads, follows, scene, end, step } = last;
  if (!standsAlone(last)) return false;
  if (leads === "bound") return true;
  const isGiven = leads === "given" || follows === "measurement";
  return isGiven && scene.text[end] === " " && standingOf(step.unit) >= STANDING.known;
}

/** The words that are the unit in this reading. */
export function unitSites(scene: Scene, setting: Setting): readonly Site[] {
  const usual = sitesOf(scene, setting, undefined);
  const last = usual.at(-1);
  if (!last || setting.follows === "to") return usual;
  if (usual.every(({ meaning, step }) => !meaning && !isDoubtful(step))) return usual;
  // In 2 h 30 min, a name would leave two numbers side by side.
  const place = startsNumber(scene.text, skipSpaces(scene.text, last.step.end)) ? undefined : unitOrName(usual);
  const hasDoubt = (sites: readonly Site[]): boolean => sites.some(({ step }) => isDoubtful(step));
  if ((!place && !hasDoubt(usual)) || (!place?.terms.refusesTie && isPlainGiven(last))) return usual;
  const length = place?.lengths[scene.choose(place)];
  if (!hasDoubt(usual.slice(0, length))) return usual.slice(0, length);
  const chosen = sitesOf(scene, setting, standsAlone(last) ? DENOMINATOR_ALONE : DENOMINATOR);
  return length === usual.length ? chosen : chosen.slice(0, length);
}
