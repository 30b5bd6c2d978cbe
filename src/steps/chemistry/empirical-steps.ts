// From shares to moles, to their ratio, to a formula.
import type { Expression } from "../../language/syntax.js";
import { toPlace } from "../../number/measure.js";
import { type Quantity, exactNumber, quantityOf } from "../../quantity/quantity.js";
import type { Empirical, Multiple } from "../../quantity/substance/empirical-formula.js";
import type { Board, Step } from "../board.js";
import { BINDING, type Box, box, fraction, row, wordsBox } from "../box.js";
import { derivation } from "../lines.js";
import { roundedBox, unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import { distinct } from "../working.js";
import { formulaBox } from "./formula-box.js";
import { amountSteps, chainStep } from "./stoichiometry-steps.js";

function ratioBox(terms: readonly Box[]): Box {
  return row(
    terms.flatMap((term, i) => (i === 0 ? [term] : [box(" : ", " : "), term])),
    BINDING.sum,
  );
}

function toHundredths({ measure }: Quantity, { style }: Board): Box {
  return roundedBox(quantityOf(toPlace(measure.value, 2)), style);
}

function multipleStep({ molarMass, unitMass, times }: Multiple, empirical: string, board: Board): Step {
  const { style } = board;
  const held = quantityOf(toPlace(molarMass.measure.value.div(unitMass.measure.value), 2));
  return {
    kind: "calculation",
    ...derivation(fraction(symbolBox("M"), symbolBox(`molarMass(${empirical})`)), [
      fraction(unroundedBox(molarMass, style), roundedBox(unitMass, style)),
      row([roundedBox(held, style), box(` \\approx ${times}`, ` ≈ ${times}`)], BINDING.sum),
    ]),
  };
}

export function empiricalSteps(
  { shares, empirical, molecular }: Empirical,
  args: readonly Expression[],
  board: Board,
): Step[] {
  const { values, style } = board;
  const givenAt = (i: number): Quantity => values.get(args[i]!)!.quantity;
  const { latex, text } = wordsBox("In 100 g:");
  const isByPercent = givenAt(0).unit.dimension === "";
  const ratios = distinct([
    ratioBox(shares.map(({ ratio }) => toHundredths(ratio, board))),
    ratioBox(shares.map(({ count }) => roundedBox(exactNumber(count), style))),
  ]);
  const found = row([wordsBox("The empirical formula is "), formulaBox(empirical), wordsBox(".")], BINDING.sum);
  return [
    ...args.flatMap((arg, i) => amountSteps(arg, givenAt(i), board)),
    ...(isByPercent ? [{ kind: "conclusion" as const, latex, text }] : []),
    ...shares.map(({ moles }) => chainStep(moles, undefined, board)),
    { kind: "calculation", ...derivation(ratioBox(shares.map(({ element }) => formulaBox(element))), ratios) },
    ...(molecular
      ? [
          { kind: "conclusion" as const, latex: found.latex, text: found.text },
          multipleStep(molecular, empirical, board),
        ]
      : []),
  ];
}
