// The variables such as `[H+]` that stand for the species of a reaction.
import { formulaOrNull } from "../chemistry/formula/formula.js";
import { type Reaction, type Species, speciesLike, speciesOf } from "../chemistry/reaction/reaction.js";

const OTHER_NAMES: Readonly<Record<string, string>> = { "H+": "H3O+", "H3O+": "H+" };
const CONCENTRATION = /^\[(.+)\](_?(?:0|i|init|initial))?$/;

export function isConcentrationName(name: string | undefined): boolean {
  return name?.startsWith("[") === true;
}

export function isPureSolidOrLiquid({ formula: { state } }: Species): boolean {
  return state === "s" || state === "l" || state === "cr";
}

/** The usual ways to write its variable, the best first. */
export function concentrationNames({ formula }: Species, reaction: Reaction): string[] {
  const name = formula.name.replace(/^\[([^[]*)\]/, "$1");
  const other = OTHER_NAMES[name];
  const isOtherTaken = speciesOf(reaction).some((each) => each.formula.name === other);
  const spellings = [name, name.replace("^", ""), ...(other && !isOtherTaken ? [other] : [])];
  return [...new Set(spellings)].map((spelling) => `[${spelling}]`);
}

export function concentrationNamesIn(reaction: Reaction | undefined): string[] {
  if (!reaction) return [];
  return speciesOf(reaction)
    .filter((species) => !isPureSolidOrLiquid(species))
    .flatMap((species) => concentrationNames(species, reaction));
}

export interface Concentration {
  readonly name: string;
  /** What stands between its brackets. */
  readonly substance: string;
  /** Named as `[HF]0` is. */
  readonly isInitial: boolean;
  /** Undefined when it is of something else. */
  readonly species: Species | undefined;
}

/** A missing concentration is zero, so any spelling of a species must find it. */
export function concentrationsAmong(
  names: Iterable<string>,
  among: readonly Species[],
  reaction: Reaction,
): Concentration[] {
  return [...names].flatMap((name) => {
    const [, substance, suffix] = CONCENTRATION.exec(name) ?? [];
    if (substance === undefined) return [];
    const formula = formulaOrNull(substance);
    const spelled = among.find((species) => concentrationNames(species, reaction).includes(`[${substance}]`));
    const [alike, second] = formula ? speciesLike(formula, among) : [];
    return { name, substance, isInitial: suffix !== undefined, species: spelled ?? (second ? undefined : alike) };
  });
}
