// What a variable's name suggests. It settles a tie between readings, and can pick an answer's unit.
import { type Unit, unitOf } from "../units/unit.js";

interface Suggestion {
  readonly names: RegExp;
  /** A unit of the kind, in the tables' shorthand. */
  readonly unit: string;
  /** An answer of the kind is put in that unit, and not in the kind's own. */
  readonly picksUnit?: true;
  /** A symbol with two meanings, which has the one that gives this kind. */
  readonly decides?: string;
}

const CHANGE = /^(?:Δ|[dD]elta|dT)/;

const SUGGESTIONS: readonly Suggestion[] = [
  { names: /^(?:Δ|[dD]elta_?|d)T/, unit: "K" },
  { names: /^(?:τ|(?:tau|torque)(?![a-z]))/, unit: "N m", picksUnit: true },
  { names: /^K_?[fb]$/, unit: "K kg mol-1", decides: "m" },
  { names: /^\[/, unit: "M" },
  { names: /^v(?:[\dxyif]|_\w+)?$/, unit: "m s-1", decides: "ms" },
  { names: /^(?:a(?:[xyc]|_\w+)?|g)$/, unit: "m s-2", decides: "ms" },
  { names: /^(?:f\d?|ν)$/, unit: "Hz" },
  { names: /^F(?:[\dxyc]|net|_\w+)?$/, unit: "N" },
  { names: /^(?:KE|PE|E|U)(?:\d|_\w+)?$/, unit: "J" },
];

function suggestionFor(name: string | undefined): Suggestion | undefined {
  return name === undefined ? undefined : SUGGESTIONS.find(({ names }) => names.test(name));
}

/** Whether a temperature in this variable is a change, and no reading. */
export function holdsChange(name: string): boolean {
  return CHANGE.test(name);
}

export function isSuggestedBy(name: string | undefined, { dimension }: Unit): boolean {
  const suggestion = suggestionFor(name);
  return suggestion !== undefined && unitOf(suggestion.unit).dimension === dimension;
}

export function isRuledOutBy(name: string | undefined, unit: Unit): boolean {
  const decided = suggestionFor(name)?.decides;
  return unit.terms.some(([{ symbol }, power]) => symbol === decided && power < 0) && !isSuggestedBy(name, unit);
}

export function unitPickedBy(name: string | undefined, unit: Unit): Unit | undefined {
  const suggestion = suggestionFor(name);
  return suggestion?.picksUnit && isSuggestedBy(name, unit) ? unitOf(suggestion.unit) : undefined;
}
