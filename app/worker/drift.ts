// Finds the questions that are no longer as students had them. Rewording one, or mending its key, is no such change.
import { describeSheet, renderKey } from "../../src/worksheet/index.js";
import { PICTURE_LINK } from "../editor/pictures.js";

export interface Drift {
  /** The seed that the students had, if it is no longer the sheet's. */
  readonly seed: string | undefined;
  /** The ids that these had then. */
  readonly redrawn: readonly string[];
  readonly moved: readonly string[];
}

interface Asked {
  readonly id: string;
  /** With all that stands above it in its problem and above the first. */
  readonly text: string;
  readonly question: string;
  readonly choices: readonly string[];
}

interface StudentsCopy {
  readonly variants: readonly {
    readonly introduction: string;
    readonly problems: readonly {
      readonly parts: readonly { id: string; question: string; choices?: readonly { text: string }[] }[];
    }[];
  }[];
}

/** In so many, even a table of two rows is unlikely to draw alike by chance. */
const VERSIONS_COMPARED = 8;
const WIDTH_OF_PICTURE = /\{ *width *=[^{}\n]*\}/g;
/** With its sign, and its unit as the library writes one. */
const NUMBER = /-?\d+(?:[.,]\d+)*(?: \\; [^$]*)?/g;

/** A picture's name tells it from another, but holds no number of the question. */
function inLetters(link: string): string {
  return link.replace(/\P{L}/gu, (sign) => "abcdefghij"[Number(sign)] ?? "x");
}

function questionsOf(text: string, seed: string, variants: number): Asked[][] {
  const json = renderKey(text.replace(PICTURE_LINK, inLetters).replace(WIDTH_OF_PICTURE, ""), {
    format: "json",
    questions: true,
    variants,
    seed,
  });
  return (JSON.parse(json) as StudentsCopy).variants.map(({ introduction, problems }) =>
    problems.flatMap(({ parts }) =>
      parts.map(({ id, question, choices = [] }, place) => ({
        id,
        question,
        text: [introduction, ...parts.slice(0, place + 1).map((part) => part.question)].join("\n"),
        choices: choices.map((choice) => choice.text),
      })),
    ),
  );
}

function numbersIn({ text, choices }: Asked): string {
  const numbers = [text, ...choices].join("\n").match(NUMBER) ?? [];
  return [...new Set(numbers)].sort().join(" ");
}

/** `others` are the same question in the other versions then. To be like one of those is to have drawn another row or order. */
function isRedrawn(then: Asked, now: Asked, others: readonly Asked[]): boolean {
  const isReordered = then.choices.some(
    (choice, place) => now.choices.includes(choice) && now.choices[place] !== choice,
  );
  const isAnothers = then.question !== now.question && others.some(({ question }) => question === now.question);
  return numbersIn(then) !== numbersIn(now) || isReordered || isAnothers;
}

/** A later version may have a mistake that the ones which were handed out have not. */
function inVersionsThatWork<Result>(draw: (count: number) => Result): Result {
  try {
    return draw(VERSIONS_COMPARED);
  } catch {
    return draw(1);
  }
}

export function driftOf({ then, now, spareSeed }: { then: string; now: string; spareSeed: string }): Drift {
  const { seed: seedNow = spareSeed, parts: partsNow } = describeSheet(now);
  const { seed: seedThen = seedNow, isRandom, parts: partsThen } = describeSheet(then);
  const isMoved = ({ id, title, question }: (typeof partsThen)[number]): boolean => {
    const here = partsNow.find((part) => part.id === id);
    if (!here) return true;
    if (here.title === title && here.question === question) return false;
    if (here.title !== title && here.question !== question) return true;
    const wasElsewhere = partsThen.some((part) => part.title === here.title && part.question === here.question);
    return wasElsewhere || partsNow.some((part) => part.title === title && part.question === question);
  };
  const moved = partsThen.filter(isMoved).map(({ id }) => id);
  const [before, after] = inVersionsThatWork(
    (count) => [questionsOf(then, seedThen, count), questionsOf(now, seedNow, count)] as const,
  );
  const redrawn = partsThen.filter(({ id }) => {
    if (moved.includes(id)) return false;
    const own = (versions: Asked[][]): Asked[] => versions.map((parts) => parts.find((part) => part.id === id)!);
    const [ownBefore, ownAfter] = [own(before), own(after)];
    return ownBefore.some((asked, version) => isRedrawn(asked, ownAfter[version]!, ownBefore));
  });
  return { seed: isRandom && seedThen !== seedNow ? seedThen : undefined, redrawn: redrawn.map(({ id }) => id), moved };
}
