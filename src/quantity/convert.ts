import { SigFloatError } from "../support/errors.js";
import { type Notify, info, warning } from "../support/notes.js";
import { describeUnit, mixUpHint } from "../units/describe.js";
import { simplifyUnit } from "../units/simplify.js";
import { unitText } from "../units/unit-text.js";
import type { Unit } from "../units/unit.js";
import { type Quantity, quantityOf } from "./quantity.js";
import { rescale } from "./rescale.js";
import { changeUnit, isChange, isTemperature, moveReading, readingOrChange } from "./temperature.js";

/** `sentence` gets the two descriptions: "a length (m)" and "a time (s)". */
export function requireAlike(a: Unit, b: Unit, sentence: (a: string, b: string) => string): void {
  if (a.dimension === b.dimension) return;
  const [first, second] = [simplifyUnit(a), simplifyUnit(b)];
  throw new SigFloatError("dimension", sentence(describeUnit(first), describeUnit(second)) + mixUpHint(first, second));
}

function convertTemperature(quantity: Quantity, target: Unit, notify: Notify): Quantity {
  const { measure, unit, thermal } = quantity;
  const scale = unitText(target);
  if (isChange(quantity)) {
    if (target.isReading && thermal === "difference") {
      notify?.(info("temperature-change", `the difference of two temperatures was kept as a change, in Δ${scale}`));
    }
    const to = changeUnit(target);
    return {
      measure: rescale(measure, unit, to),
      unit: to,
      thermal: thermal === "difference" && !to.degreePower ? thermal : "change",
      tag: undefined,
    };
  }
  if (target.degreePower !== 0 && unit.isReading) {
    throw new SigFloatError(
      "ambiguous",
      `a reading cannot become a change: write it in Δ${unitText(unit)} if it is one`,
    );
  }
  if (!unit.isReading && !target.isReading) {
    const kind = target.degreePower ? "change" : thermal;
    return { measure: rescale(measure, unit, target), unit: target, thermal: kind, tag: undefined };
  }
  if (thermal === "heat") {
    const message = `this was read as a temperature; write "to Δ${scale}" if it is a change`;
    notify?.(warning("temperature-change", message));
  }
  return quantityOf(moveReading(measure, unit, target, notify), target);
}

export function convert(quantity: Quantity, target: Unit, notify?: Notify): Quantity {
  const { measure, unit, thermal } = quantity;
  requireAlike(unit, target, (from, to) => `cannot convert ${from} to ${to}`);
  if (isTemperature(quantity)) return convertTemperature(quantity, target, notify);
  if (thermal === "reading" && target.degreePower !== 0) {
    throw readingOrChange(`a temperature reading ended up in ${unitText(target)}`);
  }
  const converted = quantityOf(rescale(measure, unit, target, notify), target, quantity.tag);
  return thermal && !converted.thermal ? { ...converted, thermal } : converted;
}

export function simplify(quantity: Quantity, notify?: Notify): Quantity {
  const unit = simplifyUnit(quantity.unit);
  if (unit.key === quantity.unit.key) return quantity;
  const { measure, thermal, tag } = quantity;
  return { measure: rescale(measure, quantity.unit, unit, notify), unit, thermal, tag };
}
