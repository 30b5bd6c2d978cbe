// The functions of the language, by name.
import { settle } from "../number/decimal.js";
import { asPrinted, isExact, rounded, toChosenPlace, toFigures } from "../number/measure.js";
import { INVERSE_CIRCULAR } from "../number/trigonometry.js";
import { convert } from "../quantity/convert.js";
import { FUNCTIONS, type FunctionName, angleOf, pureNumber } from "../quantity/functions.js";
import { type Quantity, withMeasure, asExact, exactNumber, roundedToFigures } from "../quantity/quantity.js";
import { randomBetween, randomInSteps } from "../quantity/random.js";
import { greatest, least, mean, meanOfTrials, total } from "../quantity/statistics.js";
import { DEGREE, magnitude, zeroFitting } from "../quantity/vectors.js";
import { SigFloatError } from "../support/errors.js";
import type { Notify } from "../support/notes.js";
import type { EvaluateOptions } from "./options.js";
import type { Call } from "./syntax.js";

export type FunctionOptions = Pick<EvaluateOptions, "rounding" | "rng" | "angles">;

export interface LanguageFunction {
  /** The names of its arguments, for messages. `…` means any number from one up. */
  readonly takes: readonly string[];
  /** The name of one more argument, which may be left out. */
  readonly mayTake?: string;
  /** Whether the result has a significance of its own, as a new measurement does. */
  readonly setsSignificance?: true;
  /** Whether each call is a measurement of its own, which `solve` must not take twice. */
  readonly isMeasurement?: true;
  /** Whether it takes vectors, one component at a time. */
  readonly goesByComponent?: true;
  /** Whether a variable of its name wins even before a bracket. */
  readonly isUnreserved?: true;
  readonly apply: (args: readonly Quantity[], options: FunctionOptions, notify: Notify) => Quantity;
}

function count(quantity: Quantity, what: string): number {
  return settle(pureNumber(quantity, `${what} must be a pure number`).value).toNumber();
}

/** An exact value as a measurement of the digits that it has. */
function measured(quantity: Quantity): Quantity {
  const { measure } = quantity;
  return isExact(measure) ? withMeasure(quantity, toFigures(measure.value, settle(measure.value).sd())) : quantity;
}

const ALIASES: Readonly<Record<string, FunctionName>> = {
  log: "log10",
  arcsin: "asin",
  arccos: "acos",
  arctan: "atan",
};

/** The method that a function of one quantity stands for. */
export function methodOf(name: string): FunctionName | undefined {
  return Object.hasOwn(ALIASES, name)
    ? ALIASES[name]
    : Object.hasOwn(FUNCTIONS, name)
      ? (name as FunctionName)
      : undefined;
}

function inUnitOfAngles(angle: Quantity, { angles }: FunctionOptions): Quantity {
  return angles === "deg" ? convert(angle, DEGREE) : angle;
}

function ofOneQuantity(method: FunctionName): LanguageFunction {
  const givesAngle = Object.hasOwn(INVERSE_CIRCULAR, method);
  const apply: LanguageFunction["apply"] = ([x], options, notify) => {
    const result = FUNCTIONS[method](x!, notify);
    return givesAngle ? inUnitOfAngles(result, options) : result;
  };
  return { takes: ["x"], apply };
}

export const LANGUAGE_FUNCTIONS: ReadonlyMap<string, LanguageFunction> = new Map<string, LanguageFunction>([
  ...[...Object.keys(FUNCTIONS), ...Object.keys(ALIASES)].map(
    (name) => [name, ofOneQuantity(methodOf(name)!)] as const,
  ),
  ["sum", { takes: ["…"], goesByComponent: true, apply: (args, _, notify) => total(args, notify) }],
  ["mean", { takes: ["…"], goesByComponent: true, apply: (args, _, notify) => mean(args, notify) }],
  ["min", { takes: ["…"], apply: least }],
  ["max", { takes: ["…"], apply: greatest }],
  ["hypot", { takes: ["…"], isUnreserved: true, apply: (args) => magnitude(args) }],
  [
    "atan2",
    {
      takes: ["y", "x"],
      isUnreserved: true,
      apply: ([y, x], options) => inUnitOfAngles(zeroFitting(angleOf)(y!, x!), options),
    },
  ],
  [
    "trials",
    {
      takes: ["…"],
      isUnreserved: true,
      setsSignificance: true,
      isMeasurement: true,
      apply: (args, _, notify) => meanOfTrials(args, notify),
    },
  ],
  ["exact", { takes: ["x"], setsSignificance: true, goesByComponent: true, apply: ([x]) => asExact(x!) }],
  ["measured", { takes: ["x"], setsSignificance: true, goesByComponent: true, apply: ([x]) => measured(x!) }],
  [
    "random",
    {
      takes: ["low", "high"],
      mayTake: "step",
      isMeasurement: true,
      setsSignificance: true,
      apply: ([low, high, step], { rng }) =>
        step ? randomInSteps(low!, high!, step, rng) : randomBetween(low!, high!, rng),
    },
  ],
  [
    "round",
    {
      takes: ["x", "figures"],
      goesByComponent: true,
      setsSignificance: true,
      apply: ([x, figures], { rounding }) => roundedToFigures(x!, count(figures!, "the number of figures"), rounding),
    },
  ],
  [
    "roundTo",
    {
      takes: ["x", "places"],
      goesByComponent: true,
      setsSignificance: true,
      apply: ([x, places], { rounding }) =>
        withMeasure(x!, rounded(toChosenPlace(x!.measure.value, count(places!, "the number of places")), rounding)),
    },
  ],
  [
    "sigfigs",
    {
      takes: ["x"],
      setsSignificance: true,
      apply: ([x]) => {
        if (isExact(x!.measure)) throw new SigFloatError("domain", "an exact value has no limit to its figures");
        return exactNumber(asPrinted(x!.measure).figures);
      },
    },
  ],
]);

