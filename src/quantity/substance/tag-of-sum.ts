import { SEVERAL, isSameSubstance, singularOf } from "../../chemistry/substance.js";
import { type Tag, carried, unlessEmpty } from "../../units/tag.js";

/** A sum is of a substance only if both of its terms say so. */
export function tagOfSum(a: Tag | undefined, b: Tag | undefined): Tag | undefined {
  if (!a && !b) return undefined;
  const substanceOf = (x: string | undefined, y: string | undefined): string | undefined =>
    x === y || isSameSubstance(x, y) ? x : SEVERAL;
  const nounOf = (x: string | undefined, y: string | undefined): string | undefined =>
    x !== undefined && y !== undefined && singularOf(x) === singularOf(y) ? x : undefined;
  return unlessEmpty({
    substance: substanceOf(a?.substance, b?.substance),
    perSubstance: substanceOf(a?.perSubstance, b?.perSubstance),
    counts: nounOf(a?.counts, b?.counts),
    perCount: nounOf(a?.perCount, b?.perCount),
    origin: carried(a, b),
  });
}
