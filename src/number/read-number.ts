// Reads one unsigned number as people type it:
//
//   number   = digits, with marks for thousands and decimals, then an optional exponent | a mixed number: 3 1/2, 3½
//   exponent = e-3 | E-3 | x 10^-3 | *10**-3 | ×10^(-3) | ·10⁻³
import { RAISED_INTEGER, comesNext, fromSuperscript, isDigit, matchAt } from "../support/characters.js";
import { SigFloatError, type Span, locate, quote } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { type NoteOptions, info, warning } from "../support/notes.js";
import { checkChoice, checkOptions } from "../support/options.js";
import { outOfRange, scaledInteger } from "./decimal.js";
import { type Measure, toPlace } from "./measure.js";
import { readMixedNumber } from "./number-words.js";

/** How to read numbers from text. */
export interface ReadingOptions extends NoteOptions {
  /** Whether the zeros of `200` are figures. By default they only hold the place. */
  readonly trailingZeros?: "placeholders" | "significant";
  /** Decides `1,234` and `1.234`. A mark that cannot separate thousands is a decimal mark under either setting. */
  readonly decimalMark?: "." | ",";
  /** Makes each warning an `ambiguous` error. */
  readonly strict?: boolean;
}

export const TRAILING_ZEROS = ["placeholders", "significant"] as const;
export const DECIMAL_MARKS = [".", ","] as const;

export function checkReadingOptions(options: ReadingOptions): void {
  checkOptions(options);
  const { trailingZeros, decimalMark, strict } = options;
  checkChoice("trailingZeros", trailingZeros, TRAILING_ZEROS);
  checkChoice("decimalMark", decimalMark, DECIMAL_MARKS);
  if (strict !== undefined && typeof strict !== "boolean")
    throw new SigFloatError("domain", `strict must be true or false, not ${quote(strict)}`);
}

/** Where a number stands: on its own, in a calculation, among a function's arguments, or as a power. */
export type NumberPosition = "alone" | "operand" | "argument" | "power";

export interface TypedNumber {
  readonly measure: Measure;
  readonly end: number;
  /** Typed with neither a decimal mark nor an exponent. */
  readonly whole: boolean;
  /** How many trailing zeros were taken as placeholders. */
  readonly placeholders: number;
  /** Typed as a whole number and a fraction. */
  readonly isMixed?: boolean;
  /** The power of ten that it was typed with. */
  readonly power?: number;
}

interface Mantissa {
  readonly integer: string;
  /** Undefined without a decimal mark; empty in `200.`. */
  readonly fraction: string | undefined;
}

const SPACED_INTEGER = String.raw`[1-9]\d{0,2}(?:[ ']\d{3}(?!\d)){1,20}`;
const SPACED_FRACTION = String.raw`(?:(?<=[.,]\d{3})(?: \d{3}(?![\d.,])){0,20}(?: \d{1,2}(?![\d.,/^⁰¹²³⁴-⁹⁻]))?)?`;
const digitsWith = (marks: string): RegExp =>
  new RegExp(String.raw`(?:${SPACED_INTEGER}|\d*)(?:[${marks}]\d+){0,20}${SPACED_FRACTION}\.?`, "y");
