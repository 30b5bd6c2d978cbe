// The facts about a word that could go on a unit, which the tables in `places.ts` go by.
import { comesNext, matchAt, skipSpaces } from "../../../support/characters.js";
import type { UnitStep } from "../../../units/read/unit-steps.js";
import type { UnitWord } from "../../../units/read/unit-word.js";
import { CONSTANT_SYMBOLS } from "../../names.js";
import { plainName, readName } from "../../read/names.js";
import { isKnownAt, runInUnit } from "./known-names.js";
import type { Scene } from "../scene.js";

/** What a value is if it stands alone: assigned, a bound of `random` or `between`, or the whole statement. */
export type Role = "given" | "bound" | "statement";

/** What a unit would follow. */
export interface Setting {
  /** A coefficient is one digit or 0.5, and a `fraction` the bottom of one such as 1/2. */
  readonly follows: "measurement" | "coefficient" | "fraction" | "bracket" | "to";
  /** As it is typed, for messages. */
  readonly number: string;
  /** Where the number or the bracket ends. */
  readonly end: number;
  /** Set when nothing but a sign comes before the number in its statement or argument. */
  readonly leads?: Role;
  /** Set in the argument of a function without brackets. */
  readonly isArgument?: boolean;
  /** Set for a later part of `5 ft 11 in`. */
  readonly isLaterPart?: boolean;
}

export type Meaning = "variable" | "run" | "constant";

export interface Site extends Setting {
  readonly scene: Scene;
  readonly step: UnitStep;
  readonly word: UnitWord;
  /** What the step is if it is no unit. Undefined if it has to be one. */
  readonly meaning: Meaning | undefined;
  readonly isFirst: boolean;
}

const END_OF_VALUE = / *(?:$|[\n;,)#±]|\+\/-|\+- |at )/y;

function meaningOfWord(word: UnitWord, scene: Scene): Meaning | undefined {
  const name = plainName(word.text);
  if (scene.isVariable(name)) return "variable";
  if (CONSTANT_SYMBOLS.has(name)) return name === "c" ? undefined : "constant";
  return runInUnit(word, scene) && "run";
}

/** A bracket is a name only if all of its words are. */
function meaningOf({ words, isBracketed, label }: UnitStep, scene: Scene): Meaning | undefined {
  if (label?.isCertain) return undefined;
  if (!isBracketed) return meaningOfWord(words[0], scene);
  const meanings = words.map((word) => meaningOfWord(word, scene));
  if (meanings.includes(undefined)) return undefined;
  return meanings.includes("run") ? "run" : "variable";
}

export function siteOf(step: UnitStep, setting: Setting, scene: Scene): Site {
  const { follows, number, end, leads, isArgument, isLaterPart } = setting;
  const word = step.words[0];
  const meaning = meaningOf(step, scene);
  const isFirst = step.before === undefined;
  return { follows, number, end, leads, isArgument, isLaterPart, scene, step, word, meaning, isFirst };
}

/** Whether the number and the unit up to this step are all there is to a statement or an argument. */
export function standsAlone({ leads, scene, step }: Site): boolean {
  return leads !== undefined && matchAt(END_OF_VALUE, scene.text, step.end) !== null;
}

/** As the `h` of `2 g h` and the `sin θ` of `2 T sin θ` are. */
export function hasFactorBeside({ scene, step }: Site): boolean {
  return comesNext("([√", scene.text, step.end) || isKnownAt(scene, skipSpaces(scene.text, step.end));
}

/** Whether a variable or a constant stands one space after the word. */
export function hasNameBeside({ scene, word }: Site): boolean {
  const name = scene.text[word.end] === " " ? plainName(readName(scene.text, word.end + 1) ?? "") : "";
  return scene.isVariable(name) || CONSTANT_SYMBOLS.has(name);
}

export function isFollowedBy(pattern: RegExp, { scene, step }: Site): boolean {
  return matchAt(pattern, scene.text, step.end) !== null;
}
