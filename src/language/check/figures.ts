// Guesses about which digits were measured, which are worth a note only if they changed the result.
import { counted, quantityText } from "../../format/text.js";
import { powerOfTen } from "../../number/decimal.js";
import { type Measure, isExact, toPlace } from "../../number/measure.js";
import { type Quantity, withMeasure } from "../../quantity/quantity.js";
import { rescale } from "../../quantity/rescale.js";
import { changeUnit } from "../../quantity/temperature.js";
import { SigFloatError } from "../../support/errors.js";
import { type Note, type NoteCode, info, warning } from "../../support/notes.js";
import { NO_UNIT } from "../../units/unit.js";
import { quiet } from "../evaluate/context.js";
import { evaluateScalar } from "../evaluate/expression.js";
import { type Scalar, given, restsOnPlaceholders } from "../evaluate/scalar.js";
import { scalarsOf } from "../evaluate/value.js";
import { type Expression, type Literal, isNumber, nodesIn } from "../syntax.js";
import type { Check, ScalarCheck } from "./facts.js";
import { hasPlusMinus } from "./uncertainty.js";

const limitingLiterals = new WeakMap<Note, Literal>();

/** The number that a note on a limit is about. It may stand in an earlier statement, and so in another text. */
export function limitBehind(note: Note): Literal | undefined {
  return limitingLiterals.get(note);
}

function noteOnLimit(code: NoteCode, message: string, literal: Literal | undefined): Note {
  const note = info(code, message, literal);
  if (literal) limitingLiterals.set(note, literal);
  return note;
}

export const limitingZeros: ScalarCheck = ({ value: { limits, origin } }) => {
  if (origin === "typed" || !limits.every(restsOnPlaceholders)) return [];
  return limits.map((limit) => {
    const { quantity, placeholders = 0 } = limit.literal ?? limit;
    const firm = withMeasure(quantity, toPlace(quantity.measure.value, quantity.measure.place + placeholders));
    const figures = counted(quantity.measure.figures, "significant figure");
    const message = `${quantityText(quantity)} has ${figures} and limits the result; write ${quantityText(firm)} if the ${placeholders === 1 ? "zero was" : "zeros were"} measured`;
    return noteOnLimit("trailing-zeros", message, limit.literal);
  });
};

function isWholeMoles(literal: Literal | undefined): literal is Literal {
  return !!literal?.whole && literal.quantity.unit.single?.symbol === "mol" && literal.quantity.measure.value.e === 0;
}

/** The 2 mol of a reaction is a count, but outside a mole ratio it reads as a measurement of one figure. */
export const limitingCoefficients: ScalarCheck = ({ value: { limits, origin } }) => {
  const literals = limits.map(({ literal }) => literal);
  if (origin === "typed" || !literals.every(isWholeMoles)) return [];
  return literals.map((literal) => {
    const amount = quantityText(literal.quantity);
    const message = `${amount} has 1 significant figure and limits the result; write exact(${amount}) if it is a coefficient`;
    return noteOnLimit("coefficient", message, literal);
  });
};

function isTakenAsExact(node: Expression, least: number): node is Literal {
  return node.kind === "literal" && !!node.asMeasured && node.whole && node.quantity.measure.value.abs().gte(least);
}

/** Whole numbers that could be measurements: those of two digits or more, and any above 1 in a sum of typed numbers. */
function measurableWholeNumbers(node: Expression): Literal[] {
  if (node.kind === "literal") return isTakenAsExact(node, 10) ? [node] : [];
  if (node.kind === "power") return isNumber(node.base, 10) ? [] : measurableWholeNumbers(node.base);
  if (node.kind === "call")
    return ["exact", "random"].includes(node.name)
      ? []
      : node.args.slice(0, node.name.startsWith("round") ? 1 : undefined).flatMap(measurableWholeNumbers);
  if (!("links" in node)) return "operand" in node ? measurableWholeNumbers(node.operand) : [];
  const operands = node.links.map(({ operand }) => operand);
  const isTypedSum = node.kind === "sum" && operands.every(({ kind }) => kind === "literal");
  return isTypedSum ? operands.filter((each) => isTakenAsExact(each, 2)) : operands.flatMap(measurableWholeNumbers);
}

