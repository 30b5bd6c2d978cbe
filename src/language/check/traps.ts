// Input that can be computed, but has two meanings that are too likely to choose between. These are errors.
import { CIRCULAR } from "../../number/trigonometry.js";
import { matchAt } from "../../support/characters.js";
import { SigFloatError } from "../../support/errors.js";
import { NO_UNIT } from "../../units/unit.js";
import type { Context } from "../evaluate/context.js";
import { type Expression, childrenOf, factorPairs, isNumber } from "../syntax.js";
import { garbledPowerOfTen } from "./garbled.js";

/** Looks at one node. The evaluation may have failed, and left some nodes without a value. */
type Trap = (node: Expression, context: Context, text: string) => SigFloatError | undefined;

const NUMBER_BEFORE_BRACKET = /(\d+) ?\(/y;

/** The operand that a node takes as an angle. */
export function angleIn(node: Expression): Expression | undefined {
  if (node.kind === "polar") return node.angle;
  return node.kind === "call" && Object.hasOwn(CIRCULAR, node.name) ? node.args[0] : undefined;
}

/** A small number in a function is in radians, but a direction is hardly ever given so. */
const bareAngle: Trap = (node, { values }) => {
  const operand = angleIn(node);
  const angle = operand && values?.get(operand);
  if (angle?.origin !== "typed") return undefined;
  const { measure, unit } = angle.quantity;
  if (unit !== NO_UNIT || measure.value.abs().lte(node.kind === "call" ? 2 * Math.PI : 0)) return undefined;
  const number = measure.value.toString();
  const written = (name: string): string =>
    node.kind === "call" ? `${node.name}(${number} ${name})` : `at ${number} ${name}`;
  const message = `${number} could be degrees or radians: write ${written("deg")} or ${written("rad")}`;
  return new SigFloatError("ambiguous", message, node);
};

/** The 2 of `log2(8)` may be a base, and that of `sin2(x)` a power that lost its height. */
const numberOnFunction: Trap = (node, _, text) => {
  if (node.kind !== "call" || !text.startsWith(node.name, node.start)) return undefined;
  const { name } = node;
  const number = matchAt(NUMBER_BEFORE_BRACKET, text, node.start + name.length)?.[1];
  if (number === undefined) return undefined;
  const likely = name === "log" ? `ln(x)/ln(${number}) for the base ${number}` : `${name}(x)^${number} for a power`;
  return new SigFloatError(
    "ambiguous",
    `write ${likely}, or ${name}(${number} * x) or ${name}(${number}) * x for a product`,
    node,
  );
};

export function multipliesByHundred(node: Expression): boolean {
  return (
    node.kind === "product" &&
    node.links.some(({ inverted, operand }) => !inverted && (isNumber(operand, 100) || multipliesByHundred(operand)))
  );
}

const percentTwice: Trap = (node, { values }) => {
  if (node.kind !== "convert" || node.unit.single?.symbol !== "%") return undefined;
  if (!values?.get(node.operand) || !multipliesByHundred(node.operand)) return undefined;
  const message = '"to %" multiplies by 100 itself: write either "x to %" or "x * 100 %"';
  return new SigFloatError("ambiguous", message, node.operand);
};

const garbledNumber: Trap = (node, context, text) => {
  const garbled = garbledPowerOfTen(node, text, context);
  return garbled?.isCertain
    ? new SigFloatError("syntax", `this mixes two notations; ${garbled.advice}`, garbled)
    : undefined;
};

/** With no `R` defined, `500 °R` would be an angle times the gas constant. */
const rankine: Trap = (node, { variables }, text) => {
  const [angle, letter] =
    factorPairs([node]).find(
      ([{ operand: before }, { operand }]) =>
        before.kind === "literal" &&
        before.quantity.unit.single?.symbol === "deg" &&
        operand.kind === "name" &&
        operand.name === "R" &&
        text.slice(before.end, operand.start).trim() === "",
    ) ?? [];
  if (!angle || !letter || variables.get("R")) return undefined;
  const message =
    "°R is no unit here; for degrees Rankine, multiply the number by 5/9 and write K, or define R if it is a radius";
  return new SigFloatError("unknown-unit", message, { start: angle.operand.start, end: letter.operand.end });
};

const TRAPS: Partial<Record<Expression["kind"], Trap>> = {
  call: (node, context, text) => numberOnFunction(node, context, text) ?? bareAngle(node, context, text),
  polar: bareAngle,
  convert: percentTwice,
  product: (node, context, text) => garbledNumber(node, context, text) ?? rankine(node, context, text),
  power: garbledNumber,
};

export function refuseTraps(expressions: readonly Expression[], context: Context, text: string): void {
  for (const node of expressions) {
    if (node.kind === "literal" || node.kind === "name") continue;
    const error = TRAPS[node.kind]?.(node, context, text);
    if (error) throw error;
    refuseTraps(childrenOf(node), context, text);
  }
}
