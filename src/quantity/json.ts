import { Dec, WORKING_DIGITS } from "../number/decimal.js";
import { type Measure, checkFigures, exactly, isExact, toFigures, toPlace } from "../number/measure.js";
import { SigFloatError, quote } from "../support/errors.js";
import { LIMITS, checkText } from "../support/limits.js";
import { checkWhole } from "../support/options.js";
import { unitOfEntries } from "../units/parse-unit.js";
import { shownTerms } from "../units/unit.js";
import { type Quantity, THERMALS } from "./quantity.js";

/** What `toJSON` stores. It has exactly one of `exact`, `sigFigs` and `precision`. */
export interface SigFloatJSON {
  readonly type: "SigFloat";
  readonly version: 1;
  /** The unrounded value, as text so that no digit is lost. */
  readonly value: string;
  readonly exact?: true;
  readonly sigFigs?: number;
  readonly precision?: number;
  /** Symbols and powers, in the order that they print. */
  readonly units: readonly (readonly [string, number])[];
  /** Where the quantity's kelvins came from, when that decides how it converts. */
  readonly thermal?: "change" | "difference" | "heat" | "reading";
}

const MOST_PLACES = LIMITS.exponent + LIMITS.digits;

export function toJson({ measure, unit, thermal }: Quantity): SigFloatJSON {
  const significance = isExact(measure) ? { exact: true as const } : measure.keeps === "figures" ? { sigFigs: measure.figures } : { precision: measure.place };
  return { type: "SigFloat", version: 1, value: measure.value.toString(), ...significance, units: shownTerms(unit), ...(thermal && { thermal }) };
}

function invalid(problem: string): SigFloatError {
  return new SigFloatError("syntax", `this is not a stored SigFloat: ${problem}`);
}

function parsed(text: string): unknown {
  checkText(text);
  try {
    return JSON.parse(text);
  } catch {
    throw invalid("the text is not JSON");
  }
}

function measureOf({ value: digits, exact, sigFigs, precision }: Record<string, unknown>): Measure {
  if (typeof digits !== "string" || !/^-?\d{1,99}(?:\.\d{1,99})?(?:e[+-]?\d{1,9})?$/.test(digits)) {
    throw invalid(`"value" must be a decimal in quotes, not ${quote(digits)}`);
  }
  const value = new Dec(digits).toSignificantDigits(WORKING_DIGITS);
  if ([exact, sigFigs, precision].filter((field) => field !== undefined).length !== 1 || (exact ?? true) !== true) {
    throw invalid('it needs exactly one of "exact": true, "sigFigs" and "precision"');
  }
  if (exact) return exactly(value);
  return sigFigs === undefined ? toPlace(value, checkWhole("precision", precision, -MOST_PLACES, MOST_PLACES)) : toFigures(value, checkFigures(sigFigs));
}

function isEntry(entry: unknown): entry is [string, unknown] {
  return Array.isArray(entry) && entry.length === 2 && typeof entry[0] === "string";
}

export function fromJson(given: unknown): Quantity {
  const json = typeof given === "string" ? parsed(given) : given;
  const fields = (typeof json === "object" ? (json ?? {}) : {}) as Record<string, unknown>;
  const { type, version, units } = fields;
  if (type !== "SigFloat") throw invalid('its "type" is not "SigFloat"');
  if (version !== 1) throw invalid(`this release reads format version 1, not ${quote(version)}`);
  if (!Array.isArray(units) || !units.every(isEntry)) throw invalid('"units" must be a list of [symbol, power] pairs');
  const thermal = THERMALS.find((each) => each === fields.thermal);
  if (thermal !== fields.thermal) throw invalid(`"thermal" cannot be ${quote(fields.thermal)}`);
  return { measure: measureOf(fields), unit: unitOfEntries(units), thermal };
}
