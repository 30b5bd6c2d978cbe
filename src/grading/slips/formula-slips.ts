// The slips of the formula: a factor left out or upside down, a power left out, the wrong logarithm, and early rounding.
import { methodOf } from "../../language/functions.js";
import { isPi } from "../../language/names.js";
import { type Expression, type Factor, factorsOf, isNumber } from "../../language/syntax.js";
import { Dec, type Decimal, ONE } from "../../number/decimal.js";
import { rounded } from "../../number/measure.js";
import { simplify } from "../../quantity/convert.js";
import { withMeasure } from "../../quantity/quantity.js";
import { absolute } from "../../quantity/temperature.js";
import { type Calculation, type Site, atAll, ofNumber, quantityAt, scaledBy } from "./calculation.js";
import { type Alteration, type Change, workingAt } from "./redo.js";
import { type Conversion, factorOf } from "./unit-slips.js";

const LN_10 = new Dec(Math.LN10);

/** Changes the numbers of these nodes, as they were typed and, where that differs, as they are once converted. */
function inEitherUnit(
  sites: readonly Site[],
  change: (number: Decimal) => Decimal,
  needed: readonly Conversion[],
): Alteration[] {
  const nodes = sites.map(({ node }) => node);
  const quantities = sites.map(quantityAt);
  if (!quantities.every((each) => each !== undefined) || quantities.some(({ measure }) => measure.value.isZero()))
    return [];
  const under = (conversions: readonly Conversion[]): Alteration =>
    atAll(nodes, (quantity) => {
      const factor = factorOf(conversions, quantity.unit);
      return ofNumber((number) => change(number.times(factor)).div(factor))(absolute(quantity, undefined));
    });
  return quantities.some(({ unit }) => !factorOf(needed, unit).eq(1)) ? [under([]), under(needed)] : [under([])];
}

/** Each factor of each product, and each two in a row that make a ratio or a multiple of π. */
function factorsIn({ sites }: Calculation): Site[][] {
  return sites.flatMap(({ node, line }) => {
    const links = node.kind === "product" ? node.links : [];
    const alone = links.filter(({ operand }) => !isNumber(operand, 1)).map(({ operand }) => [operand]);
    const pairs = links.flatMap(({ inverted, operand }, i) => {
      const before = links[i - 1];
      const isPair =
        (inverted && i > 1) ||
        (!inverted && operand.kind === "name" && isPi(operand.name) && before?.operand.kind === "literal");
      return isPair && before && !before.inverted ? [[before.operand, operand]] : [];
    });
    return [...alone, ...pairs].map((factors) => factors.map((each) => ({ node: each, line })));
  });
}

/** Two of one kind, above and below the line, such as the volumes of a gas law. */
function likeRatiosIn({ sites }: Calculation): Site[][] {
  return sites.flatMap(({ node, line }) => {
    const factors = node.kind === "product" ? factorsOf(node) : [];
    const kindOf = ({ node: each }: Factor): string | undefined => quantityAt({ node: each, line })?.unit.dimension;
    const [above, below] = [1, -1].map((side) => factors.filter((each) => each.power === side && kindOf(each)));
    return above!.flatMap((top) =>
      below!
        .filter((bottom) => kindOf(bottom) === kindOf(top))
        .map((bottom) => [top, bottom].map((each) => ({ node: each.node, line }))),
    );
  });
}

/** The molar masses and mole ratios that a `to` went through, each left out (1) or upside down (2). */
function chainSlips({ sites }: Calculation, power: 1 | 2): Alteration[] {
  return sites.flatMap(({ node, line }) => {
    const working = workingAt(node, line);
    const ratios =
      working?.kind === "crossing"
        ? working.chain.map(({ top, bottom }) => top.measure.value.div(bottom.measure.value))
        : [];
    return ratios.map((ratio) => atAll([node], scaledBy(ratio.pow(-power))));
  });
}

