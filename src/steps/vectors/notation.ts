// How vectors are written, whatever stands in them.
import { separatorOf } from "../../format/vector.js";
import { AXES } from "../../quantity/vectors.js";
import { BINDING, type Box, TIMES, atLeast, box, bracketed, breakableRow, prefixed, row } from "../box.js";
import type { StepStyle } from "../unit-box.js";

export function tupleBox(components: readonly Box[], style: StepStyle): Box {
  const separator = box(`${separatorOf(style)}\\; `, `${separatorOf(style)} `);
  const pieces = components.map((each, i) => (i < components.length - 1 ? row([each, separator], each.binding) : each));
  return bracketed(breakableRow(pieces, BINDING.sum));
}

export function atBox(size: Box, angle: Box): Box {
  const at = box(" \\textrm{ at } ", " at ");
  const direction = atLeast(BINDING.negative, angle);
  // Without the braces, the minus of a negative angle would be spaced as a subtraction.
  return row([atLeast(BINDING.negative, size), at, { ...direction, latex: `{${direction.latex}}` }], BINDING.sum);
}

export function alongAxis(vector: Box, axis: number): Box {
  return row([bracketed(vector), box(`_{${AXES[axis]!}}`, `.${AXES[axis]!}`, BINDING.atom, 1)], BINDING.power);
}

/** It holds together as loosely as a sum, so that no other factor seems to be part of it. */
export function vectorProductBox(name: "dot" | "cross", left: Box, right: Box): Box {
  const sign = name === "dot" ? box(" \\cdot ", " · ") : TIMES;
  return breakableRow(
    [atLeast(BINDING.negative, left), ...prefixed(sign, atLeast(BINDING.product, right))],
    BINDING.sum,
  );
}
