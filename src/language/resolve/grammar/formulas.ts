// The functions whose brackets hold formulas, and no expression.
import { readFormula } from "../../../chemistry/formula/formula.js";
import { SigFloatError, type Span } from "../../../support/errors.js";
import { readName } from "../../read/names.js";
import type { Formula, Group, Word } from "../../read/tree.js";
import type { MassPercent, MolarMass } from "../../syntax.js";
import type { Cursor } from "./cursor.js";

/** A name may be a variable that holds a formula, which shows only when the statement runs. */
function checked(formula: string, span: Span): string {
  try {
    if (readName(formula, 0) !== formula) readFormula(formula);
    return formula;
  } catch (thrown) {
    throw thrown instanceof SigFloatError ? new SigFloatError(thrown.code, thrown.message, span) : thrown;
  }
}

export function readMolarMass(cursor: Cursor, { text, inside, start, end }: Formula): MolarMass {
  cursor.skipTo(end);
  return { kind: "molarMass", formula: checked(text, inside), start, end };
}

export function readMassPercent(cursor: Cursor, { start }: Word, group: Group): MassPercent {
  const inside = cursor.scene.text.slice(group.start + 1, group.end - 1);
  const [part, formula, more] = inside.split(/[,;]/).map((each) => each.replace(/["'“”‘]/g, "").trim());
  if (!part || !formula || more !== undefined)
    throw new SigFloatError("syntax", "write massPercent(element, formula), as in massPercent(N, NH3)", group);
  cursor.skipTo(group.end);
  return { kind: "massPercent", part: checked(part, group), formula: checked(formula, group), start, end: group.end };
}
