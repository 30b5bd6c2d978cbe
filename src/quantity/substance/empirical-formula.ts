// A formula from the masses or the percentages of its elements.
import type { WeightOptions } from "../../chemistry/elements.js";
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { fractionText } from "../../chemistry/reaction/reaction.js";
import { isSameSubstance } from "../../chemistry/substance.js";
import { type Ratio, wholeRatio } from "../../chemistry/whole-ratio.js";
import { Dec, type Decimal, powerOfTen } from "../../number/decimal.js";
import { isExact } from "../../number/measure.js";
import { SigFloatError } from "../../support/errors.js";
import { type Notify, info, warning } from "../../support/notes.js";
import { describeUnit } from "../../units/describe.js";
import { DIMENSION } from "../../units/dimensions.js";
import { NO_UNIT, unitOf } from "../../units/unit.js";
import { convert } from "../convert.js";
import { divide } from "../products.js";
import { type Quantity, quantityOf } from "../quantity.js";
import { least } from "../statistics.js";
import { type Converted, convertSubstance } from "./convert-substance.js";
import { GRAMS_PER_MOLE, molarMassOf } from "./molar-mass.js";
import { UNIT_OF_BASIS, isInDaltons } from "./route.js";

export interface Share {
  readonly element: string;
  /** A percentage counts as that many grams. */
  readonly sample: Quantity;
  readonly moles: Converted;
  /** Its moles over the fewest. */
  readonly ratio: Quantity;
  readonly count: number;
}

export interface Multiple {
  readonly molarMass: Quantity;
  /** That of the empirical formula. */
  readonly unitMass: Quantity;
  readonly times: number;
}

export interface Empirical {
  readonly shares: readonly Share[];
  readonly empirical: string;
  /** Only if a molar mass was given. */
  readonly molecular?: Multiple;
  /** The molecular formula if there is one, or else the empirical. */
  readonly formula: string;
}

const MOST_PERCENT_ASTRAY = 2;
const LARGEST_COUNT = 10_000;
/** Books give the molar mass as "about 180", but it must leave no doubt about the multiple. */
const MULTIPLE = { gap: 0.25, share: 0.1 };

/** A salt and its water. Carbon dioxide and water are from a combustion, and are no hydrate. */
function isHydrate([salt, water, more]: readonly Quantity[]): boolean {
  const formula = formulaOrNull(salt?.tag?.substance ?? "");
  return (
    !more &&
    isSameSubstance(water?.tag?.substance, "H2O") &&
    !!formula &&
    formula.atoms.size > 1 &&
    formula.name !== "CO2"
  );
}

function elementOf({ tag }: Quantity, position: number): string {
  const [element, second] = formulaOrNull(tag?.substance ?? "")?.atoms.keys() ?? [];
  if (element !== undefined && second === undefined) return element;
  const advice = second
    ? `multiply it by massPercent(${element!}, ${tag!.substance!})`
    : 'label it, as in 6.7 % H or "x to g O"';
  throw new SigFloatError("domain", `share ${position + 1} is not of one element; ${advice}`);
}

function samplesOf(parts: readonly Quantity[]): Quantity[] {
  const isPercentage = ({ unit }: Quantity): boolean => unit.dimension === "" && unit !== NO_UNIT;
  if (!parts.every(isPercentage)) {
    const odd = parts.find(({ unit }) => unit.dimension !== DIMENSION.mass && unit.dimension !== DIMENSION.amount);
    if (!odd) return [...parts];
    throw new SigFloatError(
      "dimension",
      `give every share as a percentage, or none; this has ${describeUnit(odd.unit)}`,
    );
  }
  const percentages = parts.map((part) => convert(part, unitOf("%")));
  const total = Dec.sum(...percentages.map(({ measure }) => measure.value));
  if (total.minus(100).abs().gt(MOST_PERCENT_ASTRAY)) {
    const sum = total.toSignificantDigits(4).toString();
    throw new SigFloatError("domain", `the percentages add up to ${sum} %, and not to 100 %; is an element missing?`);
  }
  return percentages.map(({ measure, tag }) => quantityOf(measure, UNIT_OF_BASIS.mass, tag));
}

/** The mass of N2 is that of its atoms, but a mole of it has two. */
function molesOf(sample: Quantity, element: string, options: WeightOptions): Converted {
  const tag = { substance: element, origin: "stated" } as const;
  if (sample.unit.dimension === DIMENSION.amount && formulaOrNull(sample.tag!.substance!)?.name !== element)
    throw new SigFloatError("ambiguous", `give the moles of ${element} atoms, and not of ${sample.tag!.substance!}`);
  return convertSubstance({ ...sample, tag }, { unit: UNIT_OF_BASIS.amount, tag }, options, undefined);
}

