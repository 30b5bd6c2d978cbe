// The factors that lead from a mass, an amount or a count of one substance to that of another, by way of moles.
import { AVOGADRO, type WeightOptions } from "../../chemistry/elements.js";
import { Dec, type Decimal, ONE } from "../../number/decimal.js";
import { type Measure, exactly } from "../../number/measure.js";
import { type Quantity, quantityOf } from "../quantity.js";
import { molarMassOf } from "./molar-mass.js";
import { type Basis, type Route, UNIT_OF_BASIS } from "./route.js";

/** Such as 1 mol CO2 over 44.009 g CO2. */
export interface ChainFactor {
  readonly top: Quantity;
  readonly bottom: Quantity;
  readonly restsOn: "molar mass" | "Avogadro" | "reaction";
}

/** One end of a route. */
export interface Terminal {
  readonly substance: string | undefined;
  /** What it counts, if it is a count. */
  readonly noun: string | undefined;
  /** Its coefficient, if the route goes through a reaction. */
  readonly coefficient: Decimal | undefined;
}

function flipped({ top, bottom, restsOn }: ChainFactor): ChainFactor {
  return { top: bottom, bottom: top, restsOn };
}

function amountOf(measure: Measure, basis: Basis, { substance, noun = "particles" }: Terminal): Quantity {
  const counts = basis === "count" ? noun : undefined;
  return quantityOf(measure, UNIT_OF_BASIS[basis], { substance, counts, origin: "stated" });
}

function fromMoles(basis: Basis, terminal: Terminal, { atomicWeights }: WeightOptions): ChainFactor[] {
  if (basis === "amount" || basis === "volume") return [];
  const perMole =
    basis === "mass" ? molarMassOf(terminal.substance!, atomicWeights).measure : exactly(new Dec(AVOGADRO));
  const [top, bottom] = [amountOf(perMole, basis, terminal), amountOf(exactly(ONE), "amount", terminal)];
  return [{ top, bottom, restsOn: basis === "mass" ? "molar mass" : "Avogadro" }];
}

/** An end that is a mass must have a formula. */
export function chainAlong(route: Route, source: Terminal, target: Terminal, options: WeightOptions): ChainFactor[] {
  const { from, to, side } = route;
  // Gas volumes, like counts, stand in the ratio of the coefficients themselves.
  const shared = from === to && from !== "mass" ? from : "amount";
  const termOf = (terminal: Terminal): Quantity => amountOf(exactly(terminal.coefficient!), shared, terminal);
  const ratio: ChainFactor[] = source.coefficient
    ? [{ top: termOf(target), bottom: termOf(source), restsOn: "reaction" }]
    : [];
  const chain =
    shared === "amount"
      ? [...fromMoles(from, source, options).map(flipped), ...ratio, ...fromMoles(to, target, options)]
      : ratio;
  return side > 0 ? chain : chain.map(flipped);
}

/** The substances whose molar masses a chain uses. */
export function weighedAlong(chain: readonly ChainFactor[]): string[] {
  return chain.filter(({ restsOn }) => restsOn === "molar mass").map(({ top }) => top.tag!.substance!);
}
