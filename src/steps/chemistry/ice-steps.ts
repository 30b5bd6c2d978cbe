// An ICE table, the equation that it gives for x, and the concentrations that follow.
import { fractionText, speciesOf } from "../../chemistry/reaction/reaction.js";
import { coefficientLatex } from "../../format/chemistry.js";
import type { IceColumn, IceTable } from "../../language/evaluate/chemistry/working.js";
import type { Equilibrium } from "../../language/syntax.js";
import type { Decimal } from "../../number/decimal.js";
import type { Quantity } from "../../quantity/quantity.js";
import { type Board, type Step, equated } from "../board.js";
import { BINDING, type Box, MINUS, NOTHING, PLUS, box, bracketed, fraction, remarked, row, wordsBox } from "../box.js";
import { productBox, raisedBox } from "../expression-box.js";
import { type Typeset, derivation, grid, listing } from "../lines.js";
import { unroundedBox } from "../quantity-box.js";
import { symbolBox } from "../symbols.js";
import { jointsOf, speciesBox } from "./formula-box.js";
import { amountSteps } from "./stoichiometry-steps.js";

const DASH = box("\\textrm{--}", "–");

function multipleOfX(times: Decimal): Box {
  return times.eq(1)
    ? box("x", "x")
    : box(`${coefficientLatex(times)}x`, `${fractionText(times)} x`.replace(/^(\d+) /, "$1"), BINDING.product);
}

function initialOf({ initial }: IceColumn, { style }: Board): Box {
  return initial.measure.value.isZero() ? box("0", "0") : unroundedBox(initial, style);
}

function changeOf({ species, isMade }: IceColumn): Box {
  return row([isMade ? box("+", "+") : box("-", "-"), multipleOfX(species.coefficient)], BINDING.negative);
}

function finalOf(column: IceColumn, board: Board): Box {
  const change = multipleOfX(column.species.coefficient);
  if (column.initial.measure.value.isZero()) return change;
  return row([initialOf(column, board), column.isMade ? PLUS : MINUS, change], BINDING.sum);
}

function tableOf({ reaction, columns }: IceTable, board: Board): Typeset {
  const [all, joints] = [speciesOf(reaction), jointsOf(reaction)];
  const line = (title: string, cellOf: (column: IceColumn) => Box): Box[] => [
    wordsBox(`${title} (M)`),
    ...all
      .flatMap((species) => {
        const column = columns.find((each) => each.species === species);
        return [NOTHING, column ? cellOf(column) : DASH];
      })
      .slice(1),
  ];
  const rows = [
    [NOTHING, ...all.flatMap((species, i) => [joints[i]!, speciesBox(species)]).slice(1)],
    line("Initial", (column) => initialOf(column, board)),
    line("Change", changeOf),
    line("Equilibrium", (column) => finalOf(column, board)),
  ];
  return grid(rows, { gap: 0 });
}

/** Products over reactants, each to the power of its coefficient. */
function quotientOf({ columns }: IceTable, baseOf: (column: IceColumn) => Box): Box {
  const sideOf = (isProduct: boolean): Box | undefined => {
    const own = columns.filter(({ order }) => order.isPos() === isProduct);
    const factors = own.map((column) => {
      const { coefficient } = column.species;
      const [base, power] = [baseOf(column), fractionText(coefficient)];
      if (!coefficient.eq(1))
        return raisedBox(base, box(power, power, coefficient.isInteger() ? BINDING.atom : BINDING.fraction));
      return own.length > 1 && !base.text.startsWith("[") ? bracketed(base) : base;
    });
    return factors.length > 0 ? productBox(factors) : undefined;
  };
  const [top = box("1", "1"), bottom] = [sideOf(true), sideOf(false)];
  return bottom ? fraction(top, bottom) : top;
}

export function iceSteps(table: IceTable, { constant, name }: Equilibrium, extent: Quantity, board: Board): Step[] {
  const { values, style } = board;
  const { quantity } = values.get(constant)!;
  const symbol = symbolBox(constant.kind === "name" ? constant.name : "K");
  const equation = derivation(
    equated(
      symbol,
      quotientOf(table, (column) => symbolBox(column.name)),
    ),
    [quotientOf(table, (column) => finalOf(column, board)), unroundedBox(quantity, style)],
  );
  const names = name === undefined || name === "x" ? ["x"] : [name, "x"];
  const root = remarked(
    equated(...names.map((each) => symbolBox(each)), unroundedBox(extent, style)),
    "the root that leaves nothing negative",
  );
  const finals = table.columns.map((column) => equated(symbolBox(column.name), unroundedBox(column.final, style)));
  return [
    ...amountSteps(constant, quantity, board),
    { kind: "table", ...tableOf(table, board) },
    { kind: "equation", ...equation },
    { kind: "calculation", latex: root.latex, text: root.text },
    { kind: "calculation", ...listing(finals) },
  ];
}
