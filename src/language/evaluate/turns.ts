// Simplifying `kg·m²·rev/s` turns the revolution into 2π. A value remembers that, so that it is still one cycle in Hz.
import { PI } from "../../number/decimal.js";
import { divide, multiply } from "../../quantity/products.js";
import { type Quantity, exactNumber, quantityOf } from "../../quantity/quantity.js";
import { ANGLES, TURNS, type Unit, powerOf, unitOf } from "../../units/unit.js";
import type { Scalar } from "./scalar.js";

export function withTurns(value: Scalar, hiddenTurns: number): Scalar {
  return hiddenTurns === 0 && value.hiddenTurns === undefined ? value : { ...value, hiddenTurns };
}

export function turnsOf({ hiddenTurns = 0 }: Scalar): number {
  return hiddenTurns;
}

function namesAngle(unit: Unit): boolean {
  return powerOf(unit, [...ANGLES, "Hz"]) !== 0;
}

/** The hidden turns of a value once it is in another unit. One that names an angle or a cycle hides none. */
export function turnsIn(value: Scalar, unit: Unit): number {
  const turns = turnsOf(value) + powerOf(value.quantity.unit, TURNS);
  return turns !== 0 && namesAngle(unit) ? 0 : turns;
}

/** The quantity with its hidden revolution back in its unit, if it is about to be counted in hertz. */
export function beforeConversion({ quantity, hiddenTurns }: Scalar, target: Unit): Quantity {
  if (hiddenTurns !== 1 || target.single?.root !== "Hz" || namesAngle(quantity.unit)) return quantity;
  const oneTurn = quantityOf(exactNumber(1).measure, unitOf("rev"));
  return divide(multiply(quantity, oneTurn), exactNumber(PI.times(2)));
}
