import { molarMassOf } from "../quantity/molar-mass.js";
import { SigFloatError } from "../support/errors.js";
import type { Cursor } from "./cursor.js";
import type { Expression } from "./syntax.js";

/** What stands in the brackets is a chemical formula, and no expression. */
export function parseMolarMass(cursor: Cursor, start: number): Expression {
  const { text, at: open } = cursor;
  let close = open;
  for (let depth = 0; close < text.length && (depth += text[close] === "(" ? 1 : text[close] === ")" ? -1 : 0) > 0;)
    close++;
  if (close === text.length)
    throw new SigFloatError("syntax", 'this bracket needs a closing ")"', { start: open, end: open + 1 });
  const formula = text
    .slice(open + 1, close)
    .replace(/["'“”‘]/g, "")
    .trim();
  cursor.moveTo(close + 1);
  try {
    return { kind: "molarMass", formula, quantity: molarMassOf(formula), start, end: cursor.end };
  } catch (thrown) {
    throw thrown instanceof SigFloatError
      ? new SigFloatError(thrown.code, thrown.message, { start: open + 1, end: close })
      : thrown;
  }
}
