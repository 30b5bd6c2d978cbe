// What a product is of. A substance lasts beside values that name no other, and a ratio hands it over to its top.
import { SEVERAL, areOtherFormulas, commonSubstance, isSameSubstance, singularOf } from "../../chemistry/substance.js";
import { isExact } from "../../number/measure.js";
import { product, quotient } from "../../number/significance.js";
import { type Notify, warning } from "../../support/notes.js";
import { DIMENSION } from "../../units/dimensions.js";
import { type Tag, carried, unlessEmpty } from "../../units/tag.js";
import { NO_UNIT, divideUnits, multiplyUnits, raiseUnit } from "../../units/unit.js";
import type { Quantity } from "../quantity.js";
import { changesByMolarMass, dividesByOtherMolarMass } from "./other-molar-mass.js";

export type Factor = Pick<Quantity, "measure" | "unit" | "tag">;
type Substances = Pick<Tag, "substance" | "perSubstance" | "isByMass" | "origin">;
type Counts = Pick<Tag, "counts" | "perCount">;

const AMOUNTS: readonly string[] = [DIMENSION.mass, DIMENSION.amount, DIMENSION.volume];
const LIKELY_RATIOS = { largest: 50, denominators: [1, 2, 3, 4], gap: 0.002 };
const POWER_OF_AVOGADRO = 20;

function namesSubstance(factor: Factor): factor is Factor & { tag: Tag } {
  return (factor.tag?.substance ?? factor.tag?.perSubstance) !== undefined;
}

/** So much of something, where a molar mass or a concentration only says what it is like. */
function isAmount({ unit, tag }: Factor): boolean {
  return AMOUNTS.includes(unit.dimension) || (unit === NO_UNIT && tag?.counts !== undefined);
}

/** 1/2 and 1.50 could be mole ratios, and 0.85 is rather a yield. */
function couldBeMoleRatio({ measure, unit, tag }: Factor): boolean {
  if (unit !== NO_UNIT || tag) return false;
  const size = measure.value.toNumber();
  const isNearWhole = (scaled: number): boolean => Math.abs(scaled - Math.round(scaled)) < LIKELY_RATIOS.gap * scaled;
  const isSimple = isExact(measure) || LIKELY_RATIOS.denominators.some((each) => isNearWhole(size * each));
  return isSimple && size > 0 && size !== 1 && size < LIKELY_RATIOS.largest;
}

/** Beside a factor that names none, a ratio stays one only if that is a pure number. */
function besideUnnamed(tag: Tag, other: Factor): Substances {
  const { substance, perSubstance } = tag;
  const origin = couldBeMoleRatio(other) ? "scaled" : carried(tag);
  return other.unit.dimension === "" && !isAmount(other)
    ? { substance, perSubstance, origin }
    : { substance: substance ?? perSubstance, origin };
}

function cancels(value: Factor, ratio: Factor): boolean {
  const { dimension, terms } = ratio.unit;
  return dimension === "" || terms.some(([each, power]) => power < 0 && each.dimension === value.unit.dimension);
}

function throughRatio(value: Factor & { tag: Tag }, ratio: Factor & { tag: Tag }, notify: Notify): Substances {
  const { substance: own, perSubstance: ownBottom } = value.tag;
  const { substance: top, perSubstance: bottom } = ratio.tag;
  const origin = carried(value.tag, ratio.tag);
  if (isSameSubstance(own, bottom)) {
    const isComplete = top !== undefined && ownBottom === undefined && origin !== "scaled";
    return { substance: top ?? own, perSubstance: ownBottom, origin: isComplete ? "stated" : origin };
  }
  if (isSameSubstance(ownBottom, top)) return { substance: own, perSubstance: bottom, origin };
  if (own === undefined) return { substance: top, perSubstance: commonSubstance(ownBottom, bottom), origin };
  if (!isAmount(value) && !ownBottom && isSameSubstance(own, top))
    return { substance: top, perSubstance: bottom, origin };
  if (!cancels(value, ratio)) return { substance: commonSubstance(own, top), perSubstance: ownBottom, origin };
  if (areOtherFormulas(own, bottom))
    notify?.(warning("substance", `this ratio is per ${bottom}, but it multiplies ${own}, so they do not cancel`));
  return { substance: top ?? SEVERAL, perSubstance: ownBottom, origin };
}

function substancesOfProduct(a: Factor, b: Factor, notify: Notify): Substances {
  if (!namesSubstance(a)) return namesSubstance(b) ? besideUnnamed(b.tag, a) : { origin: "carried" };
  if (!namesSubstance(b)) return besideUnnamed(a.tag, b);
  if (b.tag.perSubstance !== undefined) return throughRatio(a, b, notify);
  if (a.tag.perSubstance !== undefined) return throughRatio(b, a, notify);
  return { substance: commonSubstance(a.tag.substance, b.tag.substance), origin: carried(a.tag, b.tag) };
}

