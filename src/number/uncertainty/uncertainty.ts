// An uncertainty remembers the measurements that it came from, so that x - x has none. An operation only records the
// slopes by which its operands enter. They are multiplied out when a total is asked for, which keeps a long sum linear.
import { type Decimal, ONE, ZERO, addCleanly } from "../decimal.js";
import { sqrt } from "../kernels/roots.js";

/** How the parts of an uncertainty add up: as the root of their squares, or all with the same sign. */
export type Propagation = "quadrature" | "worst-case";
export const PROPAGATIONS: readonly Propagation[] = ["quadrature", "worst-case"];

/** One independent measurement. Two of the same size are still two. */
export interface Source {
  readonly size: Decimal;
}

export type Part<Origin = Uncertainty | Source> = readonly [origin: Origin, slope: Decimal];

/** How a measurement was written. */
export interface Typed {
  /** The decimal place of the value. */
  readonly valuePlace: number;
  /** That of the uncertainty. Undefined if it was a share, or was computed. */
  readonly place?: number | undefined;
  /** For one that was a share of the value. */
  readonly percent?: Decimal;
}

function shifted({ valuePlace, place, percent }: Typed, power: number): Typed {
  return { valuePlace: valuePlace - power, place: place === undefined ? undefined : place - power, percent };
}

export class Uncertainty {
  private isFlat: boolean = false;
  private knownTotal: Decimal | undefined;

  constructor(
    private parts: readonly Part[],
    readonly propagation: Propagation,
    /** Undefined for that of a result. */
    readonly typed?: Typed,
  ) {}

  /** That of a new measurement. */
  static of(size: Decimal, typed?: Typed, propagation: Propagation = "quadrature"): Uncertainty {
    return new Uncertainty([[{ size }, ONE]], propagation, typed);
  }

  /** That of a result. The worst case is catching, since the other total would understate it. */
  static from(parts: readonly Part<Uncertainty>[]): Uncertainty | undefined {
    const counted = parts.filter(([, slope]) => !slope.isZero());
    const isWorstCase = counted.some(([{ propagation }]) => propagation === "worst-case");
    return counted.length > 0 ? new Uncertainty(counted, isWorstCase ? "worst-case" : "quadrature") : undefined;
  }

  /** For a change of sign or unit. A power of ten leaves typed digits as they were. */
  times(factor: Decimal): Uncertainty {
    const keepsDigits = this.typed !== undefined && /^-?1e/.test(factor.toExponential());
    return new Uncertainty([[this, factor]], this.propagation, keepsDigits ? shifted(this.typed, factor.e) : undefined);
  }

  addedUpBy(propagation: Propagation): Uncertainty {
    return propagation === this.propagation ? this : new Uncertainty([[this, ONE]], propagation, this.typed);
  }

  /** How much the value moves with each measurement. */
  get slopes(): readonly Part<Source>[] {
    if (!this.isFlat) this.parts = this.multipliedOut();
    this.isFlat = true;
    return this.parts as readonly Part<Source>[];
  }

  /** What each measurement would give by itself. */
  get contributions(): Map<Source, Decimal> {
    return new Map(this.slopes.map(([source, slope]) => [source, slope.times(source.size).abs()]));
  }

  get total(): Decimal {
    return (this.knownTotal ??= totalOf([...this.contributions.values()], this.propagation));
  }

  /** Each uncertainty behind this one, after all that it went into. A loop, since the chain can be long. */
  private history(): Uncertainty[] {
    const [order, seen] = [[] as Uncertainty[], new Set<Uncertainty>([this])];
    const path = [{ node: this as Uncertainty, next: 0 }];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const origin = step.node.parts[step.next++]?.[0];
      if (origin === undefined) {
        order.push(step.node);
        path.pop();
      } else if (origin instanceof Uncertainty && !seen.has(origin)) {
        seen.add(origin);
        path.push({ node: origin, next: 0 });
      }
    }
    return order.reverse();
  }

  private multipliedOut(): Part<Source>[] {
    const inner = new Map<Uncertainty, Decimal>([[this, ONE]]);
    const sources = new Map<Source, Decimal>();
    for (const node of this.history()) {
      const weight = inner.get(node) ?? ZERO;
      for (const [origin, slope] of node.parts) {
        const weights: Map<Uncertainty | Source, Decimal> = origin instanceof Uncertainty ? inner : sources;
        weights.set(origin, addCleanly(weights.get(origin) ?? ZERO, weight.times(slope)));
      }
    }
    return [...sources].filter(([, slope]) => !slope.isZero());
  }
}

export function totalOf(contributions: readonly Decimal[], propagation: Propagation): Decimal {
  if (propagation === "worst-case" || contributions.length === 1)
    return contributions.reduce((sum, each) => sum.plus(each), ZERO);
  return sqrt(contributions.reduce((sum, each) => sum.plus(each.times(each)), ZERO));
}
