// Looks for a solution between the bounds, where no algebra finds it.
import type { Decimal } from "../../../number/decimal.js";
import { exactly } from "../../../number/measure.js";
import { gap } from "../../../quantity/compare.js";
import { type Quantity, withMeasure } from "../../../quantity/quantity.js";
import { isTemperature } from "../../../quantity/temperature.js";
import { SigFloatError } from "../../../support/errors.js";
import type { Equation } from "../../syntax.js";
import { onlyOneBetween } from "./choose.js";
import { findRoots } from "./find-roots.js";
import type { Bounds, Point, System } from "./system.js";

/** The one point at which `equation` holds. `pointAt` gives all unknowns from the last, which is in the bounds' unit. */
export function searchBetween(
  { low, high }: Bounds,
  equation: Equation,
  system: System,
  pointAt: (last: Quantity) => Point = (x) => [x],
): Point {
  const { statement } = system;
  const context = system.withKnownPartsFixed();
  const isReading = isTemperature(low) && system.scaleOfReading(statement.name) !== undefined;
  const at = (x: Decimal): Point =>
    pointAt({ ...withMeasure(low, exactly(x)), ...(isReading && { thermal: "reading" }) });
  const difference = (x: Decimal): Decimal | undefined => {
    try {
      const [left, right] = system.sidesAt(at(x), context, [equation])[0]!;
      return gap(left.quantity, right.quantity);
    } catch (thrown) {
      if (thrown instanceof SigFloatError && (thrown.code === "domain" || thrown.code === "limit")) return undefined;
      throw thrown;
    }
  };
  return onlyOneBetween(
    findRoots(difference, low.measure.value, high.measure.value).map(at),
    (point) => point,
    statement,
  );
}
