// Decides how a course's own system is to mark one question, so that it fails no right answer and passes no wrong value.
import { FIGURES_OF_AN_EXACT_KEY } from "../../grading/judge/accepted.js";
import { limitingSubstanceOf } from "../../grading/judge/outcome.js";
import { type Specification, scoreOf } from "../../grading/specification.js";
import { type Decimal, powerOfTen, settle } from "../../number/decimal.js";
import { asPrinted, isExact } from "../../number/measure.js";
import type { Quantity } from "../../quantity/quantity.js";
import { unitText } from "../../units/unit-text.js";
import type { Key, Marker, Question } from "../kinds/kind.js";
import { escapeHtml } from "../print/html/text.js";
import { type AcceptedValues, acceptedValues } from "./accepted-values.js";
import { type ListedUnit, listedUnits } from "./listed-units.js";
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

interface Conditions extends Abilities {
  readonly decimalMark: "." | ",";
  /** Whether the system is only to collect what is typed. */
  readonly isMarkedLater: boolean;
}

export interface NumberMarking extends AcceptedValues {
  readonly kind: "number";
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

const AS_PLAIN_TEXT = "Type your answer as plain text, with its unit if it has one. Write a power of ten as in 1.2e-3.";
/** The systems compute in floats, which blur the last of more figures. */
const MOST_FIGURES = 11;
/** Symbols that would not be understood in a sentence. */
const UNITS_IN_WORDS: Readonly<Record<string, string>> = { deg: "degrees", in: "inches" };

function byTeacher(obstacle: string): Plan {
  return { marking: { kind: "open", isLong: false }, instruction: "", unmarked: [], obstacle };
}

function unitWords({ unit }: Quantity): string {
  return UNITS_IN_WORDS[unit.single?.symbol ?? ""] ?? escapeHtml(unitText(unit, "slash", true).replace(/^Δ/, ""));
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

function numberInstruction(key: Quantity, power: number, units: readonly ListedUnit[]): string {
  const unit = key.unit.terms.length > 0 ? unitWords(key) : "";
  const ending = key.measure.uncertainty ? ", without its uncertainty." : ".";
  if (power !== 0) {
    const scale = `× 10<sup>${String(power).replace("-", "−")}</sup>`;
    return `Write your answer as <em>N</em> ${`${scale} ${unit}`.trim()}, and type only the number <em>N</em>${ending}`;
  }
  const named = units.flatMap(({ spelling, isNamed }) => (isNamed ? `<code>${escapeHtml(spelling)}</code>` : []));
  if (named.length > 0) return `Type the number and its unit (${named.join(" or ")})${ending}`;
  return `Type only the number${unit && `, in ${unit}`}${ending}`;
}

function numberPlan(key: Quantity, marker: Marker, specification: Specification, abilities: Abilities): Plan {
  if (!isExact(key.measure) && asPrinted(key.measure).figures > MOST_FIGURES)
    return byTeacher("its answer has more figures than the system keeps");
  const power = scaleFor(key, abilities);
  const scaled = (value: Decimal): Decimal => value.times(powerOfTen(-power));
  const { right, tooShort } = acceptedValues(specification, key);
  const units = abilities.marksUnits && power === 0 ? listedUnits(key, marker) : [];
  const { sigFigs, form } = specification.demands;
  const unmarked = [
    ...(isExact(key.measure) || sigFigs === "ignore" ? [] : ["significant figures"]),
    ...(key.unit.terms.length > 0 && units.length === 0 ? ["units"] : []),
    ...(key.measure.uncertainty ? ["uncertainties"] : []),
    ...(form ? ["notation"] : []),
  ];
  const marking: NumberMarking = {
    kind: "number",
    right: right.map(([low, high]) => [scaled(low), scaled(high)]),
    tooShort: tooShort.map(scaled),
    units,
    unitShare: shareOf(specification, { unit: "missing" }),
    figuresShare: shareOf(specification, { sigFigs: "too-few" }),
  };
  return { marking, instruction: numberInstruction(key, power, units), unmarked };
}

/** Where the digits are the question, a box for numbers would pass 3.70 for 3.7. */
function digitsPlan(key: Quantity, marker: Marker, { decimalMark, marksCase }: Conditions): Plan {
  const texts = digitSpellings(key, marker, decimalMark);
  const isListable =
    marker.specification!.demands.tolerance?.digits === 0 && !key.measure.uncertainty && texts.length > 0;
  if (!isListable) return byTeacher("its digits count, and there are too many right ways to write them");
  const unit = key.unit.terms.length > 0 ? `, in ${unitWords(key)}` : "";
  return {
    marking: { kind: "texts", texts, countsCase: marksCase },
    instruction: `Type only the number${unit}. If it needs a power of ten, write that as in 1${decimalMark}2e-3.`,
    unmarked: unit ? ["units"] : [],
  };
}

function valuePlan(marker: Marker, specification: Specification, abilities: Conditions): Plan {
  const { outcome } = specification.key;
  const { value } = outcome;
  if (value.kind === "vector") return byTeacher("its answer is a vector");
  if (value.kind === "text") return byTeacher("its answer is a formula or an equation, which is right in any order");
  if (limitingSubstanceOf(outcome) !== undefined) return byTeacher("its answer is a substance or its amount");
  const key = value.quantity;
  const goesByDigits =
    specification.isAllOrNothing && (!isExact(key.measure) || specification.demands.form !== undefined);
  return goesByDigits ? digitsPlan(key, marker, abilities) : numberPlan(key, marker, specification, abilities);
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

export function planFor(question: Question, { right }: Key, abilities: Conditions): Plan {
  if (right && right.length > abilities.mostRightChoices) return byTeacher("it has too many right choices");
  if (right) return { marking: { kind: "choices", right }, instruction: "", unmarked: [] };
  const marker = question.marker?.(undefined);
  if (!marker || abilities.isMarkedLater) {
    const instruction = marker?.specification ? AS_PLAIN_TEXT : "";
    return { marking: { kind: "open", isLong: !marker }, instruction, unmarked: [] };
  }
  if (marker.specification) return valuePlan(marker, marker.specification, abilities);
  return marker.texts
    ? wordsPlan(marker.texts, marker, abilities)
    : byTeacher("the system has no such kind of question");
}
