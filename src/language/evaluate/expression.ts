import { type Measure, isExact } from "../../number/measure.js";
import { simplify } from "../../quantity/convert.js";
import { FUNCTIONS, pureNumber, raiseQuantity } from "../../quantity/functions.js";
import { addedUpBy, joinPlusMinus, withPlusMinus } from "../../quantity/plus-minus.js";
import { type Quantity, quantityOf, withMeasure, withTag } from "../../quantity/quantity.js";
import { tagOfChain } from "../../quantity/substance/tag-of-product.js";
import { absolute, asChange } from "../../quantity/temperature.js";
import { SigFloatError, locate } from "../../support/errors.js";
import { asksForTypedDigits } from "../functions.js";
import { constantNamed, isPi } from "../names.js";
import {
  type Call,
  type Chain,
  type Expression,
  type Name,
  type PlusMinus,
  type Power,
  type WithUnit,
  childrenOf,
  isDraw,
  isNumber,
} from "../syntax.js";
import { unknownName } from "../unknown-name.js";
import { type Numeric, negativeOf, productOf, sumOf } from "./arithmetic.js";
import { applyFunction } from "./call.js";
import { inStandardStates } from "./chemistry/standard-states.js";
import { evaluateMassPercent, formulaMeantBy, molarMassValue } from "./chemistry/substances.js";
import { type Context, notifyAt, scalarNamed } from "./context.js";
import { converted, tidied } from "./result-unit.js";
import { type Scalar, byFigures, computed, given } from "./scalar.js";
import { withTurns } from "./turns.js";
import { type Value, mapScalars, requireNumeric, requireScalar, unitOfValue } from "./value.js";
import { componentOf, polarVector, unknownComponent, vectorOf } from "./vectors.js";

export function evaluateScalar(node: Expression, context: Context): Scalar {
  return requireScalar(evaluateExpression(node, context), node);
}

function evaluateNumeric(node: Expression, context: Context): Numeric {
  return requireNumeric(evaluateExpression(node, context), node);
}

/** In the unit that a person would write. */
function evaluateTidily(node: Expression, context: Context): Value {
  return tidied(evaluateExpression(node, context), context, node);
}

function lookUp(node: Name, { variables }: Context): Value {
  const variable = variables.get(node.name);
  if (variable) return variable;
  const quantity = constantNamed(node.name);
  if (!quantity) throw unknownComponent(node, variables) ?? unknownName(node, [...variables.keys()]);
  return withTurns(given({ quantity, name: node.name }), isPi(node.name) ? NaN : 0);
}

function evaluateSum({ links, start }: Chain, context: Context): Value {
  const first = links[0]!.operand;
  let total = requireNumeric(evaluateTidily(first, context), first);
  for (let i = 1; i < links.length; i++) {
    const { inverted, operand } = links[i]!;
    const term = requireNumeric(evaluateTidily(operand, context), operand);
    try {
      total = sumOf(total, term, inverted, context.rule, notifyAt(context, operand));
    } catch (thrown) {
      throw locate(thrown, { start, end: operand.end });
    }
  }
  return total;
}

function tagged(product: Scalar, typed: readonly Quantity[], { links }: Chain, context: Context): Scalar {
  // The tag is found by multiplying again, where 0 °C must not count as a zero.
  const factors = typed.map((factor) => absolute(factor, undefined));
  const chain = links.map(({ inverted, operand }, i) => ({
    factor: factors[i]!,
    divides: inverted,
    notify: notifyAt(context, operand),
  }));
  return { ...product, quantity: withTag(product.quantity, tagOfChain(factors[0]!, chain.slice(1))) };
}

function evaluateProduct(node: Chain, context: Context): Value {
  const first = node.links[0]!.operand;
  let total = evaluateNumeric(first, context);
  const factors = total.kind === "scalar" ? [total.quantity] : [];
  for (let i = 1; i < node.links.length; i++) {
    const { inverted, operand } = node.links[i]!;
    const factor = evaluateNumeric(operand, context);
    if (factor.kind === "scalar") factors.push(factor.quantity);
    try {
      const notify = notifyAt(context, unitOfValue(total)?.isReading ? first : operand);
      total = productOf(total, factor, inverted, context.rule, notify);
    } catch (thrown) {
      throw locate(thrown, { start: Math.min(node.start, operand.start), end: Math.max(first.end, operand.end) });
    }
  }
  return total.kind === "scalar" && factors.some(({ tag }) => tag) ? tagged(total, factors, node, context) : total;
}

