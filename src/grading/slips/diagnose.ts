// Names the slip behind a wrong number. A wrong diagnosis is worse than none, so it takes a close fit, and by one slip alone.
import { type Decimal, ONE, powerOfTen, settle } from "../../number/decimal.js";
import { asPrinted, toFigures } from "../../number/measure.js";
import { convert } from "../../quantity/convert.js";
import type { Quantity } from "../../quantity/quantity.js";
import { absolute } from "../../quantity/temperature.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { usableUnit } from "../judge/unit.js";
import type { Answer } from "../read/read-answer.js";
import type { Slip } from "../verdict.js";
import { type Calculation, ofNumber, onResultOf } from "./calculation.js";
import {
  earlyRoundingSlips,
  invertedSlips,
  logBaseSlips,
  missingFactorSlips,
  missingPowerSlips,
} from "./formula-slips.js";
import { type Alteration, type Line, redo } from "./redo.js";
import {
  celsiusSlips,
  finalConversionSlips,
  groupsOf,
  possibleConversions,
  radianSlips,
  withoutConverting,
} from "./unit-slips.js";

/** What a student who made one slip would get. */
export interface WrongAnswer {
  readonly slip: Slip;
  readonly quantity: Quantity;
}

/** Past this, the tries grow dear, and one of them would fit any number. */
const MOST_NODES = 120;
/** A number nearer to the key than this has too many likelier causes, such as two digits swapped. */
const LEAST_EFFECT = 0.02;

function wrongAnswersOf(calculation: Calculation): WrongAnswer[] {
  const { lines, key } = calculation;
  const sizeOf = (quantity: Quantity): Decimal => settle(absolute(quantity, undefined).measure.value);
  const right = sizeOf(key);
  const tried = (slip: Slip, alterations: readonly Alteration[]): WrongAnswer[] =>
    alterations.flatMap((alteration) => {
      const value = redo(lines, alteration)?.value;
      const quantity = value?.kind === "scalar" && resultOrError(() => convert(value.quantity, key.unit));
      if (!quantity || quantity instanceof SigFloatError) return [];
      const least = slip === "early-rounding" ? 0 : right.abs().times(LEAST_EFFECT);
      return sizeOf(quantity).minus(right).abs().gt(least) ? { slip, quantity } : [];
    });
  const unconverted = possibleConversions(calculation)
    .map((conversion) => ({
      conversion,
      found: tried("no-conversion", [withoutConverting([conversion], calculation)]),
    }))
    .filter(({ found }) => found.length > 0);
  const needed = unconverted.map(({ conversion }) => conversion);
  const isInvertible = !key.unit.isReading && !key.measure.value.isZero();
  const whole = isInvertible
    ? [
        onResultOf(
          lines.at(-1)!,
          ofNumber((number) => ONE.div(number)),
        ),
      ]
    : [];
  return [
    ...tried("celsius", celsiusSlips(calculation)),
    ...tried("radians", radianSlips(calculation)),
    ...unconverted.flatMap(({ found }) => found),
    ...tried("no-conversion", [
      ...groupsOf(needed, calculation).map((group) => withoutConverting(group, calculation)),
      ...finalConversionSlips(calculation, 1),
    ]),
    ...tried("inverted", [...whole, ...invertedSlips(calculation, needed), ...finalConversionSlips(calculation, 2)]),
    ...tried("missing-factor", missingFactorSlips(calculation, needed)),
    ...tried("missing-power", missingPowerSlips(calculation, needed)),
    ...tried("log-base", logBaseSlips(calculation)),
    ...tried("early-rounding", earlyRoundingSlips(calculation)),
  ];
}

/** Each in the unit of the key. */
export function wrongAnswers(lines: readonly Line[], key: Quantity): WrongAnswer[] {
  const sites = lines.flatMap((line) => line.nodes.map((node) => ({ node, line })));
  return sites.length > MOST_NODES ? [] : wrongAnswersOf({ lines, sites, key });
}

/** One figure tells nothing. With three or more, the last may be off by one, as a shorter constant would leave it. */
function fits(answer: Answer, { slip, quantity }: WrongAnswer, key: Quantity): boolean {
  const { value, figures: least } = answer.quantity.measure;
  const keyFigures = asPrinted(key.measure).figures;
  const figures = Math.min(least + answer.placeholders, Math.max(Math.min(least, 4), Math.min(keyFigures, 4)));
  if (figures < 2 || value.isZero()) return false;
  const lastDigit = powerOfTen(-toFigures(value, figures).place);
  const slack = figures > 2 && slip !== "early-rounding" ? lastDigit : lastDigit.div(2);
  const converted = resultOrError(() => convert(quantity, usableUnit(answer, key) ?? key.unit));
  return !(converted instanceof SigFloatError) && settle(converted.measure.value).minus(value).abs().lte(slack);
}

export function slipBehind(answer: Answer, candidates: readonly WrongAnswer[], key: Quantity): Slip | undefined {
  const [only, another] = new Set(candidates.filter((each) => fits(answer, each, key)).map(({ slip }) => slip));
  return another ? undefined : only;
}
