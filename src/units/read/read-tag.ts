// Gathers the labels and the counted things of a unit that has been read.
import { substanceNamed } from "../../chemistry/substance.js";
import { matchAt } from "../../support/characters.js";
import { DIMENSION } from "../dimensions.js";
import { spellingOf } from "../spellings.js";
import { type Tag, unlessEmpty } from "../tag.js";
import { NO_UNIT } from "../unit.js";
import type { UnitStep } from "./unit-steps.js";

const NEGATIVE_POWER = /(?:\^|\*\*)?[({]?-\d|⁻/y;

/** The mass of `5.0 g NaCl solution` is not that of NaCl, but `2.0 g H2 gas` is all hydrogen. */
function substanceOf(labels: readonly UnitStep[]): string {
  const [first, ...rest] = labels.map(({ words }) => words[0].text);
  const { label, unit } = labels[0]!;
  const isMixture = unit.dimension === DIMENSION.mass && rest.some((word) => spellingOf(word)?.isMixture);
  return label?.isFormula && !isMixture ? substanceNamed(first!) : [first, ...rest].join(" ");
}

/** False for nearly every step, which spares it the rest. */
export function mayTag({ label, factor, isBracketed }: UnitStep): boolean {
  return label !== undefined || factor === NO_UNIT || isBracketed;
}

export function tagOf(steps: readonly UnitStep[], text: string): Tag | undefined {
  const labels: UnitStep[][] = [];
  let counts: string | undefined;
  let perCount: string | undefined;
  steps.forEach((step, i) => {
    if (step.label && !steps[i - 1]?.label) labels.push([]);
    if (step.label) return void labels.at(-1)!.push(step);
    for (const { text: word, end } of step.words.filter((each) => spellingOf(each.text)?.counts)) {
      if (step.joint.divides || matchAt(NEGATIVE_POWER, text, end)) perCount = word.toLowerCase();
      else counts = word.toLowerCase();
    }
  });
  const [first, second] = labels;
  const perSubstance = second?.[0]?.joint.divides ? substanceOf(second) : undefined;
  return unlessEmpty({ substance: first && substanceOf(first), perSubstance, counts, perCount, origin: "stated" });
}
