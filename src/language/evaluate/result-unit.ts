// The unit that a result ends up in.
import { convert, simplify } from "../../quantity/convert.js";
import { MOLAR } from "../../quantity/functions.js";
import { quantityOf } from "../../quantity/quantity.js";
import { rescale } from "../../quantity/rescale.js";
import type { Span } from "../../support/errors.js";
import { NO_UNIT, type Unit, unitOf } from "../../units/unit.js";
import { unitPickedBy } from "../name-suggests.js";
import type { Expression, Link } from "../syntax.js";
import { type Context, notifyAt } from "./context.js";
import { beforeConversion, turnsIn, withTurns } from "./turns.js";
import { type Value, byFigures, computed } from "./value.js";

function isTimesHundredPercent({ inverted, operand }: Link): boolean {
  if (inverted || operand.kind !== "literal") return false;
  const { unit, measure } = operand.quantity;
  return unit.single?.symbol === "%" && operand.whole && measure.value.eq(100);
}

/** The value in the unit that a person would write, unless the statement itself uses its unit. */
export function tidied(value: Value, context: Context, node: Expression | Span): Value {
  const { quantity } = value;
  if (quantity.unit.single) return value;
  const isPercentage =
    quantity.unit.dimension === "" &&
    "links" in node &&
    node.kind === "product" &&
    node.links.some(isTimesHundredPercent);
  if (!isPercentage && context.written.has(quantity.unit.key)) return value;
  const tidy = isPercentage ? convert(quantity, unitOf("%")) : simplify(quantity, notifyAt(context, node));
  return tidy === quantity ? value : withTurns({ ...value, quantity: tidy }, turnsIn(value, tidy.unit));
}

/** A torque is in N·m, which simplifying would have made joules. */
export function asNamed(value: Value, name: string | undefined, context: Context): Value {
  const { unit } = value.quantity;
  const picked = unit.single && !context.written.has(unit.key) ? unitPickedBy(name, unit) : undefined;
  return picked ? { ...value, quantity: convert(value.quantity, picked) } : value;
}

export function converted(value: Value, unit: Unit, context: Context, span: Span): Value {
  const isConcentration = value.isAntilog && value.quantity.unit === NO_UNIT && unit.dimension === MOLAR.dimension;
  const source = isConcentration ? quantityOf(value.quantity.measure, MOLAR) : beforeConversion(value, unit);
  const quantity = convert(source, unit, notifyAt(context, span));
  context.written.add(quantity.unit.key);
  const result = withTurns(computed(quantity, [value], byFigures, context.rule), turnsIn(value, unit));
  // A measurement that only changes its unit keeps its significance under either rule.
  return value.origin === "computed" ? result : { ...result, quantity, origin: "given" };
}

/** `1000 mL / 1 L` is worth 1, but a variable that holds it is meant to convert. */
export function isConversionFactor({ quantity: { measure, unit } }: Value, expression: Expression): boolean {
  const isRatio =
    expression.kind === "product" &&
    expression.links.length === 2 &&
    expression.links.every(({ operand }) => operand.kind === "literal");
  return (
    isRatio &&
    unit.dimension === "" &&
    unit.terms.length > 1 &&
    rescale(measure, unit, NO_UNIT).value.minus(1).abs().lt(0.005)
  );
}
