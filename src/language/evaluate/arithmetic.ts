// The four operations and the change of sign, on scalars and on vectors.
import { divide, multiply, negate } from "../../quantity/products.js";
import { withTag } from "../../quantity/quantity.js";
import { add, subtract } from "../../quantity/sums.js";
import { SigFloatError } from "../../support/errors.js";
import type { Notify } from "../../support/notes.js";
import { type Rule, type Scalar, byFigures, byPlace, computed } from "./scalar.js";
import { turnsOf, withTurns } from "./turns.js";
import type { Vector } from "./value.js";
import { requireSameLength } from "./vectors.js";

export type Numeric = Scalar | Vector;

function eachComponent({ components }: Vector, change: (component: Scalar, axis: number) => Scalar): Vector {
  return { kind: "vector", components: components.map(change) };
}

function scalarSum(a: Scalar, b: Scalar, subtracts: boolean, rule: Rule, notify: Notify): Scalar {
  const quantity = (subtracts ? subtract : add)(a.quantity, b.quantity, notify);
  return withTurns(computed(quantity, [a, b], byPlace, rule), turnsOf(a) === turnsOf(b) ? turnsOf(a) : NaN);
}

export function sumOf(a: Numeric, b: Numeric, subtracts: boolean, rule: Rule, notify: Notify): Numeric {
  if (a.kind === "scalar" && b.kind === "scalar") return scalarSum(a, b, subtracts, rule, notify);
  if (a.kind === "scalar" || b.kind === "scalar") {
    const advice = 'give it a direction with "at", and put an angle that is a sum in brackets';
    throw new SigFloatError("dimension", `a vector can be added only to a vector, and this has a scalar; ${advice}`);
  }
  requireSameLength(a, b);
  return eachComponent(a, (each, axis) => scalarSum(each, b.components[axis]!, subtracts, rule, notify));
}

/** A ratio is two factors, so what a product is of shows only once all are known. Until then it has no tag. */
function scalarProduct(a: Scalar, b: Scalar, divides: boolean, rule: Rule, notify: Notify): Scalar {
  const quantity = (divides ? divide : multiply)(
    withTag(a.quantity, undefined),
    withTag(b.quantity, undefined),
    notify,
  );
  return withTurns(computed(quantity, [a, b], byFigures, rule), turnsOf(a) + (divides ? -1 : 1) * turnsOf(b));
}

export function productOf(a: Numeric, b: Numeric, divides: boolean, rule: Rule, notify: Notify): Numeric {
  if (b.kind === "scalar") {
    if (a.kind === "scalar") return scalarProduct(a, b, divides, rule, notify);
    return eachComponent(a, (each) => scalarProduct(each, b, divides, rule, notify));
  }
  if (divides) throw new SigFloatError("dimension", "cannot divide by a vector; write |v| for its size");
  if (a.kind === "vector")
    throw new SigFloatError("dimension", "two vectors have two products; write dot(a, b) or cross(a, b)");
  return eachComponent(b, (each) => scalarProduct(a, each, false, rule, notify));
}

export function negativeOf(value: Scalar, rule: Rule, notify: Notify): Scalar {
  return withTurns(computed(negate(value.quantity, notify), [value], byFigures, rule), turnsOf(value));
}
