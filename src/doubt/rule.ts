// The one rule for doubt:
//
//   1. Drop the readings that cannot be.
//   2. If some give a known kind of quantity, drop those that do not. What a name suggests settles a tie.
//   3. Take the first that is left. Say so if it was not the preferred one, and warn if another has a different value.
import { SigFloatError } from "../support/errors.js";
import { type Note, noteAt, warning } from "../support/notes.js";
import { type Choose, type Contrast, type Place, STANDING, type Standing } from "./place.js";
import { type Reading, readingsOf } from "./readings.js";

/** What the caller can tell about the result of a reading. */
export interface Evidence<Result> {
  readonly standing: (result: Result) => Standing;
  /** Whether it is of the kind that its name suggests. */
  readonly isSuggested: (result: Result) => boolean;
  readonly isSame: (a: Result, b: Result) => boolean;
}

export interface Resolved<Result> {
  readonly result: Result;
  readonly notes: readonly Note[];
}

interface Candidate<Result> extends Reading<Result> {
  readonly outcome: Result;
  readonly standing: Standing;
}

interface Difference {
  readonly key: string;
  readonly place: Place;
  readonly readings: readonly [number, number];
}

function differences(a: Reading<unknown>, b: Reading<unknown>): Difference[] {
  return [...new Map([...a.choices, ...b.choices])].flatMap(([key, { place }]) => {
    const readings = [a.choices.get(key)?.reading ?? 0, b.choices.get(key)?.reading ?? 0] as const;
    return readings[0] === readings[1] ? [] : [{ key, place, readings }];
  });
}

/** A place that only one of two readings meets follows from another difference, and is not worth words. */
function visibleDifferences(a: Reading<unknown>, b: Reading<unknown>): Difference[] {
  const meets = ({ choices }: Reading<unknown>, { key }: Difference): boolean => choices.has(key);
  return differences(a, b).filter((each) => meets(a, each) && meets(b, each));
}

function advice({ ways: [a, b] }: Contrast): string {
  return `write "${a.write}" for the one, or "${b.write}" for the other`;
}

function noteOn({ place, readings }: Difference, level: Note["level"]): Note {
  const contrast = place.contrast(...readings);
  const [taken, other] = contrast.ways;
  const message = `${contrast.subject} was read as ${taken.as}, not ${other.as}; ${advice(contrast)}`;
  return noteAt(level, place.terms.code, message, contrast);
}

function refusal({ place, readings }: Difference): SigFloatError {
  const contrast = place.contrast(...readings);
  const [a, b] = contrast.ways;
  return new SigFloatError(
    "ambiguous",
    `${contrast.subject} could be ${a.as} or ${b.as}: ${advice(contrast)}`,
    contrast,
  );
}

/** Any other error is about the values, and says nothing against the reading. */
export function rulesOut({ code }: SigFloatError): boolean {
  return code === "dimension" || code === "unknown-name";
}

function narrowed<Item>(items: readonly Item[], isBetter: (item: Item) => boolean): readonly Item[] {
  const better = items.filter(isBetter);
  return better.length > 0 ? better : items;
}

/** Step 2. */
function likeliest<Result>(
  all: readonly Candidate<Result>[],
  evidence: Evidence<Result>,
): readonly Candidate<Result>[] {
  const known = narrowed(all, ({ standing }) => standing >= STANDING.known);
  return narrowed(known, ({ outcome }) => evidence.isSuggested(outcome));
}

/** With no reading left, the preferred one has the last word, unless another failed only for its values. */
function lastResort<Result>(all: readonly [Reading<Result>, ...Reading<Result>[]]): Result {
  const { outcome } = all[0];
  if (!(outcome instanceof SigFloatError)) return outcome;
  const errors = all.flatMap((each) => (each.outcome instanceof SigFloatError ? [each.outcome] : []));
  throw errors.find(({ code }) => code === "domain") ?? outcome;
}

/** `read` reads a text of that `length` once, and asks `choose` at each doubtful place. */
export function resolveDoubt<Result>(
  read: (choose: Choose) => Result,
  length: number,
  evidence: Evidence<Result>,
): Resolved<Result> {
  const { all, untried } = readingsOf(read, length);
  const [preferred] = all;
  if (preferred.outcome instanceof SigFloatError && !rulesOut(preferred.outcome)) throw preferred.outcome;

  const possible = all
    .flatMap(({ outcome, ...reading }): Candidate<Result>[] =>
      outcome instanceof SigFloatError ? [] : [{ ...reading, outcome, standing: evidence.standing(outcome) }],
    )
    .filter(({ standing }) => standing > STANDING.impossible);
  const nearest = possible.filter(({ departures }) => departures === possible[0]?.departures);
  const [first] = likeliest(nearest, evidence);
  if (!first) return { result: lastResort(all), notes: [] };

  const least = { possible: STANDING.possible, known: STANDING.known, "as likely": first.standing, never: Infinity };
  const counts = (each: Candidate<Result>): boolean =>
    differences(first, each).every(({ place }) => each.standing >= least[place.terms.rivalNeeds]);
  const rivals = possible.filter((each) => each !== first && counts(each));
  const left = likeliest([first, ...rivals], evidence);
  const canWin = (each: Candidate<Result>): boolean =>
    differences(first, each).every(({ place }) => place.terms.overruledBy === "kind");
  const taken = left.find(canWin) ?? first;

  const insists = (each: Candidate<Result>): boolean =>
    differences(taken, each).some(({ place }) => place.terms.alwaysWarns);
  const ties = [...left, ...rivals.filter(insists)]
    .filter((each) => each !== taken && !evidence.isSame(taken.outcome, each.outcome))
    .map((each) => visibleDifferences(taken, each));
  const refused = ties.flat().find(({ place }) => place.terms.refusesTie);
  if (refused) throw refusal(refused);

  const overruled = visibleDifferences(first, preferred).filter(({ place }) => !place.terms.isQuiet);
  const notes = [
    ...overruled.map((difference) => noteOn(difference, "info")),
    ...[...visibleDifferences(taken, first), ...(ties[0] ?? [])].map((difference) => noteOn(difference, "warning")),
  ];
  if (untried) {
    const message = "this has too many doubtful places to try every reading; write * before variables, or split it up";
    notes.push(warning("many-readings", message, untried.contrast(0, 1)));
  }
  return { result: taken.outcome, notes };
}
