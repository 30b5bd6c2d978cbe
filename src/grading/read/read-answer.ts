// Reads a student's answer as one quantity. The number and the unit go to the same reader and the same rule for doubt as any
// other text, with the key's kind as the evidence. This file only finds where they start and end.
import { powerOfTen } from "../../number/decimal.js";
import { type ReadingOptions, readNumber, startsNumber } from "../../number/read-number.js";
import { convert } from "../../quantity/convert.js";
import { withTag } from "../../quantity/quantity.js";
import { type TypedQuantity, readLeadingQuantity } from "../../quantity/read-quantity.js";
import { matchAt, onOneLine } from "../../support/characters.js";
import { SigFloatError, quote, resultOrError } from "../../support/errors.js";
import type { Note } from "../../support/notes.js";
import { suggestUnit } from "../../units/read/suggest-unit.js";
import { NO_UNIT, type Unit } from "../../units/unit.js";
import { type Asked, candidatesIn, isRival, otherSubstanceIn } from "./labels.js";
import { afterLeadIn, relationIn } from "./lead-in.js";
import { withoutMarkup } from "./markup.js";
import { recasings } from "./miscased.js";
import { respelled } from "./respell.js";
import { readTail } from "./tail.js";

export interface Answer extends TypedQuantity {
  /** Text in or after the unit that is no unit, and is not known to be harmless. */
  readonly unknown?: string;
  /** Whether that is only a unit in the wrong case, which the quantity has as it was meant. */
  readonly isMiscased?: boolean;
  /** A doubt about the unit that is worth telling the student. */
  readonly hint?: string | undefined;
  /** Whether a word was dropped that may stand for a sign. */
  readonly mayBeSign?: boolean;
  /** For the teacher, where it may not be the value that was asked for. */
  readonly doubt?: string;
  /** How many figures a bar over a zero says that it has. */
  readonly markedFigures?: number;
}

/** An answer that is not one quantity. */
export interface Unreadable {
  /** The part that is at fault, if one can be named. */
  readonly unread: string | undefined;
}

/** What is known of the answer beforehand. */
export interface Expectation extends Asked, Pick<ReadingOptions, "decimalMark"> {
  /** The key's, which is that of a bare number, and settles a doubtful one. */
  readonly unit: Unit;
}

