// The ways that a unit can measure a substance, and which two of them lead from one unit to another.
import { isParticle } from "../../chemistry/substance.js";
import { DIMENSION } from "../../units/dimensions.js";
import type { TaggedUnit } from "../../units/tag.js";
import { NO_UNIT, type Unit, divideUnits, multiplyUnits, raiseUnit, unitOf } from "../../units/unit.js";

export type Basis = "count" | "amount" | "mass" | "volume";
/** Whether the substance is in a unit's numerator, as in g/L, or in its denominator, as in kJ/mol. */
export type Side = 1 | -1;

export interface Route {
  readonly from: Basis;
  readonly to: Basis;
  readonly side: Side;
}

export const UNIT_OF_BASIS: Readonly<Record<Basis, Unit>> = {
  count: NO_UNIT,
  amount: unitOf("mol"),
  mass: unitOf("g"),
  volume: unitOf("L"),
};

export function isInDaltons({ single }: Unit): boolean {
  return ["u", "amu", "Da"].includes(single?.root ?? "");
}

function basesOf({ unit, tag }: TaggedUnit, side: Side): Basis[] {
  const has = (dimension: string): boolean =>
    unit.terms.some(([each, power]) => each.dimension === dimension && power === side);
  // A mass in daltons is that of one particle.
  const isPerParticle = side < 0 && isInDaltons(unit);
  const applies: Readonly<Record<Basis, boolean>> = {
    count: isParticle(side > 0 ? tag?.counts : tag?.perCount) || isPerParticle,
    amount: unit.dimensions.get("mol") === side,
    mass: has(DIMENSION.mass) || (side > 0 && tag?.isByMass === true),
    volume: side > 0 && has(DIMENSION.volume),
  };
  return (Object.keys(applies) as Basis[]).filter((basis) => applies[basis]);
}

export function routeBetween(source: TaggedUnit, target: TaggedUnit): Route | undefined {
  const routes = ([1, -1] as const).flatMap((side) => {
    // In g × kJ/mol, the grams have to become moles in order to cancel.
    const ends = [...basesOf(target, side), ...(side > 0 ? basesOf(source, -1) : [])];
    return basesOf(source, side).flatMap((from) => ends.map((to) => ({ from, to, side })));
  });
  return routes.find(({ from, to, side }) => {
    // Only a density or the gas law leads to or from a volume.
    if ((from === "volume") !== (to === "volume")) return false;
    const change = raiseUnit(divideUnits(UNIT_OF_BASIS[to], UNIT_OF_BASIS[from]), side);
    return multiplyUnits(source.unit, change).dimension === target.unit.dimension;
  });
}
