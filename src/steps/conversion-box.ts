// The unit conversions that a calculation does silently, written out as a teacher would.
import { type Decimal, ONE, settle, snap } from "../number/decimal.js";
import { exactly } from "../number/measure.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { cachedByPair } from "../support/cache.js";
import { conversionBetween } from "../units/conversion.js";
import { definitionOf } from "../units/definitions.js";
import { DIMENSION } from "../units/dimensions.js";
import { NO_UNIT, type Unit, divideUnits, unitOfTerms } from "../units/unit.js";
import { BINDING, type Box, fraction, row, box } from "./box.js";
import { abridgedBox, decimalBox, roundedBox } from "./quantity-box.js";
import { type StepStyle, sideOf } from "./unit-box.js";
import { unitSuffixLatex } from "../format/latex.js";

function factorOf(ratio: Unit): Decimal {
  return conversionBetween(NO_UNIT, ratio).factor.value;
}

interface Ratios {
  /** Those that a teacher would write one by one: km to m and h to s, or A to mA, in place of one that has them all. */
  readonly familiar: readonly Unit[];
  /** What is left, if it mixes units of several kinds, as J/(mmHg·L) does. */
  readonly mixture: Unit | undefined;
}

/** The hours of A·h become seconds before they become coulombs. */
function withSeconds(unit: Unit): Unit {
  const power = unit.terms[0]?.[0].dimension === DIMENSION.time ? unit.dimensions.get("s") : undefined;
  return power === undefined ? unit : unitOfTerms([...unit.terms, [definitionOf("s"), -power]]);
}

export function ratiosIn(ratio: Unit): Ratios {
  const kinds = [...new Set(ratio.terms.map(([{ dimension }]) => dimension))];
  const pairs = kinds
    .map((kind) => unitOfTerms(ratio.terms.filter(([{ dimension }]) => dimension === kind)))
    .map(withSeconds)
    .filter(({ dimension }) => dimension === "");
  const rest = pairs.reduce(divideUnits, ratio);
  const prefixes = rest.terms.flatMap(([definition, power]) => {
    const plain = definition.madeUp ? definition : definitionOf(definition.root === "g" ? "kg" : definition.root);
    return plain === definition
      ? []
      : [
          unitOfTerms([
            [definition, power],
            [plain, -power],
          ]),
        ];
  });
  const isOnlyPrefixes = factorOf(prefixes.reduce(divideUnits, rest)).eq(1);
  return isOnlyPrefixes
    ? { familiar: [...pairs, ...prefixes], mixture: undefined }
    : { familiar: pairs, mixture: rest };
}

/** The top and the bottom of a conversion factor. */
export function sidesOfRatio(ratio: Unit): [top: Quantity, bottom: Quantity] {
  const amount = (value: Decimal, sign: number): Quantity => quantityOf(exactly(value), sideOf(ratio, sign));
  const factor = factorOf(ratio);
  const inverse = snap(ONE.div(factor));
  const [forward, backward] = [settle(factor).sd(), settle(inverse).sd()];
  // Whichever way round gives the number that people know: 760 and not 0.00131579.
  const divides = Math.min(forward, backward) > 12 || forward === backward ? factor.lt(1) : backward < forward;
  return divides ? [amount(ONE, 1), amount(inverse, -1)] : [amount(factor, 1), amount(ONE, -1)];
}

function ratioBox(ratio: Unit, digits: number, style: StepStyle): Box {
  const [top, bottom] = sidesOfRatio(ratio).map((side) => abridgedBox(side, digits, style)) as [Box, Box];
  return bottom.text === "1" ? top : fraction(top, bottom);
}

const ratiosBetween = cachedByPair((from: Unit, to: Unit): readonly Unit[] => {
  const { factor, isOne } = conversionBetween(from, to);
  if (isOne) return [];
  const whole = divideUnits(to, from);
  const { familiar, mixture = NO_UNIT } = ratiosIn(whole);
  const ratios = [...familiar, mixture].filter((each) => !factorOf(each).eq(1));
  // Revolutions against hertz convert differently together than apart.
  const agrees = snap(ratios.reduce((product, ratio) => product.times(factorOf(ratio)), ONE).div(factor.value)).eq(1);
  return agrees ? ratios : [whole];
});

/** The factors that take one unit to another, such as 1000 mL over 1 L. */
export function conversionFactorBoxes(from: Unit, to: Unit, digits: number, style: StepStyle): Box[] {
  if (from.dimension !== to.dimension || from.isReading || to.isReading) return [];
  return ratiosBetween(from, to).map((ratio) => ratioBox(ratio, digits, style));
}

/** `(20.0 + 273.15) K`, for a Celsius reading. */
export function kelvinSumBox({ measure, unit }: Quantity, kelvin: Unit, style: StepStyle): Box | undefined {
  if (unit.single?.symbol !== "°C") return undefined;
  const number = roundedBox(quantityOf(measure), style);
  const whole = box(number.latex.replace(/\.$/, ""), number.text.replace(/\.$/, ""));
  const offset = decimalBox(unit.single.offset!.toString(), style);
  return row(
    [box("(", "("), whole, box(" + ", " + "), offset, box(`)${unitSuffixLatex(kelvin, style.units)}`, ") K")],
    BINDING.product,
  );
}
