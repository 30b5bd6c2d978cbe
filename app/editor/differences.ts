// What differs between two texts.

/** `insert` stands where the earlier text has the characters between `from` and `to`. */
export interface Difference {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

export function differenceOf(earlier: string, later: string): Difference {
  const shorter = Math.min(earlier.length, later.length);
  let [from, fromEnd] = [0, 0];
  while (from < shorter && earlier[from] === later[from]) from++;
  while (fromEnd < shorter - from && earlier.at(-1 - fromEnd) === later.at(-1 - fromEnd)) fromEnd++;
  return { from, to: earlier.length - fromEnd, insert: later.slice(from, later.length - fromEnd) };
}

/** The `base` text with the changes of both others. Undefined if those are in the same place. */
export function merged(base: string, mine: string, theirs: string): string | undefined {
  if (theirs === base || theirs === mine) return mine;
  const [own, other] = [differenceOf(base, mine), differenceOf(base, theirs)];
  const [first, second] = other.to <= own.from ? [other, own] : [own, other];
  if (first.to > second.from) return undefined;
  return base.slice(0, first.from) + first.insert + base.slice(first.to, second.from) + second.insert + base.slice(second.to); // prettier-ignore
}
