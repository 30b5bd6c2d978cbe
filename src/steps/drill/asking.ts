// A drill's question in words and signs, with each number as it was typed.
import { counted } from "../../format/text.js";
import { unitOfValue } from "../../language/evaluate/value.js";
import type { Expression } from "../../language/syntax.js";
import { operandAsTyped } from "../as-typed.js";
import { BINDING, type Box, PLUS_MINUS, TIMES, atLeast, box, bracketed, row } from "../box.js";
import type { Entry } from "../entry.js";
import { type Typesetter, expressionBox } from "../expression-box.js";
import { type StepStyle, suffixOf } from "../unit-box.js";
import { type Form, type Phrase, exerciseOf, placeWords } from "./exercise.js";

const DIVIDED = box(" \\div ", " ÷ ");
const EXACT = box(" \\textrm{ (exact)}", " (exact)");
const IN_FORM: Readonly<Record<Form, string>> = {
  scientific: " in scientific notation",
  plain: " without a power of ten",
};

/** On one line, since a stacked fraction would be too small in a list. */
function inSigns(node: Expression, entry: Entry, style: StepStyle): Box {
  const replace = (each: Expression): Box | undefined => {
    if (each.kind === "plusMinus")
      return row([expressionBox(each.operand, setter), PLUS_MINUS, expressionBox(each.amount, setter)], BINDING.sum);
    if (each.kind === "call" && each.name === "exact")
      return row([atLeast(BINDING.negative, expressionBox(each.args[0]!, setter)), EXACT], BINDING.product);
    if (each.kind !== "product") return operandAsTyped(each, entry, style)?.box;
    const factors = each.links.flatMap(({ inverted, operand }, i) => {
      const plain = expressionBox(operand, setter);
      // A power of ten is a factor itself, so 6 × 10³ ÷ 2 × 10⁻² could be read from left to right.
      const factor = operandAsTyped(operand, entry, style)?.digits?.exponent === undefined ? plain : bracketed(plain);
      if (i === 0) return [atLeast(BINDING.negative, factor)];
      return [inverted ? DIVIDED : TIMES, atLeast(operand.kind === "product" ? BINDING.atom : BINDING.product, factor)];
    });
    return row(factors, BINDING.product);
  };
  const setter: Typesetter = { style, replace };
  return expressionBox(node, setter);
}

function unitAskedFor({ outcome: { value } }: Entry, style: StepStyle): Phrase[number] {
  const unit = unitOfValue(value)!;
  if (unit.single?.symbol === "deg") return "degrees";
  const { latex, text } = suffixOf(value.kind === "scalar" ? value.quantity : { unit }, style);
  return text === "" ? "a plain number" : box(latex.replace(/^ \\; /, ""), text.trim());
}

export function questionOf(entry: Entry, form: Form | undefined, style: StepStyle): Phrase {
  const exercise = exerciseOf(entry);
  const operand = inSigns(exercise.operand, entry, style);
  const isOneValue = operandAsTyped(exercise.operand, entry, style) !== undefined;
  const ending = form ? `,${IN_FORM[form]}` : "";
  switch (exercise.kind) {
    case "sigfigs":
      return ["How many significant figures are in ", operand, "?"];
    case "round":
      return ["Round ", operand, ` to ${counted(exercise.count, "significant figure")}${ending}`];
    case "roundTo":
      return ["Round ", operand, ` to ${placeWords(exercise.count)}${ending}`];
    case "convert":
      return [
        isOneValue ? "Convert " : "Find ",
        operand,
        isOneValue ? " to " : " in ",
        unitAskedFor(entry, style),
        ending,
      ];
    case "calculate":
      return form ? ["Write ", operand, IN_FORM[form]] : [row([operand, box(" =", " =")], BINDING.sum)];
  }
}