function evaluatePower(node: Power, context: Context): Scalar {
  const notify = context.rule === "fewest" ? undefined : notifyAt(context, node);
  if (node.base.kind === "name" && node.base.name === "e" && !context.variables.get("e")) {
    const exponent = evaluateScalar(node.exponent, context);
    return {
      ...computed(FUNCTIONS.exp(exponent.quantity, notify), [exponent], byFigures, context.rule),
      isAntilog: true,
    };
  }
  const base = evaluateScalar(node.base, context);
  const exponent = evaluateScalar(node.exponent, context);
  const inKelvin = absolute(base.quantity, notifyAt(context, node.base));
  // The 1.5 of x^1.5 is an order or a root, and no measurement.
  const isOrder = !isExact(base.quantity.measure) && (context.rule === "stepwise" || node.exponent.kind === "literal");
  const value = computed(
    raiseQuantity(inKelvin, exponent.quantity, notify),
    isOrder ? [base] : [base, exponent],
    byFigures,
    context.rule,
  );
  if (isNumber(node.base, 10)) return { ...value, isAntilog: true };
  return withTurns(
    value,
    base.hiddenTurns === undefined ? 0 : base.hiddenTurns * exponent.quantity.measure.value.toNumber(),
  );
}

/** The digits of a number that was taken as exact, typed here or into a variable. */
export function typedDigitsOf(node: Expression, context: Context): Measure | undefined {
  if (node.kind === "literal") return node.asMeasured?.measure;
  return node.kind === "name" ? scalarNamed(node.name, context.variables)?.typedDigits : undefined;
}

function evaluateCall(node: Call, context: Context): Value {
  const args = node.args.map((arg) => {
    const value = evaluateTidily(arg, context);
    const digits = asksForTypedDigits(node.name) ? typedDigitsOf(arg, context) : undefined;
    return digits && value.kind === "scalar" ? given({ quantity: withMeasure(value.quantity, digits) }) : value;
  });
  return applyFunction(node, args, context);
}

function evaluatePlusMinus(node: PlusMinus, context: Context): Scalar {
  const [{ quantity: value }, { quantity: amount }] = [
    evaluateScalar(node.operand, context),
    evaluateScalar(node.amount, context),
  ];
  if (value.measure.uncertainty) {
    const message = "this value has an uncertainty already; to add a second one, add a term such as (0 ± 0.1) s";
    throw new SigFloatError("domain", message);
  }
  const quantity =
    node.amount.kind === "literal"
      ? joinPlusMinus(value, amount, node.amount.placeholders, notifyAt(context, node))
      : withPlusMinus(value, amount);
  const measurement = given({ quantity });
  context.fixed.set(node, measurement);
  return measurement;
}

function attached(value: Scalar, { unit, tag }: WithUnit): Scalar {
  return {
    ...value,
    quantity: quantityOf(pureNumber(value.quantity, "only a pure number can take a unit"), unit, tag),
  };
}

function evaluateNode(node: Expression, context: Context): Value {
  const { rule } = context;
  switch (node.kind) {
    case "literal":
      return given({ quantity: node.quantity, literal: node });
    case "molarMass":
      return molarMassValue(formulaMeantBy(node.formula, context), context);
    case "massPercent":
      return evaluateMassPercent(node, context);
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
    case "plusMinus":
      return evaluatePlusMinus(node, context);
    case "tuple":
      return vectorOf(node.components.map((each) => requireScalar(evaluateTidily(each, context), each)));
    case "polar":
      return polarVector(
        requireScalar(evaluateTidily(node.size, context), node.size),
        evaluateScalar(node.angle, context),
        rule,
      );
    case "component":
      return componentOf(evaluateTidily(node.operand, context), node.axis);
  }
  const operand = evaluateNumeric(node.operand, context);
  switch (node.kind) {
    case "negate":
      return mapScalars(operand, (each) => negativeOf(each, rule, notifyAt(context, node.operand)));
    case "change":
      return mapScalars(operand, (each) => ({ ...each, quantity: asChange(simplify(each.quantity)) }));
    case "attach":
      return operand.kind === "scalar"
        ? attached(operand, node)
        : vectorOf(operand.components.map((each) => attached(each, node)));
    case "convert":
      return converted(operand, node, context, node);
  }
}

/** Options that hold for every value, wherever it came from. */
function underOptions(value: Scalar, node: Expression, { standardStates, options }: Context): Scalar {
  const quantity = addedUpBy(value.quantity, options.propagation);
  const propagating = quantity === value.quantity ? value : { ...value, quantity };
  return standardStates ? inStandardStates(node, propagating, standardStates) : propagating;
}

export function evaluateExpression(node: Expression, context: Context): Value {
  let value = context.fixed.size > 0 ? context.fixed.get(node) : undefined;
  try {
    // A measurement that a trial has already made must stay the same one, but the steps need its parts too.
    if (value && context.values && !isDraw(node))
      for (const child of childrenOf(node)) evaluateExpression(child, context);
    value ??= evaluateNode(node, context);
  } catch (thrown) {
    throw locate(thrown, node);
  }
  if (context.standardStates || context.options.propagation)
    value = mapScalars(value, (each) => underOptions(each, node, context));
  const isTyped = node.kind === "literal" || node.kind === "name" || node.kind === "attach";
  const unit = isTyped ? unitOfValue(value) : undefined;
  if (unit) context.written.add(unit.key);
  context.values?.add(node, value);
  return value;
}
