import { Dec, type Decimal, ONE, PI, snap } from "../number/decimal.js";
import { raise } from "../number/elementary.js";
import { toFraction } from "../number/fraction.js";
import { type Measure, toFigures } from "../number/measure.js";
import { cachedByPair } from "../support/cache.js";
import { unitText } from "./unit-text.js";
import { ANGLES, TURNS, type Unit, powerOf } from "./unit.js";

export interface Conversion {
  /** Exact, unless it rests on a measured unit such as the dalton. */
  readonly factor: Measure;
  readonly isOne: boolean;
  /** Set when the conversion could be read with or without a factor of 2π. */
  readonly revolutionNote: string | undefined;
}

function raiseToFraction(base: Decimal, power: number): Decimal {
  const [numerator, denominator] = toFraction(power)!;
  return raise(base, new Dec(numerator).div(denominator));
}

function sizeOf(unit: Unit): Decimal {
  return unit.terms.reduce((size, [{ factor }, power]) => size.times(raiseToFraction(factor, power)), ONE);
}

/** Measured sizes with equal figures are the same measurement (u, amu, Da), which cancels. */
function figuresOf(from: Unit, to: Unit): number {
  const net = new Map<number, number>();
  for (const [{ figures }, power] of from.terms) net.set(figures, (net.get(figures) ?? 0) + power);
  for (const [{ figures }, power] of to.terms) net.set(figures, (net.get(figures) ?? 0) - power);
  return Math.min(...[...net].filter(([, power]) => power !== 0).map(([figures]) => figures));
}

function revolutionNote(from: Unit, to: Unit, turns: number, cycles: number): string | undefined {
  const anglesLost = powerOf(from, ANGLES) - powerOf(to, ANGLES);
  const isRate = from.dimensions.size === 1 && from.dimensions.has("s");
  if (!isRate || anglesLost === 0) return undefined;
  const conversion = `${unitText(from)} to ${unitText(to)}`;
  if (turns !== 0) return `${conversion} counts 2π rad in each revolution; use Hz to count revolutions per second`;
  if (cycles === 0) return undefined;
  return `${conversion} applies no factor of 2π: an angular frequency is 2 pi times the frequency`;
}

/** Between units of equal dimension. Readings are converted as changes here; their offsets are applied elsewhere. */
export const conversionBetween = cachedByPair((from: Unit, to: Unit): Conversion => {
  const turns = powerOf(from, TURNS) - powerOf(to, TURNS);
  const cycles = powerOf(from, ["Hz"]) - powerOf(to, ["Hz"]);
  // Against hertz a revolution is one cycle, not 2π.
  const paired = turns * cycles < 0 ? Math.sign(turns) * Math.min(Math.abs(turns), Math.abs(cycles)) : 0;
  const factor = snap(
    sizeOf(from)
      .div(sizeOf(to))
      .div(raiseToFraction(PI.times(2), paired)),
  );
  return {
    factor: toFigures(factor, figuresOf(from, to)),
    isOne: factor.eq(ONE),
    revolutionNote: revolutionNote(from, to, turns - paired, cycles + paired),
  };
});
