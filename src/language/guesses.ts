// Notes that can only be given once the result is known, since they are due only if a guess changed it.
import { quantityText, counted } from "../format/text.js";
import { isExact, toPlace } from "../number/measure.js";
import { withMeasure } from "../quantity/quantity.js";
import { SigFloatError } from "../support/errors.js";
import type { Note } from "../support/notes.js";
import { NO_UNIT, type Unit, unitOf } from "../units/unit.js";
import { type Context, quiet } from "./context.js";
import { evaluateExpression } from "./evaluate-expression.js";
import { constantNamed } from "./names.js";
import { type Expression, type Literal, type Statement, isNumber, nodesOf } from "./syntax.js";
import { type Measurement, type Value, given, restsOnPlaceholders } from "./value.js";

export function trailingZeroNotes({ limits, origin }: Value): Note[] {
  if (origin === "typed" || !limits.every(restsOnPlaceholders)) return [];
  return limits.map((limit) => {
    const { literal } = limit;
    const { quantity, placeholders = 0 } = literal ?? limit;
    const firm = quantityText(
      withMeasure(quantity, toPlace(quantity.measure.value, quantity.measure.place + placeholders)),
    );
    const figures = counted(quantity.measure.figures, "significant figure");
    const message = `${quantityText(quantity)} has ${figures} and limits the result; write ${firm} if the ${placeholders === 1 ? "zero was" : "zeros were"} measured`;
    return {
      code: "trailing-zeros",
      level: "info",
      message,
      span: literal && { start: literal.start, end: literal.end },
    };
  });
}

function isWholeMoles({ literal }: Measurement): boolean {
  return !!literal?.whole && literal.quantity.unit.single?.symbol === "mol" && literal.quantity.measure.value.e === 0;
}

/** The 2 mol of a reaction is a count, but outside a mole ratio it reads as a measurement of one figure. */
export function coefficientNotes({ limits, origin }: Value): Note[] {
  if (origin === "typed" || !limits.every(isWholeMoles)) return [];
  return limits.map(({ literal }) => {
    const amount = quantityText(literal!.quantity);
    const message = `${amount} has 1 significant figure and limits the result; write exact(${amount}) if it is a coefficient`;
    return { code: "coefficient", level: "info", message, span: { start: literal!.start, end: literal!.end } };
  });
}

const [COULOMB, JOULE, KILOJOULE] = [unitOf("C"), unitOf("J"), unitOf("kJ")];

/** Coulombs with nothing else electrical beside them, which only cancel or meet R, were meant as °C. */
export function coulombNotes(statement: Statement, { quantity }: Value, context: Context): Note[] {
  if (!context.written.has(COULOMB.key)) return [];
  const nodes = nodesOf(statement);
  const constants = nodes.flatMap((node) => (node.kind === "name" && !context.variable(node.name) ? [node.name] : []));
  const unitAt = (node: Expression): Unit | undefined =>
    node.kind === "literal"
      ? node.quantity.unit
      : node.kind === "name"
        ? (context.variable(node.name)?.quantity ?? constantNamed(node.name))?.unit
        : undefined;
  const electrical = nodes.filter((node) => unitAt(node)?.dimensions.has("A"));
  const isAllCoulombs = electrical.every((node) => unitAt(node)!.key === COULOMB.key) && !constants.includes("q_e");
  const [first] = electrical;
  if (
    !first ||
    !isAllCoulombs ||
    (quantity.unit.dimensions.has("A") && !constants.some((name) => name.startsWith("R")))
  )
    return [];
  return [
    {
      code: "unusual-unit",
      level: "info",
      message: "C was read as the coulomb; write °C for a temperature",
      span: { start: first.start, end: first.end },
    },
  ];
}

/** In `500 J / (25.0 g K)` the label of potassium was meant as kelvin. */
export function labelNotes(statement: Statement, context: Context): Note[] {
  if (!context.written.has(JOULE.key) && !context.written.has(KILOJOULE.key)) return [];
  return nodesOf(statement).flatMap((node) =>
    node.kind === "literal" && node.label === "K"
      ? [
          {
            code: "unusual-unit" as const,
            level: "info" as const,
            message: "K was read as potassium, a label; write *K for the kelvin",
            span: { start: node.end - 1, end: node.end },
          },
        ]
      : [],
  );
}

/** Whole numbers of two or more digits that are added or multiplied, and so could be measurements. */
function longWholeNumbers(node: Expression): Literal[] {
  if (node.kind === "literal") return node.asMeasured && node.whole && node.quantity.measure.value.e > 0 ? [node] : [];
  if (node.kind === "power") return isNumber(node.base, 10) ? [] : longWholeNumbers(node.base);
  if (node.kind === "call")
    return ["exact", "random"].includes(node.name)
      ? []
      : node.args.slice(0, node.name.startsWith("round") ? 1 : undefined).flatMap(longWholeNumbers);
  if ("links" in node) return node.links.flatMap(({ operand }) => longWholeNumbers(operand));
  return "operand" in node ? longWholeNumbers(node.operand) : [];
}

/** With no unit in sight, `300 - 47.465` may be an exercise in significant figures, where 300 is a measurement. */
export function exactIntegerNotes(expression: Expression, result: Value, context: Context): Note[] {
  const hasUnits = [...context.written].some((key) => key !== NO_UNIT.key);
  const literals = hasUnits || result.origin !== "computed" ? [] : longWholeNumbers(expression);
  const [first] = literals;
  if (!first) return [];
  const fixed = new Map([
    ...context.fixed,
    ...literals.map((literal) => [literal, given({ quantity: literal.asMeasured! })] as const),
  ]);
  try {
    const otherwise = evaluateExpression(expression, { ...quiet(context), fixed }).quantity;
    const digits = (value: Value["quantity"]): string =>
      isExact(result.quantity.measure) ? String(Number(quantityText(value))) : quantityText(value);
    if (digits(otherwise) === digits(result.quantity)) return [];
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError)) throw thrown;
  }
  const number = first.quantity.measure.value.toFixed();
  const message = `${number} was taken as exact; write measured(${number}) if it is a measurement`;
  return [{ code: "exact-integer", level: "info", message, span: { start: first.start, end: first.end } }];
}
