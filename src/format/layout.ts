// Decides which digits a number prints with and where its point goes. Text, LaTeX and siunitx only spell the result.
import { powerOfTen } from "../number/decimal.js";
import { type Measure, isExact, roundedValue } from "../number/measure.js";
import { type RoundingOptions, roundToFigures } from "../number/rounding.js";
import { cachedByText } from "../support/cache.js";
import { SigFloatError, quote } from "../support/errors.js";
import { checkChoice } from "../support/options.js";

/** `"auto"` is plain from 1e-4 up to 1e6 where that shows the figures, and scientific elsewhere. */
export type Notation = "auto" | "plain" | "scientific" | "engineering";
export const NOTATIONS: readonly Notation[] = ["auto", "plain", "scientific", "engineering"];

/** How to print a number. */
export interface NumberOptions extends RoundingOptions {
  readonly notation?: Notation;
  /** A language tag such as `"de"`, for its decimal and thousands marks. */
  readonly locale?: string;
  /** Whether to mark thousands. */
  readonly grouping?: boolean;
}

export interface Mantissa {
  readonly integer: string;
  /** Undefined without a decimal mark; empty in `200.`. */
  readonly fraction: string | undefined;
}

export interface Layout extends Mantissa {
  readonly negative: boolean;
  readonly exponent: number | undefined;
  /** The position in `integer` of a last significant zero that the digits alone do not show. */
  readonly hiddenZero: number | undefined;
  /** The uncertainty, which shares the exponent. */
  readonly plusMinus?: Mantissa;
  /** Whether the value and its uncertainty need brackets, since something follows that is meant for both. */
  readonly isBracketed?: boolean;
}

/** The significant digits, and the power of ten of the first. */
export interface Digits {
  readonly negative: boolean;
  readonly digits: string;
  readonly exponent: number;
  readonly exact: boolean;
}

const EXACT_DIGITS = 15;
const MOST_PLAIN_ZEROS = 10;

export function digitsOf(measure: Measure, { rounding }: RoundingOptions, exactDigits: number = EXACT_DIGITS): Digits {
  const exact = isExact(measure);
  const value = exact ? roundToFigures(measure.value, exactDigits, rounding) : roundedValue(measure, rounding);
  if (value.isZero()) return { negative: false, digits: "0", exponent: exact ? 0 : -measure.place + 0, exact };
  const text = value.toExponential();
  const negative = value.isNeg();
  const shortest = text.slice(negative ? 1 : 0, text.indexOf("e")).replace(".", "");
  const figures = measure.keeps === "figures" ? measure.figures : value.e + 1 + measure.place;
  return { negative, digits: exact ? shortest : shortest.padEnd(figures, "0"), exponent: value.e, exact };
}

/** Puts the point after the digit whose power of ten is `exponent`. */
function placePoint(number: Digits, exponent: number | undefined, wholeIsClear: boolean): Layout {
  const { negative, digits, exact } = number;
  const before = number.exponent - (exponent ?? 0) + 1;
  const layout = (integer: string, fraction?: string, hiddenZero?: number): Layout => ({
    negative,
    integer,
    fraction,
    exponent,
    hiddenZero,
  });
  if (before <= 0) return layout("0", "0".repeat(-before) + digits);
  if (before < digits.length) return layout(digits.slice(0, before), digits.slice(before));
  if (digits === "0") return layout("0");
  const endsInZero = !exact && digits.endsWith("0");
  if (before === digits.length) return layout(digits, endsInZero && !wholeIsClear ? "" : undefined);
  return layout(digits.padEnd(before, "0"), undefined, endsInZero ? digits.length - 1 : undefined);
}

function isPlainSize(exponent: number): boolean {
  return exponent >= -4 && exponent <= 5;
}

/** `toTheDegree` says that a whole number beside this unit reads back as known to the ones place. */
export function layOut(number: Digits, notation: Notation | undefined, toTheDegree: boolean = false): Layout {
  checkChoice("notation", notation, NOTATIONS);
  const { digits, exponent, exact } = number;
  if (notation === "scientific") return placePoint(number, exponent, false);
  if (notation === "engineering") {
    const multiple = (digits === "0" ? Math.ceil(exponent / 3) : Math.floor(exponent / 3)) * 3 + 0;
    return placePoint(number, multiple, false);
  }
  if (notation === "plain") return placePoint(number, undefined, toTheDegree);
  const inRange = digits === "0" ? exponent <= 0 && exponent >= -MOST_PLAIN_ZEROS : isPlainSize(exponent);
  const padded = !exact && digits.length <= exponent;
  const readsBack = !padded || (!digits.endsWith("0") && !toTheDegree);
  return inRange && readsBack ? placePoint(number, undefined, toTheDegree) : placePoint(number, exponent, false);
}

function sharedExponent(leading: number, notation: Notation | undefined): number | undefined {
  checkChoice("notation", notation, NOTATIONS);
  if (notation === "engineering") return Math.floor(leading / 3) * 3 + 0;
  return notation === "plain" || (notation !== "scientific" && isPlainSize(leading)) ? undefined : leading;
}

/** The uncertainty shows where the figures end, so `200 ± 10` needs neither a closing point nor a power of ten. */
export function layOutUncertain(measure: Measure, amount: Measure, options: NumberOptions, hasUnit: boolean): Layout {
  const [value, size] = [roundedValue(measure, options.rounding), roundedValue(amount, options.rounding)];
  const exponent = sharedExponent(value.isZero() ? size.e : Math.max(value.e, size.e), options.notation);
  const [mantissa, plusMinus] = [value.abs(), size].map((each) => {
    const digits = each.times(powerOfTen(-(exponent ?? 0))).toFixed(Math.max(0, amount.place + (exponent ?? 0)));
    const [integer = "", fraction] = digits.split(".");
    return { integer, fraction };
  }) as [Mantissa, Mantissa];
  const isBracketed = hasUnit || exponent !== undefined;
  return { ...mantissa, negative: value.isNeg(), exponent, hiddenZero: undefined, plusMinus, isBracketed };
}

export interface Marks {
  readonly decimal: string;
  readonly thousands: string;
}

const ENGLISH: Marks = { decimal: ".", thousands: "," };

const marksOfLocale = cachedByText((locale: string): Marks => {
  try {
    // Without a second choice, a language that is not known would take the machine's marks.
    const parts = new Intl.NumberFormat([locale, "en"], { numberingSystem: "latn" }).formatToParts(1234567.5);
    const mark = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
    return { decimal: mark("decimal") ?? ".", thousands: mark("group") ?? " " };
  } catch {
    throw new SigFloatError("domain", `${quote(locale)} is not a locale; write a language tag such as "de" or "en-GB"`);
  }
});

export function isKnownLocale(locale: string): boolean {
  return Intl.NumberFormat.supportedLocalesOf(locale).length > 0;
}

export function marksOf({ locale }: NumberOptions): Marks {
  return locale === undefined ? ENGLISH : marksOfLocale(locale);
}

/** Joins the digits before the point, with `mark` between each three. */
export function grouped(digits: readonly string[], mark: string): string {
  return digits.map((digit, i) => (i > 0 && (digits.length - i) % 3 === 0 ? mark + digit : digit)).join("");
}
