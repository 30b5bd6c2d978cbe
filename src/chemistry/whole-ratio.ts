// Finds the small whole numbers behind measured amounts, for an empirical formula.

/** An amount over the smallest, and the fraction of itself by which the measurements leave it open. */
export interface Ratio {
  readonly value: number;
  readonly spread: number;
}

export interface WholeRatio {
  readonly counts: readonly number[];
  /** Whether the ratios are within their spread of it, and not only near. */
  readonly isTight: boolean;
  /** Other counts that the same data could stand for. */
  readonly rival: readonly number[] | undefined;
}

/** Books work their figures out from rounded atomic weights. */
const SLACK_OF_WEIGHTS = 0.003;
/** A class rounds 1.9 and 2.1 to 2, and looks for halves, thirds and quarters. */
const CLASSROOM = { gap: 0.1, mostTimes: 4 };
const WIDEST_GAP = 0.25;
const MOST_TIMES = 12;
/** Nearly any data fit once they are multiplied by more than this, so such a fit must be too close for chance. */
const MOST_TIMES_UNASKED = 6;
const TOO_UNLIKELY = 0.1;

function tightGap({ value, spread }: Ratio, times: number): number {
  return Math.min(WIDEST_GAP, value * times * (spread + SLACK_OF_WEIGHTS));
}

function smallestFit(ratios: readonly Ratio[], most: number, gap: typeof tightGap): number | undefined {
  const fits = (times: number): boolean =>
    ratios.every((ratio) => Math.abs(ratio.value * times - Math.round(ratio.value * times)) <= gap(ratio, times));
  return Array.from({ length: most }, (_, i) => i + 1).find(fits);
}

function chanceOfFit(ratios: readonly Ratio[], times: number): number {
  return ratios.filter(({ value }) => value !== 1).reduce((chance, ratio) => chance * 2 * tightGap(ratio, times), 1);
}

/** Undefined when no small whole numbers fit. */
export function wholeRatio(ratios: readonly Ratio[]): WholeRatio | undefined {
  const countsFor = (times: number): number[] => ratios.map(({ value }) => Math.round(value * times));
  const closest = smallestFit(ratios, MOST_TIMES, tightGap);
  const isBelieved =
    closest !== undefined && (closest <= MOST_TIMES_UNASKED || chanceOfFit(ratios, closest) < TOO_UNLIKELY);
  const tight = isBelieved ? closest : undefined;
  const loose = smallestFit(ratios, CLASSROOM.mostTimes, () => CLASSROOM.gap);
  const times = tight ?? loose;
  if (times === undefined) return undefined;
  const hasRival = loose !== undefined && loose < times;
  return { counts: countsFor(times), isTight: times === tight, rival: hasRival ? countsFor(loose) : undefined };
}
