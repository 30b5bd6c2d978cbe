// Applies a function to the values of its arguments.
import { SigFloatError } from "../../support/errors.js";
import { LANGUAGE_FUNCTIONS, type LanguageFunction, methodOf } from "../functions.js";
import type { Call } from "../syntax.js";
import { evaluateChemistryCall } from "./chemistry/functions.js";
import { type Context, notifyAt } from "./context.js";
import { type Scalar, byPlace, computed, given, restsOnPlaceholders } from "./scalar.js";
import { type Value, type Vector, requireScalar } from "./value.js";
import { evaluateVectorCall, requireSameLength, sizeOf, vectorOf } from "./vectors.js";

function applyToScalars(node: Call, known: LanguageFunction, args: readonly Scalar[], context: Context): Scalar {
  const { name } = node;
  const [first] = args as [Scalar];
  const method = methodOf(name);
  const isAntilog = method === "exp" || method === "exp10";
  const notify = isAntilog && context.rule === "fewest" ? undefined : notifyAt(context, node);
  const quantity = known.apply(
    args.map((arg) => arg.quantity),
    context.options,
    notify,
  );

  if (name === "min" || name === "max") return args.find((arg) => arg.quantity === quantity)!;
  const hiddenTurns = method === "sqrt" && first.hiddenTurns !== undefined ? first.hiddenTurns / 2 : undefined;
  if (!known.setsSignificance) return { ...computed(quantity, args, byPlace, context.rule), isAntilog, hiddenTurns };
  if (name !== "random")
    return quantity === first.quantity ? first : { ...given({ quantity }), isAntilog: first.isAntilog };
  // Bounds such as 400 and 700 draw only whole hundreds, which is worth the note on trailing zeros.
  const bounds = args.flatMap(({ limits }) => limits);
  const isFinerByItsStep = args.length > 2 && quantity.measure.place > first.quantity.measure.place;
  const literal = bounds.every(restsOnPlaceholders) && !isFinerByItsStep ? bounds[0]?.literal : undefined;
  return { ...given({ quantity, literal }), origin: "given" };
}

/** The arguments for one component of `first`. The number of figures in `round(v, 2)` serves for all. */
function argumentsAlong(
  axis: number,
  first: Vector,
  args: readonly Value[],
  node: Call,
  known: LanguageFunction,
): Scalar[] {
  return args.map((arg, i) => {
    if (i > 0 && known.takes[0] !== "…") return requireScalar(arg, node.args[i]!);
    if (arg.kind !== "vector") throw new SigFloatError("dimension", `${node.name} cannot mix vectors and scalars`);
    requireSameLength(first, arg);
    return arg.components[axis]!;
  });
}

export function applyFunction(node: Call, args: readonly Value[], context: Context): Value {
  const [first] = args;
  const known = LANGUAGE_FUNCTIONS.get(node.name);
  const scalars = (): Scalar[] => args.map((arg, i) => requireScalar(arg, node.args[i]!));
  if (!known) return evaluateVectorCall(node, args, context) ?? evaluateChemistryCall(node, scalars(), context);
  if (first?.kind === "vector" && node.name === "abs") return sizeOf(first, context.rule);
  if (first?.kind === "vector" && known.goesByComponent) {
    const along = (axis: number): Scalar[] => argumentsAlong(axis, first, args, node, known);
    return vectorOf(first.components.map((_, axis) => applyToScalars(node, known, along(axis), context)));
  }
  const value = applyToScalars(node, known, scalars(), context);
  if (known.isMeasurement) context.fixed.set(node, value);
  return value;
}