function spreadOf({ measure }: Quantity): Decimal {
  return isExact(measure) ? new Dec(0) : powerOfTen(-measure.place).div(measure.value);
}

function spelled(elements: readonly string[], counts: readonly number[], times: number = 1): string {
  if (!counts.every((count) => count * times <= LARGEST_COUNT))
    throw new SigFloatError(
      "domain",
      `these data give more than ${LARGEST_COUNT} atoms of one element; check their units`,
    );
  const [salt, water] = counts as [number, number];
  if (elements[1] === "H2O")
    return `${elements[0]!}·${water === salt ? "" : fractionText(new Dec(water).div(salt))}H2O`;
  return elements.map((element, i) => element + (counts[i]! * times === 1 ? "" : counts[i]! * times)).join("");
}

function countsFor(elements: readonly string[], ratios: readonly Ratio[], notify: Notify): readonly number[] {
  const found = wholeRatio(ratios);
  const measured = `${elements.join(" : ")} is ${ratios.map(({ value }) => value.toFixed(2)).join(" : ")}`;
  if (!found) throw new SigFloatError("domain", `these data fit no small whole numbers: ${measured}`);
  const taken = spelled(elements, found.counts);
  if (found.rival)
    notify?.(
      warning("formula", `${measured}, which fits ${taken}, but is also near ${spelled(elements, found.rival)}`),
    );
  else if (found.fit === "far")
    notify?.(warning("formula", `${measured}, which fits nothing smaller than ${taken}; check the data`));
  else if (found.fit === "near") notify?.(info("formula", `${measured}, which was rounded to ${taken}`));
  return found.counts;
}

function multipleOf(molarMass: Quantity, empirical: string, { atomicWeights }: WeightOptions): Multiple {
  const unitMass = molarMassOf(empirical, atomicWeights);
  const held = molarMass.measure.value.div(unitMass.measure.value).toNumber();
  const times = Math.round(held);
  if (times >= 1 && Math.abs(held - times) <= Math.min(MULTIPLE.gap, MULTIPLE.share * times))
    return { molarMass, unitMass, times };
  const message = `the molar mass is ${held.toFixed(2)} times that of ${empirical}, which is no whole number`;
  throw new SigFloatError("domain", message);
}

/** The last of `given` may be a molar mass. Elements keep the order that they were given in. */
export function empiricalFormulaOf(given: readonly Quantity[], options: WeightOptions, notify: Notify): Empirical {
  const last = given.at(-1)!;
  const isMolarMass = last.unit.dimension === GRAMS_PER_MOLE.dimension || (!last.tag && isInDaltons(last.unit));
  const parts = isMolarMass ? given.slice(0, -1) : given;
  if (isMolarMass && isHydrate(parts)) throw new SigFloatError("domain", "a hydrate's formula needs no molar mass");
  const elements = isHydrate(parts)
    ? parts.map(({ tag }) => formulaOrNull(tag!.substance!)!.name)
    : parts.map(elementOf);
  if (elements.length === 0)
    throw new SigFloatError(
      "domain",
      "write each element's share, as in empiricalFormula(40.0 % C, 6.7 % H, 53.3 % O)",
    );
  const empty = elements.find((_, i) => !parts[i]!.measure.value.gt(0));
  if (empty) throw new SigFloatError("domain", `the share of ${empty} must be above 0`);
  const repeated = elements.find((element, i) => elements.indexOf(element) !== i);
  if (repeated) throw new SigFloatError("domain", `${repeated} is given twice`);

  const samples = samplesOf(parts);
  const moles = samples.map((sample, i) => molesOf(sample, elements[i]!, options));
  const fewest = least(moles.map(({ quantity }) => quantity));
  const spreadOfFewest = spreadOf(samples[moles.findIndex(({ quantity }) => quantity === fewest)]!);
  const quotients = moles.map(({ quantity }) => quantityOf(divide(quantity, fewest).measure));
  const ratios = quotients.map(({ measure }, i) => ({
    value: measure.value.toNumber(),
    spread: spreadOf(samples[i]!).plus(spreadOfFewest).toNumber(),
  }));
  const counts = countsFor(elements, ratios, notify);
  const shares = elements.map((element, i) => ({
    element,
    sample: samples[i]!,
    moles: moles[i]!,
    ratio: quotients[i]!,
    count: counts[i]!,
  }));
  const empirical = spelled(elements, counts);
  if (!isMolarMass) return { shares, empirical, formula: empirical };
  const { quantity } = convertSubstance(last, { unit: GRAMS_PER_MOLE }, options, undefined);
  const molecular = multipleOf(quantity, empirical, options);
  return { shares, empirical, molecular, formula: spelled(elements, counts, molecular.times) };
}
