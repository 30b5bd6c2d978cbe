import { ATOMIC_WEIGHTS, type WeightOptions } from "../chemistry/elements.js";
import { quantityLatex } from "../format/latex.js";
import { quantitySiunitx } from "../format/siunitx.js";
import { type FormatOptions, type LabelOptions, type PrintOptions, quantityText } from "../format/text.js";
import { type Decimal, isDecimal } from "../number/decimal.js";
import { fromJavaScript, intendedValue } from "../number/from-javascript.js";
import {
  type Measure,
  asPrinted,
  checkFigures,
  exactly,
  isExact,
  rounded,
  toFigures,
  toChosenPlace,
} from "../number/measure.js";
import type { RoundingMode, RoundingOptions } from "../number/rounding.js";
import { PROPAGATIONS } from "../number/uncertainty/uncertainty.js";
import { closeTo, compare, equals } from "../quantity/compare.js";
import { simplify } from "../quantity/convert.js";
import { FUNCTIONS, type FunctionName, raiseQuantity } from "../quantity/functions.js";
import { type SigFloatJSON, fromJson, toJson } from "../quantity/json.js";
import { type UncertaintyOptions, addedUpBy, plusMinusOf, withPlusMinus } from "../quantity/plus-minus.js";
import { divide, keepPlace, multiply, negate } from "../quantity/products.js";
import { type Quantity, quantityOf, withMeasure } from "../quantity/quantity.js";
import { type RandomOptions, randomBetween } from "../quantity/random.js";
import { readQuantity } from "../quantity/read-quantity.js";
import { convertSubstance } from "../quantity/substance/convert-substance.js";
import { add, subtract } from "../quantity/sums.js";
import { recogniseAcrossCopies } from "../support/copies.js";
import { SigFloatError, quote } from "../support/errors.js";
import type { NoteOptions } from "../support/notes.js";
import { checkChoice } from "../support/options.js";
import { type UnitMap, parseTaggedUnit } from "../units/read/parse-unit.js";
import { substanceOf } from "../units/tag.js";
import { NO_UNIT, shownTerms } from "../units/unit.js";

/** Text is a measurement, and a JavaScript number or a `Decimal` is exact. */
export type Operand = SigFloat | string | number | bigint | Decimal;

/** Options of `mul` and `div`. */
export interface ProductOptions extends NoteOptions {
  /** `"precision"` keeps the decimal place when the other operand is exact: 1.200 × 100 is `120.000`. */
  readonly keep?: "sigFigs" | "precision";
}

/** How near `closeTo` wants two values to be. Meeting either bound is enough. */
export interface Tolerance {
  /** A fraction of the larger value. The default is 1e-9 when no bound is given. */
  readonly relative?: number;
  /** A difference. A bare number counts in this quantity's unit. */
  readonly absolute?: Operand;
}

// A registered symbol, so that two copies of this library recognise each other's values.
const QUANTITY: unique symbol = Symbol.for("sigfloat.quantity");

/** An immutable decimal that knows its significant figures and its units. Make one with {@link sf} or {@link exact}. */
export class SigFloat {
  /** @internal */
  readonly [QUANTITY]: Quantity;

  /** @hidden */
  private constructor(quantity: Quantity) {
    if (!(quantity as Partial<Quantity> | undefined)?.measure)
      throw new SigFloatError("syntax", 'make a SigFloat with sf("2.50 g")');
    this[QUANTITY] = quantity;
    Object.freeze(this);
  }

  /** @internal */
  static wrap(quantity: Quantity): SigFloat {
    return new SigFloat(quantity);
  }

  /** Whether a value is a `SigFloat`, even one from another copy of the library. */
  static isSigFloat(value: unknown): value is SigFloat {
    return typeof value === "object" && value !== null && QUANTITY in value && "toJSON" in value;
  }

  /** Restores what {@link toJSON} stored, from the object or its JSON text. */
  static fromJSON(json: unknown): SigFloat {
    return new SigFloat(fromJson(json));
  }

  /** A value from `low` to `high`, both included, at the decimal place of the bounds. */
  static random(low: Operand, high: Operand, options?: RandomOptions): SigFloat {
    return new SigFloat(randomBetween(unwrap(low), unwrap(high), options?.rng));
  }

  /** The unrounded value, guard digits and all. */
  get value(): Decimal {
    return this[QUANTITY].measure.value;
  }

  /** The number of significant figures; `Infinity` when exact. */
  get sigFigs(): number {
    return asPrinted(this[QUANTITY].measure).figures;
  }

  /** The decimal place of the last significant digit: 2 for hundredths, -2 for hundreds, `Infinity` when exact. */
  get precision(): number {
    return asPrinted(this[QUANTITY].measure).place + 0;
  }

