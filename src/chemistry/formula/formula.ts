// What a formula says: its atoms, its charge, and how it is written.
import { Dec, type Decimal, ONE } from "../../number/decimal.js";
import { cachedByText } from "../../support/cache.js";
import { foldLookAlikes } from "../../support/characters.js";
import { SigFloatError, quote } from "../../support/errors.js";
import { checkText } from "../../support/limits.js";
import { lastDigitOf } from "./charge.js";
import { type Flaw, type Piece, type Scanned, Scanner } from "./scan.js";
import { ALONE, IN_A_CALCULATION, IN_A_NAME, type Surroundings } from "./surroundings.js";

export type AtomCounts = ReadonlyMap<string, Decimal>;

export interface Formula extends Scanned {
  /** In one spelling, such as `SO4^2-`, and without its state. */
  readonly name: string;
  readonly atoms: AtomCounts;
  /** Equal for formulas with the same atoms and charge, such as `CH3COOH` and `HC2H3O2`. */
  readonly key: string;
}

/** `3`, `0.5` or `1/2`. */
export function fractionValue(text: string): Decimal {
  const [top = "", bottom = 1] = text.split("/");
  return new Dec(top).div(bottom);
}

/** Walks from the right, so that each count is known before what it multiplies. */
function atomsOf(pieces: readonly Piece[]): AtomCounts {
  const found: [element: string, count: Decimal][] = [];
  const scales = [ONE];
  let count = ONE;
  let partStart = 0;
  for (const { kind, text } of [...pieces].reverse()) {
    const times = scales.at(-1)!.times(count);
    count = kind === "count" ? new Dec(text) : ONE;
    if (kind === "symbol" && text !== "e") found.push([text, times]);
    if (kind === "close") scales.push(times);
    if (kind === "open") scales.pop();
    if (kind === "joint") {
      for (const entry of found.slice(partStart)) entry[1] = entry[1].times(fractionValue(text || "1"));
      partStart = found.length;
    }
  }
  const atoms = new Map<string, Decimal>();
  for (const [element, times] of found.reverse()) atoms.set(element, times.plus(atoms.get(element) ?? 0));
  return atoms;
}

/** `2-`, `+`, or nothing. */
export function chargeText(charge: number): string {
  return charge === 0 ? "" : `${Math.abs(charge) > 1 ? Math.abs(charge) : ""}${charge > 0 ? "+" : "-"}`;
}

function nameOf({ pieces, charge }: Scanned): string {
  const marks: Partial<Record<Piece["kind"], string>> = { joint: "·", massNumber: "-" };
  const sign = chargeText(charge);
  const needsCaret = sign.length > 1 || (sign !== "" && lastDigitOf(pieces, sign) !== "count");
  return pieces.map(({ kind, text }) => (marks[kind] ?? "") + text).join("") + (needsCaret ? "^" : "") + sign;
}

export function massNumberOf({ pieces }: Scanned): string | undefined {
  return pieces[1]?.kind === "massNumber" ? pieces[1].text : undefined;
}

export function described(scanned: Scanned): Formula {
  const atoms = atomsOf(scanned.pieces);
  const counts = [...atoms].map(([element, count]) => element + count.toString()).sort();
  const key = [...counts, massNumberOf(scanned), scanned.charge].join();
  return { ...scanned, name: nameOf(scanned), atoms, key };
}

export function withState({ name, state }: Formula): string {
  return state ? `${name}(${state})` : name;
}

function errorOf(flaw: Flaw): SigFloatError {
  return new SigFloatError(flaw.code, flaw.message, flaw);
}

function unexpected(text: string, at: number, isFirst: boolean): SigFloatError {
  const found = text[at];
  const span = { start: at, end: at + 1 };
  const refusal = (message: string): SigFloatError => new SigFloatError("syntax", message, span);
  if (found === undefined) return refusal("expected an element here, as in H2O");
  if (/[a-z]/.test(found)) return refusal("an element's symbol starts with a capital letter, as in NaCl");
  if (isFirst && /\d/.test(found)) return refusal("a formula has no number in front; multiply its molar mass instead");
  return refusal(`cannot read ${quote(found)} in a formula`);
}

/** The formula at `start`, after which `isAtEnd` must hold. */
export function requireFormula(
  text: string,
  start: number,
  surroundings: Surroundings,
  isAtEnd: (end: number) => boolean,
): Formula {
  const scanner = new Scanner(text, start, surroundings);
  const scanned = scanner.formula();
  if (scanned?.flaw) throw errorOf(scanned.flaw);
  if (scanned && isAtEnd(scanned.end)) return described(scanned);
  throw scanner.obstacle ? errorOf(scanner.obstacle) : unexpected(text, scanned?.end ?? start, !scanned);
}

const readWhole = cachedByText((given: string): Formula => {
  const text = foldLookAlikes(given).trim();
  return requireFormula(text, 0, ALONE, (end) => end === text.length);
});

/** Reads a whole text as one formula. */
export function readFormula(text: string): Formula {
  checkText(text);
  return readWhole(text);
}

function scanWhole(text: string, surroundings: Surroundings): Scanned | undefined {
  const scanned = new Scanner(text, 0, surroundings).formula();
  return scanned?.end === text.length ? scanned : undefined;
}

/** Null for a word, and for a formula with a flaw. */
export const formulaOrNull = cachedByText((text: string): Formula | null => {
  const scanned = scanWhole(text, ALONE);
  return scanned && !scanned.flaw ? described(scanned) : null;
});

/** Any capital letter is a symbol here, as in `[HA]`. */
export function formulaInName(text: string): Scanned | undefined {
  return scanWhole(text, IN_A_NAME);
}

/** Where the formula at `start` in a calculation ends, or undefined if none stands there. */
export function formulaEnd(text: string, start: number): number | undefined {
  const end = new Scanner(text, start, IN_A_CALCULATION).formula()?.end;
  return end === undefined || /[\p{L}_]/u.test(text[end] ?? "") ? undefined : end;
}
