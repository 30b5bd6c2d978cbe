// The unit conversions that a calculation does silently, written out as a teacher would.
import { type Decimal, ONE, settle, snap } from "../number/decimal.js";
import { exactly } from "../number/measure.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { conversionBetween } from "../units/conversion.js";
import { NO_UNIT, type Unit, divideUnits, raiseUnit, unitOfTerms } from "../units/unit.js";
import { BINDING, type Box, fraction, row, box } from "./box.js";
import { type StepStyle, abridgedBox, decimalBox, roundedBox } from "./quantity-box.js";
import { unitSuffixLatex } from "../format/latex.js";

function side(unit: Unit, sign: number): Unit {
  return raiseUnit(unitOfTerms(unit.terms.filter(([, power]) => power * sign > 0)), sign);
}

/** The factor that takes one unit to another, such as 1000 mL over 1 L. Undefined when there is nothing to show. */
export function conversionFactorBox(from: Unit, to: Unit, digits: number, style: StepStyle): Box | undefined {
  if (from.dimension !== to.dimension || from.isReading || to.isReading) return undefined;
  const { factor, isOne } = conversionBetween(from, to);
  if (isOne) return undefined;
  const ratio = divideUnits(to, from);
  const amount = (value: Decimal, sign: number): Box =>
    abridgedBox(quantityOf(exactly(value), side(ratio, sign)), digits, style);
  const inverse = snap(ONE.div(factor.value));
  const [forward, backward] = [settle(factor.value).sd(), settle(inverse).sd()];
  // Whichever way round gives the number that people know: 760 and not 0.00131579.
  const divides = Math.min(forward, backward) > 12 || forward === backward ? factor.value.lt(1) : backward < forward;
  if (divides) return fraction(amount(ONE, 1), amount(inverse, -1));
  return side(ratio, -1) === NO_UNIT ? amount(factor.value, 1) : fraction(amount(factor.value, 1), amount(ONE, -1));
}

/** `(20.0 + 273.15) K`, for a Celsius reading. */
export function kelvinSumBox({ measure, unit }: Quantity, kelvin: Unit, style: StepStyle): Box | undefined {
  if (unit.single?.symbol !== "°C") return undefined;
  const number = roundedBox({ measure, unit: NO_UNIT, thermal: undefined }, style);
  const whole = box(number.latex.replace(/\.$/, ""), number.text.replace(/\.$/, ""));
  const offset = decimalBox(unit.single.offset!.toString(), style);
  return row(
    [box("(", "("), whole, box(" + ", " + "), offset, box(`)${unitSuffixLatex(kelvin, style.units)}`, ") K")],
    BINDING.product,
  );
}
