// An `answer` block: the student gives one of a few texts.
import { formulaOrNull } from "../../chemistry/formula/formula.js";
import { formulaBox } from "../../steps/chemistry/formula-box.js";
import { type Passage, passageOf, textOf } from "../passage.js";
import { linesIn } from "../read/excerpt.js";
import type { Prose } from "../read/prose.js";
import type { Settings } from "../settings.js";
import type { BlockKind, Key, Task } from "./kind.js";
import { acceptedFrom, markText } from "./mark-text.js";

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
          const texts = passages().map(acceptedFrom);
          return {
            mark: (response) => markText(response, texts, settings),
            texts: [...new Set(texts.flatMap(({ shown, text }) => [shown, text]))],
          };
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
