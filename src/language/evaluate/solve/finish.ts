import { withTag } from "../../../quantity/quantity.js";
import { asChange } from "../../../quantity/temperature.js";
import { carried } from "../../../units/tag.js";
import { holdsChange } from "../../name-suggests.js";
import type { Solve } from "../../syntax.js";
import type { Context } from "../context.js";
import { convertedScalar, tidiedScalar } from "../result-unit.js";
import type { Scalar } from "../scalar.js";

/** The value of an unknown in its final unit. The `to` is for the last, and for the others that are of its kind. */
export function finish(value: Scalar, name: string, statement: Solve, context: Context): Scalar {
  // With two substances, as in M1 V1 = M2 V2, nothing says which the unknown is of.
  const { tag, unit } = value.quantity;
  const quantity = withTag(value.quantity, tag && !tag.perSubstance ? { ...tag, origin: carried(tag) } : undefined);
  const named = { ...value, quantity: holdsChange(name) ? asChange(quantity) : quantity };
  const { target } = statement;
  const converts = target && (name === statement.name || target.unit.dimension === unit.dimension);
  return converts ? convertedScalar(named, target, context, statement) : tidiedScalar(named, context, statement);
}
