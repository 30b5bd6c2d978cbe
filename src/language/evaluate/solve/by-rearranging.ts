// Solves for an unknown that stands once, by the formula that frees it. That follows the usual rules for figures.
import { toFigures, toPlace } from "../../../number/measure.js";
import { restated } from "../../../number/uncertainty/propagate.js";
import { gap } from "../../../quantity/compare.js";
import { convert } from "../../../quantity/convert.js";
import { type Quantity, withMeasure } from "../../../quantity/quantity.js";
import { absolute } from "../../../quantity/temperature.js";
import { SigFloatError } from "../../../support/errors.js";
import { info } from "../../../support/notes.js";
import type { Expression } from "../../syntax.js";
import { type Context, quiet } from "../context.js";
import { evaluateExpression, evaluateScalar } from "../expression.js";
import type { Scalar } from "../scalar.js";
import type { Result } from "../statement.js";
import { mapScalars, requireNumeric, requireScalar, scalarsOf } from "../value.js";
import { onlyOneBetween } from "./choose.js";
import { finish } from "./finish.js";
import type { Rearranged } from "./rearrange.js";
import { searchBetween } from "./search.js";
import { withUncertainties } from "./sensitivity.js";
import { type System, isWithin } from "./system.js";

function tryValue(solution: Expression, system: System, needsCheck: boolean, context: Context): Quantity | undefined {
  const { statement } = system;
  try {
    const raw = evaluateScalar(solution, quiet(context));
    const { quantity } = finish(raw, statement.name, statement, quiet(context));
    return !needsCheck || system.holdsAt(raw.quantity) ? quantity : undefined;
  } catch (thrown) {
    if (thrown instanceof SigFloatError && thrown.code === "domain") return undefined;
    throw thrown;
  }
}

/** Of the solutions that differ by a sign, the one between the bounds. */
function chooseBetween(system: System, { solutions, needsCheck }: Rearranged, context: Context): Expression {
  const found = solutions.flatMap((formula) => {
    const quantity = tryValue(formula, system, needsCheck, context);
    return quantity && isWithin(quantity, system.bounds(quantity.unit)!) ? [{ formula, quantity }] : [];
  });
  const distinct = found.filter(
    ({ quantity }, i) => found.findIndex((other) => gap(other.quantity, quantity).isZero()) === i,
  );
  return onlyOneBetween(distinct, ({ quantity }) => [quantity], system.statement).formula;
}

/** Another angle than the principal one is a half or whole turn away, so it is known to the same place. */
function otherAngle(system: System, principal: Scalar, formula: Expression): Result {
  const { quantity } = principal;
  const point = searchBetween(system.bounds(quantity.unit)!, system.statement.equations[0]!, system);
  const difference = gap(convert(point[0]!, quantity.unit), quantity);
  const [found] = withUncertainties(point, system.sidesAt(point, system.silent), system);
  const root = convert(found!, quantity.unit).measure;
  if (difference.isZero() || difference.e < root.value.e - 15) return { value: principal, formula };
  const { figures, place } = quantity.measure;
  const measure = quantity.unit.dimension === "" ? toPlace(root.value, place) : toFigures(root.value, figures);
  return { value: { ...principal, quantity: withMeasure(quantity, restated(measure, root)) }, formula: undefined };
}

/** Rearranging `0 / (x - 3) = 2` gives x = 3, at which the equation divides by zero. */
function refuseZeroFactors({ statement, peekValue }: System, { movedFactors }: Rearranged, { values }: Context): void {
  const zero = movedFactors.find((factor) =>
    scalarsOf(values?.valueAt(factor) ?? peekValue(factor)).every(({ quantity }) =>
      absolute(quantity, undefined).measure.value.isZero(),
    ),
  );
  if (zero)
    throw new SigFloatError(
      "domain",
      `no value of ${statement.name} solves this equation, since one of its factors is zero`,
      zero,
    );
}

export function byRearranging(system: System, rearranged: Rearranged, context: Context): Result {
  const { statement } = system;
  const { name, between } = statement;
  const { solutions, isPeriodic, needsCheck } = rearranged;
  const formula = between && !isPeriodic ? chooseBetween(system, rearranged, context) : solutions[0]!;
  const raw = requireNumeric(evaluateExpression(formula, context), formula);
  refuseZeroFactors(system, rearranged, context);
  if (needsCheck && !system.holdsAt(requireScalar(raw, formula).quantity))
    throw new SigFloatError("domain", `no value of ${name} solves this equation`);
  const value = mapScalars(raw, (each) => finish(each, name, statement, context));
  if (between && isPeriodic) return otherAngle(system, requireScalar(value, formula), formula);
  if (!between && (isPeriodic || solutions.length > 1)) {
    const message = `took the ${isPeriodic ? "principal angle" : "positive root"}; add "between … and …" after "for ${name}" for another solution`;
    context.onNote?.(info("principal-root", message, statement));
  }
  return { value, formula };
}
