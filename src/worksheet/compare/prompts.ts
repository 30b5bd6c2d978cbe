// Compares what the students' copy has of a part, apart from its text: a drill's line, or the choices.
import { closest } from "../../support/suggest.js";
import type { Prompt } from "../kinds/kind.js";
import { choiceLetter } from "../kinds/mark-choice.js";
import { MARKED, type Passage } from "../passage.js";

/** A picture stands for its file, since two pictures may have the same words. */
function contentOf({ markdown, fills }: Passage): string {
  return markdown.replace(MARKED, (_, index: string) => {
    const fill = fills[Number(index)]!;
    if (fill.kind === "math") return fill.text;
    return fill.kind === "picture" ? fill.link.address : contentOf(fill.passage);
  });
}

/** A typo is a letter or two in one long word. A changed number, sign or short word is another choice. */
function differsByTypo(then: string, now: string): boolean {
  const [before, after] = [then.split(/\s+/), now.split(/\s+/)];
  const isWord = (word: string): boolean => /^\p{L}{4,}[.,;:]?$/u.test(word);
  const isAlike = (word: string, other: string): boolean =>
    word === other || (isWord(word) && isWord(other) && closest(word, [other]) !== undefined);
  return before.length === after.length && before.every((word, place) => isAlike(word, after[place]!));
}

function changeOfChoices(then: readonly string[], now: readonly string[]): string | undefined {
  if (then.length !== now.length) return `there were ${then.length} choices, and now there are ${now.length}`;
  const place = then.findIndex(
    (choice, i) =>
      choice !== now[i] && (now.includes(choice) || then.includes(now[i]!) || !differsByTypo(choice, now[i]!)),
  );
  return place < 0 ? undefined : `choice ${choiceLetter(place)} was “${then[place]}”, and is now “${now[place]}”`;
}

function choicesOf(prompt: Prompt): string[] {
  return prompt.form === "choices" ? prompt.choices.map(contentOf) : [];
}

/** Says what differs. Undefined if nothing does that would change an answer. */
export function changeOfPrompt(then: Prompt, now: Prompt): string | undefined {
  const [before, after] = [then, now].map((prompt) => (prompt.form === "item" ? contentOf(prompt.text) : ""));
  if (before === after) return changeOfChoices(choicesOf(then), choicesOf(now));
  return before && after ? `it was “${before}”, and is now “${after}”` : "it is another kind of question now";
}
