// Between our units and mathjs's. A name carries over only where both give it the same size.
import type { MathJsInstance, Unit as MathjsUnit } from "mathjs" with { "resolution-mode": "import" };
import { type Operand, SigFloat, unwrap } from "../api/sigfloat.js";
import { Dec, type Decimal, ONE, isDecimal } from "../number/decimal.js";
import { fromJavaScript, intendedValue } from "../number/from-javascript.js";
import { exactly } from "../number/measure.js";
import { type Quantity, quantityOf } from "../quantity/quantity.js";
import { rescale } from "../quantity/rescale.js";
import { SigFloatError, quote } from "../support/errors.js";
import { type Definition, UNIT_ROWS, definitionOf, findDefinition, madeUpDefinition } from "../units/definitions.js";
import { dimensionKey } from "../units/dimensions.js";
import { simplifyUnit } from "../units/simplify.js";
import { ANGLES, type Term, type Unit, unitAsNamed, unitOfTerms } from "../units/unit.js";

/** The parts of a mathjs unit that its types leave out. */
interface Component {
  readonly unit: {
    readonly name: string;
    readonly value: unknown;
    readonly offset: number;
    readonly dimensions: readonly number[];
  };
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

/** Whether their unit is ours, or ours to a power. */
function matches(component: Component, ours: Definition, tolerance: number, power: number = 1): boolean {
  const { dimensions, offset } = component.unit;
  const bases = new Map(
    BASES.slice(0, -1)
      .map((base, i) => [base, dimensions[i]! / power] as const)
      .filter(([, exponent]) => exponent !== 0),
  );
  const isAngle = dimensions[BASES.length - 1] !== 0;
  return (
    dimensionKey(bases) === ours.dimension &&
    isAngle === ANGLES.includes(ours.root) &&
    offset === (ours.offset?.toNumber() ?? 0) &&
    sizeOf(component).div(ours.factor.pow(power)).minus(1).abs().lt(tolerance)
  );
}

function isUsersOwn({ unit }: Component): boolean {
  return unit.dimensions.slice(BASES.length).some((power) => power !== 0);
}

function namesake(component: Component): Definition | undefined {
  const { unit, prefix } = component;
  const symbol = Object.keys(THEIR_NAMES).find((each) => THEIR_NAMES[each] === unit.name);
  const ours = findDefinition(symbol ?? prefix.name + unit.name);
  return ours && matches(component, ours, ROUGHLY_SAME_SIZE) ? ours : undefined;
}

/** One of their units as a factor and some of ours. */
function translate(component: Component): [factor: Decimal, terms: Term[]] {
  const { unit, prefix } = component;
  if (isUsersOwn(component)) return [new Dec(prefix.value), [[madeUpDefinition(unit.name), 1]]];
  const ours = namesake(component);
  if (ours) return [matches(component, ours, SAME_SIZE) ? ONE : sizeOf(component).div(ours.factor), [[ours, 1]]];
  if (unit.offset !== 0)
    throw new SigFloatError("unknown-unit", `a SigFloat has no scale ${quote(unit.name)}; convert it in mathjs first`);
  const inBases = unitOfTerms(BASES.map((base, i) => [definitionOf(base), unit.dimensions[i]!]));
  const named = simplifyUnit(inBases);
  return [rescale(exactly(sizeOf(component)), inBases, named).value, [...named.terms]];
}

/** What their unit may be under another spelling: `sqft` and `cm3` are powers, and `poundmass` is one of our rows. */
function otherSpellings({ unit, prefix }: Component): Term[] {
  const length = findDefinition(prefix.name + unit.name.replace(/^sq|^cu|[23]$/, ""));
  const powers = length ? [2, 3].map((power): Term => [length, power]) : [];
  // A step of Rankine is as large as a change in °F, but it is a reading.
  const rows = UNIT_ROWS.filter(({ symbol }) => !symbol.startsWith("Δ"));
  return [...powers, ...rows.map(({ symbol }): Term => [definitionOf(symbol), 1])];
}

/** Our terms for just this unit, with no factor left over. */
function termsFor(component: Component): Term[] {
  const [factor, terms] = translate(component);
  if (namesake(component) || factor.minus(1).abs().lt(SAME_SIZE)) return terms;
  const respelled = otherSpellings(component).find(([ours, power]) => matches(component, ours, SAME_SIZE, power));
  if (respelled && !isUsersOwn(component)) return [respelled];
  const name = component.prefix.name + component.unit.name;
  const ours = findDefinition(name);
  const advice = ours
    ? `mathjs gives it another size than our ${ours.symbol}; write "${ours.symbol}" in quotes for ours`
    : "use toMathjsUnit to convert the value without its figures";
  throw new SigFloatError("unknown-unit", `a SigFloat cannot be in mathjs's ${quote(name)}: ${advice}`);
}

/** A unit that is asked for, as after `to`. Unlike a value, it cannot turn into SI, so one that we lack is refused. */
export function unitAskedFor(unit: MathjsUnit): Unit {
  if (unit.value !== null && !denoised(unit.toNumeric()).eq(1))
    throw new SigFloatError("domain", `expected a unit without a value, not ${unit.toString()}`);
  return unitAsNamed(
    componentsOf(unit).flatMap((component) =>
      termsFor(component).map(([definition, power]): Term => [definition, power * component.power]),
    ),
  );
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
  const isOutsideSI = [...definition.dimensions.keys()].some((base) => !BASES.includes(base)) || definition.madeUp;
  if (theirs && (isOutsideSI || matches(theirs, definition, SAME_SIZE))) return [[definition, 1]];
  if (isOutsideSI)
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
