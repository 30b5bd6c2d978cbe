// An equilibrium constant has no unit, because each concentration in it counts as a number of mol/L.
import { type Quantity, quantityOf } from "../../../quantity/quantity.js";
import { rescale } from "../../../quantity/rescale.js";
import { KELVIN, absolute } from "../../../quantity/temperature.js";
import { NO_UNIT, type Unit, raiseUnit, unitOf } from "../../../units/unit.js";
import type { Expression } from "../../syntax.js";
import type { Scalar } from "../scalar.js";

export const ATMOSPHERE = unitOf("atm");
/** In Kp = Kc (RT)^Δn, R and T are plain numbers too. */
export const GAS_LAW_UNITS = [unitOf("L atm mol-1 K-1"), KELVIN];

/** The power to which `standard` measures what `unit` does, if there is one. */
export function powerOfStandard(unit: Unit, standard: Unit): number | undefined {
  const [base, own] = [...standard.dimensions].find(([, power]) => Math.abs(power) === 1)!;
  const power = (unit.dimensions.get(base) ?? 0) * own;
  return power !== 0 && raiseUnit(standard, power).dimension === unit.dimension ? power : undefined;
}

export function asPlainNumber(quantity: Quantity, standards: readonly Unit[]): Quantity {
  const { measure, unit } = absolute(quantity, undefined);
  for (const standard of standards) {
    const power = powerOfStandard(unit, standard);
    if (power !== undefined) return quantityOf(rescale(measure, unit, raiseUnit(standard, power)));
  }
  return quantity;
}

function asksForItsUnit(node: Expression): boolean {
  return (
    node.kind === "convert" || (node.kind === "product" && node.links.some(({ operand }) => asksForItsUnit(operand)))
  );
}

export function inStandardStates(node: Expression, value: Scalar, standards: readonly Unit[]): Scalar {
  const quantity = asksForItsUnit(node) ? value.quantity : asPlainNumber(value.quantity, standards);
  return quantity === value.quantity ? value : { ...value, quantity };
}

/** A plain number as the concentration or the pressure that it stands for, if `wanted` is one. */
export function backInUnits(quantity: Quantity, wanted: Unit, standards: readonly Unit[]): Quantity {
  const standard = standards.find(({ dimension }) => dimension === wanted.dimension);
  return standard && quantity.unit === NO_UNIT ? quantityOf(quantity.measure, standard) : quantity;
}
