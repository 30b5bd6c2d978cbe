// What front matter and the opening line of a block can set.
import { ATOMIC_WEIGHTS } from "../chemistry/elements.js";
import { NOTATIONS, marksOf } from "../format/layout.js";
import type { PrintOptions } from "../format/text.js";
import type { Weights } from "../grading/specification.js";
import {
  FIGURE_POLICIES,
  FORMS,
  type GradeOptions,
  checkGradeOptions,
  UNIT_POLICIES,
  ZERO_POLICIES,
} from "../grading/verdict.js";
import { ANGLE_UNITS, type EvaluateOptions, INTEGERS, PRESETS } from "../language/options.js";
import { RULES } from "../language/evaluate/scalar.js";
import { DECIMAL_MARKS, TRAILING_ZEROS } from "../number/read-number.js";
import { ROUNDING_MODES } from "../number/rounding.js";
import { PROPAGATIONS } from "../number/uncertainty/uncertainty.js";
import { SigFloatError, quote } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { checkChoice } from "../support/options.js";
import { UNIT_STYLES } from "../units/unit-text.js";

export interface Settings
  extends
    Omit<EvaluateOptions, "onNote" | "rng">,
    PrintOptions,
    Pick<GradeOptions, "tolerance" | "sigFigs" | "unit" | "form"> {
  readonly title?: string;
  readonly subtitle?: string;
  readonly author?: string;
  readonly date?: string;
  readonly paper?: "letter" | "a4";
  readonly points?: number;
  readonly weights?: Weights;
  /** How the trailing zeros of students' answers count. */
  readonly answerZeros?: GradeOptions["trailingZeros"];
  /** Accepts a later part that is right for the student's own earlier answer. */
  readonly followThrough?: boolean;
  /** What students fill in at the top of their copy. */
  readonly fields?: readonly string[];
  readonly seed?: string;
  /** Room to write, in centimetres. */
  readonly space?: number;
  readonly shuffle?: boolean;
  /** Among how many values a calculation's answer is to be chosen. */
  readonly choices?: number;
}

export const FRONT_MATTER = "the front matter";
const LONGEST_FIELD = 40;
const MOST_COMPUTED_CHOICES = 10;

type Reader = (value: unknown, name: string) => unknown;

function invalid(message: string): SigFloatError {
  return new SigFloatError("domain", message);
}

function oneOf(choices: readonly string[]): Reader {
  return (value, name) => {
    const choice = typeof value === "string" ? value.toLowerCase() : value;
    checkChoice(name, choice ?? "", choices);
    return choice;
  };
}

function trueOrFalse(value: unknown, name: string): boolean {
  return oneOf(["true", "false"])(value, name) === "true";
}

function amount(value: unknown, name: string): number {
  if (typeof value === "string" && /^\d+(?:[.,]\d+)?$/.test(value.trim())) return Number(value.replace(",", "."));
  throw invalid(`${name} must be a number from 0 up, not ${quote(value)}`);
}

function fields(value: unknown): Record<string, unknown> | undefined {
  return typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value as Record<string, unknown>)
    : undefined;
}

function text(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw invalid(`${name} must be text; put it in quotes`);
}

/** `6, 2, 2`, `value=6, unit=2, sigFigs=2` or a map. A share that is not named is zero. */
export function readWeights(value: unknown): Weights {
  const parts =
    typeof value === "string"
      ? value.split(/[,;/]/)
      : Array.isArray(value)
        ? (value as unknown[]).map(String)
        : undefined;
  const names = ["value", "unit", "sigFigs"] as const;
  const entries =
    parts?.map((part, i) => (/[=:]/.test(part) ? part.split(/[=:]/) : [parts.length === 3 ? names[i] : "", part])) ??
    Object.entries(fields(value) ?? {});
  const weights = { value: 0, unit: 0, sigFigs: 0 };
  for (const [given, share] of entries) {
    const name = names.find(
      (each) =>
        each.toLowerCase() ===
        String(given)
          .trim()
          .toLowerCase()
          .replace(/^figures$|^sig-figs$/, "sigfigs")
          .replace("units", "unit"),
    );
    if (!name) throw invalid("weights are for value, unit and sigFigs, as in 6,2,2 or value=6,unit=2,sigFigs=2");
    weights[name] = amount(share, `the weight of ${name}`);
  }
  if (weights.value + weights.unit + weights.sigFigs === 0)
    throw invalid("at least one of the weights for value, unit and sigFigs must be above 0");
  return weights;
}

function readTolerance(value: unknown): GradeOptions["tolerance"] {
  if (typeof value === "string" && value.toLowerCase() === "none") return { digits: 0 };
  const digits = fields(value)?.digits;
  if (digits !== undefined) return { digits: amount(digits, "the tolerance") };
  const percent =
    fields(value)?.percent ?? (typeof value === "string" && value.endsWith("%") ? value.slice(0, -1) : undefined);
  if (percent === undefined)
    throw invalid(`write the tolerance as a percentage, such as 2%, or as none, not ${quote(value)}`);
  return { percent: amount(percent, "the tolerance") };
}

function readFigures(value: unknown, name: string): unknown {
  const [, least, most = least] = (typeof value === "string" && /^(\d+)(?: *[-–] *(\d+))?$/.exec(value)) || [];
  const range = least === undefined ? fields(value) : { min: least, max: most };
  if (!range) return oneOf(FIGURE_POLICIES)(value, name);
  if (Object.keys(range).some((key) => key !== "min" && key !== "max"))
    throw invalid("a range of sigFigs has a min and a max");
  const sigFigs = Object.fromEntries(Object.entries(range).map(([key, each]) => [key, amount(each, key)]));
  checkGradeOptions({ sigFigs });
  return sigFigs;
}

