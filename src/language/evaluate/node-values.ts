import type { Expression } from "../syntax.js";
import type { Value } from "./value.js";

/** The value of each node that was evaluated. Most evaluations are never asked for one, so the index comes late. */
export class NodeValues {
  private readonly entries: [Expression, Value][] = [];
  private index: Map<Expression, Value> | undefined;

  add(node: Expression, value: Value): void {
    this.entries.push([node, value]);
    this.index = undefined;
  }

  get(node: Expression): Value | undefined {
    this.index ??= new Map(this.entries);
    return this.index.get(node);
  }

  nodes(): Expression[] {
    return this.entries.map(([node]) => node);
  }
}