/** These have steps of their own, and are evaluated in `evaluate/chemistry`. A variable of the same name always wins. */
const CHEMISTRY_FUNCTIONS: ReadonlyMap<string, Pick<LanguageFunction, "takes"> & { usesReaction?: true }> = new Map([
  ["limiting", { takes: ["…"], usesReaction: true }],
  ["excess", { takes: ["a", "b"], usesReaction: true }],
  ["empiricalFormula", { takes: ["…"] }],
  ["massPercent", { takes: ["element", "formula"] }],
]);

/** These are evaluated in `evaluate/vectors.ts`. A variable of the same name always wins. */
const VECTOR_FUNCTIONS: ReadonlyMap<string, Pick<LanguageFunction, "takes">> = new Map([
  ["angle", { takes: ["v"] }],
  ["dot", { takes: ["a", "b"] }],
  ["cross", { takes: ["a", "b"] }],
]);

export const FUNCTION_NAMES: readonly string[] = [
  ...LANGUAGE_FUNCTIONS.keys(),
  "molarMass",
  ...CHEMISTRY_FUNCTIONS.keys(),
  ...VECTOR_FUNCTIONS.keys(),
];
const FUNCTION_NAME_SET = new Set(FUNCTION_NAMES);

export function isFunction(name: string): boolean {
  return FUNCTION_NAME_SET.has(name);
}

export function isUnreserved(name: string): boolean {
  return (
    CHEMISTRY_FUNCTIONS.has(name) || VECTOR_FUNCTIONS.has(name) || LANGUAGE_FUNCTIONS.get(name)?.isUnreserved === true
  );
}

export function usesReaction(name: string): boolean {
  return CHEMISTRY_FUNCTIONS.get(name)?.usesReaction === true;
}

function argumentsOf(name: string): readonly string[] {
  return (LANGUAGE_FUNCTIONS.get(name) ?? CHEMISTRY_FUNCTIONS.get(name) ?? VECTOR_FUNCTIONS.get(name))?.takes ?? ["x"];
}

/** Such as `round(x, figures)`. */
export function formOf(name: string, takes: readonly string[] = argumentsOf(name)): string {
  return `${name}(${takes.join(", ").replace("…", "a, b, …")})`;
}

export function takesSeveral(name: string): boolean {
  return argumentsOf(name).join() !== "x";
}

/** Whether an argument that is only a number and a unit is a plain given. */
export function takesGivens(name: string): boolean {
  return LANGUAGE_FUNCTIONS.get(name)?.setsSignificance === true || CHEMISTRY_FUNCTIONS.has(name);
}

/** The function that `tan^-1` stands for. */
export function inverseOf(name: string): string | undefined {
  return methodOf(`a${name}`);
}

export function asksForTypedDigits(name: string): boolean {
  return name === "measured" || name === "sigfigs";
}

/** Checks the number of arguments, and undoes implied exactness where the function asks about the typed digits. */
export function checkCall(call: Call): Call {
  const { name, args } = call;
  const takes = argumentsOf(name);
  const optional = LANGUAGE_FUNCTIONS.get(name)?.mayTake;
  const forms = optional === undefined ? [takes] : [takes, [...takes, optional]];
  if (takes[0] === "…" ? args.length === 0 : forms.every(({ length }) => length !== args.length)) {
    const written = forms.map((form) => formOf(name, form));
    throw new SigFloatError("syntax", `write ${written.join(" or ")}; this has ${args.length} arguments`, call);
  }
  const [first] = args;
  if (!asksForTypedDigits(name) || first?.kind !== "literal" || !first.asMeasured) return call;
  return { ...call, args: [{ ...first, quantity: first.asMeasured, asMeasured: undefined }] };
}
