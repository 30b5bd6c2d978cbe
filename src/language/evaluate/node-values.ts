import type { Span } from "../../support/errors.js";
import type { Unit } from "../../units/unit.js";
import type { Expression } from "../syntax.js";
import type { Working } from "./chemistry/working.js";
import type { Scalar } from "./scalar.js";
import { type Value, type Vector, unitOfValue } from "./value.js";

/** The value of each node that was evaluated. Most evaluations are never asked for one, so the index comes late. */
export class NodeValues {
  private readonly entries: [Expression, Value][] = [];
  private index: Map<Expression, Value> | undefined;
  private explained: Map<Span, Working> | undefined;

  add(node: Expression, value: Value): void {
    this.entries.push([node, value]);
    this.index = undefined;
  }

  valueAt(node: Expression): Value | undefined {
    this.index ??= new Map(this.entries);
    return this.index.get(node);
  }

  /** Undefined also where the value is a vector or a text. */
  get(node: Expression): Scalar | undefined {
    const value = this.valueAt(node);
    return value?.kind === "scalar" ? value : undefined;
  }

  /** Only for a node that was evaluated to a scalar or a vector. */
  unitAt(node: Expression): Unit {
    return unitOfValue(this.valueAt(node)!)!;
  }

  vectorAt(node: Expression): Vector | undefined {
    const value = this.valueAt(node);
    return value?.kind === "vector" ? value : undefined;
  }

  /** `place` is a node, or a whole statement. */
  explain(place: Span, working: Working): void {
    (this.explained ??= new Map()).set(place, working);
  }

  workingOf(place: Span): Working | undefined {
    return this.explained?.get(place);
  }

  workings(): Working[] {
    return [...(this.explained?.values() ?? [])];
  }

  /** Those whose value is a scalar. */
  nodes(): Expression[] {
    return this.entries.flatMap(([node, { kind }]) => (kind === "scalar" ? node : []));
  }
}
