import { type Measure, isExact } from "../number/measure.js";
import { CIRCULAR } from "../number/trigonometry.js";
import { convert, simplify } from "../quantity/convert.js";
import { FUNCTIONS, MOLAR, pureNumber, raiseQuantity } from "../quantity/functions.js";
import { divide, factorBeside, multiply, negate } from "../quantity/products.js";
import { type Quantity, quantityOf, withMeasure } from "../quantity/quantity.js";
import { add, subtract } from "../quantity/sums.js";
import { absolute, asChange } from "../quantity/temperature.js";
import { type Span, locate } from "../support/errors.js";
import { NO_UNIT, type Unit } from "../units/unit.js";
import { type Context, notifyAt } from "./context.js";
import { LANGUAGE_FUNCTIONS, asksForTypedDigits, methodOf } from "./functions.js";
import { constantNamed } from "./names.js";
import { type Call, type Chain, type Expression, type Name, type Power, isNumber } from "./syntax.js";
import { bareEuler, checkAngle, checkMolality, checkPercentage, unknownName } from "./traps.js";
import { type Value, byFigures, byPlace, computed, given, restsOnPlaceholders } from "./value.js";

/** The value in the unit that a person would write, unless the statement itself uses its unit. */
export function tidied(value: Value, context: Context, span: Span): Value {
  const { quantity } = value;
  if (quantity.unit.single || context.written.has(quantity.unit.key)) return value;
  const simplified = simplify(quantity, notifyAt(context, span));
  return simplified === quantity ? value : { ...value, quantity: simplified };
}

export function converted(value: Value, unit: Unit, context: Context, span: Span): Value {
  const isConcentration = value.isAntilog && value.quantity.unit === NO_UNIT && unit.dimension === MOLAR.dimension;
  const quantity = convert(
    isConcentration ? quantityOf(value.quantity.measure, MOLAR) : value.quantity,
    unit,
    notifyAt(context, span),
  );
  context.written.add(quantity.unit.key);
  const result = computed(quantity, [value], byFigures, context.rule);
  // A measurement that only changes its unit keeps its significance under either rule.
  return value.origin === "computed" ? result : { ...result, quantity, origin: "given" };
}

function lookUp(node: Name, context: Context): Value {
  const variable = context.variable(node.name);
  if (variable) return variable;
  if (node.name === "e") throw bareEuler(node);
  const quantity = constantNamed(node.name);
  if (quantity) return given({ quantity, name: node.name });
  throw unknownName(node, context.variableNames());
}

/** Tells the worked solution that a reading was used as something else. */
function traceUse(node: Expression, reading: Quantity, use: () => Quantity, { trace }: Context): void {
  if (trace && reading.unit.isReading) trace.usedAs.set(node, use());
}

function evaluateSum({ links, start }: Chain, context: Context): Value {
  let total = tidied(evaluateExpression(links[0]!.operand, context), context, links[0]!.operand);
  for (let i = 1; i < links.length; i++) {
    const { inverted, operand } = links[i]!;
    const term = tidied(evaluateExpression(operand, context), context, operand);
    try {
      const quantity = (inverted ? subtract : add)(total.quantity, term.quantity, notifyAt(context, operand));
      total = computed(quantity, [total, term], byPlace, context.rule);
    } catch (thrown) {
      throw locate(thrown, { start, end: operand.end });
    }
  }
  return total;
}

function evaluateProduct(node: Chain, context: Context): Value {
  const first = node.links[0]!.operand;
  let total = evaluateExpression(first, context);
  for (let i = 1; i < node.links.length; i++) {
    const { inverted, operand } = node.links[i]!;
    const factor = evaluateExpression(operand, context);
    const a = total.quantity;
    const b = factor.quantity;
    try {
      const quantity = (inverted ? divide : multiply)(a, b, notifyAt(context, a.unit.isReading ? first : operand));
      traceUse(first, a, () => factorBeside(a, b, inverted, undefined), context);
      traceUse(operand, b, () => factorBeside(b, a, inverted, undefined), context);
      total = computed(quantity, [total, factor], byFigures, context.rule);
    } catch (thrown) {
      throw locate(thrown, { start: Math.min(node.start, operand.start), end: Math.max(first.end, operand.end) });
    }
  }
  checkMolality(total.quantity, node);
  return total;
}

