// `to` for a quantity that may be of a substance: it crosses between mass, amount and count, and through a reaction.
import type { WeightOptions } from "../../chemistry/elements.js";
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { type Reaction, type Species, findSpecies } from "../../chemistry/reaction/reaction.js";
import {
  SEVERAL,
  areOtherFormulas,
  formulaOfSubstance,
  isCountedIn,
  isFormula,
  singularOf,
} from "../../chemistry/substance.js";
import { SigFloatError } from "../../support/errors.js";
import { type Notify, noteAt, warning } from "../../support/notes.js";
import { describeUnit } from "../../units/describe.js";
import { DIMENSION } from "../../units/dimensions.js";
import { simplifyUnit } from "../../units/simplify.js";
import { type Tag, type TaggedUnit, unlessEmpty } from "../../units/tag.js";
import { unitText } from "../../units/unit-text.js";
import { convert } from "../convert.js";
import { divide, multiply } from "../products.js";
import { type Quantity, withTag } from "../quantity.js";
import { type ChainFactor, type Terminal, chainAlong } from "./chain.js";
import { type Route, type Side, routeBetween } from "./route.js";

export interface Chemistry extends WeightOptions {
  readonly reaction?: Reaction | undefined;
}

export interface Converted {
  readonly source: Quantity;
  readonly quantity: Quantity;
  /** Empty when only the unit changed. */
  readonly chain: readonly ChainFactor[];
  readonly side: Side;
}

interface Conversion {
  readonly quantity: Quantity;
  readonly target: TaggedUnit;
  readonly route: Route | undefined;
  /** The substances at the two ends. The second is the first, unless the target names its own. */
  readonly from: string | undefined;
  readonly to: string | undefined;
  readonly notify: Notify;
}

function substanceOn(side: number, tag: Tag | undefined): string | undefined {
  return side > 0 ? tag?.substance : (tag?.perSubstance ?? tag?.substance);
}

function nounOn(side: number, tag: Tag | undefined): string | undefined {
  return side > 0 ? tag?.counts : tag?.perCount;
}

/** What the target names wins. What is counted lasts only as long as the unit does. */
function tagAfter({ quantity: { tag: own, unit }, target }: Conversion): Tag | undefined {
  const named = [target.tag, own].find((tag) => tag?.substance ?? tag?.perSubstance);
  const counted = [target.tag, unit.key === target.unit.key ? own : undefined].find(
    (tag) => tag?.counts ?? tag?.perCount,
  );
  const { substance, perSubstance, origin = "stated" } = named ?? {};
  return unlessEmpty({ substance, perSubstance, counts: counted?.counts, perCount: counted?.perCount, origin });
}

function miscounted(substance: string | undefined, noun: string | undefined): string | undefined {
  if (isCountedIn(substance, noun)) return undefined;
  return `${substance} is not one ${singularOf(noun!)}; count its molecules or formula units, and multiply by the number in each`;
}

function adviceOnRatio(from: string, to: string): string {
  const count = formulaOrNull(from)?.atoms.get(to)?.toString();
  if (count === undefined) return `write a "reaction" first, or multiply by (… mol ${to} / … mol ${from})`;
  return `multiply its moles by (${count} mol ${to} / 1 mol ${from}), or its mass by massPercent(${to}, ${from})`;
}

/** The number stays as it is, so a label that changes may hide a step that is missing. */
function relabelled(conversion: Conversion): Quantity {
  const { quantity, target, from, to, notify } = conversion;
  const converted = convert(quantity, target.unit, notify);
  const [counted, wanted] = [quantity.tag?.counts, target.tag?.counts];
  const isRecounted = wanted !== undefined && singularOf(wanted) !== singularOf(counted ?? "");
  const miscount = isRecounted && quantity.tag?.origin !== "scaled" ? miscounted(to, wanted) : undefined;
  if (miscount && quantity.tag?.origin === "stated") throw new SigFloatError("domain", miscount);
  if (miscount) notify?.(warning("substance", miscount));
  if (areOtherFormulas(from, to))
    notify?.(warning("substance", `${from} was only renamed ${to}, with no mole ratio; ${adviceOnRatio(from!, to!)}`));
  return withTag(converted, tagAfter(conversion));
}

function cannotConvert({ quantity, target }: Conversion, reason: string): SigFloatError {
  const [from, to] = [quantity.unit, target.unit].map((unit) => describeUnit(simplifyUnit(unit)));
  return new SigFloatError("dimension", `cannot convert ${from} to ${to}${reason}`);
}

