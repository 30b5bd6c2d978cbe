//   equation = side arrow side
//   side     = term { "+" term }
//   term     = [coefficient] formula
import { type Decimal, ONE } from "../../number/decimal.js";
import { comesNext, matchAt, skipSpaces } from "../../support/characters.js";
import { SigFloatError, type Span, locate, shift } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { fractionValue, requireFormula } from "../formula/formula.js";
import { IN_AN_EQUATION } from "../formula/surroundings.js";
import { balanced, checkBalance } from "./balance.js";
import type { Reaction, Species } from "./reaction.js";

interface Term extends Species {
  readonly hasCoefficient: boolean;
}

const TWO_WAY_ARROW = /<={1,4}>|<-{1,4}>|[⇌⇋⇄⇆↔⟷⇔]/;
/** The first minus of `e-->` is a charge. */
const ARROW = new RegExp(`${TWO_WAY_ARROW.source}|(?<!e)-{1,4}>|->|={1,4}>|[→⟶⇒]`, "g");
const COEFFICIENT = /(\d{1,9}(?: *\/ *\d{1,3}|\.\d{1,3})?(?![\d/.])|\.5|[½⅓⅔¼¾]) */y;
const PLAIN_ELECTRON = /e(?= *(?:\+|$))/y;
const HEAT = /heat|energy|[\d.]+ *k?(?:J|cal)\b/y;
const MOST_ATOMS = 1e9;

/** An equals sign is the arrow only where there is no other, since it may be a bond. */
function arrowIn(text: string): Span & { isTwoWay: boolean } {
  const candidates = [ARROW, /(?<= )=|=(?= )/g, /=/g].map((pattern) => [...text.matchAll(pattern)]);
  const [only, second] = candidates.find(({ length }) => length > 0) ?? [];
  if (!only) throw new SigFloatError("syntax", "a reaction needs an arrow, as in H2 + O2 -> H2O");
  const { index: start, 0: arrow } = second ?? only;
  const span = { start, end: start + arrow.length };
  if (second) throw new SigFloatError("syntax", "a reaction has one arrow; write each step on its own line", span);
  return { ...span, isTwoWay: TWO_WAY_ARROW.test(arrow) };
}

function coefficientOf(typed: string, span: Span): Decimal {
  const value = fractionValue(typed.normalize("NFKC").replace("⁄", "/").replaceAll(" ", ""));
  if (value.isFinite() && value.gt(0)) return value;
  throw new SigFloatError("domain", "a coefficient must be a number above 0", span);
}

function readTerm(side: string, start: number): Term & { end: number } {
  const [lead = "", typed] = matchAt(COEFFICIENT, side, start) ?? [];
  const at = start + lead.length;
  if (matchAt(PLAIN_ELECTRON, side, at))
    throw new SigFloatError("syntax", "write an electron as e-", { start: at, end: at + 1 });
  if (matchAt(HEAT, side, start))
    throw new SigFloatError("syntax", "leave the heat out; a reaction has only its formulas", {
      start,
      end: side.length,
    });
  if (/^0\d/.test(lead))
    throw new SigFloatError("syntax", "this is the digit 0; oxygen is the letter O", { start, end: start + 1 });
  const formula = requireFormula(side, at, IN_AN_EQUATION, (end) => end === side.length || /[ +]/.test(side[end]!));
  if ([...formula.atoms.values()].some((count) => count.gt(MOST_ATOMS))) {
    const message = `a formula in a reaction can have at most ${MOST_ATOMS} atoms of one element`;
    throw new SigFloatError("limit", message, { start: at, end: formula.end });
  }
  const coefficient = typed === undefined ? ONE : coefficientOf(typed, { start, end: at });
  return { formula, coefficient, hasCoefficient: typed !== undefined, end: formula.end };
}

function tooManySpecies(): SigFloatError {
  return new SigFloatError("limit", `a reaction can have at most ${LIMITS.species} species`);
}

function readSide(text: string, start: number, end: number): Term[] {
  const side = text.slice(0, end).trimEnd();
  const terms: Term[] = [];
  for (let at = start; terms.length < LIMITS.species;) {
    const term = readTerm(side, skipSpaces(side, at));
    terms.push(term);
    if (term.end === side.length) return terms;
    at = skipSpaces(side, term.end) + 1;
    if (!comesNext("+", side, term.end))
      throw new SigFloatError("syntax", 'expected "+" between two formulas', { start: at - 1, end: at });
  }
  throw tooManySpecies();
}

/** As it stands, balanced or not. */
export function readTypedReaction(text: string): Reaction & { readonly hasCoefficients: boolean } {
  const arrow = arrowIn(text);
  const [reactants, products] = [readSide(text, 0, arrow.start), readSide(text, arrow.end, text.length)];
  const terms = [...reactants, ...products];
  if (terms.length > LIMITS.species) throw tooManySpecies();
  const hasCoefficients = terms.some(({ hasCoefficient }) => hasCoefficient);
  return { reactants, products, isReversible: arrow.isTwoWay, hasCoefficients };
}

/**
 * Balances the equation that stands at `span`, or checks it if any coefficient was typed. Look-alike characters must
 * already be folded.
 */
export function readReaction(text: string, span: Span): Reaction {
  try {
    const typed = readTypedReaction(text.slice(span.start, span.end).replaceAll("\n", " "));
    return typed.hasCoefficients ? checkBalance(typed) : balanced(typed);
  } catch (thrown) {
    if (!(thrown instanceof SigFloatError) || !thrown.span) throw locate(thrown, span);
    throw new SigFloatError(thrown.code, thrown.message, shift(thrown.span, span.start));
  }
}