/** One amount over another. A share of one substance, such as a yield, is of nothing. */
function substancesOfRatio(top: Factor, bottom: Factor & { tag: Tag }): Substances {
  const [substance, perSubstance] = [top.tag?.substance, bottom.tag.substance];
  const origin = carried(top.tag, bottom.tag);
  const isShare = top.unit.dimension === bottom.unit.dimension;
  if (isShare && (substance === undefined || isSameSubstance(substance, perSubstance))) return { origin };
  return { substance, perSubstance, isByMass: (isShare && top.unit.dimension === DIMENSION.mass) || undefined, origin };
}

/** After a bare factor, a change of substance or Avogadro's number, nothing says that the same things are counted. */
function stillCounts(holder: Factor, other: Factor, substance: string | undefined): boolean {
  const isAvogadro = other.unit.dimensions.has("mol") && Math.abs(other.measure.value.e) >= POWER_OF_AVOGADRO;
  return !couldBeMoleRatio(other) && !isAvogadro && !areOtherFormulas(holder.tag?.substance, substance);
}

function countsOfProduct(a: Factor, b: Factor, substance: string | undefined): Counts {
  const holders = [a, b].filter(({ tag }) => (tag?.counts ?? tag?.perCount) !== undefined);
  const [only] = holders;
  if (!only || (holders.length === 1 && !stillCounts(only, only === a ? b : a, substance))) return {};
  const nouns = (side: keyof Counts): string[] => holders.flatMap(({ tag }) => tag?.[side] ?? []);
  const left = (some: string[], others: string[]): string[] =>
    some.filter((noun) => !others.some((other) => singularOf(other) === singularOf(noun)));
  const [tops, bottoms] = [left(nouns("counts"), nouns("perCount")), left(nouns("perCount"), nouns("counts"))];
  return tops.length > 1 || bottoms.length > 1 ? {} : { counts: tops[0], perCount: bottoms[0] };
}

function inverted(factor: Factor): Factor {
  const { measure, unit, tag } = factor;
  const turns = tag?.perSubstance !== undefined || isAmount(factor);
  const substances = turns ? { substance: tag?.perSubstance, perSubstance: tag?.substance } : tag;
  const flipped = tag && { ...substances, counts: tag.perCount, perCount: tag.counts, origin: tag.origin };
  return { measure, unit: raiseUnit(unit, -1), tag: flipped };
}

export function tagOfProduct(a: Factor, b: Factor, divides: boolean, notify: Notify): Tag | undefined {
  if (!a.tag && !b.tag) return undefined;
  if (divides && dividesByOtherMolarMass(a, b)) {
    const message = `a mass of ${a.tag!.substance!} was divided by the molar mass of ${b.tag!.substance!}`;
    notify?.(warning("substance", message));
  }
  if (changesByMolarMass(a, b, divides) || (!divides && changesByMolarMass(b, a, false)))
    return { substance: SEVERAL, origin: "carried" };
  const factor = divides ? inverted(b) : b;
  const isRatio = divides && namesSubstance(b) && isAmount(b) && !b.tag.perSubstance && !a.tag?.perSubstance;
  const substances = isRatio ? substancesOfRatio(a, b) : substancesOfProduct(a, factor, notify);
  return unlessEmpty({ ...substances, ...countsOfProduct(a, factor, substances.substance) });
}

export interface ChainLink {
  readonly factor: Factor;
  readonly divides: boolean;
  readonly notify: Notify;
}

function joined(total: Factor, { factor, divides, notify }: ChainLink): Factor {
  return {
    measure: (divides ? quotient : product)(total.measure, factor.measure),
    unit: (divides ? divideUnits : multiplyUnits)(total.unit, factor.unit),
    tag: tagOfProduct(total, factor, divides, notify),
  };
}

/** Bare numbers make none, and neither do the two volumes of a dilution. */
function makeRatio(top: Factor, bottom: Factor): boolean {
  if (namesSubstance(top)) return isAmount(top);
  const { dimension } = top.unit;
  return (
    top.tag !== undefined || dimension === DIMENSION.amount || (dimension !== "" && dimension !== bottom.unit.dimension)
  );
}

/** In `x * 2 mol H2O / 1 mol O2` the last two are one ratio, brackets or not. */
export function tagOfChain(first: Factor, links: readonly ChainLink[]): Tag | undefined {
  let total = first;
  for (let i = 0; i < links.length; i++) {
    const [link, next] = [links[i]!, links[i + 1]];
    const isRatio = !link.divides && next?.divides && makeRatio(link.factor, next.factor);
    total = joined(total, isRatio ? { ...link, factor: joined(link.factor, next) } : link);
    if (isRatio) i++;
  }
  return total.tag;
}
