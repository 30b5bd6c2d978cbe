// `limiting`, `excess` and `empiricalFormula`.
import { type Quantity, withTag } from "../../../quantity/quantity.js";
import { convertSubstance } from "../../../quantity/substance/convert-substance.js";
import { empiricalFormulaOf } from "../../../quantity/substance/empirical-formula.js";
import { type Comparison, compareAmounts } from "../../../quantity/substance/limiting.js";
import { subtract } from "../../../quantity/sums.js";
import { SigFloatError } from "../../../support/errors.js";
import type { Notify } from "../../../support/notes.js";
import type { Call } from "../../syntax.js";
import { type Context, notifyAt } from "../context.js";
import { type Scalar, byPlace, computed } from "../scalar.js";
import type { Text, Value } from "../value.js";
import { crossed } from "./substances.js";

/** Which substance it is, is half of the answer. */
function stated(quantity: Quantity): Quantity {
  return withTag(quantity, quantity.tag && { ...quantity.tag, origin: "stated" });
}

function limitingOrExcess(node: Call, args: readonly Scalar[], context: Context): Scalar {
  const { options, rule, values } = context;
  const { reaction } = options;
  if (!reaction)
    throw new SigFloatError("domain", `${node.name} needs a reaction before it, as in "reaction H2 + O2 -> H2O"`);
  const amounts = args.map(({ quantity }) => quantity);
  const compare = (product: string | undefined, notify?: Notify): Comparison =>
    compareAmounts(amounts, product, { ...options, reaction }, notify);
  const { limiting } = compare(undefined, notifyAt(context, node));
  const first = args[limiting]!;
  if (node.name === "limiting") {
    values?.explain(node, { kind: "limiting", reaction, amounts, compare });
    return { ...first, quantity: stated(first.quantity) };
  }
  const other = args[1 - limiting]!;
  const given = stated(other.quantity);
  const conversion = convertSubstance(first.quantity, given, options, undefined);
  const used = crossed(first, conversion, context);
  const rest = { given, used: { ...conversion, quantity: used.quantity } };
  values?.explain(node, { kind: "limiting", reaction, amounts, compare, rest });
  return computed(stated(subtract(given, used.quantity)), [other, used], byPlace, rule);
}

function empiricalFormula(node: Call, args: readonly Scalar[], context: Context): Text {
  const found = empiricalFormulaOf(
    args.map(({ quantity }) => quantity),
    context.options,
    notifyAt(context, node),
  );
  context.values?.explain(node, { kind: "empirical", ...found });
  return { kind: "text", text: found.formula, reaction: undefined };
}

export function evaluateChemistryCall(node: Call, args: readonly Scalar[], context: Context): Value {
  return (node.name === "empiricalFormula" ? empiricalFormula : limitingOrExcess)(node, args, context);
}
