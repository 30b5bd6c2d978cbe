// Solves an ICE table. The quotient Q only grows as a reaction goes forward, so just one root leaves nothing negative.
import { Dec, type Decimal, ONE, addCleanly, outOfRange, powerOfTen, snap } from "../number/decimal.js";
import { raise } from "../number/elementary.js";
import { SigFloatError } from "../support/errors.js";
import { sqrt } from "../number/kernels/roots.js";

export interface Column {
  /** The coefficient, which is negative for a reactant. */
  readonly order: Decimal;
  readonly initial: Decimal;
}

export interface Settled {
  /** How far the reaction goes; negative if it goes backward. */
  readonly extent: Decimal;
  readonly finals: readonly Decimal[];
}

/** An extent at which something has run out, and the way from there into what is possible. */
interface End {
  readonly extent: Decimal;
  readonly inward: 1 | -1;
}

/** The search covers this many powers of ten on either side of 1, which is more than any result can have. */
const WIDEST_POWER = 16_384;
const MOST_STEPS = 200;
/** The search halves the range of powers until Q is this near to K, and then turns to Newton's method. */
const NEAR = 0.01;
/** The step after one this small would change no digit. */
const CLOSE_ENOUGH = powerOfTen(-26);

function after(columns: readonly Column[], extent: Decimal): Decimal[] {
  return columns.map(({ order, initial }) => addCleanly(initial, order.times(extent)));
}

function quotientOf(columns: readonly Column[], concentrations: readonly Decimal[]): Decimal {
  const powerOf = (base: Decimal, order: Decimal): Decimal =>
    order.isInteger() ? base.pow(order) : raise(base, order);
  return columns.reduce((quotient, { order }, i) => quotient.times(powerOf(concentrations[i]!, order)), ONE);
}

function endOf(columns: readonly Column[], inward: 1 | -1): End | undefined {
  const reserves = columns
    .filter(({ order }) => order.s === inward)
    .map(({ order, initial }) => initial.div(order.abs()));
  return reserves.length > 0 ? { extent: Dec.min(...reserves).times(-inward), inward } : undefined;
}

/** The extent up to `farthest` at which Q is `constant`, for columns that start with no product. */
function rootFromEnd(columns: readonly Column[], constant: Decimal, farthest: Decimal): Decimal {
  const ratioAt = (extent: Decimal): Decimal => quotientOf(columns, after(columns, extent)).div(constant);
  let [low, high] = [powerOfTen(-WIDEST_POWER), farthest];
  let extent = farthest;
  for (let count = 0; count < MOST_STEPS; count++) {
    const ratio = ratioAt(extent);
    if (ratio.minus(1).abs().gt(NEAR)) {
      if (ratio.lt(1)) low = extent;
      else high = extent;
      extent = sqrt(low.times(high));
      continue;
    }
    const concentrations = after(columns, extent);
    const slope = Dec.sum(...columns.map(({ order }, i) => order.times(order).div(concentrations[i]!)));
    const step = ONE.minus(ONE.div(ratio)).div(slope);
    extent = extent.minus(step);
    if (step.abs().lte(extent.times(CLOSE_ENOUGH))) return snap(extent);
  }
  throw outOfRange();
}

/** Undefined when both a reactant and a product are missing, so that it can go neither way. */
export function settled(columns: readonly Column[], constant: Decimal): Settled | undefined {
  if (!constant.gt(0)) throw new SigFloatError("domain", "an equilibrium constant must be above 0");
  const [backward, forward] = [endOf(columns, 1), endOf(columns, -1)];
  let [end, farthest] = [backward ?? forward, powerOfTen(WIDEST_POWER)];
  if (backward && forward) {
    farthest = forward.extent.minus(backward.extent).div(2);
    if (farthest.isZero()) return undefined;
    const midway = after(columns, backward.extent.plus(farthest));
    if (quotientOf(columns, midway).lt(constant)) end = forward;
  }
  if (!end) return undefined;
  // Measuring from the nearer end keeps all digits of a species that has nearly run out.
  const { extent, inward } = end;
  const fromEnd = after(columns, extent).map((initial, i) => ({ order: columns[i]!.order.times(inward), initial }));
  const distance = rootFromEnd(fromEnd, inward === 1 ? constant : ONE.div(constant), farthest);
  return { extent: addCleanly(extent, distance.times(inward)), finals: after(fromEnd, distance) };
}

/** How a result moves with the constant, and then with each initial concentration. */
export interface Slopes {
  /** Those of the extent's size. */
  readonly distance: readonly Decimal[];
  readonly finals: readonly (readonly Decimal[])[];
}

/** They follow from Q = K, which holds before a small change and after it. */
export function slopesAt(columns: readonly Column[], constant: Decimal, { extent, finals }: Settled): Slopes {
  const pulls = columns.map(({ order }, i) => order.div(finals[i]!));
  const stiffnessOf = (counts: (column: number) => boolean): Decimal =>
    Dec.sum(0, ...columns.flatMap(({ order }, i) => (counts(i) ? order.times(pulls[i]!) : [])));
  const stiffness = stiffnessOf(() => true);
  const ofExtent = [ONE.div(constant), ...pulls.map((pull) => pull.neg())].map((each) => each.div(stiffness));
  // For its own start, 1 + order × slope would cancel to nothing in a species that has nearly run out.
  const ofOwnStart = (column: number): Decimal => stiffnessOf((i) => i !== column).div(stiffness);
  return {
    distance: ofExtent.map((slope) => slope.times(extent.s)),
    finals: columns.map(({ order }, i) =>
      ofExtent.map((slope, j) => (j === i + 1 ? ofOwnStart(i) : slope.times(order))),
    ),
  };
}
