import type { Decimal } from "../number/decimal.js";
import { fromJavaScript } from "../number/from-javascript.js";
import { type Measure, checkFigures, checkPlace, exactly, toFigures, toPlace } from "../number/measure.js";
import { roundToFigures } from "../number/rounding.js";
import { SigFloatError, quote } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { checkChoice, checkOptions, checkWhole } from "../support/options.js";
import { type Digits, type NumberOptions, digitsOf, layOut } from "./layout.js";
import { numberText } from "./text.js";

/** Options of {@link formatNumber}. The default notation is `"plain"`. */
export interface FormatNumberOptions extends NumberOptions {
  /** Decimal places to round and pad to. In scientific and engineering notation, those of the leading number. */
  readonly decimals?: number;
  /** Significant figures to round and pad to. */
  readonly sigFigs?: number;
  /** Drops the zeros at the end of the decimals. */
  readonly trimZeros?: boolean;
  /** Decimal places for magnitudes under 1, in place of `decimals` or `sigFigs`. */
  readonly smallDecimals?: number;
  /** The least length of the result, reached by padding on the left. */
  readonly width?: number;
  /** The character to pad with; a space by default. Zeros go after the sign. */
  readonly pad?: string;
  /** `true` or `"always"` writes `+` before a number that is not negative; `"space"` leaves room for it. */
  readonly sign?: boolean | "auto" | "always" | "space";
}

const WIDEST = 10_000;

function measureFor(value: Decimal, options: FormatNumberOptions): Measure {
  const { sigFigs, smallDecimals, notation, rounding } = options;
  if (options.decimals !== undefined && sigFigs !== undefined)
    throw new SigFloatError("domain", "give decimals or sigFigs, not both");
  const isSmall = smallDecimals !== undefined && value.abs().lt(1);
  const decimals = isSmall ? smallDecimals : options.decimals;
  if (decimals === undefined) return sigFigs === undefined ? exactly(value) : toFigures(value, checkFigures(sigFigs));
  const place = checkPlace(decimals);
  if ((notation !== "scientific" && notation !== "engineering") || value.isZero()) return toPlace(value, place);
  const figuresAt = (exponent: number): number =>
    Math.max(1, place + 1 + (notation === "scientific" ? 0 : ((exponent % 3) + 3) % 3));
  const shown = roundToFigures(value, figuresAt(value.e), rounding);
  return toFigures(shown, figuresAt(shown.e));
}

function bodyOf(value: Decimal, options: FormatNumberOptions): string {
  const { notation = "plain", trimZeros } = options;
  const measure = measureFor(value, options);
  const found = digitsOf(measure, options, LIMITS.digits);
  // A plain number makes no claim about its figures, so 200 needs no closing point.
  const number: Digits = { ...found, exact: found.exact || notation !== "auto" };
  const isExponential = notation === "scientific" || notation === "engineering";
  const layout = layOut(
    value.isZero() && isExponential
      ? { ...number, digits: "0".repeat(measure.figures % Infinity || 1), exponent: 0 }
      : number,
    notation,
  );
  const asked = value.abs().lt(1) ? (options.smallDecimals ?? options.decimals) : options.decimals;
  const padded = layout.exponent === undefined ? (layout.fraction ?? "").padEnd(asked ?? 0, "0") : layout.fraction;
  const fraction = trimZeros ? padded?.replace(/0+$/, "") : padded;
  return numberText(
    { ...layout, fraction: fraction || (notation === "auto" && !trimZeros ? layout.fraction : undefined) },
    options,
  );
}

function signed(body: string, { sign }: FormatNumberOptions): string {
  if (typeof sign !== "boolean") checkChoice("sign", sign, ["auto", "always", "space"]);
  if (body.startsWith("-") || body === "NaN") return body;
  return (sign === true || sign === "always" ? "+" : sign === "space" ? " " : "") + body;
}

function widened(text: string, { width = 0, pad = " " }: FormatNumberOptions): string {
  checkWhole("width", width, 0, WIDEST);
  if (typeof pad !== "string" || pad.length !== 1)
    throw new SigFloatError("domain", `pad must be one character, not ${quote(pad)}`);
  if (pad !== "0") return text.padStart(width, pad);
  const [, sign = "", digits] = /^([-+ ]?)(\d.*)$/.exec(text) ?? [];
  return digits === undefined ? text.padStart(width) : sign + digits.padStart(width - sign.length, pad);
}

/**
 * Prints a plain number. It rounds the number's shortest decimal form, so 1.555 to two places is `1.56`, where
 * `toFixed` gives 1.55.
 */
export function formatNumber(number: number | bigint, options: FormatNumberOptions = {}): string {
  if (typeof number !== "number" && typeof number !== "bigint") {
    throw new SigFloatError("domain", `formatNumber takes a number, not ${quote(number)}`);
  }
  checkOptions(options);
  const isFinite = typeof number === "bigint" || Number.isFinite(number);
  return widened(signed(isFinite ? bodyOf(fromJavaScript(number), options) : String(number), options), options);
}