export function missingFactorSlips(calculation: Calculation, needed: readonly Conversion[]): Alteration[] {
  const typed = factorsIn(calculation).flatMap((sites) => inEitherUnit(sites, (number) => new Dec(number.s), needed));
  return [...typed, ...chainSlips(calculation, 1)];
}

export function invertedSlips(calculation: Calculation, needed: readonly Conversion[]): Alteration[] {
  const inverse = (number: Decimal): Decimal => ONE.div(number);
  const quotients = calculation.sites.filter(
    ({ node }) => node.kind === "product" && node.links.some(({ inverted }) => inverted),
  );
  const typed = [...factorsIn(calculation), ...likeRatiosIn(calculation), ...quotients.map((site) => [site])];
  return [...typed.flatMap((sites) => inEitherUnit(sites, inverse, needed)), ...chainSlips(calculation, 2)];
}

export function missingPowerSlips({ sites }: Calculation, needed: readonly Conversion[]): Alteration[] {
  return sites.flatMap((site) => {
    const { node, line } = site;
    const method = node.kind === "call" ? methodOf(node.name) : undefined;
    if (method === "sqrt" || method === "cbrt")
      return atAll([node], (root) => ofNumber((number) => number.pow(method === "sqrt" ? 2 : 3))(simplify(root)));
    if (node.kind !== "power" || node.exponent.kind !== "literal" || baseOf(node)) return [];
    const [base, power] = [quantityAt({ node: node.base, line }), quantityAt(site)];
    if (!base || !power || power.measure.value.isZero()) return [];
    const number = absolute(base, undefined).measure.value;
    const converted = number.times(factorOf(needed, base.unit)).div(factorOf(needed, power.unit));
    return (converted.eq(number) ? [number] : [number, converted]).map((each) =>
      atAll(
        [node],
        ofNumber(() => each),
      ),
    );
  });
}

function baseOf(node: Expression): "e" | "ten" | undefined {
  const method = node.kind === "call" ? methodOf(node.name) : undefined;
  if (method === "exp" || method === "exp10") return method === "exp" ? "e" : "ten";
  if (node.kind !== "power") return undefined;
  if (node.base.kind === "name" && node.base.name === "e") return "e";
  return isNumber(node.base, 10) ? "ten" : undefined;
}

export function logBaseSlips({ sites }: Calculation): Alteration[] {
  const changes = sites.flatMap(({ node }): [Expression, Change][] => {
    const [method, base] = [node.kind === "call" ? methodOf(node.name) : undefined, baseOf(node)];
    const factor = method === "log10" || base === "e" ? LN_10 : ONE.div(LN_10);
    if (method === "log10" || method === "ln") return [[node, scaledBy(factor)]];
    const exponent = node.kind === "power" ? node.exponent : node.kind === "call" ? node.args[0] : undefined;
    // The 10^3 of a typed number is no antilogarithm.
    return base && exponent && !(exponent.kind === "literal" && exponent.whole) ? [[exponent, scaledBy(factor)]] : [];
  });
  const each = changes.length > 1 ? changes.map((change) => [change]) : [];
  return changes.length > 0 ? [changes, ...each].map((some) => ({ at: new Map(some) })) : [];
}

/** At the end of each line, and after each operation. */
export function earlyRoundingSlips({ lines, sites }: Calculation): Alteration[] {
  const round: Change = (quantity) => withMeasure(quantity, rounded(quantity.measure));
  const result: Alteration["result"] = (quantity, { isGiven }) => (isGiven ? quantity : round(quantity));
  const operations = sites
    .filter(({ node }) => node.kind !== "name" && node.kind !== "literal")
    .map(({ node }) => node);
  const afterEach = { ...atAll(operations, round), result };
  return [
    ...(lines.filter(({ entry }) => !entry.isGiven).length > 1 ? [{ result }] : []),
    afterEach,
    { ...afterEach, eachFactor: round },
  ];
}
