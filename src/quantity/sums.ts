import type { Measure } from "../number/measure.js";
import { negated, sum } from "../number/significance.js";
import { SigFloatError } from "../support/errors.js";
import type { Notify } from "../support/notes.js";
import { unitText } from "../units/unit-text.js";
import { requireAlike, simplify } from "./convert.js";
import type { Quantity, Thermal } from "./quantity.js";
import { rescale } from "./rescale.js";
import { tagOfSum } from "./substance/tag-of-sum.js";
import { changeUnit, isChange, isTemperature, moveReading } from "./temperature.js";

type Sign = 1 | -1;

function signedSum(a: Measure, b: Measure, sign: Sign): Measure {
  return sum(a, sign === 1 ? b : negated(b));
}

function ambiguous(message: string): SigFloatError {
  return new SigFloatError("ambiguous", message);
}

/** People add 273.15 to turn °C into kelvin, which here would give a reading of nearly 300 °C. */
function refuseHandConversion(reading: Quantity, other: Quantity): void {
  const isKelvinOrBare = other.unit.terms.length === 0 || (other.unit.single?.symbol === "K" && !isChange(other));
  if (reading.unit.isReading && isKelvinOrBare && other.measure.value.gte(273) && other.measure.value.lte(273.2)) {
    const [scale, amount] = [unitText(reading.unit), other.measure.value.toSignificantDigits(6).toString()];
    throw ambiguous(`write "to K" to turn ${scale} into kelvin, or add ${amount} Δ°C to make it that much hotter`);
  }
}

function shiftReading(reading: Quantity, change: Quantity, sign: Sign): Quantity {
  const step = rescale(change.measure, change.unit, changeUnit(reading.unit));
  return { measure: signedSum(reading.measure, step, sign), unit: reading.unit, thermal: undefined, tag: undefined };
}

function addWithReading(a: Quantity, b: Quantity): Quantity {
  if (a.unit.isReading && b.unit.isReading) {
    const scale = unitText(b.unit);
    throw ambiguous(
      `cannot add two temperature readings: write the second in Δ${scale} if it is a change, or use mean() to average them`,
    );
  }
  return a.unit.isReading ? shiftReading(a, b, 1) : shiftReading(b, a, 1);
}

function subtractWithReading(a: Quantity, b: Quantity, notify: Notify): Quantity {
  if (!b.unit.isReading && b.thermal !== "reading") {
    if (isChange(b) || b.thermal === "heat") return shiftReading(a, b, -1);
    throw ambiguous(
      `${unitText(b.unit)} after a reading could be a change or a temperature: write Δ°C for a change, or convert the reading "to K"`,
    );
  }
  if (isChange(a) && a.thermal !== "difference") {
    throw ambiguous(
      `cannot subtract a reading from a temperature change: write both as changes (Δ${unitText(b.unit)}) or both as readings`,
    );
  }
  const measure = signedSum(a.measure, moveReading(b.measure, b.unit, a.unit, notify), -1);
  return { measure, unit: changeUnit(a.unit), thermal: "change", tag: undefined };
}

function thermalOfSum(a: Quantity, b: Quantity, sign: Sign): Thermal | undefined {
  if (!isTemperature(a)) return a.thermal ?? b.thermal;
  if (isChange(a) && isChange(b))
    return a.thermal === "difference" || b.thermal === "difference" ? "difference" : "change";
  if (a.thermal === "heat" && b.thermal === "heat") return "heat";
  return sign === -1 && !isChange(a) && !isChange(b) && b.thermal !== "heat" ? "difference" : undefined;
}

/** A change added to a temperature in kelvin is a temperature, which Δ°C could not hold. */
function leadingTerm(a: Quantity, b: Quantity): Quantity {
  const changesKelvin =
    isChange(a) && a.unit.degreePower !== 0 && b.unit.degreePower === 0 && !isChange(b) && b.thermal !== "heat";
  return changesKelvin ? { ...a, measure: rescale(a.measure, a.unit, b.unit), unit: b.unit, thermal: "change" } : a;
}

function combine(a: Quantity, b: Quantity, sign: Sign, notify: Notify): Quantity {
  const hasReading = a.unit.isReading || b.unit.isReading;
  if (hasReading && sign === 1) {
    refuseHandConversion(a, b);
    refuseHandConversion(b, a);
  }
  requireAlike(a.unit, b.unit, (left, right) =>
    sign === 1 ? `cannot add ${left} and ${right}` : `cannot subtract ${right} from ${left}`,
  );
  if (hasReading) return sign === 1 ? addWithReading(a, b) : subtractWithReading(a, b, notify);
  const left = a.unit.key === b.unit.key ? a : leadingTerm(simplify(a, notify), b);
  const measure = signedSum(left.measure, rescale(b.measure, b.unit, left.unit, notify), sign);
  return { measure, unit: left.unit, thermal: thermalOfSum(left, b, sign), tag: tagOfSum(a.tag, b.tag) };
}

export function add(a: Quantity, b: Quantity, notify?: Notify): Quantity {
  return combine(a, b, 1, notify);
}

export function subtract(a: Quantity, b: Quantity, notify?: Notify): Quantity {
  return combine(a, b, -1, notify);
}
