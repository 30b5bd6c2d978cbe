// Vectors with their numbers in, and the formulas that take them apart.
import { type Vector, quantitiesOf } from "../../language/evaluate/value.js";
import { type Quantity, quantityOf } from "../../quantity/quantity.js";
import { CROSSED } from "../../quantity/vectors.js";
import { BINDING, type Box, atLeast, box, bracketed, breakableRow, fraction, row, sumBox } from "../box.js";
import { callBox, productBox, raisedBox, rootBox } from "../expression-box.js";
import { unroundedBox } from "../quantity-box.js";
import { type StepStyle, suffixOf } from "../unit-box.js";
import { atBox, tupleBox } from "./notation.js";

const [ZERO, TWO] = [box("0", "0"), box("2", "2")];
const HALF_TURN = box("180{}^{\\circ}", "180°");

export type QuantityBox = (quantity: Quantity, style: StepStyle) => Box;

/** `(3.0, 4.0) N`. */
export function vectorBox(vector: Vector, boxOf: QuantityBox, style: StepStyle): Box {
  const components = quantitiesOf(vector);
  const numbers = tupleBox(components.map(({ measure }) => boxOf(quantityOf(measure), style)), style); // prettier-ignore
  const { latex, text } = suffixOf(components[0]!, style);
  if (text === "") return numbers;
  const pieces = numbers.pieces ?? [numbers];
  return breakableRow(
    [...pieces.slice(0, -1), row([pieces.at(-1)!, box(latex, text)], BINDING.product)],
    BINDING.product,
  );
}

export function polarBox({ size, angle }: NonNullable<Vector["polar"]>, boxOf: QuantityBox, style: StepStyle): Box {
  return atBox(boxOf(size.quantity, style), boxOf(angle.quantity, style));
}

/** Those of a size and a direction are shown as they are found. */
export function componentBoxes(vector: Vector, style: StepStyle): Box[] {
  const { polar } = vector;
  if (!polar) return quantitiesOf(vector).map((each) => unroundedBox(each, style));
  const [size, angle] = [unroundedBox(polar.size.quantity, style), unroundedBox(polar.angle.quantity, style)];
  return ["cos", "sin"].map((share) => productBox([atLeast(BINDING.atom, size), callBox(share, [angle])]));
}

/** As it is put into a formula. */
export function operandBox(vector: Vector, style: StepStyle): Box {
  return vector.polar ? tupleBox(componentBoxes(vector, style), style) : vectorBox(vector, unroundedBox, style);
}

export function rootOfSquares(parts: readonly Box[]): Box {
  return rootBox(sumBox(parts.map((each) => [raisedBox(each, TWO), false])), 2);
}

function sizeBox(vector: Vector, style: StepStyle): Box {
  if (!vector.polar) return rootOfSquares(componentBoxes(vector, style));
  return callBox("abs", [unroundedBox(vector.polar.size.quantity, style)]);
}

/** The inverse tangent only knows the right half of the plane. Along the y axis there is none to take. */
function angleBox(vector: Vector, style: StepStyle): Box | undefined {
  if (vector.polar) return callBox("angle", [polarBox(vector.polar, unroundedBox, style)]);
  const [x, y] = quantitiesOf(vector) as [Quantity, Quantity];
  if (x.measure.value.isZero()) return undefined;
  const acute = callBox("atan", [fraction(unroundedBox(y, style), unroundedBox(x, style))]);
  if (x.measure.value.gt(0)) return acute;
  return sumBox([[acute, false], [HALF_TURN, y.measure.value.lt(0)]]); // prettier-ignore
}

function termBox(a: Box | undefined, b: Box | undefined): Box {
  return productBox([a ?? ZERO, b ?? ZERO].map(bracketed));
}

/** Undefined if the function has no formula to show for these vectors. */
export function vectorCallBox(name: string, first: Vector, second: Vector, style: StepStyle): Box | undefined {
  if (name === "abs") return sizeBox(first, style);
  if (name === "angle") return angleBox(first, style);
  const [a, b] = [componentBoxes(first, style), componentBoxes(second, style)];
  if (name === "dot") return sumBox(a.map((each, i) => [termBox(each, b[i]), false]));
  if (name !== "cross") return undefined;
  const staysInPlane = a.length === 2 && b.length === 2;
  const components = CROSSED.map(
    ([i, j], axis) =>
    staysInPlane && axis < 2 ? ZERO : sumBox([[termBox(a[i], b[j]), false], [termBox(a[j], b[i]), true]]), // prettier-ignore
  );
  return tupleBox(components, style);
}
