// Lists the readings of a text, those nearest to the preferred one first, with bounded work.
import { type SigFloatError, resultOrError } from "../support/errors.js";
import type { Choose, Place } from "./place.js";

/** Up to this many places vary each on its own. With more, those that ask the same question get the same answer. */
const MOST_SEPARATE_PLACES = 6;
const MOST_READINGS = 128;
/** A long text gets fewer readings, so that no more than this many characters are read in all. */
const MOST_CHARACTERS = 2_000_000;

export interface Choice {
  readonly place: Place;
  readonly reading: number;
}

export interface Reading<Result> {
  /** What was chosen at each place that this reading met. */
  readonly choices: ReadonlyMap<string, Choice>;
  /** How many of those are not the preferred. */
  readonly departures: number;
  readonly outcome: Result | SigFloatError;
}

export interface Readings<Result> {
  readonly all: readonly [Reading<Result>, ...Reading<Result>[]];
  /** A place whose readings were not all tried. */
  readonly untried: Place | undefined;
}

type Plan = ReadonlyMap<string, number>;

function follow<Result>(
  read: (choose: Choose) => Result,
  plan: Plan,
  keyOf: (place: Place) => string,
): Reading<Result> {
  const choices = new Map<string, Choice>();
  const choose = (place: Place): number => {
    const key = keyOf(place);
    const reading = Math.min(plan.get(key) ?? 0, place.readings - 1);
    if (!choices.has(key)) choices.set(key, { place, reading });
    return reading;
  };
  return { outcome: resultOrError(() => read(choose)), choices, departures: plan.size };
}

/** `read` reads the whole text once, and may throw. `length` is that of the text. */
export function readingsOf<Result>(read: (choose: Choose) => Result, length: number): Readings<Result> {
  const byId = ({ id }: Place): string => id;
  const byQuestion = ({ question }: Place): string => question;
  const separately = follow(read, new Map(), byId);
  const keyOf = separately.choices.size > MOST_SEPARATE_PLACES ? byQuestion : byId;
  const all: [Reading<Result>] = [keyOf === byId ? separately : follow(read, new Map(), keyOf)];
  const plans: Plan[] = [new Map()];
  const planned = new Set<string>();
  const most = Math.min(MOST_READINGS, Math.max(2, MOST_CHARACTERS / length));

  // The list grows as it is walked: each reading brings those that depart at one more place.
  for (const [i, { choices }] of all.entries()) {
    for (const [key, { place, reading: chosen }] of choices) {
      for (let reading = 1; chosen === 0 && reading < place.readings; reading++) {
        const plan = new Map(plans[i]).set(key, reading);
        const signature = [...plan].sort().join();
        if (planned.has(signature)) continue;
        if (all.length >= most) return { all, untried: place };
        planned.add(signature);
        plans.push(plan);
        all.push(follow(read, plan, keyOf));
      }
    }
  }
  return { all, untried: undefined };
}
