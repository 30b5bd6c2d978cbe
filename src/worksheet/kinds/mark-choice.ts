// Marks a choice, which a student may give by its letter or, as forms export it, by its text.
import { LONGEST_ANSWER } from "../../grading/read/read-answer.js";
import { letterAt } from "../letters.js";
import type { Settings } from "../settings.js";
import type { Marked } from "./kind.js";
import { isInitialOf, isTrueOrFalse, markedAs, plainWords, unread, withoutSpaces } from "./mark-words.js";

export interface Choosing {
  /** The text of each choice. */
  readonly texts: readonly string[];
  readonly right: readonly number[];
  /** The choice that a text stands for although it is written otherwise. */
  readonly alsoMeans?: (text: string) => number | undefined;
}

const LEAD_IN = /^(?:(?:the |my )?(?:answer|choice|option|letter)s?(?: is| are)?:? +)/i;
const LETTER = /^[([]?([a-z])[)\]]?[.):]?$/i;
const LETTER_AND_TEXT = /^\(?([a-z])(?: ?[).:-]\)? *| )(.+)$/i;
const BETWEEN_CHOICES = / *(?:[,;&]|\band\b)(?: and\b)? */g;
const YES_OR_NO = /^(?:yes|no|ja|nein|nee|oui|non|s[ií]|sim|não)$/i;

const MOST_GAPS = 30;

export function choiceLetter(place: number): string {
  return letterAt(place).toUpperCase();
}

export function lettersText(places: readonly number[]): string {
  return places.map(choiceLetter).join(", ");
}

function byLetter(typed: string | undefined, { texts }: Choosing): number | undefined {
  const place = texts.findIndex((_, each) => letterAt(each) === typed?.toLowerCase());
  return place < 0 ? undefined : place;
}

/** Case counts only between choices that differ in nothing else. */
function byText(typed: string, { texts, alsoMeans }: Choosing): number | undefined {
  const [given, plain] = [withoutSpaces(typed), texts.map((text) => withoutSpaces(plainWords(text)))];
  if (plain.includes(given)) return plain.indexOf(given);
  const [only, another] = plain.flatMap((text, place) => (text.toLowerCase() === given.toLowerCase() ? place : []));
  return another === undefined ? (only ?? alsoMeans?.(typed)) : undefined;
}

/** T stands for True and Y for Yes, and the other way round, but only where there is such a pair to choose from. */
function byInitial(typed: string, { texts }: Choosing): number | undefined {
  const isVerdict = (word: string): boolean => isTrueOrFalse(word) || YES_OR_NO.test(word);
  const words = texts.map(plainWords);
  const areWords = words.filter(isVerdict).length === 2;
  const areInitials = words.length === 2 && words.every((word) => word.length === 1) && isVerdict(typed);
  const [only, another] = words.flatMap((word, place) =>
    (areWords && isVerdict(word) && isInitialOf(typed, word)) || (areInitials && isInitialOf(word, typed)) ? place : [],
  );
  return another === undefined ? only : undefined;
}

/** A letter with a text counts only if the two agree. */
function oneChoice(typed: string, choosing: Choosing): number | undefined {
  const alone = byLetter(LETTER.exec(typed)?.[1], choosing);
  if (alone !== undefined) return alone;
  const [, letter, text] = LETTER_AND_TEXT.exec(typed) ?? [];
  const lettered = byLetter(letter, choosing);
  const agree = lettered !== undefined && byText(text!, choosing) === lettered;
  return agree ? lettered : (byText(typed, choosing) ?? byInitial(typed, choosing));
}

/** A choice's own text may have a comma or an "and" in it, so the longest start that is a choice comes first. */
function listedChoices(typed: string, choosing: Choosing): number[] | undefined {
  const ends = [...typed.matchAll(BETWEEN_CHOICES)].map(({ 0: gap, index }) => [index, index + gap.length]);
  if (ends.length > MOST_GAPS) return undefined;
  for (const [end, next] of [[typed.length, typed.length], ...ends.reverse()]) {
    const first = oneChoice(typed.slice(0, end), choosing);
    if (first === undefined) continue;
    const rest = next === typed.length ? [] : listedChoices(typed.slice(next), choosing);
    return rest && [first, ...rest];
  }
  return undefined;
}

function choicesIn(typed: string, choosing: Choosing): number[] | undefined {
  const isRun = choosing.right.length > 1 ? /^[a-z](?: ?[a-z])+$/i : /^[a-z](?: [a-z])+$/i;
  const found =
    listedChoices(typed, choosing) ??
    (isRun.test(typed) ? listedChoices([...withoutSpaces(typed)].join(), choosing) : undefined);
  return found && [...new Set(found)].sort((a, b) => a - b);
}

/** Also gives the places that were chosen, if they could be read. */
export function markChoice(text: string, choosing: Choosing, settings: Settings): [Marked, number[] | undefined] {
  const isReadable = text.trim() !== "" && text.length <= LONGEST_ANSWER;
  // Canvas writes a comma inside a choice as "\,", which in LaTeX is a space.
  const readings = isReadable ? [...new Set([text.replaceAll("\\,", ","), text])].map(plainWords) : [];
  const [[typed, chosen] = []] = readings.flatMap((each) => {
    const found = choicesIn(each, choosing) ?? choicesIn(each.replace(LEAD_IN, ""), choosing);
    return found ? [[each, found] as const] : [];
  });
  if (typed === undefined || !chosen) return [unread(text, "This could not be read as one of the choices."), undefined];
  const asText = byText(typed, choosing);
  const isDoubtful = asText !== undefined && asText !== chosen[0];
  const review = isDoubtful
    ? `This was read as a letter, but it is also the text of choice ${choiceLetter(asText)}.`
    : undefined;
  const isRight = chosen.join() === choosing.right.join();
  return [markedAs(isRight, lettersText(chosen), settings, review), chosen];
}
