// Brings an equation to the form polynomial = 0, by multiplying out its brackets and clearing its denominators.
import { settle } from "../../../number/decimal.js";
import { pureNumber } from "../../../quantity/functions.js";
import { divide, multiply } from "../../../quantity/products.js";
import { exactNumber } from "../../../quantity/quantity.js";
import { LIMITS } from "../../../support/limits.js";
import { type Chain, type Equation, type Expression, type Link, type Power, isNumber } from "../../syntax.js";
import {
  type Polynomial,
  bare,
  collected,
  constant,
  degreeOf,
  multipleOfUnknown,
  opposite,
  times,
} from "./polynomial.js";
import type { System } from "./system.js";

/** The denominator stays in factors, so that a sum can be brought over the least one. */
export interface Fraction {
  readonly top: Polynomial;
  readonly bottom: readonly Polynomial[];
}

/** Enough for the highest degree in two unknowns. */
const MOST_TERMS = 100;

function keyOf(polynomial: Polynomial): string {
  const terms = polynomial.map(({ coefficient: { measure, unit }, powers }) =>
    [measure.value, unit.key, ...powers].join(),
  );
  return terms.sort().join(" ");
}

/** The factors of `wanted` that `held` lacks. */
function lacking(held: readonly Polynomial[], wanted: readonly Polynomial[]): Polynomial[] {
  const keys = held.map(keyOf);
  return wanted.filter((factor) => {
    const index = keys.indexOf(keyOf(factor));
    if (index >= 0) keys.splice(index, 1);
    return index < 0;
  });
}

function isSmall(polynomial: Polynomial): boolean {
  return polynomial.length <= MOST_TERMS && degreeOf(polynomial) <= LIMITS.degree;
}

/** Here and below, undefined stands for what is no polynomial, or too large a one. */
function productOf(first: Polynomial, factors: readonly Polynomial[]): Polynomial | undefined {
  let product = first;
  for (const factor of factors) {
    product = times(product, factor);
    if (!isSmall(product)) return undefined;
  }
  return product;
}

function fractionOf(top: Polynomial | undefined, bottom: readonly Polynomial[]): Fraction | undefined {
  return top && isSmall(top) && bottom.length <= LIMITS.degree ? { top, bottom } : undefined;
}

function expandSum(links: readonly Link[], system: System): Fraction | undefined {
  let total: Fraction | undefined = { top: [], bottom: [] };
  for (const { inverted, operand } of links) {
    const term = expand(operand, false, system);
    if (!term || !total) return undefined;
    const added = lacking(total.bottom, term.bottom);
    const before = productOf(total.top, added);
    const after = productOf(inverted ? opposite(term.top) : term.top, lacking(term.bottom, total.bottom));
    total = fractionOf(before && after && collected([...before, ...after]), [...total.bottom, ...added]);
  }
  return total;
}

function multiplied(first: Polynomial, factors: readonly (Fraction | undefined)[]): Fraction | undefined {
  if (!factors.every((factor) => factor !== undefined)) return undefined;
  const top = productOf(
    first,
    factors.map((factor) => factor.top),
  );
  return fractionOf(
    top,
    factors.flatMap(({ bottom }) => bottom),
  );
}

function expandProduct({ links }: Chain, isDivisor: boolean, system: System): Fraction | undefined {
  const { holders, names } = system.unknowns;
  // The known factors go together first and in order, so that a reading meets its specific heat as usual.
  const known = links
    .filter(({ operand }) => !holders.has(operand))
    .reduce(
      (product, { inverted, operand }) => (inverted ? divide : multiply)(product, system.peek(operand)),
      exactNumber(1),
    );
  const held = links.filter(({ operand }) => holders.has(operand));
  return multiplied(
    constant(isDivisor ? divide(exactNumber(1), bare(known)) : known, names.length),
    held.map(({ inverted, operand }) => expand(operand, inverted !== isDivisor, system)),
  );
}

function expandPower({ base, exponent }: Power, isDivisor: boolean, system: System): Fraction | undefined {
  const { holders, names } = system.unknowns;
  if (holders.has(exponent)) return undefined;
  const power = settle(pureNumber(system.peek(exponent), "an exponent must be a pure number").value);
  if (!power.isInteger() || power.abs().gt(LIMITS.degree)) return undefined;
  const factor = expand(base, power.isNeg() !== isDivisor, system);
  return multiplied(
    constant(exactNumber(1), names.length),
    Array.from({ length: power.abs().toNumber() }, () => factor),
  );
}

function expandWhole(node: Expression, system: System): Fraction | undefined {
  const { holders, names } = system.unknowns;
  if (!holders.has(node))
    return { top: isNumber(node, 0) ? [] : constant(system.peek(node), names.length), bottom: [] };
  if (node.kind === "name") return { top: multipleOfUnknown(names.indexOf(node.name), names.length), bottom: [] };
  if (node.kind === "negate") return expandSum([{ inverted: true, operand: node.operand }], system);
  return node.kind === "sum" ? expandSum(node.links, system) : undefined;
}

/** One over the node, if it `isDivisor`. */
function expand(node: Expression, isDivisor: boolean, system: System): Fraction | undefined {
  const { holders, names } = system.unknowns;
  if (holders.has(node) && node.kind === "product") return expandProduct(node, isDivisor, system);
  if (holders.has(node) && node.kind === "power") return expandPower(node, isDivisor, system);
  const whole = expandWhole(node, system);
  if (!whole || !isDivisor) return whole;
  return fractionOf(productOf(constant(exactNumber(1), names.length), whole.bottom), [whole.top]);
}

/** The left side less the right. */
export function expandEquation({ left, right }: Equation, system: System): Fraction | undefined {
  return expandSum([{ inverted: false, operand: left }, { inverted: true, operand: right }], system); // prettier-ignore
}
