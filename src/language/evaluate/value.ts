// What an expression gives and a variable holds: a quantity, a vector of them, or a text.
import type { Reaction } from "../../chemistry/reaction/reaction.js";
import type { Quantity } from "../../quantity/quantity.js";
import { AXES } from "../../quantity/vectors.js";
import { SigFloatError } from "../../support/errors.js";
import type { Unit } from "../../units/unit.js";
import type { Expression, Statement } from "../syntax.js";
import { type Scalar, asVariable } from "./scalar.js";

/** Two or three components in one unit. */
export interface Vector {
  readonly kind: "vector";
  readonly components: readonly Scalar[];
  /** Set for as long as it is just what `size at angle` gave. */
  readonly polar?: { readonly size: Scalar; readonly angle: Scalar };
}

/** A chemical formula or equation. */
export interface Text {
  readonly kind: "text";
  readonly text: string;
  /** Undefined for a formula. */
  readonly reaction: Reaction | undefined;
}

export type Value = Scalar | Vector | Text;

export function scalarsOf(value: Value): readonly Scalar[] {
  if (value.kind === "scalar") return [value];
  return value.kind === "vector" ? value.components : [];
}

export function quantitiesOf(value: Value): Quantity[] {
  return scalarsOf(value).map(({ quantity }) => quantity);
}

/** Undefined for a text. */
export function unitOfValue(value: Value): Unit | undefined {
  return value.kind === "scalar" ? value.quantity.unit : scalarsOf(value)[0]?.quantity.unit;
}

/** `change` must treat all components alike, so that they keep one unit. */
export function mapScalars(value: Value, change: (scalar: Scalar, axis: number) => Scalar): Value {
  if (value.kind !== "vector") return value.kind === "scalar" ? change(value, 0) : value;
  const components = value.components.map(change);
  return components.every((each, i) => each === value.components[i]) ? value : { kind: "vector", components };
}

/** The components of `F` are known as `F_x` and `F_y`. */
export function componentName(vector: string, axis: number): string {
  return `${vector}_${AXES[axis]!}`;
}

/** A value as a variable holds it. */
export function heldAs(name: string, value: Value): Value {
  if (value.kind !== "vector") return value.kind === "scalar" ? asVariable(name, value) : value;
  return { ...value, components: value.components.map((each, axis) => asVariable(componentName(name, axis), each)) };
}

export function requireNumeric(value: Value, node: Expression | Statement): Scalar | Vector {
  if (value.kind !== "text") return value;
  throw new SigFloatError(
    "domain",
    `${node.kind === "name" ? node.name : "this"} is ${value.text}, and no number`,
    node,
  );
}

export function requireScalar(value: Value, node: Expression | Statement): Scalar {
  const numeric = requireNumeric(value, node);
  if (numeric.kind === "scalar") return numeric;
  const message = "a vector cannot stand here; write |v| for its size, or v.x for a component";
  throw new SigFloatError("dimension", message, node);
}
