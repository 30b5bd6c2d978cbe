// Input that can be computed, but has two meanings that are too likely to choose between. These are errors.
import { CIRCULAR } from "../../number/trigonometry.js";
import { SigFloatError } from "../../support/errors.js";
import { NO_UNIT } from "../../units/unit.js";
import type { Context } from "../evaluate/context.js";
import { type Expression, childrenOf, isNumber } from "../syntax.js";
import { garbledPowerOfTen } from "./garbled.js";

/** Looks at one node. The evaluation may have failed, and left some nodes without a value. */
type Trap = (node: Expression, context: Context, text: string) => SigFloatError | undefined;

const bareAngle: Trap = (node, { values }) => {
  const angle = node.kind === "call" && Object.hasOwn(CIRCULAR, node.name) ? values?.get(node.args[0]!) : undefined;
  if (node.kind !== "call" || angle?.origin !== "typed") return undefined;
  const { measure, unit } = angle.quantity;
  if (unit !== NO_UNIT || measure.value.abs().lte(2 * Math.PI)) return undefined;
  const number = measure.value.toString();
  const message = `${number} could be degrees or radians: write ${node.name}(${number} deg) or ${node.name}(${number} rad)`;
  return new SigFloatError("ambiguous", message, node);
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

const TRAPS: Partial<Record<Expression["kind"], Trap>> = {
  call: bareAngle,
  convert: percentTwice,
  product: garbledNumber,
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
