// What the temperature readings of a calculation were used as: their kelvin value, or a change.
import type { Outcome } from "../language/outcome.js";
import { methodOf } from "../language/functions.js";
import type { Chain, Expression } from "../language/syntax.js";
import { divide, factorBeside, multiply } from "../quantity/products.js";
import type { Quantity } from "../quantity/quantity.js";
import { absolute } from "../quantity/temperature.js";

type Use = [node: Expression, usedAs: Quantity];

function usesInProduct({ links }: Chain, quantityAt: (node: Expression) => Quantity): Use[] {
  if (!links.some(({ operand }) => quantityAt(operand).unit.isReading)) return [];
  const uses: Use[] = [];
  const first = links[0]!.operand;
  let total = quantityAt(first);
  for (const { inverted, operand } of links.slice(1)) {
    const factor = quantityAt(operand);
    if (total.unit.isReading) uses.push([first, factorBeside(total, factor, inverted, undefined)]);
    if (factor.unit.isReading) uses.push([operand, factorBeside(factor, total, inverted, undefined)]);
    total = (inverted ? divide : multiply)(total, factor);
  }
  return uses;
}

/** The operand that a node takes in kelvin. */
function absoluteOperandOf(node: Expression): Expression | undefined {
  if (node.kind === "power") return node.base;
  if (node.kind === "negate") return node.operand;
  return node.kind === "call" && ["sqrt", "cbrt", "abs"].includes(methodOf(node.name) ?? "") ? node.args[0] : undefined;
}

export function readingsUsedIn({ values }: Outcome): Map<Expression, Quantity> {
  const quantityAt = (node: Expression): Quantity => values.get(node)!.quantity;
  const uses = values.nodes().flatMap((node): Use[] => {
    if (node.kind === "product") return usesInProduct(node, quantityAt);
    const operand = absoluteOperandOf(node);
    const quantity = operand && values.get(operand)?.quantity;
    return quantity?.unit.isReading ? [[operand!, absolute(quantity, undefined)]] : [];
  });
  return new Map(uses);
}
