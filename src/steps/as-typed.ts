// A given as its author typed it. To print 0.000045 m as 4.5 × 10⁻⁵ m could answer the very question that is asked.
import { numberLatex } from "../format/latex.js";
import { escapeMath } from "../format/latex-symbols.js";
import { type Layout, grouped, marksOf } from "../format/layout.js";
import { layOutQuantity, numberText } from "../format/text.js";
import { type Outcome, assignmentsOf } from "../language/outcome.js";
import { type Expression, type Literal, isDraw } from "../language/syntax.js";
import { scaledInteger } from "../number/decimal.js";
import { readExponent } from "../number/read-number.js";
import type { Quantity } from "../quantity/quantity.js";
import { asWrittenInBooks } from "../quantity/temperature.js";
import { BINDING, type Box, box } from "./box.js";
import type { Entry } from "./entry.js";
import { measurementBox, withUnitBox } from "./quantity-box.js";
import type { StepStyle } from "./unit-box.js";

export interface AsTyped {
  readonly box: Box;
  /** Undefined where it is more than one number, as `5 ft 11 in` is. */
  readonly digits: Layout | undefined;
}

interface Numeral extends Layout {
  /** The mark that was typed between thousands. */
  readonly thousands: string | undefined;
}

const MANTISSA = /^(?<sign>-?)(?<digits>\d*(?:[.,' ]\d+)*\.?)/;
const DECIMAL_PART = /[.,]([\d ]*)$/;

/** Its last mark is the decimal mark if that gives the value that the language read. */
function numeralOf(literal: Literal, text: string): Numeral | undefined {
  const typed = text.slice(literal.start, literal.end);
  const { sign = "", digits = "" } = MANTISSA.exec(typed)!.groups!;
  const exponent = readExponent(typed, sign.length + digits.length, "operand")?.power;
  const decimalPart = DECIMAL_PART.exec(digits);
  const splits = [...(decimalPart ? [[digits.slice(0, decimalPart.index), decimalPart[1]!]] : []), [digits]];
  return splits
    .map(([whole = "", decimals]): Numeral => ({
      negative: sign !== "",
      integer: whole.replace(/\D/g, ""),
      fraction: decimals?.replaceAll(" ", ""),
      exponent,
      hiddenZero: undefined,
      thousands: /\D/.exec(whole)?.[0],
    }))
    .find(
      ({ integer, fraction = "" }) =>
        integer + fraction !== "" &&
        scaledInteger(integer + fraction, (exponent ?? 0) - fraction.length).eq(literal.quantity.measure.value.abs()),
    );
}

function numeralBox(numeral: Numeral, quantity: Quantity, style: StepStyle): Box {
  const isSpaced = numeral.thousands === " ";
  const grouping = !isSpaced && (numeral.thousands !== undefined || style.grouping);
  const spacedBy = (mark: string): Layout =>
    isSpaced ? { ...numeral, integer: grouped([...numeral.integer], mark) } : numeral;
  const latex = numberLatex(spacedBy("\\,"), { ...style, grouping });
  const text = numberText(spacedBy(" "), { ...style, grouping, unicode: true });
  return withUnitBox({ latex, text }, asWrittenInBooks(quantity), style);
}

function printed(quantity: Quantity, style: StepStyle): AsTyped {
  return { box: measurementBox(quantity, style), digits: layOutQuantity(quantity, style) };
}

function literalAsTyped(literal: Literal, quantity: Quantity, text: string, style: StepStyle): AsTyped {
  const typed = text.slice(literal.start, literal.end).replaceAll(".", marksOf(style).decimal);
  const isUnchanged = quantity.measure.value.eq(literal.quantity.measure.value) && !quantity.measure.uncertainty;
  if (!isUnchanged) return printed(quantity, style);
  const numeral = numeralOf(literal, text);
  if (numeral) return { box: numeralBox(numeral, quantity, style), digits: numeral };
  if (!/^-?\d/.test(typed)) return printed(quantity, style);
  const latex = `\\mathrm{${escapeMath(typed.replace(/[¼-¾⅐-⅞]/g, (part) => ` ${part.normalize("NFKC").replace("⁄", "/")}`))}}`;
  return { box: box(latex, typed, BINDING.sum), digits: undefined };
}

/** A drawn value has a power of ten if its lower bound does, or if it needs one to show its figures. */
function drawAsTyped(low: Expression, quantity: Quantity, text: string, style: StepStyle): AsTyped {
  const numeral = low.kind === "literal" && style.notation === undefined ? numeralOf(low, text) : undefined;
  if (!numeral) return printed(quantity, style);
  const notation = numeral.exponent === undefined ? "plain" : "scientific";
  const digits = layOutQuantity(quantity, { ...style, notation });
  if (digits.hiddenZero !== undefined) return printed(quantity, style);
  return { box: numeralBox({ ...digits, thousands: numeral.thousands }, quantity, style), digits };
}

/** `quantity` is the value of `node`. Undefined unless that is typed or drawn. */
function nodeAsTyped(node: Expression, quantity: Quantity, text: string, style: StepStyle): AsTyped | undefined {
  if (node.kind === "literal") return literalAsTyped(node, quantity, text, style);
  if (node.kind !== "call") return undefined;
  if (isDraw(node)) return drawAsTyped(node.args[0]!, quantity, text, style);
  return ["exact", "measured"].includes(node.name) ? nodeAsTyped(node.args[0]!, quantity, text, style) : undefined;
}

/** `quantity` is what the statement gave. If that was computed, it is printed as any result is. */
export function resultAsTyped({ statement, text }: Outcome, quantity: Quantity, style: StepStyle): AsTyped {
  const typed = statement.kind === "calculation" && nodeAsTyped(statement.expression, quantity, text, style);
  return typed || printed(quantity, style);
}

/** For a number, a draw or a variable in a statement. Undefined for any other node. */
export function operandAsTyped(node: Expression, { outcome, inputs }: Entry, style: StepStyle): AsTyped | undefined {
  const quantity = outcome.values.get(node)?.quantity;
  if (!quantity) return undefined;
  if (node.kind !== "name") return nodeAsTyped(node, quantity, outcome.text, style);
  const input = inputs.find((each) => assignmentsOf(each.outcome).some(([name]) => name === node.name));
  return input && resultAsTyped(input.outcome, quantity, style);
}
