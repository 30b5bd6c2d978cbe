// Making vectors, and the functions that take them apart.
import { convert, requireAlike, simplify } from "../../quantity/convert.js";
import { pureNumber } from "../../quantity/functions.js";
import { abs } from "../../quantity/products.js";
import { type Quantity, exactNumber } from "../../quantity/quantity.js";
import {
  AXES,
  NEWTON_METRE,
  cross,
  directionOf,
  dot,
  fittedZero,
  fromPolar,
  magnitude,
  withinOneTurn,
} from "../../quantity/vectors.js";
import { SigFloatError } from "../../support/errors.js";
import { NO_UNIT } from "../../units/unit.js";
import type { Call, Name } from "../syntax.js";
import type { Context, Variables } from "./context.js";
import { type Rule, type Scalar, byFigures, byPlace, computed } from "./scalar.js";
import { type Value, type Vector, quantitiesOf } from "./value.js";

function refuseReading({ unit }: Quantity): void {
  if (unit.isReading) throw new SigFloatError("dimension", "a temperature reading cannot be part of a vector");
}

/** All take the unit of the first that has one. */
export function vectorOf(components: readonly Scalar[]): Vector {
  const model = (components.find(({ quantity }) => quantity.unit !== NO_UNIT) ?? components[0]!).quantity;
  const inOneUnit = components.map((component) => {
    refuseReading(component.quantity);
    const quantity = fittedZero(component.quantity, model);
    requireAlike(
      model.unit,
      quantity.unit,
      (a, b) => `a vector's components must be alike, but these are ${a} and ${b}`,
    );
    return { ...component, quantity: quantity.unit.key === model.unit.key ? quantity : convert(quantity, model.unit) };
  });
  return { kind: "vector", components: inOneUnit };
}

export function polarVector(size: Scalar, angle: Scalar, rule: Rule): Vector {
  refuseReading(size.quantity);
  pureNumber(angle.quantity, 'what follows "at" must be an angle');
  const components = fromPolar(size.quantity, angle.quantity).map((each) =>
    computed(each, [size, angle], byFigures, rule),
  );
  return { kind: "vector", components, polar: { size, angle } };
}

export function requireSameLength(a: Vector, b: Vector): void {
  if (a.components.length === b.components.length) return;
  const message = "one vector has two components and the other three; write a 0 for the missing one";
  throw new SigFloatError("dimension", message);
}

export function componentOf(value: Value, axis: number): Scalar {
  const component = value.kind === "vector" ? value.components[axis] : undefined;
  if (component) return component;
  const cause = value.kind === "vector" ? "this vector has only x and y" : "this is no vector";
  throw new SigFloatError("dimension", `there is no ${AXES[axis]!} component: ${cause}`);
}

/** For `v_y` or `vy` beside a vector `v`. */
export function unknownComponent(node: Name, variables: Variables): SigFloatError | undefined {
  const [, vector, axis] = /^(.+?)_?([xyz])$/.exec(node.name) ?? [];
  if (vector === undefined || variables.get(vector)?.kind !== "vector") return undefined;
  return new SigFloatError(
    "unknown-name",
    `${node.name} is not defined; write ${vector}.${axis!} for that component`,
    node,
  );
}

export function sizeOf(vector: Vector, rule: Rule): Scalar {
  const { components, polar } = vector;
  if (polar) return computed(abs(polar.size.quantity), [polar.size], byFigures, rule);
  return computed(magnitude(quantitiesOf(vector)), components, byFigures, rule);
}

export function angleOfVector(vector: Vector, rule: Rule): Scalar {
  const { polar } = vector;
  if (polar?.size.quantity.measure.value.gt(0))
    return computed(withinOneTurn(polar.angle.quantity), [polar.angle], byFigures, "stepwise");
  const [x, y, z] = quantitiesOf(vector) as [Quantity, Quantity, Quantity?];
  if (z && !z.measure.value.isZero())
    throw new SigFloatError("domain", "this vector leaves the xy plane, so one angle cannot give its direction");
  return computed(directionOf(x, y), vector.components, byFigures, rule);
}

/** A vector in the plane has no z. */
function inSpace(vector: Vector): Quantity[] {
  const components = quantitiesOf(vector);
  return AXES.map((_, axis) => components[axis] ?? exactNumber(0));
}

type VectorFunction = (a: Vector, b: Vector, context: Context) => Value;

const VECTOR_FUNCTIONS: Readonly<Record<string, VectorFunction>> = {
  angle: (vector, _, { rule }) => angleOfVector(vector, rule),
  dot: (a, b, { rule }) => {
    requireSameLength(a, b);
    return computed(dot(quantitiesOf(a), quantitiesOf(b)), [...a.components, ...b.components], byPlace, rule);
  },
  cross: (a, b, { rule, written }) => {
    const operands = [...a.components, ...b.components];
    const vector = vectorOf(cross(inSpace(a), inSpace(b)).map((each) => computed(each, operands, byFigures, rule)));
    if (simplify(vector.components[0]!.quantity).unit.single?.symbol !== "J") return vector;
    // A length across a force is a torque, and no energy.
    written.add(NEWTON_METRE.key);
    return vectorOf(vector.components.map((each) => ({ ...each, quantity: convert(each.quantity, NEWTON_METRE) })));
  },
};

/** Undefined if the function is not one of vectors. */
export function evaluateVectorCall({ name }: Call, args: readonly Value[], context: Context): Value | undefined {
  const apply = Object.hasOwn(VECTOR_FUNCTIONS, name) ? VECTOR_FUNCTIONS[name] : undefined;
  if (!apply) return undefined;
  const [a, b = a] = args;
  if (a?.kind === "vector" && b?.kind === "vector") return apply(a, b, context);
  throw new SigFloatError("dimension", `${name} takes vectors, such as (3.0, 4.0) N or 5.0 N at 30.0°`);
}
