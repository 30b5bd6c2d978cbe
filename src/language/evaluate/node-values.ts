import type { Span } from "../../support/errors.js";
import type { Expression } from "../syntax.js";
import type { Working } from "./chemistry/working.js";
import type { Value } from "./value.js";

/** The value of each node that was evaluated. Most evaluations are never asked for one, so the index comes late. */
export class NodeValues {
  private readonly entries: [Expression, Value][] = [];
  private index: Map<Expression, Value> | undefined;
  private explained: Map<Span, Working> | undefined;

  add(node: Expression, value: Value): void {
    this.entries.push([node, value]);
    this.index = undefined;
  }

  get(node: Expression): Value | undefined {
    this.index ??= new Map(this.entries);
    return this.index.get(node);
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

  nodes(): Expression[] {
    return this.entries.map(([node]) => node);
  }
}
