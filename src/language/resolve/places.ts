// The doubtful places, and the terms on which the rule treats each. Of each list, the first row that applies decides.
import type { Terms } from "../../doubt/place.js";
import { matchAt } from "../../support/characters.js";
import { DIMENSION } from "../../units/dimensions.js";
import { unusualUnitNote } from "../../units/read/hints.js";
import { isFunction } from "../functions.js";
import { AXIS } from "../read/names.js";
import { isKnownAt, isLongerVariable } from "./words/known-names.js";
import { type Meaning, type Site, hasFactorBeside, hasNameBeside, isFollowedBy, standsAlone } from "./words/site.js";

interface Row {
  readonly example: string;
  readonly applies: (site: Site) => boolean;
}

export interface PlaceRow extends Row, Pick<Terms, "overruledBy" | "rivalNeeds" | "alwaysWarns"> {
  readonly prefers: "unit" | "name";
  /** Where a tie is an error, and not only a warning. */
  readonly refuses?: (site: Site) => boolean;
}

const TIMES_LIGHT = / *[*·×] *(?:c|f|nu|ν)(?!\w)/y;
const OPERATOR = / *[*·×/()]/y;
const HAS_NAMES = /^(?!pi|π).*\p{L}/su;
const BRACKET = /\(/y;

const always = (): boolean => true;
const isVariable = ({ meaning }: Site): boolean => meaning === "variable";
const isTight = ({ word, end }: Site): boolean => word.start === end;
const isWhole = ({ number }: Site): boolean => /^(?:\d+|0?\.5)$/.test(number);
const followsCoefficient = ({ follows, isFirst }: Site): boolean =>
  isFirst && (follows === "coefficient" || follows === "fraction");
const followsSmallFraction = ({ follows, isFirst, number }: Site): boolean =>
  isFirst && follows === "fraction" && number.length === 1;
const isRaisedRun = ({ meaning, step, word }: Site): boolean => meaning === "run" && step.end > word.end;

/** The word is no unit, and there is no doubt about it. */
export const UNIT_ENDS: readonly Row[] = [
  { example: "2 min(a, b)", applies: (site) => isFunction(site.word.text) && isFollowedBy(BRACKET, site) },
  { example: "2 m'", applies: ({ scene, word }) => isLongerVariable(scene, word) },
  {
    example: "2 F.x",
    applies: ({ scene, word }) => scene.isVariable(word.text) && !!matchAt(AXIS, scene.text, word.end),
  },
  {
    example: "2 kg mass",
    applies: ({ scene, step }) => step.label?.isFormula === false && isKnownAt(scene, step.start),
  },
  { example: "2.0 L * T2", applies: ({ step, word }) => step.joint.spaced && /^[A-Z]\d$/.test(word.text) },
  {
    example: "2 W / (T L), with L undefined",
    applies: ({ step, scene }) =>
      step.isBracketed &&
      step.joint.spaced &&
      step.words.some(({ text }) => scene.isVariable(text)) &&
      step.words.every(({ text }) => text.length === 1),
  },
];

const VARIABLE_ENDS: readonly Row[] = [
  { example: "10.0 m / t", applies: ({ step }) => step.joint.spaced },
  { example: "49 N/(m g)", applies: ({ step }) => step.isBracketed },
  { example: "2 D", applies: ({ word }) => word.isUnreserved === true },
  { example: "(a + b) m", applies: ({ follows }) => follows === "bracket" },
  { example: "2/t", applies: ({ isFirst, step }) => isFirst && step.joint.kind === "slash" },
  { example: "5.0 kg-m", applies: ({ step }) => step.joint.kind === "dash" },
  { example: "2 m^n", applies: ({ step }) => step.error !== undefined },
  { example: "2 m2", applies: (site) => site.isFirst && isWhole(site) && /\d/.test(site.word.text) },
  {
    example: "2.0 atm V1",
    applies: ({ step, word }) => !!step.label && /^(?![HNOFI][2₂])[A-Z][\d₀-₉]$/.test(word.text),
  },
  { example: "1/2 m v^2", applies: followsSmallFraction },
  { example: "sin 30° m", applies: ({ isArgument, step }) => isArgument === true && step.joint.kind === "space" },
];

/** The same, by what else the word is. */
export const NAME_ENDS: Readonly<Record<Meaning, readonly Row[]>> = {
  variable: VARIABLE_ENDS,
  run: [
    {
      example: "3/2 RT",
      applies: (site) =>
        followsCoefficient(site) && (site.word.isUnreserved || unusualUnitNote(site.word) !== undefined),
    },
    { example: "2.303 RT", applies: ({ isFirst, word }) => isFirst && word.text === "RT" },
  ],
  constant: [
    {
      example: "(a + b) h",
      applies: (site) => site.follows === "bracket" && HAS_NAMES.test(site.number),
    },
  ],
};

/** A variable that multiplies a unit which it could hardly be part of. */
function multipliesOddly({ meaning, step: { joint, before }, word }: Site): boolean {
  const repeats = before?.terms.some(([{ dimension }]) => dimension === word.unit?.dimension);
  return meaning === "variable" && joint.kind !== "slash" && (joint.divides || repeats || /^[td]$/.test(word.text));
}

const UNIT_FIRMLY = { prefers: "unit", overruledBy: "dimension", rivalNeeds: "possible" } as const;
const UNIT_FIRST = { prefers: "unit", overruledBy: "kind", rivalNeeds: "possible" } as const;
const NAME_FIRST = { prefers: "name", overruledBy: "kind", rivalNeeds: "as likely" } as const;

/** For `h` and `F`. Where no row applies, they are the hour and the farad. */
export const CONSTANT_PLACES: readonly PlaceRow[] = [
  {
    example: "2 h f",
    applies: (site) => followsCoefficient(site) && (hasNameBeside(site) || isFollowedBy(TIMES_LIGHT, site)),
    ...NAME_FIRST,
    refuses: always,
  },
  {
    example: "60. km / h",
    applies: ({ step: { joint }, isFirst, follows, word }) =>
      joint.spaced ||
      (isFirst ? joint.kind === "slash" && follows !== "measurement" : word.text === "F" && joint.kind !== "slash"),
    ...UNIT_FIRST,
    refuses: always,
  },
  {
    example: "Q/2F",
    applies: (site) => followsCoefficient(site) && isTight(site) && !standsAlone(site),
    ...UNIT_FIRST,
    rivalNeeds: "as likely",
  },
  {
    example: "1.5 h f",
    applies: (site) =>
      site.isFirst && (hasFactorBeside(site) || (followsCoefficient(site) && isFollowedBy(OPERATOR, site))),
    ...UNIT_FIRMLY,
    rivalNeeds: "as likely",
    refuses: (site) => isWhole(site) && hasNameBeside(site),
  },
];

/** For a variable, or variables that are run together. */
export const VARIABLE_PLACES: readonly PlaceRow[] = [
  { example: "2.0 mol N", applies: ({ step }) => step.label !== undefined, ...UNIT_FIRMLY, rivalNeeds: "known" },
  {
    example: "49 N / mg",
    applies: ({ step, follows }) => step.joint.spaced || step.isBracketed || follows === "bracket",
    ...UNIT_FIRST,
  },
  { example: "100.0 kg L^2", applies: ({ isFirst }) => !isFirst, ...UNIT_FIRMLY, refuses: multipliesOddly },
  {
    example: "λ = 2L",
    applies: (site) => followsCoefficient(site) && standsAlone(site),
    ...UNIT_FIRST,
    alwaysWarns: true,
  },
  {
    example: "v^2/(2d), 2 g h, 0.5 kA^2, 1/2 mg",
    applies: (site) =>
      followsCoefficient(site) &&
      (isTight(site) || hasFactorBeside(site) || isRaisedRun(site) || followsSmallFraction(site)),
    ...NAME_FIRST,
    refuses: (site) => isVariable(site) && hasNameBeside(site),
  },
  { example: "F/(2 m)", applies: ({ follows }) => follows === "coefficient", ...UNIT_FIRST },
  {
    example: "250 m",
    applies: always,
    ...UNIT_FIRMLY,
    refuses: (site) => isVariable(site) && (/\d/.test(site.word.text) || (isWhole(site) && hasNameBeside(site))),
  },
];

/** With no `g` defined, `5.0 kg * g` and `49 N / g` are about gravity more often than about grams. */
export function couldBeGravity({ word, meaning, follows, step: { joint, before, isBracketed } }: Site): boolean {
  if (word.text !== "g" || meaning || !before || isBracketed || follows === "to") return false;
  if (joint.kind === "slash")
    return joint.spaced && [DIMENSION.force, DIMENSION.length, DIMENSION.speed].includes(before.dimension);
  return joint.spaced || before.terms.some(([{ dimension }, power]) => dimension === DIMENSION.mass && power > 0);
}

const ELSEWHERE = { overruledBy: "kind", rivalNeeds: "possible" } as const;

/** The places that are not about a word in a unit. The preferred reading is named first. */
export const PLACES = {
  /** `R T/n F`: the denominator goes on; it has ended. In `0.0592/n log Q` and `1/(2π) sqrt(x)`, the reverse. */
  divisor: { code: "denominator", ...ELSEWHERE },
  /** `1/2π`, `1/2mv^2`: a fraction and then factors; they are all denominator. */
  tightFraction: { code: "denominator", overruledBy: "kind", rivalNeeds: "as likely" },
  /** `1/2 kg`: the unit is in the denominator; it is a fraction of the unit. */
  smallFraction: { code: "denominator", overruledBy: "dimension", rivalNeeds: "known" },
  /** `3/16 in`: the same. */
  largeFraction: { code: "denominator", overruledBy: "dimension", rivalNeeds: "never" },
  /** `sin π/6`, `sin 2 θ`: the argument has ended; it goes on. */
  argument: { code: "argument", ...ELSEWHERE },
  /** `5 s-1 * t`: a subtraction; a power. */
  minus: { code: "subtraction", ...ELSEWHERE },
  /** `100. cm in m`: a conversion; the inch. */
  in: { code: "unusual-unit", overruledBy: "dimension", rivalNeeds: "never", isQuiet: true },
  /** `F at θ`, with an `a` and a `t` defined: a direction; their product. */
  at: { code: "hidden-variable", overruledBy: "dimension", rivalNeeds: "as likely", isQuiet: true },
  /** `5.0 N at 30° / 2`: the angle has ended; it goes on. */
  direction: { code: "argument", ...ELSEWHERE },
  /** `5.0 N at π/6`: the angle goes on; it has ended. */
  unfinishedDirection: { code: "argument", overruledBy: "dimension", rivalNeeds: "never", isQuiet: true },
  /** `k_e e^2/r^2`: the elementary charge; Euler's number. */
  e: { code: "constant", overruledBy: "dimension", rivalNeeds: "as likely", refusesTie: true },
} as const satisfies Record<string, Terms>;
