// One short calculation as a drill sees it: what is asked, and of which value.
import type { Expression } from "../../language/syntax.js";
import { settle } from "../../number/decimal.js";
import type { Box } from "../box.js";
import type { Entry } from "../entry.js";

/** Words, with math among them. */
export type Phrase = readonly (string | Box)[];

export type Form = "scientific" | "plain";

export type Exercise = { readonly operand: Expression } & (
  | { readonly kind: "sigfigs" | "convert" | "calculate" }
  | { readonly kind: "round" | "roundTo"; readonly count: number }
);

/** The entry must be a calculation. */
export function exerciseOf({ outcome: { formula, values } }: Entry): Exercise {
  const node = formula!;
  if (node.kind === "convert") return { kind: "convert", operand: node.operand };
  if (node.kind !== "call") return { kind: "calculate", operand: node };
  const [operand, count] = node.args as [Expression, Expression];
  if (node.name === "sigfigs") return { kind: "sigfigs", operand };
  if (node.name !== "round" && node.name !== "roundTo") return { kind: "calculate", operand: node };
  return { kind: node.name, operand, count: settle(values.get(count)!.quantity.measure.value).toNumber() };
}

const WHOLE_PLACES = ["whole number", "ten", "hundred", "thousand"];

/** Such as "2 decimal places" or "the nearest ten". */
export function placeWords(place: number): string {
  if (place > 0) return `${place} decimal place${place === 1 ? "" : "s"}`;
  return `the nearest ${WHOLE_PLACES[-place] ?? `1${"0".repeat(-place)}`}`;
}
