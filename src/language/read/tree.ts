// What Read makes of a text. A word is not yet a unit, a name or a label, so a sign is not yet an operator either: the
// minus of `s-1` and the plus of `Ag+` may be part of one. Items therefore stand in flat runs, nested by brackets.
import type { TypedNumber } from "../../number/read-number.js";
import type { SigFloatError, Span } from "../../support/errors.js";
import type { Note } from "../../support/notes.js";

export interface Numeral extends Span {
  readonly kind: "numeral";
  readonly number: TypedNumber;
  readonly notes: readonly Note[];
}

export interface Word extends Span {
  readonly kind: "word";
  /** In its plain form: `T₁` is `T1`. */
  readonly text: string;
}

export interface Sign extends Span {
  readonly kind: "sign";
  /** One character, or `->`. `**` is `^`, and `+/-` is `±`. */
  readonly text: string;
}

/** A whole number in superscript. */
export interface Raised extends Span {
  readonly kind: "raised";
  readonly digits: string;
}

export interface Group extends Span {
  readonly kind: "group";
  /** A bracket of any shape, or the bar of `|q|`. */
  readonly opener: string;
  readonly items: readonly Item[];
}

/** `molarMass(…)`, whose brackets hold chemistry and no expression. */
export interface Formula extends Span {
  readonly kind: "formula";
  readonly text: string;
  readonly inside: Span;
}

export type Item = Numeral | Word | Sign | Raised | Group | Formula;

export interface Unknowns {
  readonly names: readonly string[];
  /** Where their list ends. */
  readonly end: number;
}

/** One statement. Its items are what follows its `name =` and its first word, such as `solve`. A reaction has none. */
export interface Draft extends Span {
  readonly kind: "calculation" | "solve" | "require" | "reaction" | "equilibrium";
  /** The variable that it assigns. */
  readonly name: string | undefined;
  /** What it solves for. */
  readonly unknowns?: Unknowns;
  readonly itemsStart: number;
  readonly items: readonly Item[];
}

/** Text that is no statement, with the variables that it seems to assign. */
export interface Broken extends Span {
  readonly kind: "broken";
  readonly error: SigFloatError;
  readonly names: readonly string[];
  readonly isReaction: boolean;
}
