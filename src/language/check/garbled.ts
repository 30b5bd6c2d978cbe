// Two notations for a power of ten, mixed: `6.02e^23`, `6.02E10^23`, `6.022 x 10E23`.
import type { Span } from "../../support/errors.js";
import { NO_UNIT } from "../../units/unit.js";
import type { Context } from "../evaluate/context.js";
import type { Expression, Literal } from "../syntax.js";

export interface Garbled extends Span {
  readonly advice: string;
  /** Whether nobody would mean it as it stands. */
  readonly isCertain: boolean;
}

const LARGEST_LIKELY_POWER = 2;
const E_TEN = /^(-?[\d.,]+) *[eE]10$/;
const TEN_E = /^10[eE]([+-]?\d+)$/;

function wholePowerOf(node: Expression): number | undefined {
  const exponent = node.kind === "power" ? node.exponent : undefined;
  return exponent?.kind === "literal" && exponent.whole ? exponent.quantity.measure.value.toNumber() : undefined;
}

function garbled(mantissa: string, power: number, isCertain: boolean, start: number, end: number): Garbled {
  return {
    advice: `write ${mantissa}e${power} or ${mantissa} x 10^${power} for a power of ten`,
    isCertain,
    start,
    end,
  };
}

function inProduct(before: Literal, node: Expression, text: string, { variables }: Context): Garbled | undefined {
  const mantissa = text.slice(before.start, before.end);
  if (!/^-?\d+(?:[.,]\d*)?$/.test(mantissa)) return undefined;
  const tenE = node.kind === "literal" ? TEN_E.exec(/^10\S*/.exec(text.slice(node.start, node.end))?.[0] ?? "") : null;
  if (tenE && /^ *[*×·xX] *$/.test(text.slice(before.end, node.start)))
    return garbled(mantissa, Number(tenE[1]), true, before.start, node.end);

  const power = wholePowerOf(node);
  const isEuler = node.kind === "power" && node.base.kind === "name" && node.base.name === "e" && !variables.get("e");
  if (power === undefined || !isEuler || node.start !== before.end || Math.abs(power) < 2) return undefined;
  const isScientific = /^-?[1-9](?:\.|,(?!\d{3}$))/.test(mantissa);
  const isCertain = Math.abs(power) >= 10 || (isScientific && Math.abs(power) > LARGEST_LIKELY_POWER);
  return garbled(mantissa, power, isCertain, before.start, node.end);
}

export function garbledPowerOfTen(node: Expression, text: string, context: Context): Garbled | undefined {
  if (node.kind === "power" && node.base.kind === "literal" && node.base.start === node.start) {
    const [power, mantissa] = [wholePowerOf(node), E_TEN.exec(text.slice(node.start, node.base.end))?.[1]];
    return power === undefined || mantissa === undefined
      ? undefined
      : garbled(mantissa, power, power !== 2, node.start, node.end);
  }
  if (node.kind !== "product") return undefined;
  for (let i = 1; i < node.links.length; i++) {
    const before = node.links[i - 1]!.operand;
    if (before.kind !== "literal" || before.quantity.unit !== NO_UNIT) continue;
    const { operand } = node.links[i]!;
    const found = inProduct(before, operand.kind === "attach" ? operand.operand : operand, text, context);
    if (found) return found;
  }
  return undefined;
}
