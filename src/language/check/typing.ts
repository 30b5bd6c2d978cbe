// Text that reads in one way, and was probably typed or pasted for another.
import { matchAt } from "../../support/characters.js";
import { warning } from "../../support/notes.js";
import { NO_UNIT } from "../../units/unit.js";
import { factorPairs } from "../syntax.js";
import type { Check } from "./facts.js";
import { garbledPowerOfTen } from "./garbled.js";

const FLATTENED_POWER = /10[1-9]\d?(?![\d.,^])/y;
const SCALED_WHOLE = /\d+ +\* +10(?:\^|\*\*)-?\d+/y;

/** `6.022 × 1023` is nearly always a power of ten that lost its raised type. */
export const flattenedPowers: Check = ({ nodes, text }) =>
  factorPairs(nodes).flatMap(([{ operand: before }, { operand }]) => {
    if (before.kind !== "literal" || before.whole || before.quantity.unit !== NO_UNIT) return [];
    const digits = matchAt(FLATTENED_POWER, text, operand.start)?.[0];
    if (!digits || !/^ *[×·xX] *$/.test(text.slice(before.end, operand.start))) return [];
    const message = `${digits} was read as a whole number; write 10^${digits.slice(2)} for a power of ten`;
    return warning("power-of-ten", message, { start: operand.start, end: operand.start + digits.length });
  });

/** `x / 2 * 10^3` divides by 2000, as a number and its power of ten are one. */
export const scaledDivisors: Check = ({ nodes, text }) =>
  factorPairs(nodes).flatMap(([before, { inverted, operand }]) => {
    const typed = inverted ? matchAt(SCALED_WHOLE, text, operand.start)?.[0] : undefined;
    if (!typed || !/\/ *$/.test(text.slice(before.operand.end, operand.start))) return [];
    const message = "the power of ten was read as part of the divisor; put the division in brackets to multiply by it";
    return warning("power-of-ten", message, { start: operand.start, end: operand.start + typed.length });
  });

/** A comma between two digits could be part of a number, unless all of the function's commas are like it. */
export const tightCommas: Check = ({ nodes, text }) =>
  nodes.flatMap((node) => {
    const commas = node.kind === "call" ? node.args.slice(0, -1).map(({ end }) => end) : [];
    const tight = commas.filter((at) => /^\d,\d/.test(text.slice(at - 1, at + 2)));
    const [start] = tight;
    if (start === undefined) return [];
    if (tight.length === commas.length && !/^\d{3}(?!\d)/.test(text.slice(start + 1, start + 5))) return [];
    const message = "this comma separates two arguments; inside a function, write numbers without commas";
    return warning("separator", message, { start, end: start + 1 });
  });

/** `2.5e^-2` and `3.0e10^2` may be what they say. Larger powers are refused. */
export const unsureExponentials: Check = ({ nodes, text, context }) =>
  nodes.flatMap((node) => {
    const garbled = garbledPowerOfTen(node, text, context);
    return garbled ? warning("power-of-ten", `this was read as it stands; ${garbled.advice}`, garbled) : [];
  });