/** With no unit in sight, `300 - 47.465` may be an exercise in significant figures, where 300 is a measurement. */
export const exactWholeNumbers: ScalarCheck = ({ statement, value, context }) => {
  const hasUnits = [...context.written].some((key) => key !== NO_UNIT.key);
  if (statement.kind !== "calculation" || hasUnits || value.origin !== "computed") return [];
  if (context.values?.vectorAt(statement.expression)) return [];
  const literals = measurableWholeNumbers(statement.expression);
  const [first] = literals;
  if (!first) return [];
  const measured = literals.map((literal) => [literal, given({ quantity: literal.asMeasured! })] as const);
  const digits = (quantity: Quantity): string =>
    isExact(value.quantity.measure) ? String(Number(quantityText(quantity))) : quantityText(quantity);
  try {
    const fixed = new Map([...context.fixed, ...measured]);
    const otherwise = evaluateScalar(statement.expression, { ...quiet(context), fixed });
    if (digits(otherwise.quantity) === digits(value.quantity)) return [];
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError)) throw thrown;
  }
  const number = first.quantity.measure.value.toFixed();
  return [
    info("exact-integer", `${number} was taken as exact; write measured(${number}) if it is a measurement`, first),
  ];
};

function termsOf(node: Expression): readonly Expression[] {
  if (node.kind === "sum") return node.links.map(({ operand }) => operand);
  return node.kind === "call" && node.name === "sum" ? node.args : [];
}

/** A term that is less than `share` of the last digit of the sum, although all terms are known more finely than that. */
function lostTerm({ measure, unit }: Quantity, terms: readonly Quantity[], share: number): Quantity | undefined {
  const inSteps = (term: Quantity): Measure => rescale(term.measure, changeUnit(term.unit), changeUnit(unit));
  if (terms.some((term) => inSteps(term).place <= measure.place)) return undefined;
  const bound = powerOfTen(-measure.place).times(share);
  const small = terms.filter((term) => !term.unit.isReading && inSteps(term).value.abs().lt(bound));
  // Where all terms are that small, as in 9 m + 8 m, they carry into the digit together.
  return small.length < terms.length ? small.find((term) => !term.measure.value.isZero()) : undefined;
}

/** Under the fewest rule, `125 m + 3 m` has the one figure of its small term, and is 100 m. */
export const termsRoundedAway: Check = ({ nodes, formula, value, statement, context: { rule, values } }) => {
  if (rule !== "fewest" || !values || !formula || hasPlusMinus(value)) return [];
  const scalarsAt = (node: Expression): readonly Scalar[] => {
    const found = values.valueAt(node);
    return found ? scalarsOf(found) : [];
  };
  const whole = formula.kind === "convert" ? formula.operand : formula;
  return (statement.kind === "solve" ? nodesIn([formula]) : nodes).flatMap((node) => {
    const terms = termsOf(node);
    return (terms.length > 1 ? scalarsAt(node) : []).flatMap(({ quantity }, axis) => {
      const { figures } = quantity.measure;
      // A sum inside a formula keeps its guard digits, so a term a little below its last digit still moves the result.
      const share = node === whole || figures === 1 ? 1 : 0.1;
      const quantities = terms.flatMap((term) => scalarsAt(term)[axis]?.quantity ?? []);
      const lost = quantities.length === terms.length ? lostTerm(quantity, quantities, share) : undefined;
      if (!lost) return [];
      const rounded = `${quantityText(quantity)}, with ${counted(figures, "significant figure")}`;
      const message = `the fewest rule rounds this sum to ${rounded}, which loses the term ${quantityText(lost)}; write that term with more figures, or use the stepwise rule`;
      return warning("lost-term", message, terms[quantities.indexOf(lost)]);
    });
  });
};
