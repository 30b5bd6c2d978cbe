// Marks words against the texts that are accepted. Spacing does not count, and case only where it changes the meaning.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { LONGEST_ANSWER } from "../../grading/read/read-answer.js";
import { COUNTS } from "../../grading/read/respell.js";
import { quote } from "../../support/errors.js";
import { closest } from "../../support/suggest.js";
import { type Passage, shownTextOf, textOf } from "../passage.js";
import type { Settings } from "../settings.js";
import type { Marked, Response } from "./kind.js";
import { caseChangesMeaning } from "./letter-case.js";
import { STORED_NUMBER } from "./mark-value.js";
import { isInitialOf, isTrueOrFalse, markedAs, plainWords, typedWords, unread, withoutSpaces } from "./mark-words.js";

export interface Accepted {
  /** What the key shows, as it could be typed. */
  readonly shown: string;
  /** The same in the one spelling that answers are compared in. */
  readonly text: string;
  /** Whether it was typed as code, so that all of its case counts. */
  readonly isExact: boolean;
}

/** Such as T, pH and F=ma, which may mean something else in another case. */
const MAY_BE_SYMBOL =
  /^[\d.]*(?:\p{L}{1,2}|\p{L}{1,2}\p{Lu}\p{L}?)$|(?<!\p{L})\p{L}{1,2}[*/=^+·×]|[*/=+·×]\p{L}{1,2}(?!\p{L})/u;
const WHOLE_NUMBER = /^(?<before>[+-]?)(?<digits>\d+)(?<after>[+-]?)$/;
/** A shorter text could be part of any answer. */
const LEAST_TO_CONTAIN = 4;

export function acceptedFrom(passage: Passage): Accepted {
  const shown = shownTextOf(passage);
  return { shown: typedWords(shown), text: plainWords(shown), isExact: /^`[^`]+`$/.test(textOf(passage)) };
}

/** A count may be a word, and the sign of a charge may come last. */
function wholeNumberIn(text: string): number | undefined {
  const { before = "", digits, after = "" } = WHOLE_NUMBER.exec(text)?.groups ?? {};
  if (digits !== undefined && !(before && after)) return Number(before + after + digits);
  return COUNTS.includes(text.toLowerCase()) ? COUNTS.indexOf(text.toLowerCase()) : undefined;
}

function agrees(given: string, { text, isExact }: Accepted): boolean {
  if (isExact) return withoutSpaces(given) === withoutSpaces(text);
  if (isTrueOrFalse(text) && isInitialOf(given, text)) return true;
  const count = wholeNumberIn(text);
  if (count !== undefined) return wholeNumberIn(withoutSpaces(given)) === count;
  const words = text.split(" ");
  // The space of "SO4 2-" stands for the caret.
  let rest = withoutSpaces(text.includes("^") ? given.replace(/(?<=\d) (?=\d?[+-](?!\S))/g, "^") : given);
  for (const [place, word] of words.entries()) {
    const typed = rest.slice(0, word.length);
    const isSame =
      typed === word || (typed.toLowerCase() === word.toLowerCase() && !caseChangesMeaning(typed, words, place));
    if (!isSame) return false;
    rest = rest.slice(word.length);
  }
  return rest === "";
}

/** Why a teacher might accept it all the same. */
function doubtOfWrong(given: string, accepted: Accepted): string | undefined {
  const { text, isExact } = accepted;
  const [typed, wanted] = [withoutSpaces(given).toLowerCase(), withoutSpaces(text).toLowerCase()];
  if (typed === wanted)
    return isExact ? undefined : `This differs from ${quote(text)} only in case, which changes its meaning.`;
  const formula = formulaOrNull(text);
  const isNear = formula
    ? formulaOrNull(given)?.key === formula.key
    : /\p{L}/u.test(wanted) && closest(typed, [wanted]) !== undefined;
  const holdsIt =
    wanted.length >= LEAST_TO_CONTAIN
      ? typed.includes(wanted)
      : given.split(/[ ,;:]+/).some((word) => agrees(word, accepted));
  return isNear || holdsIt ? `This is close to ${quote(text)}.` : undefined;
}

function doubtOfRight(given: string, agreeing: readonly Accepted[]): string | undefined {
  const [{ text }] = agreeing as [Accepted];
  const differsInCase = agreeing.every(
    (each) =>
      withoutSpaces(each.text) !== withoutSpaces(given) &&
      withoutSpaces(each.text).toLowerCase() === withoutSpaces(given).toLowerCase(),
  );
  const isSymbol = MAY_BE_SYMBOL.test(withoutSpaces(text)) && text.toLowerCase() !== "no";
  return differsInCase && isSymbol
    ? `This differs from ${quote(text)} in case; put that in backticks if case should count.`
    : undefined;
}

export function markText(
  { text, isStoredNumber }: Response,
  accepted: readonly Accepted[],
  settings: Settings,
): Marked {
  if (text.trim() === "" || text.length > LONGEST_ANSWER) return unread(text, "This is too long to be the answer.");
  const given = plainWords(text);
  const agreeing = accepted.filter((each) => agrees(given, each));
  if (agreeing.length > 0) return markedAs(true, given, settings, doubtOfRight(given, agreeing));
  if (isStoredNumber && accepted.some((each) => Number(each.text) === Number(given)))
    return markedAs(true, given, settings, STORED_NUMBER);
  return markedAs(false, given, settings, accepted.map((each) => doubtOfWrong(given, each)).find(Boolean));
}
