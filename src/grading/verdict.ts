import type { ReadingOptions } from "../number/read-number.js";
import type { RoundingOptions } from "../number/rounding.js";
import { ROUNDING_MODES } from "../number/rounding.js";
import { DECIMAL_MARKS } from "../number/read-number.js";
import { SigFloatError, quote } from "../support/errors.js";
import { checkChoice } from "../support/options.js";

/** A common mistake in a calculation. */
export type Slip =
  | "celsius"
  | "radians"
  | "no-conversion"
  | "inverted"
  | "missing-factor"
  | "missing-power"
  | "log-base"
  | "early-rounding";

/** What {@link grade} finds. */
export interface Verdict {
  /** True when the value, the unit, the figures, and any uncertainty and form are all `"ok"`. */
  readonly correct: boolean;
  readonly value: "ok" | "sign" | "power-of-ten" | "wrong" | "unreadable";
  readonly unit: "ok" | "missing" | "wrong" | "unknown";
  readonly sigFigs: "ok" | "too-few" | "too-many";
  /** Only against a key that has one. */
  readonly uncertainty?: "ok" | "missing" | "wrong";
  /** Only where a `form` was asked for. */
  readonly form?: "ok" | "wrong";
  /** The mistake that gives the student's number, where the calculation is known and just one does. */
  readonly slip?: Slip;
  /** Set when the answer is right only for the student's own earlier one. */
  readonly followsThrough?: true;
  /** A sentence for the teacher, where the mark needs a look. */
  readonly review?: string;
  /** The answer as it was read; empty when it was unreadable. */
  readonly readAs: string;
  /** One sentence for the student, which does not give the key away. */
  readonly feedback: string;
}

export type Findings = Pick<Verdict, "value" | "unit" | "sigFigs" | "uncertainty" | "form">;

/** Options of {@link grade}. `rounding` is the mode that the key is printed with. */
export interface GradeOptions extends RoundingOptions, Pick<ReadingOptions, "decimalMark"> {
  /** `percent` also accepts a value that near. `digits` is how far the last digit may be off: 1 by default, and 0 for none. */
  readonly tolerance?: { readonly percent?: number; readonly digits?: number };
  /** Asks for a power of ten after one digit, or for none. */
  readonly form?: "scientific" | "plain";
  /** The figures wanted: the key's (`"exact"`, the default), at least the key's, any, or a range. */
  readonly sigFigs?: "exact" | "at-least" | "ignore" | { readonly min?: number; readonly max?: number };
  /** `"same"` asks for the key's own unit. */
  readonly unit?: "any" | "same";
  /** By default `600` passes for one to three figures. `"strict"` counts one, and `"significant"` three. */
  readonly trailingZeros?: "lenient" | "strict" | "significant";
}

/** The options, with what only the maker of a key knows of it. */
export interface Demands extends GradeOptions {
  /** That of the value, by which it is found among several in one answer. */
  readonly name?: string | undefined;
  /** A unit that was only computed may be Hz where rad/s was meant. */
  readonly isUnitTyped?: boolean;
  /** Set where students are shown the key, so that its own figures must pass even outside a range of `sigFigs`. */
  readonly isKeyPrinted?: boolean;
}

export const FORMS = ["scientific", "plain"] as const;
export const UNIT_POLICIES = ["any", "same"] as const;
export const ZERO_POLICIES = ["lenient", "strict", "significant"] as const;
export const FIGURE_POLICIES = ["exact", "at-least", "ignore"] as const;

function checkTolerance(tolerance: NonNullable<GradeOptions["tolerance"]>): void {
  const given: unknown[] = [tolerance?.percent, tolerance?.digits].filter((each) => each !== undefined);
  const isAmount = (each: unknown): boolean => typeof each === "number" && each >= 0 && each < Infinity;
  if (given.length > 0 && given.every(isAmount)) return;
  const found = quote(given.find((each) => !isAmount(each)) ?? tolerance);
  throw new SigFloatError(
    "domain",
    `tolerance must be { percent } or { digits }, with a number from 0 up, not ${found}`,
  );
}

export function checkGradeOptions(options: GradeOptions): void {
  const { tolerance, sigFigs, unit, form, trailingZeros, rounding, decimalMark } = options;
  checkChoice("form", form, FORMS);
  checkChoice("unit", unit, UNIT_POLICIES);
  checkChoice("trailingZeros", trailingZeros, ZERO_POLICIES);
  checkChoice("rounding", rounding, ROUNDING_MODES);
  checkChoice("decimalMark", decimalMark, DECIMAL_MARKS);
  if (tolerance !== undefined) checkTolerance(tolerance);
  if (typeof sigFigs !== "object" || sigFigs === null) return checkChoice("sigFigs", sigFigs, FIGURE_POLICIES);
  const { min = 1, max = Infinity } = sigFigs;
  if (!(Number.isInteger(min) && min >= 1 && typeof max === "number" && max >= min)) {
    throw new SigFloatError("domain", "sigFigs needs whole numbers with 1 ≤ min ≤ max");
  }
}

export function isCorrect({ value, unit, sigFigs, uncertainty = "ok", form = "ok" }: Findings): boolean {
  return [value, unit, sigFigs, uncertainty, form].every((finding) => finding === "ok");
}
