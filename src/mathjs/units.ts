// Between our units and mathjs's. A name carries over only where both give it the same size.
import type { MathJsInstance, Unit as MathjsUnit } from "mathjs" with { "resolution-mode": "import" };
import { type Operand, SigFloat, unwrap } from "../api/sigfloat.js";
import { Dec, type Decimal, ONE, isDecimal } from "../number/decimal.js";
import { fromJavaScript, intendedValue } from "../number/from-javascript.js";
import { exactly } from "../number/measure.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { rescale } from "../quantity/rescale.js";
import { SigFloatError, quote } from "../support/errors.js";
import { type Definition, definitionOf, findDefinition, madeUpDefinition } from "../units/definitions.js";
import { dimensionKey } from "../units/dimensions.js";
import { simplifyUnit } from "../units/simplify.js";
import { ANGLES, type Term, unitAsNamed, unitOfTerms } from "../units/unit.js";

/** The parts of a mathjs unit that its types leave out. */
interface Component {
  readonly unit: { readonly name: string; readonly value: unknown; readonly dimensions: readonly number[] };
  readonly prefix: { readonly name: string; readonly value: number };
  readonly power: number;
}

/** In the order of mathjs's dimensions. Bits and users' own come after them. */
const BASES = ["kg", "m", "s", "A", "K", "cd", "mol", "rad"];
const THEIR_NAMES: Readonly<Record<string, string>> = {
  "°C": "degC",
  "°F": "degF",
  Å: "angstrom",
  yr: "year",
  rev: "cycle",
  Btu: "BTU",
};
const FLOAT_DIGITS = 15;
const SAME_SIZE = 1e-14;
/** mathjs rounds some sizes, such as mmHg's. The value is kept, and shown in our unit of that name. */
const ROUGHLY_SAME_SIZE = 1e-3;

function componentsOf(unit: MathjsUnit): readonly Component[] {
  return (unit as unknown as { units: Component[] }).units;
}

export function isMathjsUnit(value: unknown): value is MathjsUnit {
  return (value as { isUnit?: boolean } | null)?.isUnit === true;
}

/** A number, BigNumber, bigint or Fraction. */
export function decimalOf(value: unknown): Decimal | undefined {
  if (typeof value === "number") return intendedValue(value);
  if (typeof value === "bigint" || isDecimal(value)) return fromJavaScript(value);
  const fraction = value as { isFraction?: boolean; s: bigint; n: bigint; d: bigint } | null;
  return fraction?.isFraction ? new Dec(String(fraction.s * fraction.n)).div(String(fraction.d)) : undefined;
}

/** mathjs stores a unit's value in SI, so a float comes back with noise in its last digits. */
function denoised(value: unknown): Decimal {
  const decimal = decimalOf(value);
  if (!decimal) throw new SigFloatError("domain", "only a mathjs unit with a real value can become a SigFloat");
  return typeof value === "number" ? decimal.toSignificantDigits(FLOAT_DIGITS) : decimal;
}

function sizeOf({ unit, prefix }: Component): Decimal {
  return denoised(unit.value).times(prefix.value);
}

function matches(component: Component, { dimension, factor, root }: Definition, tolerance: number): boolean {
  const { dimensions } = component.unit;
  const bases = new Map(
    BASES.slice(0, -1)
      .map((base, i) => [base, dimensions[i]!] as const)
      .filter(([, power]) => power !== 0),
  );
  const isAngle = dimensions[BASES.length - 1] !== 0;
  return (
    dimensionKey(bases) === dimension &&
    isAngle === ANGLES.includes(root) &&
    sizeOf(component).div(factor).minus(1).abs().lt(tolerance)
  );
}

