// The unit that a result ends up in.
import { convert, simplify } from "../../quantity/convert.js";
import { MOLAR } from "../../quantity/functions.js";
import { rescale } from "../../quantity/rescale.js";
import { convertSubstance } from "../../quantity/substance/convert-substance.js";
import type { Span } from "../../support/errors.js";
import type { TaggedUnit } from "../../units/tag.js";
import { NO_UNIT, unitOf } from "../../units/unit.js";
import { isConcentrationName } from "../concentrations.js";
import { unitPickedBy } from "../name-suggests.js";
import type { Expression, Link } from "../syntax.js";
import { backInUnits } from "./chemistry/standard-states.js";
import { crossed } from "./chemistry/substances.js";
import { type Context, notifyAt } from "./context.js";
import { beforeConversion, turnsIn, withTurns } from "./turns.js";
import { type Scalar, byFigures, computed } from "./scalar.js";
import { type Value, mapScalars } from "./value.js";

function isTimesHundredPercent({ inverted, operand }: Link): boolean {
  if (inverted || operand.kind !== "literal") return false;
  const { unit, measure } = operand.quantity;
  return unit.single?.symbol === "%" && operand.whole && measure.value.eq(100);
}

export function tidiedScalar(value: Scalar, context: Context, node: Expression | Span): Scalar {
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

/** The value in the unit that a person would write, unless the statement itself uses its unit. */
export function tidied(value: Value, context: Context, node: Expression | Span): Value {
  if (value.kind === "scalar") return tidiedScalar(value, context, node);
  return mapScalars(value, (each) => tidiedScalar(each, context, node));
}

/** A torque is in N·m, which simplifying would have made joules. */
export function asNamed(value: Scalar, name: string | undefined, context: Context): Scalar {
  const { unit } = value.quantity;
  if (context.standardStates && isConcentrationName(name))
    return { ...value, quantity: backInUnits(value.quantity, MOLAR, context.standardStates) };
  const picked = unit.single && !context.written.has(unit.key) ? unitPickedBy(name, unit) : undefined;
  return picked ? { ...value, quantity: convert(value.quantity, picked) } : value;
}

export function convertedScalar(value: Scalar, target: TaggedUnit, context: Context, span: Span): Scalar {
  const { unit } = target;
  const standards = context.standardStates ?? (value.isAntilog ? [MOLAR] : undefined);
  const plain = beforeConversion(value, unit);
  const source = standards ? backInUnits(plain, unit, standards) : plain;
  const conversion = convertSubstance(source, target, context.options, notifyAt(context, span));
  const { quantity, chain } = conversion;
  context.written.add(quantity.unit.key);
  if (chain.length > 0) {
    const result = crossed(value, conversion, context);
    context.values?.explain(span, { ...conversion, kind: "crossing", quantity: result.quantity });
    return result;
  }
  const result = withTurns(computed(quantity, [value], byFigures, context.rule), turnsIn(value, unit));
  // A measurement that only changes its unit keeps its significance under either rule.
  return value.origin === "computed" ? result : { ...result, quantity, origin: "given" };
}

export function converted(value: Value, target: TaggedUnit, context: Context, span: Span): Value {
  if (value.kind === "scalar") return convertedScalar(value, target, context, span);
  // A chain of factors is one scalar's working.
  return mapScalars(value, (each) => convertedScalar(each, target, { ...context, values: undefined }, span));
}

/** `1000 mL / 1 L` is worth 1, but a variable that holds it is meant to convert. */
export function isConversionFactor({ quantity: { measure, unit } }: Scalar, expression: Expression): boolean {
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