function refuseUnknownMass(conversion: Conversion, route: Route): void {
  const { to, target } = conversion;
  if ((route.from !== "mass" && route.to !== "mass") || isFormula(conversion.to)) return;
  const example = `as in "to ${unitText(target.unit) || target.tag?.counts} H2O"`;
  if (to === undefined) throw cannotConvert(conversion, ` without a substance; give its formula, ${example}`);
  const what = to === SEVERAL ? "this is of no one substance" : `"${to}" is a word, and has no molar mass`;
  throw cannotConvert(conversion, `: ${what}; give the formula that is meant, ${example}`);
}

function warnOfRatio({ quantity, route, notify }: Conversion, ends: readonly [Species, Species]): void {
  if (quantity.tag?.origin === "scaled") {
    const message =
      "the mole ratio was applied on top of a bare factor; leave that out if it is the ratio, or write it as a percentage if it is a share";
    notify?.(warning("substance", message));
  }
  if (route?.from === "volume") {
    const message =
      "volumes were taken to be in the mole ratio, which holds only for gases at one temperature and pressure";
    notify?.(noteAt(ends.every(({ formula }) => formula.state === "g") ? "info" : "warning", "substance", message));
  }
}

function chainOf(conversion: Conversion, route: Route, chemistry: Chemistry): ChainFactor[] {
  const { quantity, target, from, to } = conversion;
  const { reaction } = chemistry;
  const changes = areOtherFormulas(from, to);
  if (changes && !reaction) {
    const reason = `: it changes ${from} into ${to}; ${adviceOnRatio(from!, to!)}`;
    throw cannotConvert(conversion, reason);
  }
  refuseUnknownMass(conversion, route);
  const ends = changes
    ? ([from, to].map((each) => findSpecies(formulaOfSubstance(each!), reaction!)) as [Species, Species])
    : undefined;
  if (ends) warnOfRatio(conversion, ends);
  const terminal = (
    substance: string | undefined,
    tag: Tag | undefined,
    isCount: boolean,
    species?: Species,
  ): Terminal => {
    const noun = isCount ? nounOn(route.side, tag) : undefined;
    const miscount = miscounted(substance, noun);
    if (miscount) throw new SigFloatError("domain", miscount);
    return { substance: substance === SEVERAL ? undefined : substance, noun, coefficient: species?.coefficient };
  };
  const source = terminal(changes ? from : to, quantity.tag, route.from === "count", ends?.[0]);
  return chainAlong(route, source, terminal(to, target.tag, route.to === "count", ends?.[1]), chemistry);
}

function unchained(source: Quantity, quantity: Quantity): Converted {
  return { source, quantity, chain: [], side: 1 };
}

export function convertSubstance(
  quantity: Quantity,
  target: TaggedUnit,
  chemistry: Chemistry,
  notify: Notify,
): Converted {
  const isAlike = quantity.unit.dimension === target.unit.dimension;
  if (isAlike && !quantity.tag && !target.tag) return unchained(quantity, convert(quantity, target.unit, notify));
  const route = routeBetween(quantity, target);
  const from = substanceOn(route?.side ?? 1, quantity.tag);
  const conversion = { quantity, target, route, from, to: substanceOn(route?.side ?? 1, target.tag) ?? from, notify };
  const reacts = chemistry.reaction !== undefined && areOtherFormulas(from, conversion.to);
  if (isAlike && reacts && !route)
    throw cannotConvert(conversion, ` of ${conversion.to}: a mole ratio applies to a mass, an amount or a count`);
  if (
    !isAlike &&
    !route &&
    isFormula(conversion.to) &&
    [quantity, target].some(({ unit }) => unit.dimension === DIMENSION.volume)
  )
    throw cannotConvert(conversion, "; a volume needs a density, a molarity, a molar volume or the gas law");
  if (!route || (isAlike && !reacts)) return unchained(quantity, relabelled(conversion));

  const chain = chainOf(conversion, route, chemistry);
  const untagged = (each: Quantity): Quantity => withTag(each, undefined);
  const raw = chain.reduce(
    (total, { top, bottom }) => divide(multiply(total, untagged(top)), untagged(bottom)),
    untagged(quantity),
  );
  return {
    source: quantity,
    quantity: withTag(convert(raw, target.unit, notify), tagAfter(conversion)),
    chain,
    side: route.side,
  };
}
