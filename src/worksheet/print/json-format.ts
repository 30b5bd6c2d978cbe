import type { Key, Prompt } from "../kinds/kind.js";
import { choiceLetter } from "../kinds/mark-choice.js";
import type { Passage } from "../passage.js";
import type { AnswerRow } from "./answer-table.js";
import { type Edition, type Format, totalPoints } from "./format.js";
import { AS_MARKDOWN } from "./markdown-format.js";
import type { Paper, PaperGroup } from "./paper.js";
import { passageWriter } from "./passage-writer.js";

type Write = (passage: Passage) => string;

function promptFields(prompt: Prompt, text: string, write: Write): object {
  if (prompt.form === "item") return { question: [text, write(prompt.text)].filter(Boolean).join("\n\n") };
  if (prompt.form !== "choices") return { question: text };
  const choices = prompt.choices.map((choice, place) => ({ letter: choiceLetter(place), text: write(choice) }));
  return { question: text, choices, ...(prompt.takesSeveral && { takesSeveral: true }) };
}

function keyFields({ text, reason, model, solution }: Key, write: Write): object {
  return { answer: model ? write(model) : text, reason: reason && write(reason), solution };
}

/** Each part has all of its question, even where several share one text. */
function partsOf({ text, parts }: PaperGroup, write: Write): object[] {
  const shared = write(text);
  return parts.map(({ id, kind, points, prompt, key }) => ({
    id,
    kind,
    ...promptFields(prompt, shared, write),
    points,
    ...(key && keyFields(key, write)),
  }));
}

function answersJson({ variant, answers }: AnswerRow): string {
  return JSON.stringify({ variant, answers: answers.map(({ id, text }) => ({ id, answer: text })) });
}

/** Texts are Markdown with the variant's values in it, and each solution is a `WorkedSolution`. */
export function jsonFormat({ copy, plainTitle, seed, pictureOf }: Edition): Format {
  const write = passageWriter(AS_MARKDOWN, pictureOf).block;
  const paper = ({ variant, introduction, problems, constants }: Paper): string =>
    JSON.stringify({
      variant,
      points: totalPoints(problems),
      introduction: write(introduction),
      problems: problems.map(({ number, title, groups, closing }) => ({
        number,
        title: write(title),
        parts: groups.flatMap((group) => partsOf(group, write)),
        closing: write(closing),
      })),
      ...(copy === "key" && { constants }),
    });
  const header = JSON.stringify({ version: 1, kind: copy, title: plainTitle, seed: seed ?? null });
  return {
    opening: `${header.slice(0, -1)},"variants":[\n`,
    paper,
    answers: (rows) => rows.map(answersJson).join(",\n"),
    between: ",\n",
    closing: "\n]}\n",
  };
}
