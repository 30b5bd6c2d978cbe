// Input that could be computed, but has two likely meanings.
import type { Quantity } from "../quantity/quantity.js";
import { SigFloatError, type Span, quote } from "../support/errors.js";
import { closest, didYouMean } from "../support/suggest.js";
import { DIMENSION } from "../units/dimensions.js";
import { readWord } from "../units/unit-word.js";
import { NO_UNIT, type Unit, powerOf } from "../units/unit.js";
import { type Context, notifyAt } from "./context.js";
import { LANGUAGE_FUNCTIONS } from "./functions.js";
import { CONSTANT_SYMBOLS } from "./names.js";
import { type Call, type Expression, type Name, childrenOf, isNumber } from "./syntax.js";
import type { Value } from "./value.js";

export function bareEuler(span: Span): SigFloatError {
  return new SigFloatError(
    "ambiguous",
    "e could be the elementary charge or Euler's number: write q_e for the charge, or exp(x) for eˣ",
    span,
  );
}

/** A large angle with no unit is an error when it is typed, and gets a note when it comes from bare numbers. */
export function checkAngle(call: Call, { quantity, origin }: Value, context: Context): void {
  const { value } = quantity.measure;
  if (quantity.unit !== NO_UNIT || value.abs().lte(2 * Math.PI)) return;
  if (origin !== "typed") {
    const isBare = (node: Expression): boolean =>
      node.kind === "literal"
        ? node.quantity.unit === NO_UNIT
        : node.kind === "name"
          ? context.variable(node.name)?.quantity.unit === NO_UNIT
          : childrenOf(node).every(isBare);
    if (isBare(call))
      notifyAt(
        context,
        call,
      )?.({
        code: "radians",
        level: "info",
        message: "the angle has no unit, so it was read in radians; write deg for degrees",
      });
    return;
  }
  const number = value.toString();
  throw new SigFloatError(
    "ambiguous",
    `${number} could be degrees or radians: write ${call.name}(${number} deg) or ${call.name}(${number} rad)`,
    call,
  );
}

export function multipliesByHundred(node: Expression): boolean {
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

/** Says how to write a word such as `nRT` or `ln2`, if it is known names run together. */
export function runTogetherHint(word: string, isVariable: (name: string) => boolean): string | undefined {
  const [, called, digits] = /^([a-z]+)(\d+)$/.exec(word) ?? [];
  if (called && LANGUAGE_FUNCTIONS.has(called)) return `; write ${called}(${digits!})`;
  const parts: string[] = [];
  for (let rest = word; rest !== ""; rest = rest.slice(parts.at(-1)!.length)) {
    const starts = Array.from({ length: Math.min(rest.length, 12) }, (_, i) => rest.slice(0, i + 1));
    const next = starts.findLast((name) => isVariable(name) || CONSTANT_SYMBOLS.has(name));
    if (next === undefined || parts.length > 5) return undefined;
    parts.push(next);
  }
  return parts.length > 1 && parts.some(isVariable) ? `; to multiply, write ${parts.join(" * ")}` : undefined;
}

function hintFor(name: string, variables: readonly string[]): string {
  if (name === "g") return "; for gravity, define g = 9.80 m/s^2 or use g_0";
  const together = runTogetherHint(name, (each) => variables.includes(each));
  if (together) return together;
  const known = [...variables, ...CONSTANT_SYMBOLS.keys(), ...LANGUAGE_FUNCTIONS.keys(), "molarMass"];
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
