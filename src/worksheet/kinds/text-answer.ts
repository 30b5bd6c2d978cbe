// An `answer` block: the student gives one of a few texts. Case and spacing do not count, except for case in formulas.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { LONGEST_ANSWER } from "../../grading/read/read-answer.js";
import { formulaBox } from "../../steps/chemistry/formula-box.js";
import { quote } from "../../support/errors.js";
import { closest } from "../../support/suggest.js";
import { type Passage, passageOf, textOf } from "../passage.js";
import { linesIn } from "../read/excerpt.js";
import type { Prose } from "../read/prose.js";
import type { Settings } from "../settings.js";
import type { BlockKind, Key, Marked, Response, Task } from "./kind.js";
import { STORED_NUMBER } from "./mark-value.js";
import { markedAs, plainWords, unread, withoutSpaces } from "./mark-words.js";

/** Words and numerals that also spell a formula. Alone, only "No" is likelier to be the word. */
const ORDINARY_WORD = /^(?:No|In|As|At|He|Be|Am|\(?[IVX]+\)?)$/;
/** A shorter text could be part of any answer. */
const LEAST_TO_CONTAIN = 4;

function isFormula(word: string, isAlone: boolean): boolean {
  const isOrdinary = isAlone ? word === "No" || /^[IVX]{2,}$/.test(word) : ORDINARY_WORD.test(word);
  return !isOrdinary && formulaOrNull(word.replace(/^\d+|[,;:]$/g, "")) !== null;
}

function agrees(given: string, accepted: string): boolean {
  const words = accepted.split(" ");
  let rest = withoutSpaces(given);
  for (const word of words) {
    const typed = rest.slice(0, word.length);
    const isSame = isFormula(word, words.length === 1) ? typed === word : typed.toLowerCase() === word.toLowerCase();
    if (!isSame) return false;
    rest = rest.slice(word.length);
  }
  return rest === "";
}

/** Why a teacher might accept it all the same. */
function doubtAbout(given: string, accepted: string): string | undefined {
  const [typed, wanted] = [given, accepted].map((text) => withoutSpaces(text).toLowerCase()) as [string, string];
  if (typed === wanted) return `This differs from ${quote(accepted)} only in case, which counts in a formula.`;
  const formula = formulaOrNull(accepted);
  const isNear = formula
    ? formulaOrNull(given)?.key === formula.key
    : /\p{L}/u.test(wanted) && closest(typed, [wanted]) !== undefined;
  const holdsIt =
    wanted.length >= LEAST_TO_CONTAIN
      ? typed.includes(wanted)
      : given.split(/[ ,;:]+/).some((word) => agrees(word, accepted));
  return isNear || holdsIt ? `This is close to ${quote(accepted)}.` : undefined;
}

function markText({ text, isStoredNumber }: Response, accepted: readonly string[], settings: Settings): Marked {
  if (text.trim() === "" || text.length > LONGEST_ANSWER) return unread(text, "This is too long to be the answer.");
  const given = plainWords(text);
  if (accepted.some((each) => agrees(given, each))) return markedAs(true, given, settings);
  if (isStoredNumber && accepted.some((each) => Number(each) === Number(given)))
    return markedAs(true, given, settings, { review: STORED_NUMBER });
  const review = accepted.map((each) => doubtAbout(given, each)).find(Boolean);
  return markedAs(false, given, settings, review === undefined ? {} : { review });
}

function typeset(passage: Passage): Passage {
  return passage.fills.length === 0 && /\d/.test(passage.markdown) && formulaOrNull(passage.markdown)
    ? passageOf([formulaBox(passage.markdown)])
    : passage;
}

function keyOf([first, ...others]: readonly Passage[]): Key {
  const list = others.flatMap((other, i) => [i === 0 ? "also accept " : "; ", typeset(other)]);
  return { text: textOf(first!), answer: typeset(first!), ...(others.length > 0 && { reason: passageOf(list) }) };
}

/** The first of the accepted texts is the one that a key leads with. */
export function textTask(accepted: readonly Prose[], settings: Settings): Task {
  return {
    kind: "answer",
    settings,
    keyTexts: accepted,
    draw: (scene) => {
      const passages = (): Passage[] => accepted.map((prose) => scene.fill(prose, true));
      return {
        prompt: { form: "line", space: settings.space ?? 0 },
        key: () => keyOf(passages()),
        marker: () => {
          const texts = passages().map((passage) => plainWords(textOf(passage)));
          return { mark: (response) => markText(response, texts, settings) };
        },
      };
    },
  };
}

export const TEXT_ANSWER: BlockKind = {
  needs: { pattern: /\S/, what: "the accepted texts, one on each line" },
  read: ({ body, settings, ownSettings, readProse }) => [
    textTask(linesIn(body, /^[-*] +(?=\S)/).map(readProse), { ...settings, space: ownSettings.space }),
  ],
};