const DIGITS = digitsWith(".,");
const DIGITS_WITHOUT_COMMA = digitsWith(".");
const SIMPLE_DIGITS = /(\d*)(?:\.(\d*))?(?![\d.,']| \d)/y;

const E_NOTATION = /[eE]([+-]?\d+)| +[eE]([+-]\d+)| +[eE] ?([+-]?\d+)(?![\p{L}_])/uy;
const TIMES_TEN = new RegExp(
  String.raw` *[x×X*·] *10 *(?:(?:\^|\*\*) *(?:([+-]? ?\d+)(?!\d|[.,]\d)|[({] *([+-]? ?\d+) *[)}])|(${RAISED_INTEGER}))(?! *(?:\^|\*\*))`,
  "y",
);
const FLATTENED_POWER = / *([x×X*·]) *10(-\d+)(?![\d.,])/y;

export function startsNumber(text: string, at: number): boolean {
  return isDigit(text[at]) || (text[at] === "." && isDigit(text[at + 1]));
}

function groupsThousands(digits: string, mark: string): boolean {
  const [first = "", ...rest] = digits.split(mark);
  return /^[1-9]\d{0,2}$/.test(first) && rest.every((group) => /^\d{3}$/.test(group));
}

/** Tells thousands marks from the decimal mark. */
function splitMarks(typed: string, span: Span, scientific: boolean, options: ReadingOptions): Mantissa {
  const digits = typed.replace(/[ ']/g, "");
  const last = Math.max(digits.lastIndexOf("."), digits.lastIndexOf(","));
  if (last < 0) return { integer: digits, fraction: undefined };
  const mark = digits[last]!;
  const [before, fraction] = [digits.slice(0, last), digits.slice(last + 1)];
  const note = (message: string): void => options.onNote?.(info("separator", message, span));

  if (/^\d*$/.test(before)) {
    const doubtful = mark !== (options.decimalMark ?? ".") && digits === typed && groupsThousands(digits, mark);
    if (!doubtful) return { integer: before, fraction };
    if (scientific) {
      const message = `the "${mark}" in ${typed} was read as a decimal mark, since a power of ten follows`;
      // Scientific notation has one digit before its mark, so with more the mark may well group thousands.
      if (before.length === 1) note(message);
      else options.onNote?.(warning("separator", `${message}; write ${before}${fraction} for thousands`, span));
      return { integer: before, fraction };
    }
    note(`${typed} was read as ${before}${fraction}; set the decimal mark to "${mark}" if it is not a thousands mark`);
    return { integer: before + fraction, fraction: undefined };
  }
  if (groupsThousands(digits, mark)) return { integer: digits.replaceAll(mark, ""), fraction: undefined };
  const other = mark === "." ? "," : ".";
  if (groupsThousands(before, other)) return { integer: before.replaceAll(other, ""), fraction };
  if (fraction === "" && /^\d+,\d+$/.test(before)) return splitMarks(before, span, scientific, options);
  throw new SigFloatError("syntax", `${quote(typed)} is not a number: check its decimal and thousands marks`, span);
}

export function readExponent(
  text: string,
  at: number,
  position: NumberPosition,
): { power: number; end: number } | undefined {
  const match = matchAt(E_NOTATION, text, at) ?? (position === "power" ? null : matchAt(TIMES_TEN, text, at));
  if (match) {
    const end = at + match[0].length;
    if (text[end] === "." && isDigit(text[end + 1])) {
      throw new SigFloatError("syntax", "the power of ten after e must be a whole number", { start: at, end: end + 2 });
    }
    return { power: Number(fromSuperscript((match[1] ?? match[2] ?? match[3])!).replace(" ", "")), end };
  }
  // Pasting often drops the raised type of 10⁻³.
  const flattened = position === "power" ? null : matchAt(FLATTENED_POWER, text, at);
  if (!flattened || (position !== "alone" && flattened[1] === "*")) return undefined;
  const end = at + flattened[0].length;
  if (position === "alone" || /x/i.test(flattened[1]!)) return { power: Number(flattened[2]), end };
  const message = `write 10^${flattened[2]} for a power of ten, or 10 - ${flattened[2]!.slice(1)} to subtract`;
  throw new SigFloatError("ambiguous", message, { start: at, end });
}

function toNumber(
  { integer, fraction }: Mantissa,
  power: number | undefined,
  end: number,
  options: ReadingOptions,
): TypedNumber {
  const exponent = power ?? 0;
  if (Math.abs(exponent) > LIMITS.textLength + LIMITS.exponent) throw outOfRange();
  const value = scaledInteger(integer + (fraction ?? ""), exponent - (fraction?.length ?? 0));
  let placeholders = 0;
  if (fraction === undefined && options.trailingZeros !== "significant" && !value.isZero()) {
    while (integer[integer.length - 1 - placeholders] === "0") placeholders++;
  }
  const place = (fraction?.length ?? 0) - placeholders - exponent;
  if (!value.isZero() && value.e + 1 + place > LIMITS.digits) {
    throw new SigFloatError("limit", `a number can have at most ${LIMITS.digits} significant digits`);
  }
  const whole = fraction === undefined && power === undefined;
  return { measure: toPlace(value, place), end, whole, placeholders, power };
}

/** Reads the number at `start`, where {@link startsNumber} holds. Look-alike characters must already be folded. */
export function readNumber(
  text: string,
  start: number,
  position: NumberPosition,
  options: ReadingOptions,
): TypedNumber {
  const commaIsDecimal = options.decimalMark === ",";
  const simple = commaIsDecimal ? null : matchAt(SIMPLE_DIGITS, text, start);
  const commaSeparates = position === "argument" && !commaIsDecimal;
  const typed = (simple ?? matchAt(commaSeparates ? DIGITS_WITHOUT_COMMA : DIGITS, text, start))![0];
  const digitsEnd = start + typed.length;
  const mixed = position === "power" || simple?.[2] !== undefined ? undefined : readMixedNumber(text, typed, digitsEnd);
  if (mixed) return mixed;
  const exponent = comesNext("eExX×*·", text, digitsEnd) ? readExponent(text, digitsEnd, position) : undefined;
  const end = exponent?.end ?? digitsEnd;
  const mantissa = simple
    ? { integer: simple[1]!, fraction: simple[2] }
    : splitMarks(typed, { start, end: digitsEnd }, exponent !== undefined, options);
  try {
    return toNumber(mantissa, exponent?.power, end, options);
  } catch (thrown) {
    throw locate(thrown, { start, end });
  }
}
