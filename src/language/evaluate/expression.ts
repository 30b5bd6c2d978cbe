import { type Measure, isExact } from "../../number/measure.js";
import { simplify } from "../../quantity/convert.js";
import { FUNCTIONS, pureNumber, raiseQuantity } from "../../quantity/functions.js";
import { divide, multiply, negate } from "../../quantity/products.js";
import { type Quantity, quantityOf, withMeasure, withTag } from "../../quantity/quantity.js";
import { tagOfChain } from "../../quantity/substance/tag-of-product.js";
import { add, subtract } from "../../quantity/sums.js";
import { absolute, asChange } from "../../quantity/temperature.js";
import { SigFloatError, locate } from "../../support/errors.js";
import { LANGUAGE_FUNCTIONS, asksForTypedDigits, methodOf } from "../functions.js";
import { constantNamed, isPi } from "../names.js";
import { type Call, type Chain, type Expression, type Name, type Power, isNumber } from "../syntax.js";
import { unknownName } from "../unknown-name.js";
import { evaluateChemistryCall } from "./chemistry/functions.js";
import { inStandardStates } from "./chemistry/standard-states.js";
import { evaluateMassPercent, formulaMeantBy, molarMassValue } from "./chemistry/substances.js";
import { type Context, notifyAt } from "./context.js";
import { converted, tidied } from "./result-unit.js";
import { turnsOf, withTurns } from "./turns.js";
import { type Value, byFigures, byPlace, computed, given, restsOnPlaceholders } from "./value.js";

function lookUp(node: Name, { variables, texts }: Context): Value {
  const variable = variables.get(node.name);
  if (variable) return variable;
  const written = texts.get(node.name);
  if (written) throw new SigFloatError("domain", `${node.name} is ${written.text}, and no number`);
  const quantity = constantNamed(node.name);
  if (!quantity) throw unknownName(node, [...variables.keys()]);
  return withTurns(given({ quantity, name: node.name }), isPi(node.name) ? NaN : 0);
}

function evaluateSum({ links, start }: Chain, context: Context): Value {
  let total = tidied(evaluateExpression(links[0]!.operand, context), context, links[0]!.operand);
  for (let i = 1; i < links.length; i++) {
    const { inverted, operand } = links[i]!;
    const term = tidied(evaluateExpression(operand, context), context, operand);
    try {
      const quantity = (inverted ? subtract : add)(total.quantity, term.quantity, notifyAt(context, operand));
      const turns = turnsOf(term) === turnsOf(total) ? turnsOf(total) : NaN;
      total = withTurns(computed(quantity, [total, term], byPlace, context.rule), turns);
    } catch (thrown) {
      throw locate(thrown, { start, end: operand.end });
    }
  }
  return total;
}

function tagged(product: Value, factors: readonly Quantity[], { links }: Chain, context: Context): Value {
  const chain = links.map(({ inverted, operand }, i) => ({
    factor: factors[i]!,
    divides: inverted,
    notify: notifyAt(context, operand),
  }));
  return { ...product, quantity: withTag(product.quantity, tagOfChain(factors[0]!, chain.slice(1))) };
}

function evaluateProduct(node: Chain, context: Context): Value {
  const first = node.links[0]!.operand;
  let total = evaluateExpression(first, context);
  const factors = [total.quantity];
  for (let i = 1; i < node.links.length; i++) {
    const { inverted, operand } = node.links[i]!;
    const factor = evaluateExpression(operand, context);
    factors.push(factor.quantity);
    // A ratio is two factors, so what the product is of shows only once all are known.
    const a = withTag(total.quantity, undefined);
    const b = withTag(factor.quantity, undefined);
    try {
      const quantity = (inverted ? divide : multiply)(a, b, notifyAt(context, a.unit.isReading ? first : operand));
      const turns = turnsOf(total) + (inverted ? -1 : 1) * turnsOf(factor);
      total = withTurns(computed(quantity, [total, factor], byFigures, context.rule), turns);
    } catch (thrown) {
      throw locate(thrown, { start: Math.min(node.start, operand.start), end: Math.max(first.end, operand.end) });
    }
  }
  return factors.some(({ tag }) => tag) ? tagged(total, factors, node, context) : total;
}

function evaluatePower(node: Power, context: Context): Value {
  const notify = context.rule === "fewest" ? undefined : notifyAt(context, node);
  if (node.base.kind === "name" && node.base.name === "e" && !context.variables.get("e")) {
    const exponent = evaluateExpression(node.exponent, context);
    return {
      ...computed(FUNCTIONS.exp(exponent.quantity, notify), [exponent], byFigures, context.rule),
      isAntilog: true,
    };
  }
  const base = evaluateExpression(node.base, context);
  const exponent = evaluateExpression(node.exponent, context);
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
  return node.kind === "name" ? context.variables.get(node.name)?.typedDigits : undefined;
}

function evaluateCall(node: Call, context: Context): Value {
  const { name } = node;
  const args = node.args.map((arg) => {
    const value = tidied(evaluateExpression(arg, context), context, arg);
    const digits = asksForTypedDigits(name) ? typedDigitsOf(arg, context) : undefined;
    return digits ? given({ quantity: withMeasure(value.quantity, digits) }) : value;
  });
  const known = LANGUAGE_FUNCTIONS.get(name);
  if (!known) return evaluateChemistryCall(node, args, context);
  const { apply, setsSignificance } = known;
  const [first] = args as [Value];
  const method = methodOf(name);
  const isAntilog = method === "exp" || method === "exp10";
  const notify = isAntilog && context.rule === "fewest" ? undefined : notifyAt(context, node);
  const quantity = apply(
    args.map((arg) => arg.quantity),
    context.options,
    notify,
  );

  if (name === "min" || name === "max") return args.find((arg) => arg.quantity === quantity)!;
  const hiddenTurns = method === "sqrt" && first.hiddenTurns !== undefined ? first.hiddenTurns / 2 : undefined;
  if (!setsSignificance) return { ...computed(quantity, args, byPlace, context.rule), isAntilog, hiddenTurns };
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
  }
  const value = evaluateExpression(node.operand, context);
  switch (node.kind) {
    case "negate":
      return withTurns(
        computed(negate(value.quantity, notifyAt(context, node.operand)), [value], byFigures, context.rule),
        turnsOf(value),
      );
    case "change":
      return { ...value, quantity: asChange(simplify(value.quantity)) };
    case "attach":
      return {
        ...value,
        quantity: quantityOf(pureNumber(value.quantity, "only a pure number can take a unit"), node.unit, node.tag),
      };
    case "convert":
      return converted(value, node, context, node);
  }
}

export function evaluateExpression(node: Expression, context: Context): Value {
  let value = context.fixed.size > 0 ? context.fixed.get(node) : undefined;
  try {
    value ??= evaluateNode(node, context);
  } catch (thrown) {
    throw locate(thrown, node);
  }
  if (context.standardStates) value = inStandardStates(node, value, context.standardStates);
  if (node.kind === "literal" || node.kind === "name" || node.kind === "attach")
    context.written.add(value.quantity.unit.key);
  context.values?.add(node, value);
  return value;
}
