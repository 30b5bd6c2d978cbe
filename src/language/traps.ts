// Input that could be computed, but has two likely meanings.
import type { Quantity } from "../quantity/quantity.js";
import { SigFloatError, type Span, quote } from "../support/errors.js";
import { closest, didYouMean } from "../support/suggest.js";
import { DIMENSION } from "../units/dimensions.js";
import { readWord } from "../units/unit-word.js";
import { NO_UNIT, type Unit, powerOf } from "../units/unit.js";
import { LANGUAGE_FUNCTIONS } from "./functions.js";
import { CONSTANT_SYMBOLS } from "./names.js";
import { type Call, type Expression, type Name, isNumber } from "./syntax.js";
import type { Value } from "./value.js";

export function bareEuler(span: Span): SigFloatError {
  return new SigFloatError(
    "ambiguous",
    "e could be the elementary charge or Euler's number: write q_e for the charge, or exp(x) for eˣ",
    span,
  );
}

export function checkAngle(call: Call, { quantity, origin }: Value): void {
  const { value } = quantity.measure;
  if (origin !== "typed" || quantity.unit !== NO_UNIT || value.abs().lte(2 * Math.PI)) return;
  const number = value.toString();
  throw new SigFloatError(
    "ambiguous",
    `${number} could be degrees or radians: write ${call.name}(${number} deg) or ${call.name}(${number} rad)`,
    call,
  );
}

function multipliesByHundred(node: Expression): boolean {
  return (
    node.kind === "product" &&
    node.links.some(({ inverted, operand }) => !inverted && (isNumber(operand, 100) || multipliesByHundred(operand)))
  );
}

export function checkPercentage(operand: Expression, target: Unit): void {
  if (target.single?.symbol !== "%" || !multipliesByHundred(operand)) return;
  throw new SigFloatError(
    "ambiguous",
    '"to %" multiplies by 100 itself: write either "x to %" or "x * 100 %"',
    operand,
  );
}

/** Metres beside kg/mol, with nothing else but degrees, can only be molality. */
export function checkMolality({ unit }: Quantity, span: Span): void {
  if (unit.terms.length < 2 || Math.abs(powerOf(unit, ["m"])) !== 1) return;
  const rest = unit.terms.filter(([{ symbol, dimension }]) => symbol !== "m" && dimension !== DIMENSION.temperature);
  const isMolality = rest
    .map(([{ symbol }, power]) => symbol + power)
    .sort()
    .join();
  if (!["kg1,mol-1", "kg-1,mol1", "molal1"].includes(isMolality)) return;
  throw new SigFloatError(
    "ambiguous",
    'm could be molality or the metre: write "molal" for mol/kg, or put the length in cm',
    span,
  );
}

/** The known names that make up a word such as `nRT`, longest first. */
function splitIntoNames(word: string, names: readonly string[]): string[] | undefined {
  const longestFirst = names.toSorted((a, b) => b.length - a.length);
  const parts: string[] = [];
  for (let at = 0; at < word.length; at += parts.at(-1)!.length) {
    const next = longestFirst.find((name) => name !== "" && word.startsWith(name, at));
    if (next === undefined || parts.length > 5) return undefined;
    parts.push(next);
  }
  return parts;
}

function hintFor(name: string, variables: readonly string[]): string {
  if (name === "g") return "; for gravity, define g = 9.80 m/s^2 or use g_0";
  const values = [...variables, ...CONSTANT_SYMBOLS.keys()];
  const factors = splitIntoNames(name, values);
  if (factors?.some((factor) => variables.includes(factor))) return `; to multiply, write ${factors.join(" * ")}`;
  const known = [...values, ...LANGUAGE_FUNCTIONS.keys(), "molarMass"];
  const loose = (each: string): string => each.replaceAll("_", "").toLowerCase();
  const suggestion = known.find((each) => loose(each) === loose(name)) ?? closest(name, known);
  if (readWord(name, 0)?.unit?.single && (suggestion === undefined || name.length < 3)) {
    return `; define it first, or write it after a number if it is a unit (1 ${name})`;
  }
  return didYouMean(suggestion) || `; define it first, as in ${name.slice(0, 40)} = 2.50 g`;
}

export function unknownName(node: Name, variables: Iterable<string>): SigFloatError {
  return new SigFloatError(
    "unknown-name",
    `unknown name ${quote(node.name)}${hintFor(node.name, [...variables])}`,
    node,
  );
}
