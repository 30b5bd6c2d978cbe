// The lines on the board for one statement.
import type { Outcome } from "../language/interpreter.js";
import { isPi } from "../language/names.js";
import { type Expression, nodesIn, nodesOf, withoutConversion } from "../language/syntax.js";
import type { Quantity } from "../quantity/quantity.js";
import { type Box, EQUALS, BINDING, box, row } from "./box.js";
import { conversionFactorBoxes, kelvinSumBox } from "./conversion-box.js";
import { type Typesetter, expressionBox, productBox } from "./expression-box.js";
import { type Typeset, derivation, listing } from "./lines.js";
import { type StepStyle, abridgedBox, hasGuardDigits, roundedBox, unroundedBox } from "./quantity-box.js";
import { symbolBox } from "./symbols.js";

/** One display of a worked solution. */
export interface Step extends Typeset {
  /** The `given` values, readings turned to `kelvin`, an `equation` to be solved, or a `calculation`. */
  readonly kind: "given" | "kelvin" | "equation" | "calculation";
}

export interface Board {
  readonly values: Outcome["values"];
  /** The kelvin value or the change that a reading was used as. */
  readonly usedAs: ReadonlyMap<Expression, Quantity>;
  readonly style: StepStyle;
  /** How many digits of a constant or a conversion factor to show. */
  readonly digits: number;
  /** Whether a name stands for a constant here, and not for a variable. */
  readonly isConstant: (name: string) => boolean;
  /** The kelvin conversions that are already on the board. */
  readonly converted: Set<string>;
}

export function equated(...sides: Box[]): Box {
  return row(
    sides.flatMap((side, i) => (i === 0 ? [side] : [EQUALS, side])),
    BINDING.sum,
  );
}

export function isMathematical(name: string): boolean {
  return name === "e" || isPi(name);
}

function symbolic({ values, style }: Board): Typesetter {
  const replace = (node: Expression): Box | undefined => {
    const drawn = node.kind === "call" && node.name === "random" ? values.get(node) : undefined;
    return drawn && roundedBox(drawn.quantity, style);
  };
  return { style, replace };
}

function numeric(board: Board, unknown: string | undefined): Typesetter {
  const { values, usedAs, style, digits, isConstant } = board;
  const replace = (node: Expression): Box | undefined => {
    if (node.kind === "name" && (node.name === unknown || (isConstant(node.name) && isMathematical(node.name))))
      return undefined;
    const isLeaf =
      node.kind === "name" ||
      node.kind === "molarMass" ||
      node.kind === "convert" ||
      (node.kind === "call" && node.name === "random");
    const quantity = usedAs.get(node) ?? (isLeaf ? values.get(node)?.quantity : undefined);
    if (!quantity) return undefined;
    return node.kind === "name" && isConstant(node.name)
      ? abridgedBox(quantity, digits, style)
      : unroundedBox(quantity, style);
  };
  return { style, replace };
}

function kelvinSteps({ statement }: Outcome, board: Board): Step[] {
  const { values, usedAs, style, converted } = board;
  const conversions = nodesOf(statement).flatMap((node) => {
    const [reading, kelvin] = [values.get(node)?.quantity, usedAs.get(node)];
    if (!reading || kelvin?.thermal !== "reading") return [];
    const sum = hasGuardDigits(reading) ? undefined : kelvinSumBox(reading, kelvin.unit, style);
    const start =
      node.kind === "name"
        ? [symbolBox(node.name), sum ?? unroundedBox(reading, style)]
        : [unroundedBox(reading, style), ...(sum ? [sum] : [])];
    const line = equated(...start, unroundedBox(kelvin, style));
    return converted.has(line.text) ? [] : (converted.add(line.text), [line]);
  });
  return conversions.length > 0 ? [{ kind: "kelvin", ...listing(conversions) }] : [];
}

function distinct(boxes: readonly Box[]): Box[] {
  return boxes.filter((each, i) => each.latex !== boxes[i - 1]?.latex);
}

/** The formula, the numbers put into it, and the unrounded result. */
function working(formula: Expression, result: Quantity, board: Board): Box[] {
  const { values, style, digits } = board;
  const core = withoutConversion(formula);
  const raw = values.get(core)!.quantity;
  const [symbols, numbers] = [expressionBox(core, symbolic(board)), expressionBox(core, numeric(board, undefined))];
  const factors = conversionFactorBoxes(raw.unit, result.unit, digits, style);
  const changesScale = raw.unit.key !== result.unit.key && (raw.unit.isReading || result.unit.isReading);
  const isPlain = core.kind === "name" || core.kind === "literal";
  const hasSymbols = nodesIn([core]).some(({ kind }) => kind === "name" || kind === "molarMass");
  const kelvinSum =
    changesScale && isPlain && result.unit.single?.symbol === "K" ? kelvinSumBox(raw, result.unit, style) : undefined;
  return distinct([
    ...(hasSymbols ? [symbols] : []),
    productBox([numbers, ...factors]),
    ...(kelvinSum ? [kelvinSum] : changesScale && !isPlain ? [unroundedBox(raw, style)] : []),
    unroundedBox(result, style),
  ]);
}

export function stepsOf(outcome: Outcome, board: Board): Step[] {
  const { statement, formula, value } = outcome;
  const name = statement.name === undefined ? undefined : symbolBox(statement.name);
  const kelvin = kelvinSteps(outcome, board);
  const equation = (setter: Typesetter): Step[] =>
    statement.kind === "solve"
      ? [
          {
            kind: "equation",
            ...derivation(expressionBox(statement.left, setter), [expressionBox(statement.right, setter)]),
          },
        ]
      : [];
  if (formula) {
    const isSolvedAlready = statement.kind === "solve" && formula === statement.right;
    return [
      ...kelvin,
      ...(isSolvedAlready ? [] : equation(symbolic(board))),
      { kind: "calculation", ...derivation(name, working(formula, value.quantity, board)) },
    ];
  }
  const [symbols, numbers] = [equation(symbolic(board))[0]!, equation(numeric(board, statement.name))[0]!];
  const how = statement.kind === "solve" && statement.between ? "(solved numerically)" : "(after collecting terms)";
  const method = box(`\\quad \\textrm{${how}}`, ` ${how}`);
  const root = derivation(name, [row([unroundedBox(value.quantity, board.style), method], BINDING.sum)]);
  return [...kelvin, symbols, ...(numbers.latex === symbols.latex ? [] : [numbers]), { kind: "calculation", ...root }];
}
