import { Dec, type Decimal, WORKING_DIGITS, inRange } from "../number/decimal.js";
import {
  type Measure,
  asPrinted,
  checkFigures,
  exactly,
  isExact,
  toFigures,
  toPlace,
  uncertaintyOf,
  withUncertainty,
} from "../number/measure.js";
import { PROPAGATIONS, type Propagation, Uncertainty } from "../number/uncertainty/uncertainty.js";
import { SigFloatError, quote } from "../support/errors.js";
import { LIMITS, checkText } from "../support/limits.js";
import { checkWhole } from "../support/options.js";
import { type UnitMap, parseUnit } from "../units/read/parse-unit.js";
import { TAG_ORIGINS, type Tag, substanceOf, unlessEmpty } from "../units/tag.js";
import { shownTerms } from "../units/unit.js";
import { type Quantity, THERMALS } from "./quantity.js";

/** What `toJSON` stores. */
export interface SigFloatJSON {
  readonly type: "SigFloat";
  /** 2 for a value with an uncertainty, and 1 for any other. */
  readonly version: 1 | 2;
  /** The unrounded value, as text so that no digit is lost. */
  readonly value: string;
  /** Null when exact, as is `precision`. */
  readonly sigFigs: number | null;
  readonly precision: number | null;
  /** Which of the two the significance rests on; the other follows from it. */
  readonly keep: "exact" | "sigFigs" | "precision";
  readonly units: UnitMap;
  /** The unrounded total, in the same units. Which measurements it came from is not stored. */
  readonly uncertainty?: string;
  readonly propagation?: Propagation;
  /** Where the quantity's kelvins came from, when that decides how it converts. */
  readonly thermal?: "change" | "difference" | "heat" | "reading";
  /** What it is of, such as `NaCl`. */
  readonly substance?: string;
  /** What else its labels said, and how sure the substance is. Only {@link SigFloat.fromJSON} needs it. */
  readonly labels?: Readonly<Record<string, string | boolean>>;
}

const MOST_PLACES = LIMITS.exponent + LIMITS.digits;

function tagToJson(tag: Tag): Pick<SigFloatJSON, "substance" | "labels"> {
  const substance = substanceOf(tag);
  const entries = Object.entries(tag).filter(
    ([name, value]) => value !== undefined && (name !== "substance" || value !== substance),
  );
  return { ...(substance !== undefined && { substance }), labels: Object.fromEntries(entries) };
}

export function toJson({ measure: held, unit, thermal, tag }: Quantity): SigFloatJSON {
  const [measure, amount] = [asPrinted(held), uncertaintyOf(held)];
  const exact = isExact(measure);
  return {
    type: "SigFloat",
    version: amount ? 2 : 1,
    value: measure.value.toString(),
    sigFigs: exact ? null : measure.figures,
    precision: exact ? null : measure.place + 0,
    keep: exact ? "exact" : measure.keeps === "figures" ? "sigFigs" : "precision",
    units: Object.fromEntries(shownTerms(unit)),
    ...(amount && { uncertainty: amount.value.toString(), propagation: held.uncertainty?.propagation }),
    ...(thermal && { thermal }),
    ...(tag && tagToJson(tag)),
  };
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

function decimalOf(name: string, digits: unknown): Decimal {
  if (typeof digits !== "string" || !/^-?\d{1,99}(?:\.\d{1,99})?(?:e[+-]?\d{1,9})?$/.test(digits)) {
    throw invalid(`"${name}" must be a decimal in quotes, not ${quote(digits)}`);
  }
  return new Dec(digits).toSignificantDigits(WORKING_DIGITS);
}

function measureOf({ value: digits, keep, sigFigs, precision }: Record<string, unknown>): Measure {
  const value = decimalOf("value", digits);
  if (keep === "exact") return exactly(value);
  if (keep === "sigFigs") return toFigures(value, checkFigures(sigFigs));
  if (keep === "precision") return toPlace(value, checkWhole("precision", precision, -MOST_PLACES, MOST_PLACES));
  throw invalid(`"keep" must be "exact", "sigFigs" or "precision", not ${quote(keep)}`);
}

function uncertainMeasureOf(fields: Record<string, unknown>): Measure {
  const [measure, size] = [measureOf(fields), inRange(decimalOf("uncertainty", fields.uncertainty))];
  const propagation = PROPAGATIONS.find((each) => each === (fields.propagation ?? "quadrature"));
  if (!propagation) throw invalid(`"propagation" cannot be ${quote(fields.propagation)}`);
  if (isExact(measure) || !size.gt(0) || toPlace(size, measure.place).printsZero)
    throw invalid('"uncertainty" must be above 0 at the "precision" of the value');
  return withUncertainty(
    measure,
    Uncertainty.of(size, { valuePlace: measure.place, place: measure.place }, propagation),
  );
}

function tagFromJson({ substance: shown, labels = {} }: Record<string, unknown>): Tag | undefined {
  if (typeof labels !== "object" || labels === null) throw invalid('"labels" must be an object');
  const stored = labels as Record<string, unknown>;
  const textOf = (name: string, value: unknown = stored[name]): string | undefined => {
    if (value === undefined || (typeof value === "string" && value !== "")) return value;
    throw invalid(`"${name}" must be text, not ${quote(value)}`);
  };
  const origin = TAG_ORIGINS.find((each) => each === (stored.origin ?? "stated"));
  if (!origin) throw invalid(`"origin" cannot be ${quote(stored.origin)}`);
  return unlessEmpty({
    substance: textOf("substance") ?? textOf("substance", shown),
    perSubstance: textOf("perSubstance"),
    counts: textOf("counts"),
    perCount: textOf("perCount"),
    isByMass: stored.isByMass === true || undefined,
    origin,
  });
}

export function fromJson(given: unknown): Quantity {
  const json = typeof given === "string" ? parsed(given) : given;
  const fields = (typeof json === "object" ? (json ?? {}) : {}) as Record<string, unknown>;
  const { type, version, units } = fields;
  if (type !== "SigFloat") throw invalid('its "type" is not "SigFloat"');
  if (version !== 1 && version !== 2)
    throw invalid(`this release reads format versions 1 and 2, not ${quote(version)}`);
  if (typeof units !== "object" || units === null || Array.isArray(units))
    throw invalid('"units" must map symbols to powers');
  const thermal = THERMALS.find((each) => each === fields.thermal);
  if (thermal !== fields.thermal) throw invalid(`"thermal" cannot be ${quote(fields.thermal)}`);
  const measure = version === 1 ? measureOf(fields) : uncertainMeasureOf(fields);
  return { measure, unit: parseUnit(units as UnitMap), thermal, tag: tagFromJson(fields) };
}
