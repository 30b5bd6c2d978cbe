import { nameOfKind } from "./kinds.js";
import { spellingOf } from "./spellings.js";
import { unitText } from "./unit-text.js";
import { type Unit, unitOf } from "./unit.js";

/** A unit as a teacher names it: "a length (m)". */
export function describeUnit(unit: Unit): string {
  const kind = nameOfKind(unit);
  if (unit.terms.length === 0) return kind!;
  return kind ? `${kind} (${unitText(unit)})` : `a quantity in ${unitText(unit)}`;
}

function hintOn(unit: Unit, other: Unit): string | undefined {
  const hints = Object.entries(spellingOf(unit.single?.symbol ?? "")?.hints ?? {});
  return hints.find(([meets]) => unitOf(meets).dimension === other.dimension)?.[1];
}

/** For a symbol that is often typed for another unit, where the other dimension gives the slip away. */
export function mixUpHint(a: Unit, b: Unit): string {
  const hint = hintOn(a, b) ?? hintOn(b, a);
  return hint ? `; ${hint}` : "";
}
