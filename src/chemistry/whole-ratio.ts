// Finds the small whole numbers behind measured amounts, for an empirical formula.

/** An amount over the smallest, and the fraction of itself by which the measurements leave it open. */
export interface Ratio {
  readonly value: number;
  readonly spread: number;
}

export interface WholeRatio {
  readonly counts: readonly number[];
  /** The ratios are `whole` within their spread, are only `near` to it, or had to be multiplied `far` to be. */
  readonly fit: "whole" | "near" | "far";
  /** Other counts that the same data could stand for. */
  readonly rival: readonly number[] | undefined;
}

/** Books work their figures out from rounded atomic weights, which the `slack` allows for. */
const USUAL = { mostTimes: 6, slack: 0.003, widestGap: 0.25 };
/** Rough data always fit once they are multiplied this far, so they must be precise. */
const FAR = { mostTimes: 12, slack: 0.001, widestGap: 0.06 };
/** A class rounds 1.9 and 2.1 to 2, and looks for halves, thirds and quarters. */
const CLASSROOM = { mostTimes: 4, slack: Infinity, widestGap: 0.1 };

function smallestFit(ratios: readonly Ratio[], { mostTimes, slack, widestGap }: typeof USUAL): number | undefined {
  const fits = (times: number): boolean =>
    ratios.every(({ value, spread }) => {
      const scaled = value * times;
      return Math.abs(scaled - Math.round(scaled)) <= Math.min(widestGap, scaled * (spread + slack));
    });
  return Array.from({ length: mostTimes }, (_, i) => i + 1).find(fits);
}

/** Undefined when no small whole numbers fit. */
export function wholeRatio(ratios: readonly Ratio[]): WholeRatio | undefined {
  const countsFor = (times: number): number[] => ratios.map(({ value }) => Math.round(value * times));
  const isPrecise = ratios.every(({ spread }) => spread <= USUAL.slack);
  const [usual, near] = [smallestFit(ratios, USUAL), smallestFit(ratios, CLASSROOM)];
  const far = isPrecise ? smallestFit(ratios, FAR) : undefined;
  const times = usual ?? far ?? near;
  if (times === undefined) return undefined;
  const fit = times === usual ? "whole" : times === far ? "far" : "near";
  return { counts: countsFor(times), fit, rival: near !== undefined && near < times ? countsFor(near) : undefined };
}
