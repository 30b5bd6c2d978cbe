// Students start from the printed value, so the key has to as well.
import { type Scalar, given } from "../../language/evaluate/scalar.js";
import { type Value, heldAs, mapScalars } from "../../language/evaluate/value.js";
import { polarVector } from "../../language/evaluate/vectors.js";
import type { Outcome } from "../../language/outcome.js";
import { rounded } from "../../number/measure.js";
import { typedShareOf } from "../../number/uncertainty/plus-or-minus.js";
import { withMeasure } from "../../quantity/quantity.js";
import { isPlainValue } from "../../steps/entry.js";
import type { Settings } from "../settings.js";

function printedScalar(scalar: Scalar, isPlain: boolean, { rounding }: Settings): Scalar {
  const { quantity, origin } = scalar;
  const { value, uncertainty } = quantity.measure;
  if (typedShareOf(quantity.measure)) return scalar;
  const printed = rounded(quantity.measure, rounding);
  // What has no guard digits stays tied to its typed number, for the note on trailing zeros and as the source of a ±.
  const isAsPrinted = uncertainty
    ? origin !== "computed" && printed.value.eq(value) && printed.uncertainty?.total.eq(uncertainty.total)
    : origin === "typed" || isPlain;
  return isAsPrinted ? scalar : given({ quantity: withMeasure(quantity, printed) });
}

function printedValue(value: Value, isPlain: boolean, settings: Settings): Value {
  const printed = (scalar: Scalar): Scalar => printedScalar(scalar, isPlain, settings);
  if (value.kind !== "vector" || !value.polar) return mapScalars(value, printed);
  return polarVector(printed(value.polar.size), printed(value.polar.angle), settings.rule ?? "stepwise");
}

/** `names` are those of its variables that the text shows. */
export function asShown(outcome: Outcome, names: ReadonlySet<string>, settings: Settings): Outcome {
  const { statement, value, alsoSets } = outcome;
  const shown = (name: string | undefined, held: Value): Value => {
    const printed = name !== undefined && names.has(name) && printedValue(held, isPlainValue(statement), settings);
    return printed && printed !== held ? heldAs(name, printed) : held;
  };
  return {
    ...outcome,
    value: shown(statement.name, value),
    alsoSets: alsoSets && new Map([...alsoSets].map(([name, held]) => [name, shown(name, held)])),
  };
}
