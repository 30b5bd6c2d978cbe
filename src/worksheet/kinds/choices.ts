// A `choices` block: the teacher lists the choices, and ticks the right ones.
import { SigFloatError } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import { shuffled } from "../draw/seeded-random.js";
import { letterAt } from "../letters.js";
import { passageOf, shownTextOf } from "../passage.js";
import { type Excerpt, linesIn, spanOf, trimmed } from "../read/excerpt.js";
import { type Prose, typedText } from "../read/prose.js";
import type { Settings } from "../settings.js";
import type { Block, BlockKind, Question, Scene, Task } from "./kind.js";
import { lettersText, markChoice } from "./mark-choice.js";

interface Choice {
  readonly prose: Prose;
  readonly isRight: boolean;
}

const BOX = /^(?:[-*+•–]|\(?\w[.)])? *\[ *(?<tick>[xX✓✔]?) *\] */;
/** These mean nothing in another place. */
const STAYS_PUT = /\b(?:all|none|both|neither|any) of (?:the above|these|them)\b|^(?:both|neither|none|all)\.?$/i;
const TYPED_LETTER = /^\(?([A-Za-z])[.)] +(?=\S)/;
const NAMES_LETTERS = /(?<![\w'])\(?[A-F]\)?(?:,| and| or| nor) \(?[A-F]\)?(?![\w'])/;

/** A choice goes on over the indented lines below it. */
function choicesIn({ body, readProse, reporter }: Block): Choice[] {
  const found: { text: Excerpt; isRight: boolean }[] = [];
  for (const line of linesIn(body)) {
    const [box, latest] = [BOX.exec(line.text), found.at(-1)];
    const { end } = spanOf(line);
    const textFrom = (offset: number): Excerpt => ({
      text: body.text.slice(offset - body.offset, end - body.offset),
      offset,
    });
    if (box) found.push({ text: textFrom(line.offset + box[0].length), isRight: box.groups!.tick !== "" });
    else if (latest && /[^\S\n]/.test(body.text[line.offset - body.offset - 1]!) && !/^[-*+] |\[.?\]/.test(line.text))
      latest.text = textFrom(latest.text.offset);
    else reporter.error("syntax", 'start each choice with "- [ ]", or with "- [x]" if it is right', spanOf(line));
    if (box?.[0] === line.text) reporter.error("syntax", "this choice is empty", spanOf(line));
  }
  const hasOwnLetters = found.every(
    ({ text }, place) => TYPED_LETTER.exec(text.text)?.[1]?.toLowerCase() === letterAt(place),
  );
  return found.map(({ text, isRight }) => ({
    prose: readProse(hasOwnLetters ? trimmed(text, TYPED_LETTER) : text),
    isRight,
  }));
}

function checkChoices(choices: readonly Choice[], { opening, reporter, settings }: Block): void {
  if (!choices.some(({ isRight }) => isRight)) reporter.error("syntax", 'tick the right choice with "- [x]"', opening);
  else if (choices.length < 2) reporter.error("syntax", "there must be at least two choices", opening);
  else if (choices.length > LIMITS.choices)
    reporter.error("limit", `there can be at most ${LIMITS.choices} choices`, opening);
  for (const { prose } of settings.shuffle ? choices : []) {
    if (NAMES_LETTERS.test(typedText(prose)))
      reporter.warn(
        "if this names other choices, shuffling changes what it means; set shuffle=false",
        spanOf(prose.excerpts[0]!),
      );
  }
}

/** No choice passes one that stays, since that may speak of those above it. */
function mixed(choices: readonly Choice[], random: () => number): Choice[] {
  const fixed = choices.findIndex(({ prose }) => STAYS_PUT.test(prose.markdown));
  if (fixed < 0) return shuffled(choices, random);
  return [...shuffled(choices.slice(0, fixed), random), choices[fixed]!, ...mixed(choices.slice(fixed + 1), random)];
}

function drawChoices(choices: readonly Choice[], settings: Settings, scene: Scene): Question {
  const passages = choices.map(({ prose }) => scene.fill(prose, false));
  const printed = passages.map((passage) =>
    JSON.stringify(passage, (name, value: unknown) => (name === "span" ? undefined : value)),
  );
  const repeated = choices.find((_, place) => printed.indexOf(printed[place]!) < place);
  if (repeated) {
    const message =
      "this choice is the same as another; if random values made it so, add a require that keeps them apart";
    throw new SigFloatError("domain", message, spanOf(repeated.prose.excerpts[0]!));
  }
  const right = choices.flatMap(({ isRight }, place) => (isRight ? place : []));
  const choosing = { texts: passages.map(shownTextOf), right };
  return {
    prompt: { form: "choices", choices: passages, takesSeveral: right.length > 1, space: settings.space ?? 0 },
    key: () => ({ text: lettersText(right), answer: passageOf([lettersText(right)]), right }),
    marker: () => ({ mark: ({ text }) => markChoice(text, choosing, settings)[0] }),
  };
}

function readChoices(block: Block): Task[] {
  const settings = { ...block.settings, space: block.ownSettings.space };
  const choices = choicesIn(block);
  checkChoices(choices, block);
  const drawKey = settings.shuffle ? block.drawKey("shuffle") : undefined;
  return [
    {
      kind: "choices",
      settings,
      texts: choices.map(({ prose }) => prose),
      takesSeveral: choices.filter(({ isRight }) => isRight).length > 1,
      isRandom: drawKey !== undefined,
      draw: (scene) => drawChoices(drawKey ? mixed(choices, scene.random(drawKey)) : choices, settings, scene),
    },
  ];
}

export const CHOICES: BlockKind = {
  needs: { pattern: /\[ *[xX✓✔]? *\]/, what: 'lines such as "- [ ] wrong" and "- [x] right"' },
  read: readChoices,
};