export const LONGEST_ANSWER = 500;
/** The point of `200.` is part of the number. */
const FULL_STOP = /(?<=[^\d.]|\.\d+)[.,;!]$/;
/** A calculation, a list or a range, which is not one quantity. */
const MORE_NUMBERS = /^ *(?:[^\p{L}°/*·([, ]|[xX*·/(] *\d|[eE] *$)|[ =]-?\d/u;
/** These change the value, and not only its unit. */
const CHANGES_VALUE =
  /\b(?:or|not|no|more|less|than|above|below|under|over|least|most|max|minimum|maximum|half|twice|double|negative|minus|plus|hundred|thousand|[mb]illion|trillion|dozen)\b/i;
const BEFORE_RESTATEMENT = /(?:or |i\.?e\.?,? |that is,? |about |[=≈~] ?)*/y;
const SAYS_ROUNDED = /\b(?:rounded|approx|roughly|sig|figures?|digits?|decimal)|(?<![a-z])(?:s\.? ?f|d\.? ?p)\b/i;
const BEFORE_NAMED_LINE = /(?<=[^\s,;:])[ \r]*\n\s*(?=\p{L}[^\n=:]*[=:])/gu;
const BAR = "\u0305";

/** Takes out the markup, and leaves single spaces. */
export function plainAnswer(given: string): string {
  return onOneLine(withoutMarkup(given)).replace(/ +/g, " ").trim();
}

function leadingQuantity(text: string, { unit, decimalMark }: Expectation): Answer {
  const notes: Note[] = [];
  const options = { decimalMark, onNote: (note: Note) => notes.push(note) };
  const typed = readLeadingQuantity(text, unit, options, { expected: unit });
  return { ...typed, hint: notes.find(({ code }) => code === "unusual-unit")?.message };
}

function quantityOrNone(text: string, expected: Expectation): Answer | undefined {
  const found = resultOrError(() => leadingQuantity(text, expected));
  return found instanceof SigFloatError ? undefined : found;
}

function isOfKind({ quantity, hasUnit }: Answer, { unit }: Expectation): boolean {
  return hasUnit ? quantity.unit.dimension === unit.dimension : unit === NO_UNIT;
}

/** Two agree if they differ by no more than the rounding of the coarser. */
function restatementEnd(text: string, at: number, first: Answer, expected: Expectation): number | undefined {
  const joint = matchAt(BEFORE_RESTATEMENT, text, at)![0];
  const start = at + joint.length;
  const again = startsNumber(text, start + Number(text[start] === "-")) && quantityOrNone(text.slice(start), expected);
  if (!again || again.quantity.unit.dimension !== first.quantity.unit.dimension) return undefined;
  const unit = again.hasUnit || expected.unit.dimension !== "" ? again.quantity.unit : NO_UNIT;
  const other = resultOrError(() => convert({ ...again.quantity, unit }, first.quantity.unit));
  if (other instanceof SigFloatError) return undefined;
  const { value, place, figures } = first.quantity.measure;
  const slack = powerOfTen(-Math.min(place, other.measure.place)).div(2);
  const differsInFigures = unit.key !== first.quantity.unit.key || place !== other.measure.place;
  const agrees = differsInFigures ? value.minus(other.measure.value).abs().lte(slack) : value.eq(other.measure.value);
  // To one figure nearly any two guesses agree, so "2500 J or 3000 J" must say that it rounds.
  const isRough = Math.min(figures, again.quantity.measure.figures) < 2 && !value.eq(other.measure.value);
  const saysRounded = /about|[≈~]/.test(joint) || SAYS_ROUNDED.test(text.slice(first.end));
  return agrees && (!isRough || saysRounded) ? start + again.end : undefined;
}

/** Undefined unless all that follows the quantity is harmless. */
function withTail(text: string, found: Answer, takesFormula: boolean, expected: Expectation): Answer | undefined {
  if (found.end === text.length) return found;
  const setting = { unit: expected.unit, restatementEnd: (at: number) => restatementEnd(text, at, found, expected) };
  const tail = readTail(text, found.end, takesFormula, setting);
  if (!tail) return undefined;
  const { quantity } = found;
  const { substance = quantity.tag?.substance, mayBeSign } = tail;
  return {
    ...found,
    quantity: withTag(quantity, substance ? { ...quantity.tag, substance, origin: "stated" } : quantity.tag),
    mayBeSign,
  };
}

/** The unit may have run on into harmless words, as it does into the N of `5.0 m/s N`. */
function withShorterUnit(text: string, end: number, expected: Expectation): Answer | undefined {
  for (let cut = text.lastIndexOf(" ", end - 1); cut > 0; cut = text.lastIndexOf(" ", cut - 1)) {
    const found = quantityOrNone(text.slice(0, cut), expected);
    const answer = found?.end === cut && isOfKind(found, expected) && withTail(text, found, false, expected);
    if (answer) return answer;
  }
  return undefined;
}

function numberEnd(text: string, expected: Expectation): number {
  return readNumber(text, /^[+-]? */.exec(text)![0].length, "alone", expected).end;
}

/** Of `mPa` and `MPa`, the key's own. */
function asMeant(text: string, expected: Expectation): Answer | undefined {
  const end = numberEnd(text, expected);
  const answers = recasings(text.slice(end)).flatMap((unit) => {
    const recased = text.slice(0, end) + unit;
    const found = quantityOrNone(recased, expected);
    return (found && isOfKind(found, expected) && withTail(recased, found, true, expected)) || [];
  });
  return answers.find(({ quantity }) => quantity.unit.key === expected.unit.key) ?? answers[0];
}

/** The number is judged in as much of the unit as could be read, or else in the key's. */
function withUnknownWords(text: string, found: Answer, expected: Expectation): Answer | Unreadable {
  const rest = text.slice(found.end);
  const unknown = rest.replace(/^[ ,]+/, "");
  const suggestion = suggestUnit(rest.replace(/^[ /*·(]+|\)$/g, ""));
  const hint = suggestion && `did you mean "${suggestion}"?`;
  const meant = asMeant(text, expected);
  if (meant) return { ...meant, unknown, isMiscased: true, hint };
  if (MORE_NUMBERS.test(rest) || CHANGES_VALUE.test(rest)) return { unread: unknown };
  const usable = isOfKind(found, expected)
    ? found
    : leadingQuantity(text.slice(0, numberEnd(text, expected)), expected);
  return { ...usable, unknown, hint };
}

function read(text: string, expected: Expectation): Answer | Unreadable {
  const found = resultOrError(() => leadingQuantity(text, expected));
  if (found instanceof SigFloatError) {
    if (found.code !== "ambiguous") return withShorterUnit(text, text.length, expected) ?? { unread: undefined };
    const end = numberEnd(text, expected);
    return { ...leadingQuantity(text.slice(0, end), expected), unknown: text.slice(end).trim(), hint: found.message };
  }
  // A formula straight after a number may be a unit in the wrong case, unless it has a digit.
  const whole = withTail(text, found, found.hasUnit || /\d/.test(text.slice(found.end)), expected);
  if (whole && (!found.hasUnit || isOfKind(found, expected))) return whole;
  return withShorterUnit(text, found.end, expected) ?? whole ?? withUnknownWords(text, found, expected);
}

/** What the words before the value add to it. */
function underLeadIn(answer: Answer, leadIn: string, rest: string, asked: Asked): Answer {
  const label = leadIn.split(/[=≈:]| (?:is|are|was|were) /)[0]!.trim();
  const { quantity } = answer;
  const substance = quantity.tag?.substance ? undefined : otherSubstanceIn(label, leadIn, asked.substance);
  return {
    ...answer,
    ...(substance && { quantity: withTag(quantity, { ...quantity.tag, substance, origin: "stated" }) }),
    ...((substance ?? isRival(label, asked)) && { doubt: `${quote(label)} may not be what was asked for.` }),
    // In "Answer - 2.47 kJ" the dash may only be punctuation.
    ...(/\p{L} $/u.test(leadIn) && rest.startsWith("- ") && { mayBeSign: true }),
  };
}

function readOne(text: string, expected: Expectation): Answer | Unreadable {
  const start = afterLeadIn(text);
  if ("unread" in start) return start;
  const { leadIn, rest } = start;
  const [beforeBar = "", afterBar] = rest.split(BAR);
  const found = read(
    respelled(rest.replace(BAR, "").replace(FULL_STOP, ""), expected.unit, expected.decimalMark),
    expected,
  );
  if ("unread" in found) return found;
  const answer = leadIn === "" ? found : underLeadIn(found, leadIn, rest, expected);
  return afterBar === undefined ? answer : { ...answer, markedFigures: beforeBar.replace(/\D/g, "").length };
}

/** Of several values that are not named for the question, it takes the last that is of the key's kind. */
export function readAnswer(given: string, expected: Expectation): Answer | Unreadable {
  if (given.length > LONGEST_ANSWER) return { unread: undefined };
  const text = plainAnswer(given.replace(BEFORE_NAMED_LINE, "; "));
  if (!/[=≈:]/.test(text)) return readOne(text, expected);
  const [relation, candidates] = [relationIn(text), candidatesIn(text, expected)];
  if (relation !== undefined || !candidates) return { unread: relation ?? text };
  const readings = candidates.map((each) => readOne(each, expected));
  const last = readings.at(-1)!;
  if (readings.length === 1 || "unread" in last) return last;
  const fitting = readings.filter(
    (each): each is Answer => "quantity" in each && (!each.hasUnit || isOfKind(each, expected)),
  );
  const doubt = "This gives several values that could be the answer, and the last of them was marked.";
  return fitting.length > 1 ? { ...fitting.at(-1)!, doubt } : (fitting[0] ?? last);
}
