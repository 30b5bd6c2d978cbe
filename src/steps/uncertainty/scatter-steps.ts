import type { Expression } from "../../language/syntax.js";
import { Dec } from "../../number/decimal.js";
import { standardError } from "../../quantity/statistics.js";
import type { Board, Step } from "../board.js";
import { box, fraction, wordsBox } from "../box.js";
import { rootBox } from "../expression-box.js";
import { derivation } from "../lines.js";
import { amountBox } from "./amount-box.js";

/** For a call of `trials`, how their scatter gives the uncertainty of their mean. */
export function scatterSteps(node: Expression, { values, style }: Board): Step[] {
  const mean = node.kind === "call" && node.name === "trials" ? values.get(node)?.quantity : undefined;
  if (node.kind !== "call" || !mean) return [];
  const trials = node.args.map((arg) => values.get(arg)!.quantity);
  const [error, count] = [standardError(trials, mean), String(trials.length)];
  const lines = [
    fraction(wordsBox("standard deviation"), rootBox(box("n", "n"), 2)),
    fraction(amountBox(error.times(Dec.sqrt(count)), mean.unit, style), rootBox(box(count, count), 2)),
    amountBox(error, mean.unit, style),
  ];
  return [{ kind: "calculation", ...derivation(wordsBox("standard error"), lines) }];
}
