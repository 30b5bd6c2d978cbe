import { originOf } from "../../grading/specification.js";
import { ownResult } from "../../grading/verdict-on.js";
import type { Quantity } from "../../quantity/quantity.js";
import type { Entry } from "../../steps/entry.js";
import type { Marked, Marker, Response } from "./kind.js";

/** Keeps a student's value in `own` where it is not the key's, so that later parts can follow from it. */
export function keepOwnResult(
  own: Map<Entry, Quantity>,
  { specification }: Marker,
  { text, decimalMark }: Pick<Response, "text" | "decimalMark">,
  { value, followsThrough }: Marked,
): void {
  if (!specification) return;
  const theirs = (value !== "ok" || followsThrough) && ownResult(text, specification, decimalMark);
  if (theirs) own.set(originOf(specification.key), theirs);
}