  /** Whether this is a count or a definition, which limits no result. */
  get isExact(): boolean {
    return isExact(this[QUANTITY].measure);
  }

  /** Each unit's symbol and power. */
  get units(): UnitMap {
    return Object.freeze(Object.fromEntries(shownTerms(this[QUANTITY].unit)));
  }

  /** The powers of the SI base units (`m`, `kg`, `s`, `A`, `K`, `mol`, `cd`) and of any made-up units. */
  get dimensions(): UnitMap {
    return Object.freeze(Object.fromEntries(this[QUANTITY].unit.dimensions));
  }

  /** What it is of: the `NaCl` of `25.0 g NaCl`, for as long as arithmetic leaves no doubt about that. */
  get substance(): string | undefined {
    return substanceOf(this[QUANTITY].tag);
  }

  /** What follows its ±, in the same unit and with its own guard digits. Undefined if it has none. */
  get uncertainty(): SigFloat | undefined {
    const amount = plusMinusOf(this[QUANTITY]);
    return amount && new SigFloat(amount);
  }

  /** Whether it prints as zero. */
  isZero(): boolean {
    return asPrinted(this[QUANTITY].measure).printsZero;
  }

  /** The unrounded value as a JavaScript number, in `unit` if one is given. */
  toNumber(unit?: string | UnitMap): number {
    const { value } = unit === undefined ? this : this.to(unit);
    const number = value.toNumber();
    if (Number.isFinite(number) && (number !== 0 || value.isZero())) return number;
    throw new SigFloatError(
      "limit",
      `${this.toString()} does not fit in a JavaScript number; use its value, a Decimal`,
    );
  }

  /** The sum, in this quantity's unit and to the coarser decimal place. */
  add(other: Operand, options?: NoteOptions): SigFloat {
    return new SigFloat(add(this[QUANTITY], unwrap(other, options), options?.onNote));
  }

  /** The difference, in this quantity's unit and to the coarser decimal place. */
  sub(other: Operand, options?: NoteOptions): SigFloat {
    return new SigFloat(subtract(this[QUANTITY], unwrap(other, options), options?.onNote));
  }

  /** The product, with the fewer figures. */
  mul(other: Operand, options?: ProductOptions): SigFloat {
    const factor = unwrap(other, options);
    return this.#keeping(multiply(this[QUANTITY], factor, options?.onNote), factor, options?.keep);
  }

  /** The quotient, with the fewer figures. */
  div(other: Operand, options?: ProductOptions): SigFloat {
    const divisor = unwrap(other, options);
    return this.#keeping(divide(this[QUANTITY], divisor, options?.onNote), divisor, options?.keep);
  }

