// mathjs's functions hold on to the versions of each other that existed when they were first used, so extending
// `addScalar` would miss an instance in use, and importing a typed function can replace signatures. Instead each public
// function is rebuilt from its own signatures, which hand over to us only when a SigFloat is among the arguments.
import type { MathJsInstance, Unit as MathjsUnit } from "mathjs" with { "resolution-mode": "import" };
import { exact, sf } from "../api/make.js";
import { type Operand, SigFloat } from "../api/sigfloat.js";
import { SigFloatError } from "../support/errors.js";
import type { UnitMap } from "../units/read/parse-unit.js";
import { shownTerms } from "../units/unit.js";
import { OPERATIONS } from "./operations.js";
import { callTex, formatValue, teachConstantNodes, valueTex } from "./printing.js";
import type { SigFloatMath } from "./types.js";
import { isMathjsUnit, unitAskedFor } from "./units.js";
import { holdsSigFloat, isList, isMatrix, quantitiesOf, resultFor } from "./values.js";

type Implementation = (...args: unknown[]) => unknown;
type Typed = Implementation & { signatures?: Record<string, Implementation> };

/** The parts of an instance that its types leave out. */
interface Internals {
  readonly typed: ((name: string, signatures: Record<string, Implementation>) => Typed) & {
    addType(type: { name: string; test: (value: unknown) => boolean }): void;
  };
  readonly expression: Record<"transform" | "mathWithTransform", Record<string, Typed | undefined>>;
  readonly import: (values: object, options: { override: boolean }) => void;
  readonly [name: string]: unknown;
}

function rebuilt(
  math: Internals,
  name: string,
  original: Typed,
  added: readonly string[],
  ours: Implementation,
): Typed {
  const guarded = (theirs: Implementation, signature: string): Implementation => {
    // A typed function gathers its rest arguments into one array.
    const spread = (args: unknown[]): unknown[] =>
      signature.includes("...") ? [...args.slice(0, -1), ...(args.at(-1) as unknown[])] : args;
    return (...args) => (holdsSigFloat(args) ? ours(...spread(args)) : theirs(...args));
  };
  if (!original.signatures) return guarded(original, "");
  const kept = Object.entries(original.signatures).map(
    ([signature, theirs]) => [signature, guarded(theirs, signature)] as const,
  );
  return math.typed(name, Object.fromEntries([...added.map((signature) => [signature, ours] as const), ...kept]));
}

function extend(
  math: Internals,
  name: string,
  added: readonly string[],
  ours: (args: unknown[], firstDimension: number) => unknown,
): void {
  const original = math[name] as Typed | undefined;
  if (!original) return;
  const { transform, mathWithTransform } = math.expression;
  const inExpressions = transform[name];
  math.import({ [name]: rebuilt(math, name, original, added, (...args) => ours(args, 0)) }, { override: true });
  // Importing drops the version that expressions use, which counts dimensions from 1.
  if (inExpressions)
    mathWithTransform[name] = transform[name] = rebuilt(math, name, inExpressions, added, (...args) => ours(args, 1));
}

function unitMapOf(unit: MathjsUnit): UnitMap {
  return Object.fromEntries(shownTerms(unitAskedFor(unit)));
}

/** Lets `sf` and `exact` take mathjs's own numbers and units, and a unit without a value as the unit. */
function forMathjs(name: string, make: typeof sf): SigFloatMath["sf"] {
  const fromMathjs = (value: unknown): Operand => {
    const quantity = typeof value === "string" ? undefined : quantitiesOf(value);
    if (quantity && isList(quantity))
      throw new SigFloatError("syntax", `${name} takes one value; use map for a matrix`);
    return quantity ? SigFloat.wrap(quantity) : (value as string);
  };
  const made: SigFloatMath["sf"] = (value, units, options) => {
    // `map` passes each element with its index and the whole collection.
    if (Array.isArray(options) || isMatrix(options)) return make(fromMathjs(value));
    return make(fromMathjs(value), isMathjsUnit(units) ? unitMapOf(units) : units, options);
  };
  return Object.assign(made, { toTex: callTex(name, made) });
}

/**
 * Adds the type, and the functions `sf`, `exact` and `toTex`, to an instance made with `create(all)`. All that the
 * instance did before gives the same results. Installing twice is harmless.
 *
 * @returns The same instance, with types for what was added.
 */
export function installSigFloat<Instance extends MathJsInstance>(instance: Instance): SigFloatMath & Instance {
  const math = instance as unknown as Internals;
  if (typeof math?.import !== "function" || !math.expression) {
    throw new SigFloatError("domain", "installSigFloat needs an instance of your own: const math = create(all)");
  }
  const installed = instance as SigFloatMath & Instance;
  if (math.SigFloat) return installed;

  // mathjs builds a function on first use, and some copy the signatures of others, which must not be ours yet.
  for (const name of Object.keys(OPERATIONS)) void [math[name], math.expression.transform[name]];
  math.typed.addType({ name: "SigFloat", test: (value) => SigFloat.isSigFloat(value) });
  for (const [name, { signatures, run }] of Object.entries(OPERATIONS)) {
    extend(math, name, signatures, (args, firstDimension) => resultFor(run(args, firstDimension), args, instance));
  }
  const [format, reviver] = [math.format as Implementation, math.reviver as Implementation | undefined];
  extend(math, "format", [], ([value, ...options]) =>
    formatValue(value, options[0], (each) => format(each, ...options) as string),
  );
  teachConstantNodes(instance);

  const additions = {
    SigFloat,
    sf: forMathjs("sf", sf),
    exact: forMathjs("exact", exact),
    toTex: (value: unknown) => valueTex(value, instance),
    reviver: (key: string, value: unknown) =>
      (value as { type?: unknown } | null)?.type === "SigFloat"
        ? SigFloat.fromJSON(value)
        : reviver
          ? reviver(key, value)
          : value,
  };
  math.import(additions, { override: true });
  // Expressions get the two ways to make a quantity, and not the class.
  delete math.expression.mathWithTransform.SigFloat;
  return installed;
}
