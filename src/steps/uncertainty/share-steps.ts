// The table of each measurement's share in an uncertainty, and how they add up.
import type { Decimal } from "../../number/decimal.js";
import { type Uncertainty, totalOf } from "../../number/uncertainty/uncertainty.js";
import type { Unit } from "../../units/unit.js";
import { MOST_ROWS, type Step } from "../board.js";
import { BINDING, type Box, box, row, sumBox, wordsBox } from "../box.js";
import { derivation, grid } from "../lines.js";
import { measurementBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import type { StepStyle } from "../unit-box.js";
import { named } from "../value-box.js";
import { rootOfSquares } from "../vectors/vector-box.js";
import { amountBox } from "./amount-box.js";
import type { Share } from "./shares.js";

/** An answer, or a component of one, that has an uncertainty. */
export interface Budget {
  readonly name: string | undefined;
  readonly unit: Unit;
  readonly uncertainty: Uncertainty;
  readonly shares: readonly Share[];
}

/** In quadrature it is the squares that add up. */
function percentageBox(effect: Decimal, { total, propagation }: Uncertainty): Box {
  const percentage = effect.div(total).pow(propagation === "quadrature" ? 2 : 1).times(100); // prettier-ignore
  const digits = percentage.lt(0.5) ? "< 1" : percentage.toFixed(0);
  return box(`${digits} \\; \\%`, `${digits} %`);
}

function rowsOf({ shares, uncertainty }: Budget, style: StepStyle): { label: Box; effect: Decimal }[] {
  const count = shares.length > MOST_ROWS ? MOST_ROWS - 1 : MOST_ROWS;
  const rows = shares.slice(0, count).map(({ measurement, effect }) => ({
    label: measurement ? named(measurement.name, measurementBox(measurement.quantity, style)) : wordsBox("others"),
    effect,
  }));
  const rest = shares.slice(count).map(({ effect }) => effect);
  if (rest.length === 0) return rows;
  return [...rows, { label: wordsBox(`${rest.length} others`), effect: totalOf(rest, uncertainty.propagation) }];
}

export function shareSteps(budget: Budget, style: StepStyle): Step[] {
  const { name, unit, uncertainty } = budget;
  const rows = rowsOf(budget, style);
  const effects = rows.map(({ effect }) => amountBox(effect, unit, style));
  const delta =
    name === undefined ? wordsBox("uncertainty") : row([box("\\delta ", "δ"), symbolBox(name)], BINDING.atom);
  const table = grid([
    [wordsBox("Measurement"), wordsBox("Effect on the result"), wordsBox("Share")],
    ...rows.map(({ label, effect }, i) => [label, effects[i]!, percentageBox(effect, uncertainty)]),
  ]);
  const addedUp =
    uncertainty.propagation === "quadrature" ? rootOfSquares(effects) : sumBox(effects.map((each) => [each, false]));
  const lines = [...(effects.length > 1 ? [addedUp] : []), amountBox(uncertainty.total, unit, style)];
  return [
    { kind: "table", ...table },
    { kind: "calculation", ...derivation(delta, lines) },
  ];
}
