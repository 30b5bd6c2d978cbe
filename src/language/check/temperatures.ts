// A reading in °C or °F that became kelvin in a product, where a change was probably meant.
import { gap } from "../../quantity/compare.js";
import type { Quantity } from "../../quantity/quantity.js";
import { isChange } from "../../quantity/temperature.js";
import { warning } from "../../support/notes.js";
import { DIMENSION, keyOf } from "../../units/dimensions.js";
import { type Chain, type Expression, type Factor, factorsOf } from "../syntax.js";
import { type Check, type Facts, isLeaf, quantityAt, unitAt } from "./facts.js";

/** A rate of warming, and a gradient. */
const RATES = ["K s-1", "K m-1"].map(keyOf);
const PER_KELVIN = keyOf("K-1");
const ENERGY = keyOf("kg m2 s-2");

function readingAt(node: Expression, facts: Facts): Quantity | undefined {
  const quantity = isLeaf(node) ? quantityAt(node, facts) : undefined;
  return quantity?.unit.isReading ? quantity : undefined;
}

/** Whether it is named as a temperature or stands twice, as the divisor of an engine's efficiency does. */
function isSurelyReading(node: Expression, facts: Facts): boolean {
  if (node.kind === "name") return /^T/.test(node.name);
  const own = readingAt(node, facts)!;
  return facts.nodes.some((other) => {
    const reading = other === node ? undefined : readingAt(other, facts);
    return reading !== undefined && gap(reading, own).isZero();
  });
}

function isEnergy({ unit }: Quantity): boolean {
  return unit.dimension === ENERGY;
}

function wantsChange(product: Expression, reading: Factor, others: readonly Factor[], facts: Facts): boolean {
  const hasOther = (power: number, holds: (quantity: Quantity) => boolean): boolean =>
    others.some((other) => {
      const quantity = quantityAt(other.node, facts);
      return other.power === power && quantity !== undefined && holds(quantity);
    });
  if (hasOther(-reading.power, isChange)) return !isSurelyReading(reading.node, facts);
  const { dimension = "" } = unitAt(product, facts) ?? {};
  if (reading.power < 0)
    return dimension === DIMENSION.specificHeat && !isSurelyReading(reading.node, facts) && hasOther(1, isEnergy);
  const isExpansion = hasOther(1, ({ unit }) => unit.dimension === PER_KELVIN && unit.degreePower === 0);
  return isExpansion || RATES.includes(dimension);
}

/** The 10 °C of `ΔT / 10 °C`, of `q / (m * 10 °C)` and of `10 °C / 2 min` is 283 K. */
export const readingsForChanges: Check = (facts) => {
  if (!facts.nodes.some((node) => readingAt(node, facts))) return [];
  const products = facts.nodes.filter((node): node is Chain => node.kind === "product");
  const inner = new Set(products.flatMap(({ links }) => links.map(({ operand }) => operand)));
  return products.flatMap((product) => {
    const factors = inner.has(product) ? [] : factorsOf(product);
    const [reading, second] = factors.filter(({ node }) => readingAt(node, facts));
    const others = factors.filter((factor) => factor !== reading);
    if (!reading || second || !wantsChange(product, reading, others, facts)) return [];
    const scale = readingAt(reading.node, facts)!.unit.single!.symbol;
    const message = `this was taken as a reading, in kelvin; write Δ${scale} if it is a change, or convert it "to K" if not`;
    return warning("temperature-change", message, reading.node);
  });
};
