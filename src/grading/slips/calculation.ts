// A calculation as the slips see it, and the changes that they are made of.
import { type Expression, isDraw } from "../../language/syntax.js";
import type { Decimal } from "../../number/decimal.js";
import { toFigures } from "../../number/measure.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import type { Alteration, Change, Line } from "./redo.js";

export interface Site {
  readonly node: Expression;
  readonly line: Line;
}

export interface Calculation {
  readonly lines: readonly Line[];
  readonly sites: readonly Site[];
  readonly key: Quantity;
}

export function quantityAt({ node, line }: Site): Quantity | undefined {
  return line.entry.outcome.values.get(node)?.quantity;
}

/** A slip is in the number. The unit and the count of figures stay, so that the rest still goes through. */
export function ofNumber(change: (number: Decimal) => Decimal): Change {
  return (quantity) => {
    const { value, figures } = quantity.measure;
    return withMeasure(quantity, toFigures(change(value), Math.max(figures, 1)));
  };
}

export function scaledBy(factor: Decimal): Change {
  return ofNumber((number) => number.times(factor));
}

/** The same change at each of these nodes. */
export function atAll(nodes: readonly Expression[], change: Change): Alteration {
  return { at: new Map(nodes.map((node) => [node, change])) };
}

export function onResultOf({ entry }: Line, change: Change): Alteration {
  return { result: (quantity, each) => (each === entry ? change(quantity) : quantity) };
}

export function isTypedValue({ node }: Site): boolean {
  return node.kind === "literal" || isDraw(node);
}

/** Changes every value that the student starts from. */
export function onGivens({ sites }: Calculation, change: Change): Alteration {
  const typed = sites.filter(isTypedValue).map(({ node }) => node);
  return { ...atAll(typed, change), result: (quantity, { isGiven }) => (isGiven ? change(quantity) : quantity) };
}