/** One of their units as a factor and some of ours. */
function translate(component: Component): [factor: Decimal, terms: Term[]] {
  const { unit, prefix } = component;
  if (unit.dimensions.slice(BASES.length).some((power) => power !== 0))
    return [new Dec(prefix.value), [[madeUpDefinition(unit.name), 1]]];
  const ours = findDefinition(
    Object.keys(THEIR_NAMES).find((symbol) => THEIR_NAMES[symbol] === unit.name) ?? prefix.name + unit.name,
  );
  if (ours && matches(component, ours, ROUGHLY_SAME_SIZE)) {
    return [matches(component, ours, SAME_SIZE) ? ONE : sizeOf(component).div(ours.factor), [[ours, 1]]];
  }
  const inBases = unitOfTerms(BASES.map((base, i) => [definitionOf(base), unit.dimensions[i]!]));
  const named = simplifyUnit(inBases);
  return [rescale(exactly(sizeOf(component)), inBases, named).value, [...named.terms]];
}

/** A unit without a value counts as one of itself. */
export function quantityOfUnit(unit: MathjsUnit): Quantity {
  let value = unit.value === null ? ONE : denoised(unit.toNumeric());
  const terms = componentsOf(unit).flatMap((component) => {
    const [factor, ours] = translate(component);
    value = value.times(factor.pow(component.power));
    return ours.map(([definition, power]): Term => [definition, power * component.power]);
  });
  return quantityOf(exactly(value), unitAsNamed(terms));
}

/** Converts a mathjs unit. It is exact, as mathjs's numbers are, unless `sigFigs` is given. */
export function fromMathjsUnit(unit: MathjsUnit, { sigFigs }: { readonly sigFigs?: number } = {}): SigFloat {
  if (!isMathjsUnit(unit)) throw new SigFloatError("syntax", `expected a mathjs unit, but got ${quote(unit)}`);
  const made = SigFloat.wrap(quantityOfUnit(unit));
  return sigFigs === undefined ? made : made.withSigFigs(sigFigs);
}

function theirName({ symbol }: Definition): string {
  return THEIR_NAMES[symbol] ?? symbol.replace("µ", "u").replace("Ω", "ohm");
}

function theirComponent(definition: Definition, math: MathJsInstance): Component | undefined {
  try {
    const components = componentsOf(math.unit(theirName(definition)));
    return components.length === 1 ? components[0] : undefined;
  } catch {
    return undefined;
  }
}

/** The unit itself if mathjs agrees on it, or else its SI equivalent. */
function sharedTerms(definition: Definition, math: MathJsInstance): readonly Term[] {
  const theirs = theirComponent(definition, math);
  if (theirs && (definition.madeUp || matches(theirs, definition, SAME_SIZE))) return [[definition, 1]];
  if (definition.madeUp)
    throw new SigFloatError(
      "unknown-unit",
      `mathjs has no unit ${quote(definition.symbol)}; define it with math.createUnit`,
    );
  const bases = [...definition.dimensions].map(([base, power]): Term => [definitionOf(base), power]);
  const named = simplifyUnit(unitOfTerms(bases)).terms;
  return ANGLES.includes(definition.root) ? [[definitionOf("rad"), 1], ...bases] : named;
}

/** Converts to a mathjs unit with the unrounded value. The figures are lost, since mathjs has none. */
export function toMathjsUnit(quantity: Operand, math: MathJsInstance): MathjsUnit {
  if (typeof math?.unit !== "function")
    throw new SigFloatError("domain", "toMathjsUnit takes the mathjs instance second");
  const { measure, unit } = unwrap(quantity);
  const shared = unit.terms.flatMap(([definition, power]) =>
    sharedTerms(definition, math).map(([each, times]): Term => [each, power * times]),
  );
  const target = unitAsNamed(shared);
  const converted = SigFloat.wrap(quantityOf(rescale(exactly(measure.value), unit, target)));
  const value =
    math.config({}).number === "BigNumber" ? math.bignumber(converted.value.toString()) : converted.toNumber();
  const text = target.terms
    .map(([definition, power]) => theirName(definition) + (power === 1 ? "" : `^${power}`))
    .join(" ");
  return text === "" ? math.unit(value) : math.unit(value, text);
}
