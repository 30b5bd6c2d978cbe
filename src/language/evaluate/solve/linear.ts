// Solves an equation that is linear in its unknown, by bringing each side to the form constant + slope × unknown.
// The units come out of the same arithmetic, so the unknown's need not be given.
import { ONE, ZERO } from "../../../number/decimal.js";
import { exactly } from "../../../number/measure.js";
import { simplify } from "../../../quantity/convert.js";
import { divide, multiply, negate } from "../../../quantity/products.js";
import { type Quantity, quantityOf } from "../../../quantity/quantity.js";
import { add } from "../../../quantity/sums.js";
import { absolute } from "../../../quantity/temperature.js";
import { SigFloatError } from "../../../support/errors.js";
import { type Chain, type Expression, type Solve, isNumber } from "../../syntax.js";
import type { Unknown } from "./unknown.js";

/** A part that is absent is zero, in whatever unit is needed. */
interface Linear {
  readonly constant: Quantity | undefined;
  readonly slope: Quantity | undefined;
}

type Peek = (node: Expression) => Quantity;

/** Significance is settled afterwards by the fewest rule, and readings all count from absolute zero. */
function bare(quantity: Quantity): Quantity {
  const { measure, unit } = absolute(quantity, undefined);
  return { measure: exactly(measure.value), unit, thermal: undefined, tag: undefined };
}

function mapParts({ constant, slope }: Linear, change: (part: Quantity) => Quantity): Linear {
  return { constant: constant && change(constant), slope: slope && change(slope) };
}

function plus(a: Linear, b: Linear, inverted: boolean): Linear {
  const { constant, slope } = inverted ? mapParts(b, negate) : b;
  const sum = (x: Quantity | undefined, y: Quantity | undefined): Quantity | undefined =>
    x && y ? bare(add(x, y)) : (x ?? y);
  return { constant: sum(a.constant, constant), slope: sum(a.slope, slope) };
}

function linearProduct({ links }: Chain, unknown: Unknown, peek: Peek): Linear | undefined {
  const [held, ...more] = links.filter(({ operand }) => unknown.holders.has(operand));
  const inner = held && !held.inverted && more.length === 0 ? linearForm(held.operand, unknown, peek) : undefined;
  if (!inner) return undefined;
  // The known factors go together first and in order, so that a reading meets its specific heat as usual.
  const factor = links
    .filter((each) => each !== held)
    .reduce(
      (product, { inverted, operand }) => (inverted ? divide : multiply)(product, peek(operand)),
      quantityOf(exactly(ONE)),
    );
  return mapParts(inner, (part) => multiply(part, bare(factor)));
}

function linearForm(node: Expression, unknown: Unknown, peek: Peek): Linear | undefined {
  if (!unknown.holders.has(node))
    return { constant: isNumber(node, 0) ? undefined : bare(peek(node)), slope: undefined };
  if (node.kind === "name") return { constant: undefined, slope: quantityOf(exactly(ONE)) };
  if (node.kind === "product") return linearProduct(node, unknown, peek);
  const links =
    node.kind === "sum" ? node.links : node.kind === "negate" ? [{ inverted: true, operand: node.operand }] : undefined;
  return links?.reduce<Linear | undefined>(
    (total, { inverted, operand }) => {
      const term = total && linearForm(operand, unknown, peek);
      return term && plus(total, term, inverted);
    },
    { constant: undefined, slope: undefined },
  );
}

/** The exact root, or undefined when the equation is not linear. */
export function solveLinear({ left, right }: Solve, unknown: Unknown, peek: Peek): Quantity | undefined {
  const [a, b] = [linearForm(left, unknown, peek), linearForm(right, unknown, peek)];
  if (!a || !b) return undefined;
  const { constant, slope } = plus(a, b, true);
  if (!slope || slope.measure.value.isZero()) {
    throw new SigFloatError("domain", `${unknown.name} cancels out of this equation, so it does not fix a value`);
  }
  return constant ? bare(simplify(divide(negate(constant), slope))) : quantityOf(exactly(ZERO));
}