const CENTIMETRES_IN: Readonly<Record<string, number>> = { cm: 1, mm: 0.1, in: 2.54, pt: 2.54 / 72, px: 2.54 / 96 };
/** What a page still holds below a question. */
const LONGEST_LENGTH = 20;

/** In centimetres. */
export function readLength(value: unknown, name: string): number {
  const [, number, unit = ""] =
    (typeof value === "string" && /^(\d+(?:[.,]\d+)?|\.\d+) *([a-z]*)$/.exec(value.trim().toLowerCase())) || [];
  const size = Number(number?.replace(",", "."));
  const length = size === 0 ? 0 : size * (Object.hasOwn(CENTIMETRES_IN, unit) ? CENTIMETRES_IN[unit]! : NaN);
  if (length <= LONGEST_LENGTH) return Number(length.toFixed(3));
  throw invalid(`${name} must be a length of up to ${LONGEST_LENGTH}cm, such as 4cm or 1.5in, not ${quote(value)}`);
}

function readFields(value: unknown, name: string): string[] {
  const list: unknown[] = Array.isArray(value) ? value : text(value ?? "", name).split(",");
  if (list.length > LIMITS.fields || list.some((each) => typeof each !== "string" || each.length > LONGEST_FIELD))
    throw invalid(
      `fields is a list of up to ${LIMITS.fields} labels of up to ${LONGEST_FIELD} characters, such as [Name, Period, Date]`,
    );
  return (list as string[]).map((label) => label.trim().replace(/ *:$/, "")).filter(Boolean);
}

function readCount(value: unknown, name: string): number {
  const count = typeof value === "string" && /^\d+$/.test(value) ? Number(value) : 0;
  if (count >= 2 && count <= MOST_COMPUTED_CHOICES) return count;
  throw invalid(`${name} must be a whole number from 2 to ${MOST_COMPUTED_CHOICES}, not ${quote(value)}`);
}

export function seedText(seed: unknown): string {
  const text = typeof seed === "string" || Number.isFinite(seed) ? String(seed).trim().normalize("NFC") : "";
  if (text === "" || /\p{Cc}/u.test(text)) throw invalid("a seed is a number or a word");
  return text;
}

const READERS: Readonly<Record<keyof Settings, Reader>> = {
  title: text,
  subtitle: text,
  author: text,
  date: text,
  paper: oneOf(["letter", "a4"]),
  rule: oneOf(RULES),
  integers: oneOf(INTEGERS),
  angles: oneOf(ANGLE_UNITS),
  preset: oneOf(PRESETS),
  atomicWeights: oneOf(ATOMIC_WEIGHTS),
  propagation: oneOf(PROPAGATIONS),
  strict: trueOrFalse,
  trailingZeros: oneOf(TRAILING_ZEROS),
  decimalMark: oneOf(DECIMAL_MARKS),
  rounding: oneOf(ROUNDING_MODES),
  units: oneOf(UNIT_STYLES),
  notation: oneOf(NOTATIONS),
  locale: (value, name) => (marksOf({ locale: text(value, name) }), value),
  grouping: trueOrFalse,
  points: amount,
  weights: readWeights,
  tolerance: readTolerance,
  sigFigs: readFigures,
  unit: oneOf(UNIT_POLICIES),
  form: oneOf(FORMS),
  answerZeros: oneOf(ZERO_POLICIES),
  followThrough: trueOrFalse,
  fields: readFields,
  seed: seedText,
  space: readLength,
  shuffle: trueOrFalse,
  choices: readCount,
};

export const SETTING_NAMES = Object.keys(READERS) as (keyof Settings)[];

const LATER_SETTINGS =
  "angles preset strict atomicWeights propagation form followThrough fields seed space shuffle choices".split(" ");

/** A sheet from before these existed may have another tool's `preset` or `district`, and must still open. */
export function isLaterSetting(name: string | undefined): boolean {
  return LATER_SETTINGS.includes(name ?? "");
}

/** Where the settings that would mean nothing elsewhere can stand: in the front matter, or on a kind of block. */
export const PLACES_OF: Partial<Record<keyof Settings, readonly string[]>> = {
  fields: [FRONT_MATTER],
  seed: [FRONT_MATTER],
  shuffle: [FRONT_MATTER, "choices", "calc"],
  choices: ["calc"],
};

/** Finds a setting however its name is cased or joined: `trailingZeros`, `trailing-zeros`, `Trailing zeros`. */
export function settingNamed(typed: string, value: unknown): keyof Settings | undefined {
  const key = typed.toLowerCase().replace(/[-_ ]/g, "");
  if (key === "unitstyle") return "units";
  // `grade` calls its own option trailingZeros too.
  if (key === "trailingzeros" && (value === "strict" || value === "lenient")) return "answerZeros";
  return SETTING_NAMES.find((name) => name.toLowerCase() === key);
}

/** Values are text, or lists and maps of text. */
export function readSetting(name: keyof Settings, value: unknown): Settings {
  return { [name]: READERS[name](value, name) };
}

/** A sheet that reads decimal commas prints them too. */
export function styleOf({ units, notation, rounding, grouping, locale, decimalMark }: Settings): PrintOptions {
  return { units, notation, rounding, grouping, locale: locale ?? (decimalMark === "," ? "de" : undefined) };
}