function evaluatePower(node: Power, context: Context): Value {
  const notify = context.rule === "fewest" ? undefined : notifyAt(context, node);
  if (node.base.kind === "name" && node.base.name === "e" && !context.variable("e")) {
    // e^2 is the square of the charge as often as it is 7.39.
    if (isNumber(node.exponent, 2)) throw bareEuler(node);
    const exponent = evaluateExpression(node.exponent, context);
    return {
      ...computed(FUNCTIONS.exp(exponent.quantity, notify), [exponent], byFigures, context.rule),
      isAntilog: true,
    };
  }
  const base = evaluateExpression(node.base, context);
  const exponent = evaluateExpression(node.exponent, context);
  const inKelvin = absolute(base.quantity, notifyAt(context, node.base));
  traceUse(node.base, base.quantity, () => inKelvin, context);
  // The 1.5 of x^1.5 is an order or a root, and no measurement.
  const isOrder = !isExact(base.quantity.measure) && (context.rule === "stepwise" || node.exponent.kind === "literal");
  const value = computed(
    raiseQuantity(inKelvin, exponent.quantity, notify),
    isOrder ? [base] : [base, exponent],
    byFigures,
    context.rule,
  );
  return isNumber(node.base, 10) ? { ...value, isAntilog: true } : value;
}

/** The digits of a number that was taken as exact, typed here or into a variable. */
export function typedDigitsOf(node: Expression, context: Context): Measure | undefined {
  if (node.kind === "literal") return node.asMeasured?.measure;
  return node.kind === "name" ? context.variable(node.name)?.typedDigits : undefined;
}

function evaluateCall(node: Call, context: Context): Value {
  const { name } = node;
  const { apply, setsSignificance } = LANGUAGE_FUNCTIONS.get(name)!;
  const args = node.args.map((arg) => {
    const value = tidied(evaluateExpression(arg, context), context, arg);
    const digits = asksForTypedDigits(name) ? typedDigitsOf(arg, context) : undefined;
    return digits ? given({ quantity: withMeasure(value.quantity, digits) }) : value;
  });
  const [first] = args as [Value];
  const method = methodOf(name);
  if (Object.hasOwn(CIRCULAR, name)) checkAngle(node, first, context);
  if (method === "sqrt" || method === "cbrt" || method === "abs")
    traceUse(node.args[0]!, first.quantity, () => absolute(first.quantity, undefined), context);
  const isAntilog = method === "exp" || method === "exp10";
  const notify = isAntilog && context.rule === "fewest" ? undefined : notifyAt(context, node);
  const quantity = apply(
    args.map((arg) => arg.quantity),
    context.options,
    notify,
  );

  if (name === "min" || name === "max") return args.find((arg) => arg.quantity === quantity)!;
  if (!setsSignificance) return { ...computed(quantity, args, byPlace, context.rule), isAntilog };
  if (name !== "random")
    return quantity === first.quantity ? first : { ...given({ quantity }), isAntilog: first.isAntilog };
  // Bounds such as 400 and 700 draw only whole hundreds, which is worth the note on trailing zeros.
  const bounds = args.flatMap(({ limits }) => limits);
  const literal = bounds.every(restsOnPlaceholders) ? bounds[0]?.literal : undefined;
  const drawn: Value = { ...given({ quantity, literal }), origin: "given" };
  context.fixed.set(node, drawn);
  return drawn;
}

function evaluateNode(node: Expression, context: Context): Value {
  switch (node.kind) {
    case "literal":
      return given({ quantity: node.quantity, literal: node });
    case "molarMass":
      return given({ quantity: node.quantity, name: `molarMass(${node.formula})` });
    case "name":
      return lookUp(node, context);
    case "sum":
      return evaluateSum(node, context);
    case "product":
      return evaluateProduct(node, context);
    case "power":
      return evaluatePower(node, context);
    case "call":
      return evaluateCall(node, context);
  }
  const value = evaluateExpression(node.operand, context);
  switch (node.kind) {
    case "negate":
      traceUse(node.operand, value.quantity, () => absolute(value.quantity, undefined), context);
      return computed(negate(value.quantity, notifyAt(context, node.operand)), [value], byFigures, context.rule);
    case "change":
      return { ...value, quantity: asChange(simplify(value.quantity)) };
    case "attach":
      return {
        ...value,
        quantity: quantityOf(pureNumber(value.quantity, "only a pure number can take a unit"), node.unit),
      };
    case "convert":
      checkPercentage(node.operand, node.unit);
      return converted(value, node.unit, context, node);
  }
}

export function evaluateExpression(node: Expression, context: Context): Value {
  let value = context.fixed.size > 0 ? context.fixed.get(node) : undefined;
  try {
    value ??= evaluateNode(node, context);
  } catch (thrown) {
    throw locate(thrown, node);
  }
  if (node.kind === "literal" || node.kind === "name" || node.kind === "attach")
    context.written.add(value.quantity.unit.key);
  context.trace?.values.set(node, value);
  return value;
}
