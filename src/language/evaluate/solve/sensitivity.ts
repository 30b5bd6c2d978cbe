// The uncertainty of a solution. A change in the data upsets each equation a little, and the unknowns move to undo that.
import { Dec, ONE, ZERO } from "../../../number/decimal.js";
import { eliminate } from "../../../number/elimination.js";
import { withUncertainty } from "../../../number/measure.js";
import { type Dependence, propagated, tooSteep } from "../../../number/uncertainty/propagate.js";
import { Uncertainty } from "../../../number/uncertainty/uncertainty.js";
import { withMeasure } from "../../../quantity/quantity.js";
import { type Point, type Sides, type System, misfitOf } from "./system.js";

/** `sides` are those at the point. */
export function withUncertainties(point: Point, sides: readonly Sides[], system: System): Point {
  if (!sides.flat().some(({ quantity }) => quantity.measure.uncertainty)) return point;
  const misfits = sides.map(misfitOf);
  // An uncertainty of 1 on an unknown comes out as the slope of each equation in it.
  const probes = point.map(() => ({ size: ONE }));
  const probed = point.map((x, i) =>
    withMeasure(x, withUncertainty(x.measure, new Uncertainty([[probes[i]!, ONE]], "quadrature"))),
  );
  const rows = system.sidesAt(probed, system.silent).map((each, row) => {
    const slopes = new Map(misfitOf(each).uncertainty?.slopes);
    return [...probes.map((probe) => slopes.get(probe) ?? ZERO), ...misfits.map((_, i) => new Dec(Number(i === row)))];
  });
  const { pivots } = eliminate(rows, point.length);
  return point.map((x, i) => {
    const inverse = pivots[i]?.slice(point.length);
    if (!inverse) throw tooSteep();
    const dependences = misfits.map((misfit, row): Dependence => [misfit, () => inverse[row]!.neg()]);
    return withMeasure(x, propagated(x.measure, ...dependences));
  });
}