  #keeping(result: Quantity, other: Quantity, keep: ProductOptions["keep"]): SigFloat {
    checkChoice("keep", keep, ["sigFigs", "precision"]);
    if (keep !== "precision") return new SigFloat(result);
    if (!isExact(other.measure))
      throw new SigFloatError("domain", 'keep: "precision" needs an exact number as the other operand');
    return new SigFloat(keepPlace(result, this[QUANTITY]));
  }

  /** A measured base keeps its figures. An exact one gets a figure for each decimal place of a measured exponent. */
  pow(exponent: Operand, options?: NoteOptions): SigFloat {
    const times = unwrap(typeof exponent === "number" ? intendedValue(exponent) : exponent, options);
    return new SigFloat(raiseQuantity(this[QUANTITY], times, options?.onNote));
  }

  /** The negative. A temperature reading becomes kelvin first. */
  neg(options?: NoteOptions): SigFloat {
    return new SigFloat(negate(this[QUANTITY], options?.onNote));
  }

  #apply(name: FunctionName, options?: NoteOptions): SigFloat {
    return new SigFloat(FUNCTIONS[name](this[QUANTITY], options?.onNote));
  }

  /** The magnitude. A temperature reading becomes kelvin first. */
  abs(options?: NoteOptions): SigFloat {
    return this.#apply("abs", options);
  }

  /** The square root, with the same figures. */
  sqrt(options?: NoteOptions): SigFloat {
    return this.#apply("sqrt", options);
  }

  /** The cube root, with the same figures. */
  cbrt(options?: NoteOptions): SigFloat {
    return this.#apply("cbrt", options);
  }

  /** e to this power, with a figure for each decimal place. */
  exp(options?: NoteOptions): SigFloat {
    return this.#apply("exp", options);
  }

  /** 10 to this power, with a figure for each decimal place. */
  exp10(options?: NoteOptions): SigFloat {
    return this.#apply("exp10", options);
  }

  /** The natural logarithm, with a decimal place for each figure. A concentration counts in mol/L. */
  ln(): SigFloat {
    return this.#apply("ln");
  }

  /** The common logarithm, with a decimal place for each figure. A concentration counts in mol/L. */
  log10(): SigFloat {
    return this.#apply("log10");
  }

  /** The sine of an angle. */
  sin(): SigFloat {
    return this.#apply("sin");
  }

  /** The cosine of an angle. */
  cos(): SigFloat {
    return this.#apply("cos");
  }

  /** The tangent of an angle. */
  tan(): SigFloat {
    return this.#apply("tan");
  }

  /** The secant of an angle. */
  sec(): SigFloat {
    return this.#apply("sec");
  }

  /** The cosecant of an angle. */
  csc(): SigFloat {
    return this.#apply("csc");
  }

  /** The cotangent of an angle. */
  cot(): SigFloat {
    return this.#apply("cot");
  }

  /** The inverse sine, in rad. */
  asin(): SigFloat {
    return this.#apply("asin");
  }

  /** The inverse cosine, in rad. */
  acos(): SigFloat {
    return this.#apply("acos");
  }

  /** The inverse tangent, in rad. */
  atan(): SigFloat {
    return this.#apply("atan");
  }

  /** The inverse secant, in rad. */
  asec(): SigFloat {
    return this.#apply("asec");
  }

  /** The inverse cosecant, in rad. */
  acsc(): SigFloat {
    return this.#apply("acsc");
  }

  /** The inverse cotangent, in rad. */
  acot(): SigFloat {
    return this.#apply("acot");
  }

  /** The hyperbolic sine. */
  sinh(): SigFloat {
    return this.#apply("sinh");
  }

  /** The hyperbolic cosine. */
  cosh(): SigFloat {
    return this.#apply("cosh");
  }

  /** The hyperbolic tangent. */
  tanh(): SigFloat {
    return this.#apply("tanh");
  }

  /** The hyperbolic secant. */
  sech(): SigFloat {
    return this.#apply("sech");
  }

  /** The hyperbolic cosecant. */
  csch(): SigFloat {
    return this.#apply("csch");
  }

  /** The hyperbolic cotangent. */
  coth(): SigFloat {
    return this.#apply("coth");
  }

  /** The inverse hyperbolic sine. */
  asinh(): SigFloat {
    return this.#apply("asinh");
  }

  /** The inverse hyperbolic cosine. */
  acosh(): SigFloat {
    return this.#apply("acosh");
  }

  /** The inverse hyperbolic tangent. */
  atanh(): SigFloat {
    return this.#apply("atanh");
  }

  /** The inverse hyperbolic secant. */
  asech(): SigFloat {
    return this.#apply("asech");
  }

  /** The inverse hyperbolic cosecant. */
  acsch(): SigFloat {
    return this.#apply("acsch");
  }

  /** The inverse hyperbolic cotangent. */
  acoth(): SigFloat {
    return this.#apply("acoth");
  }

  /** The same quantity in another unit. One with a substance also goes between mass, amount and count. */
  to(unit: string | UnitMap, options?: NoteOptions & WeightOptions): SigFloat {
    const { onNote, atomicWeights } = options ?? {};
    checkChoice("atomicWeights", atomicWeights, ATOMIC_WEIGHTS);
    return new SigFloat(
      convertSubstance(this[QUANTITY], parseTaggedUnit(unit, onNote), { atomicWeights }, onNote).quantity,
    );
  }

  /** The same quantity in the unit that a person would write: `kg·m/s²` becomes `N`. */
  simplify(): SigFloat {
    return new SigFloat(simplify(this[QUANTITY]));
  }

  #with(measure: Measure): SigFloat {
    return new SigFloat(withMeasure(this[QUANTITY], measure));
  }

  /** Drops the guard digits. */
  round(mode?: RoundingMode): SigFloat {
    return this.#with(rounded(this[QUANTITY].measure, mode));
  }

  /** The same value, guard digits and all, with this many significant figures in place of any ±. */
  withSigFigs(figures: number): SigFloat {
    return this.#with(toFigures(this.value, figures === Infinity ? figures : checkFigures(figures)));
  }

  /** The same value, guard digits and all, known to this decimal place in place of any ±. */
  withPrecision(place: number): SigFloat {
    return this.#with(place === Infinity ? exactly(this.value) : toChosenPlace(this.value, place));
  }

  /** The same value as a new measurement ± `amount`. A bare number counts in this unit, and `"5 %"` is relative. */
  withUncertainty(amount: Operand, options?: UncertaintyOptions): SigFloat {
    checkChoice("propagation", options?.propagation, PROPAGATIONS);
    const typed = typeof amount === "string" ? readQuantity(amount, NO_UNIT, {}) : undefined;
    const measured = withPlusMinus(this[QUANTITY], typed?.quantity ?? unwrap(amount), typed?.placeholders);
    return new SigFloat(addedUpBy(measured, options?.propagation));
  }

  /** -1, 0 or 1, as this rounded value is below, at or above the other, in a common unit. */
  compare(other: Operand, options?: RoundingOptions): -1 | 0 | 1 {
    return compare(this[QUANTITY], unwrap(other), options?.rounding);
  }

  /** Whether the rounded values, their significance and any ± are the same. Unlike dimensions are never equal. */
  equals(other: Operand, options?: RoundingOptions): boolean {
    return equals(this[QUANTITY], unwrap(other), options?.rounding);
  }

  /** Whether this rounded value is below the other. */
  lt(other: Operand, options?: RoundingOptions): boolean {
    return this.compare(other, options) < 0;
  }

  /** Whether this rounded value is at or below the other. */
  lte(other: Operand, options?: RoundingOptions): boolean {
    return this.compare(other, options) <= 0;
  }

  /** Whether this rounded value is above the other. */
  gt(other: Operand, options?: RoundingOptions): boolean {
    return this.compare(other, options) > 0;
  }

  /** Whether this rounded value is at or above the other. */
  gte(other: Operand, options?: RoundingOptions): boolean {
    return this.compare(other, options) >= 0;
  }

  /** Whether the unrounded values are within a tolerance of each other. */
  closeTo(other: Operand, tolerance?: Tolerance): boolean {
    const { absolute, relative = absolute === undefined ? 1e-9 : 0 } = tolerance ?? {};
    if (typeof relative !== "number" || !(relative >= 0 && relative < Infinity)) {
      throw new SigFloatError("domain", `relative must be a number from 0 up, not ${quote(relative)}`);
    }
    const margin = absolute === undefined ? undefined : unwrap(absolute);
    const inOwnUnit = margin?.unit === NO_UNIT ? withMeasure(this[QUANTITY], margin.measure) : margin;
    return closeTo(this[QUANTITY], unwrap(other), relative, inOwnUnit);
  }

  /** Text that `sf` reads back with the same figures and units. */
  toString(): string {
    return quantityText(this[QUANTITY]);
  }

  /** Text in a chosen notation, rounding mode, locale or unit style. */
  format(options?: FormatOptions): string {
    return quantityText(this[QUANTITY], options ?? {});
  }

  /** ASCII LaTeX for math mode, which needs no package. */
  toLatex(options?: LabelOptions): string {
    return quantityLatex(this[QUANTITY], options ?? {});
  }

  /** A `\qty` command for siunitx 3, or `\num` for a pure number. */
  toSiunitx(options?: PrintOptions): string {
    return quantitySiunitx(this[QUANTITY], options ?? {});
  }

  /** Everything about the quantity, for {@link SigFloat.fromJSON}. */
  toJSON(): SigFloatJSON {
    return toJson(this[QUANTITY]);
  }

  /** Prints in a template or beside text, and refuses JavaScript's arithmetic, which would drop figures and units. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint !== "number") return this.toString();
    throw new SigFloatError(
      "syntax",
      "JavaScript's operators cannot keep figures and units; use q.mul(2), calc`${q} * 2` or q.toNumber()",
    );
  }

  /** mathjs copies the elements of a matrix with this. @internal */
  clone(): SigFloat {
    return this;
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `SigFloat(${this.toString()}${this.isExact ? ", exact" : ""})`;
  }
}

// Bundlers rename classes, and mathjs names a value's type after its class.
Object.defineProperty(SigFloat, "name", { value: "SigFloat" });
recogniseAcrossCopies(SigFloat, "SigFloat");

/** Another copy has its own unit table, so its quantities cannot be used as they are. */
function isFromThisCopy(operand: Operand): operand is SigFloat {
  return typeof operand === "object" && operand?.constructor === SigFloat;
}

/** @internal */
export function unwrap(operand: Operand, options?: NoteOptions): Quantity {
  if (isFromThisCopy(operand)) return operand[QUANTITY];
  if (typeof operand === "string") return readQuantity(operand, NO_UNIT, options ?? {}).quantity;
  if (typeof operand === "number" || typeof operand === "bigint" || isDecimal(operand))
    return quantityOf(exactly(fromJavaScript(operand)));
  if (SigFloat.isSigFloat(operand)) return fromJson((operand as SigFloat).toJSON());
  throw new SigFloatError("syntax", `expected a SigFloat, text or a number, but got ${quote(operand)}`);
}
