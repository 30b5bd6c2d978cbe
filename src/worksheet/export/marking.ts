// Decides how a course's own system is to mark one question, so that it fails no right answer and passes no wrong value.
import { FIGURES_OF_AN_EXACT_KEY } from "../../grading/judge/accepted.js";
import { limitingSubstanceOf } from "../../grading/judge/outcome.js";
import { type Specification, scoreOf } from "../../grading/specification.js";
import { type Decimal, powerOfTen, settle } from "../../number/decimal.js";
import { asPrinted, isExact, roundedValue } from "../../number/measure.js";
import type { Quantity } from "../../quantity/quantity.js";
import type { Key, Marker, Question } from "../kinds/kind.js";
import { type AcceptedValues, acceptedValues } from "./accepted-values.js";
import { howToTypeNumber, howToTypePowers, howToTypeText } from "./instructions.js";
import type { ListedUnit, UnitLister } from "./listed-units.js";
import { countsCase, digitSpellings, wordSpellings } from "./spellings.js";

/** What a system can mark. */
export interface Abilities {
  readonly marksUnits: boolean;
  readonly marksCase: boolean;
  /** It mangles a number whose last digit has a finer decimal place, or whose power of ten is higher. */
  readonly finestPlace: number;
  readonly highestPower: number;
  readonly mostRightChoices: number;
}

/** What holds for every variant of a part. */
export interface Conditions extends Abilities {
  readonly listUnits: UnitLister;
  readonly decimalMark: "." | ",";
  /** Whether the system is only to collect what is typed. */
  readonly isMarkedLater: boolean;
}

export interface NumberMarking extends AcceptedValues {
  readonly kind: "number";
  /** The number that the key prints. */
  readonly printed: Decimal;
  /** The power of ten in multiples of which the answer is asked for, or 0. */
  readonly power: number;
  /** The first is the key's. None where only the number is typed. */
  readonly units: readonly ListedUnit[];
  /** The shares of the points that a wrong unit and too few figures cost. */
  readonly unitShare: number;
  readonly figuresShare: number;
}

export type Marking =
  | NumberMarking
  | { readonly kind: "texts"; readonly texts: readonly string[]; readonly countsCase: boolean }
  | { readonly kind: "choices"; readonly right: readonly number[] }
  /** Typed text, which the system only collects. */
  | { readonly kind: "open"; readonly isLong: boolean };

export interface Plan {
  readonly marking: Marking;
  /** How to type the answer, as HTML. */
  readonly instruction: string;
  /** What the system leaves unmarked. */
  readonly unmarked: readonly string[];
  /** Why the system cannot mark it at all, though we could. */
  readonly obstacle?: string;
}

/** The systems compute in floats, which blur the last of more figures. */
const MOST_FIGURES = 11;

function byTeacher(obstacle: string): Plan {
  return { marking: { kind: "open", isLong: false }, instruction: "", unmarked: [], obstacle };
}

/** The power of ten in multiples of which the key must be asked for, or 0. */
function scaleFor({ measure: given }: Quantity, { finestPlace, highestPower }: Abilities): number {
  const measure = asPrinted(given);
  const value = settle(measure.value);
  const figures = Math.min(value.sd(), FIGURES_OF_AN_EXACT_KEY);
  const place = isExact(measure) ? figures - 1 - value.e : measure.place;
  if (place <= finestPlace && value.e <= highestPower) return 0;
  return measure.printsZero ? -place : Math.min(value.e, finestPlace - place);
}

function shareOf(specification: Specification, fault: { unit: "missing" } | { sigFigs: "too-few" }): number {
  const verdict = {
    correct: false,
    value: "ok",
    unit: "ok",
    sigFigs: "ok",
    readAs: "",
    feedback: "",
    ...fault,
  } as const;
  return 1 - scoreOf(verdict, { ...specification, points: 1 });
}

