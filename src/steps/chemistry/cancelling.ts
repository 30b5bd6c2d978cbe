// Which units of a chain of factors cancel, and are struck through.
import { isSameSubstance, singularOf } from "../../chemistry/substance.js";
import type { Quantity } from "../../quantity/quantity.js";
import { statedSubstanceOf, unitWithCounts } from "../../units/tag.js";
import { sideOf } from "../unit-box.js";

export interface Placed {
  readonly quantity: Quantity;
  /** -1 below the bar. */
  readonly power: 1 | -1;
}

interface Half {
  readonly position: number;
  readonly side: 1 | -1;
  readonly isAbove: boolean;
  readonly unit: string;
  readonly substance: string | undefined;
}

function halvesOf({ quantity, power }: Placed, position: number): Half[] {
  return ([1, -1] as const).flatMap((side) => {
    const { terms } = sideOf(unitWithCounts(quantity), side);
    const unit = terms.map(([{ symbol, madeUp }, each]) => `${madeUp ? singularOf(symbol) : symbol}^${each}`).join();
    const substance = (side < 0 ? quantity.tag?.perSubstance : undefined) ?? statedSubstanceOf(quantity.tag);
    return unit === "" ? [] : { position, side, isAbove: side === power, unit, substance };
  });
}

function cancel(a: Half, b: Half): boolean {
  const isSame = a.substance === undefined || b.substance === undefined || isSameSubstance(a.substance, b.substance);
  return a.isAbove !== b.isAbove && a.unit === b.unit && isSame;
}

/** For each quantity, the side of its unit that cancels, if one does. Each goes with the earliest that it can. */
export function struckSides(all: readonly Placed[]): (1 | -1 | undefined)[] {
  const struck: (1 | -1 | undefined)[] = all.map(() => undefined);
  const isFree = ({ position }: Half): boolean => struck[position] === undefined;
  const halves = all.flatMap(halvesOf);
  for (const half of halves) {
    const partner =
      isFree(half) && halves.find((each) => isFree(each) && each.position !== half.position && cancel(each, half));
    if (partner) for (const { position, side } of [partner, half]) struck[position] = side;
  }
  return struck;
}
