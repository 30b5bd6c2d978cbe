// Where the ± of a result says less than it seems to.
import { Dec, type Decimal, powerOfTen } from "../../number/decimal.js";
import { type Measure, exactly, isExact, uncertaintyOf, withUncertainty } from "../../number/measure.js";
import { type Source, Uncertainty } from "../../number/uncertainty/uncertainty.js";
import { FUNCTIONS, raiseQuantity } from "../../quantity/functions.js";
import { divide } from "../../quantity/products.js";
import { type Quantity, asExact, exactNumber, quantityOf, withMeasure } from "../../quantity/quantity.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { info, warning } from "../../support/notes.js";
import { quiet } from "../evaluate/context.js";
import { evaluateStatement } from "../evaluate/statement.js";
import { type Value, mapScalars, scalarsOf } from "../evaluate/value.js";
import { LANGUAGE_FUNCTIONS, methodOf } from "../functions.js";
import { type Expression, childrenOf, factorPairs, isDraw } from "../syntax.js";
import { type Check, type Facts, quantityAt } from "./facts.js";

const SMALL_STEP = 1e-6;

export function hasPlusMinus(value: Value | undefined): boolean {
  return value !== undefined && scalarsOf(value).some(({ quantity }) => quantity.measure.uncertainty);
}

function isMeasurement(node: Expression): boolean {
  return node.kind === "literal" || node.kind === "name" || node.kind === "molarMass" || isDraw(node);
}

/** Runs the statement again with half a last digit on each plain measurement, to see whether one of those would lead. */
export const unstatedUncertainties: Check = ({ statement, nodes, value, context, text }) => {
  if (!hasPlusMinus(value)) return [];
  const lastDigits = new Map<Measure, Uncertainty>();
  const owners = new Map<Source, Expression>();
  const fixed = new Map(context.fixed);
  for (const node of nodes.filter(isMeasurement)) {
    const own = context.values?.valueAt(node);
    if (!own || hasPlusMinus(own)) continue;
    const blurred = mapScalars(own, (scalar) => {
      const { measure } = scalar.quantity;
      if (isExact(measure)) return scalar;
      const lastDigit = lastDigits.get(measure) ?? Uncertainty.of(powerOfTen(-measure.place).div(2));
      lastDigits.set(measure, lastDigit);
      for (const [source] of lastDigit.slopes) owners.set(source, node);
      return { ...scalar, quantity: withMeasure(scalar.quantity, withUncertainty(measure, lastDigit)) };
    });
    if (blurred !== own) fixed.set(node, blurred);
  }
  const again = owners.size > 0 && resultOrError(() => evaluateStatement(statement, { ...quiet(context), fixed }));
  if (!again || again instanceof SigFloatError) return [];
  return scalarsOf(again.value).flatMap(({ quantity }) => {
    const parts = [...(quantity.measure.uncertainty?.contributions ?? [])];
    const stated = parts.reduce(
      (most, [source, part]) => (owners.has(source) ? most : Dec.max(most, part)),
      new Dec(0),
    );
    const [leading] = parts.filter(([, part]) => part.gt(stated)).sort(([, a], [, b]) => b.comparedTo(a));
    const node = leading && !stated.isZero() ? owners.get(leading[0]) : undefined;
    if (!node) return [];
    const message = `${text.slice(node.start, node.end)} has no ±, so it adds no uncertainty, although its last digit would have mattered most; give it a ±, or write exact(…)`;
    return info("uncertainty", message, node);
  });
};

/** A function that sets the figures drops the ±, and one that is flat at the value passes none on. */
export const lostUncertainties: Check = ({ nodes, context: { values } }) =>
  nodes.flatMap((node) => {
    if ((node.kind !== "call" && node.kind !== "power") || !values || hasPlusMinus(values.valueAt(node))) return [];
    const name = node.kind === "call" ? node.name : "this power";
    if (name === "trials") return info("uncertainty", "the trials all agree, so their scatter gives no ±", node);
    if (!childrenOf(node).some((child) => hasPlusMinus(values.valueAt(child)))) return [];
    const known = LANGUAGE_FUNCTIONS.get(name);
    if (known?.setsSignificance)
      return name === "sigfigs" ? [] : info("uncertainty", `${name} gives a value without ±`, node);
    if (node.kind === "call" && known?.takes.length !== 1) return [];
    if (name === "min" || name === "max") return [];
    const message = `${name} is flat at this value, so to first order no uncertainty comes through; try the ends of the range`;
    return warning("uncertainty", message, node);
  });

/** Whether the ends of the range leave the function's domain, or stray from its slope by over half of what that gives. */
function bendsWithin({ measure, unit }: Quantity, apply: (x: Quantity) => Quantity): boolean {
  const amount = uncertaintyOf(measure)?.value;
  if (!amount) return false;
  const at = (steps: number): Decimal =>
    apply(quantityOf(exactly(measure.value.plus(amount.times(steps))), unit)).measure.value;
  const strays = resultOrError(() => {
    const [centre, change] = [
      at(0),
      at(SMALL_STEP)
        .minus(at(-SMALL_STEP))
        .div(2 * SMALL_STEP),
    ];
    return !change.isZero() && at(1).plus(at(-1)).minus(centre.times(2)).abs().gt(change.abs());
  });
  return strays !== false;
}

/** The operands that a node bends, each with the function that does it. */
function curvesIn(node: Expression, facts: Facts): [Expression, (x: Quantity) => Quantity][] {
  if (node.kind === "product")
    return node.links.flatMap(({ inverted, operand }) =>
      inverted ? [[operand, (x) => divide(exactNumber(1), x)]] : [],
    );
  const exponent = node.kind === "power" ? quantityAt(node.exponent, facts) : undefined;
  if (node.kind === "power" && exponent) return [[node.base, (x) => raiseQuantity(x, asExact(exponent))]];
  const method = node.kind === "call" ? methodOf(node.name) : undefined;
  return node.kind === "call" && method ? [[node.args[0]!, (x) => FUNCTIONS[method](x)]] : [];
}

/** Near a flat point, a pole or the edge of a domain, a slope says little about a whole range. */
export const bentRanges: Check = (facts) => {
  if (!hasPlusMinus(facts.value)) return [];
  const found = facts.nodes
    .flatMap((node) => curvesIn(node, facts))
    .find(([operand, apply]) => {
      const quantity = quantityAt(operand, facts);
      return quantity && bendsWithin(quantity, apply);
    });
  if (!found) return [];
  const [{ start, end }] = found;
  const message = `the result bends too much over the ± of ${facts.text.slice(start, end)} for a first-order uncertainty to hold; try the ends of its range`;
  return [warning("uncertainty", message, { start, end })];
};

/** In `a / b ± 0.1` the ± is that of `b`, but was likely meant for the quotient. */
export const plusMinusAfterFactors: Check = ({ nodes, text }) =>
  factorPairs(nodes).flatMap(([, { operand }]) => {
    if (operand.kind !== "plusMinus" || operand.operand.kind !== "name" || text[operand.end] === ")") return [];
    const message = `the ± was read as that of ${operand.operand.name} alone; put the two in brackets for that, or name the product first`;
    return warning("uncertainty", message, operand);
  });