function numberPlan(key: Quantity, marker: Marker, specification: Specification, conditions: Conditions): Plan {
  if (!isExact(key.measure) && asPrinted(key.measure).figures > MOST_FIGURES)
    return byTeacher("its answer has more figures than the system keeps");
  const power = scaleFor(key, conditions);
  const scaled = (value: Decimal): Decimal => value.times(powerOfTen(-power));
  const { right, tooShort } = acceptedValues(specification, key);
  const units = conditions.marksUnits && power === 0 ? conditions.listUnits(key, marker) : [];
  const { sigFigs, form } = specification.demands;
  const unmarked = [
    ...(isExact(key.measure) || sigFigs === "ignore" ? [] : ["significant figures"]),
    ...(key.unit.terms.length > 0 && units.length === 0 ? ["units"] : []),
    ...(key.measure.uncertainty ? ["uncertainties"] : []),
    ...(form ? ["notation"] : []),
  ];
  const marking: NumberMarking = {
    kind: "number",
    power,
    printed: scaled(settle(roundedValue(asPrinted(key.measure), specification.demands.rounding))),
    right: right.map(([low, high]) => [scaled(low), scaled(high)]),
    tooShort: tooShort.map(scaled),
    units,
    unitShare: shareOf(specification, { unit: "missing" }),
    figuresShare: shareOf(specification, { sigFigs: "too-few" }),
  };
  const isSmallCount = isExact(key.measure) && key.measure.value.isInteger() && key.measure.value.e < 3;
  const powers = power === 0 && !isSmallCount ? ` ${howToTypePowers(conditions.decimalMark)}` : "";
  return { marking, instruction: howToTypeNumber(key, power, units) + powers, unmarked };
}

/** Where the digits are the question, a box for numbers would pass 3.70 for 3.7. */
function digitsPlan(key: Quantity, marker: Marker, { decimalMark, marksCase }: Conditions): Plan {
  const texts = digitSpellings(key, marker, decimalMark);
  const { tolerance, form } = marker.specification!.demands;
  const isListable = tolerance?.digits === 0 && !key.measure.uncertainty && texts.length > 0;
  if (!isListable) return byTeacher("its digits count, and there are too many right ways to write them");
  const powers = form === "plain" ? "" : ` ${howToTypePowers(decimalMark)}`;
  return {
    marking: { kind: "texts", texts, countsCase: marksCase },
    instruction: howToTypeNumber(key, 0, []) + powers,
    unmarked: key.unit.terms.length > 0 ? ["units"] : [],
  };
}

function valuePlan(marker: Marker, specification: Specification, conditions: Conditions): Plan {
  const { outcome } = specification.key;
  const { value } = outcome;
  if (value.kind === "vector") return byTeacher("its answer is a vector");
  if (value.kind === "text") return byTeacher("its answer is a formula or an equation, which is right in any order");
  if (limitingSubstanceOf(outcome) !== undefined) return byTeacher("its answer is a substance or its amount");
  const key = value.quantity;
  const goesByDigits =
    specification.isAllOrNothing && (!isExact(key.measure) || specification.demands.form !== undefined);
  return goesByDigits ? digitsPlan(key, marker, conditions) : numberPlan(key, marker, specification, conditions);
}

function wordsPlan(texts: readonly string[], marker: Marker, { marksCase }: Abilities): Plan {
  const hasCase = countsCase(texts, marker);
  if (hasCase && !marksCase) return byTeacher("case counts in its answer, and the system ignores case");
  return {
    marking: { kind: "texts", texts: wordSpellings(texts, marker), countsCase: hasCase },
    instruction: "",
    unmarked: [],
  };
}

export function planFor(question: Question, { right }: Key, conditions: Conditions): Plan {
  if (right && right.length > conditions.mostRightChoices) return byTeacher("it has too many right choices");
  if (right) return { marking: { kind: "choices", right }, instruction: "", unmarked: [] };
  const marker = question.marker?.(undefined);
  if (!marker || conditions.isMarkedLater) {
    const instruction = marker?.specification ? howToTypeText(marker.specification, conditions.decimalMark) : "";
    return { marking: { kind: "open", isLong: !marker }, instruction, unmarked: [] };
  }
  if (marker.specification) return valuePlan(marker, marker.specification, conditions);
  return marker.texts
    ? wordsPlan(marker.texts, marker, conditions)
    : byTeacher("the system has no such kind of question");
}
