// A quantity times the factors that take it to another unit or substance, with what cancels struck through.
import { areOtherFormulas } from "../../chemistry/substance.js";
import { convert, simplify } from "../../quantity/convert.js";
import { type Quantity, withTag } from "../../quantity/quantity.js";
import type { ChainFactor } from "../../quantity/substance/chain.js";
import type { Converted } from "../../quantity/substance/convert-substance.js";
import { NO_UNIT, type Unit, divideUnits, multiplyUnits, unitOf, unitOfDefinition } from "../../units/unit.js";
import { type Box, fraction } from "../box.js";
import { conversionFactorBoxes, sidesOfRatio } from "../conversion-box.js";
import { productBox } from "../expression-box.js";
import { briefBox, unroundedBox } from "../quantity-box.js";
import type { StepStyle } from "../unit-box.js";
import { type Placed, struckSides } from "./cancelling.js";

type Sides = Pick<ChainFactor, "top" | "bottom">;

/** Their moles have to show, to be struck. */
const SPELLED_OUT: Readonly<Record<string, string>> = { M: "mol L-1", molal: "mol kg-1" };

function spelledOut(unit: Unit): Unit {
  const shorthand = SPELLED_OUT[unit.single?.root ?? ""];
  return shorthand ? unitOf(shorthand) : unit;
}

/** The ends of a chain: what cancels the source, and what is left for the result. */
function endsOf({ chain, side }: Converted): { first: Quantity; last: Quantity } {
  const [first, last] = [chain[0]!, chain.at(-1)!];
  return side > 0 ? { first: first.bottom, last: last.top } : { first: first.top, last: last.bottom };
}

function termLike(unit: Unit, model: Unit, side: number): Unit | undefined {
  const term = unit.terms.find(([{ dimension }, power]) => power === side && dimension === model.dimension);
  return term && model !== NO_UNIT ? unitOfDefinition(term[0]) : undefined;
}

/** Such as 1 g NaCl over 1000 mg NaCl. */
function changeOfUnit(from: Unit | undefined, to: Unit | undefined, { tag }: Quantity, side: number): Sides[] {
  if (!from || !to || from.key === to.key) return [];
  const [top, bottom] = sidesOfRatio(side > 0 ? divideUnits(to, from) : divideUnits(from, to));
  return [{ top: withTag(top, tag), bottom: withTag(bottom, tag) }];
}

function inPlainUnit(source: Quantity): Quantity {
  if (source.tag?.isByMass) return convert(source, unitOf("g kg-1"));
  return source.tag?.origin === "stated" ? source : simplify(source);
}

/** The source of a crossing as its chain shows it: in a plain unit, and with its substance. */
export function startOf(crossing: Converted): Quantity {
  const simple = inPlainUnit(crossing.source);
  const { first } = endsOf(crossing);
  const { perSubstance, counts, perCount } = simple.tag ?? {};
  const isOwn = crossing.side > 0 && !areOtherFormulas(simple.tag?.substance, first.tag?.substance);
  const isCount = first.unit === NO_UNIT;
  return withTag(simple, {
    substance: first.tag?.substance,
    perSubstance: isOwn && simple.unit.terms.some(([, power]) => power < 0) ? perSubstance : undefined,
    ...(isCount && { counts, perCount }),
    origin: "stated",
  });
}

/** Text has no bar to set one factor off from the next. */
function factorBox(top: Box, bottom: Box): Box {
  return { ...fraction(top, bottom), text: `(${top.text} / ${bottom.text})` };
}

export function chainBox(crossing: Converted, digits: number, style: StepStyle): Box {
  const { chain, side, quantity: result } = crossing;
  if (chain.length === 0) return unroundedBox(crossing.source, style);
  const { first, last } = endsOf(crossing);
  const given = startOf(crossing);
  const start = convert(given, spelledOut(given.unit));
  const factors: Sides[] = [
    ...changeOfUnit(termLike(start.unit, first.unit, side), first.unit, first, side),
    ...chain,
    ...changeOfUnit(last.unit, termLike(result.unit, last.unit, side), last, side),
  ];
  const placed = factors.flatMap(({ top, bottom }): Placed[] => [
    { quantity: top, power: 1 },
    { quantity: bottom, power: -1 },
  ]);
  const [ofStart, ...struck] = struckSides([{ quantity: start, power: 1 }, ...placed]);
  const sides = placed.map(({ quantity }, i) => briefBox(quantity, digits, { ...style, struck: struck[i] }));
  const unit = factors.reduce(
    (all, { top, bottom }) => multiplyUnits(all, divideUnits(top.unit, bottom.unit)),
    start.unit,
  );
  return productBox([
    unroundedBox(start, { ...style, struck: ofStart }),
    ...factors.map((_, i) => factorBox(sides[2 * i]!, sides[2 * i + 1]!)),
    ...conversionFactorBoxes(unit, result.unit, digits, style),
  ]);
}
