import { SEVERAL } from "../chemistry/substance.js";
import { madeUpDefinition } from "./definitions.js";
import { NO_UNIT, type Term, type Unit, unitOfTerms } from "./unit.js";

/**
 * How sure a substance is. It was `stated` beside the number or after `to`, it was `carried` through arithmetic, or it
 * was also `scaled` by a bare factor that may have been a mole ratio.
 */
export type TagOrigin = "stated" | "carried" | "scaled";
export const TAG_ORIGINS: readonly TagOrigin[] = ["stated", "carried", "scaled"];

/** What a unit alone cannot say about a quantity: what it is of, and what it counts. */
export interface Tag {
  readonly substance?: string;
  /** That of the denominator: the O2 of `2 mol H2O / 1 mol O2`. */
  readonly perSubstance?: string;
  /** A counted thing, such as `molecules`. */
  readonly counts?: string;
  readonly perCount?: string;
  /** Set on a ratio of two masses, whose units may have cancelled. */
  readonly isByMass?: boolean;
  readonly origin: TagOrigin;
}

/** A unit as it was typed, such as `g CO2`. */
export interface TaggedUnit {
  readonly unit: Unit;
  readonly tag?: Tag | undefined;
}

/** The origin of what arithmetic makes of these. */
export function carried(...tags: readonly (Tag | undefined)[]): TagOrigin {
  return tags.some((tag) => tag?.origin === "scaled") ? "scaled" : "carried";
}

/** Undefined if it says nothing. */
export function unlessEmpty(tag: Tag): Tag | undefined {
  return (tag.substance ?? tag.perSubstance ?? tag.counts ?? tag.perCount) === undefined ? undefined : tag;
}

/** As users see it. */
export function substanceOf(tag: Tag | undefined): string | undefined {
  return tag?.substance === SEVERAL ? undefined : tag?.substance;
}

/** That which the user wrote beside the number or after `to`, and which keys and grading may therefore rely on. */
export function statedSubstanceOf(tag: Tag | undefined): string | undefined {
  return tag?.origin === "stated" ? substanceOf(tag) : undefined;
}

/** For display only: the unit with the things that it counts, as in `molecules/mol`. */
export function unitWithCounts({ unit, tag }: TaggedUnit): Unit {
  const { counts, perCount, origin } = tag ?? {};
  // A product can leave a count beside a unit that has absorbed it, as the turns of a coil are in its volts.
  const isSure = origin === "stated" || (unit === NO_UNIT && perCount === undefined);
  if (!isSure || (counts ?? perCount) === undefined) return unit;
  const termOf = (noun: string | undefined, power: number): Term[] => (noun ? [[madeUpDefinition(noun), power]] : []);
  return unitOfTerms([...termOf(counts, 1), ...unit.terms, ...termOf(perCount, -1)]);
}
