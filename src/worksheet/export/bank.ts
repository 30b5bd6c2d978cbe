// A sheet as a bank of questions: for each part, one question for each variant. A system draws each part on its own, so
// every question restates all that comes before it.
import { pointsOf } from "../../grading/specification.js";
import type { Posed, Variant } from "../draw/variant.js";
import { emptyBoard } from "../kinds/kind.js";
import { choiceLetter } from "../kinds/mark-choice.js";
import { CHOOSE_SEVERAL } from "../print/format.js";
import type { PassageWriter } from "../print/passage-writer.js";
import { type Part, type Problem, partsOf } from "../sheet.js";
import { tagText } from "../tag.js";
import { type Abilities, type Plan, planFor } from "./marking.js";
import { briefFeedback, workedFeedback } from "./portable-html.js";

export interface Item {
  /** Such as "2a, variant 17". */
  readonly name: string;
  readonly variant: number;
  readonly plan: Plan;
  /** These are HTML. */
  readonly text: string;
  readonly choices: readonly string[];
  readonly feedback: string;
  /** The answer alone, for a system that has no room for the steps. */
  readonly briefFeedback: string;
}

export interface Pool {
  readonly problem: Problem;
  readonly part: Part;
  readonly points: number;
  readonly items: readonly Item[];
}

export interface Writing {
  readonly writer: PassageWriter;
  readonly abilities: Abilities;
  /** Whether the system only collects the answers, and each question has a tag. */
  readonly isMarkedLater: boolean;
  readonly seed: string | undefined;
}

function paragraph(html: string): string {
  return html && `<p>${html}</p>\n`;
}

/** The texts down to the part's own. */
function sceneHtml(part: Part, { problem, scene }: Posed, { block, inline }: PassageWriter): string {
  const last = problem.groups.findIndex(({ parts }) => parts.includes(part));
  const texts = problem.groups.slice(0, last + 1).map(({ text }) => block(scene.fill(text, false)));
  const title = inline(scene.fill(problem.title, false));
  return paragraph(title && `<strong>${title}</strong>`) + texts.join("");
}

function itemOf(part: Part, posed: Posed, variant: Variant, { writer, abilities, isMarkedLater, seed }: Writing): Item {
  const { problem, scene, questions } = posed;
  const question = questions.get(part)!;
  const { prompt } = question;
  const key = question.key(emptyBoard(undefined));
  const plan = planFor(question, key, {
    ...abilities,
    decimalMark: part.task.settings.decimalMark ?? ".",
    isMarkedLater,
  });
  const choices =
    prompt.form === "choices"
      ? prompt.choices.map((text, place) => `(${choiceLetter(place)}) ${writer.inline(text)}`)
      : [];
  const asks = prompt.form === "item" ? "" : part.letter && `<strong>Answer part (${part.letter}) only.</strong>`;
  const takesSeveral = prompt.form === "choices" && prompt.takesSeveral;
  const text = [
    paragraph(isMarkedLater ? `<small>${tagText(part.id, variant.number, seed)}</small>` : ""),
    writer.block(variant.preamble.scene.fill(variant.preamble.problem.closing, false)),
    sceneHtml(part, posed, writer),
    paragraph(prompt.form === "item" ? writer.inline(prompt.text) : ""),
    ...(plan.marking.kind === "choices" ? [] : choices.map(paragraph)),
    writer.block(scene.fill(problem.closing, false)),
    paragraph([asks, takesSeveral ? CHOOSE_SEVERAL : "", plan.instruction].filter(Boolean).join(" ")),
  ].join("");
  return {
    name: `${part.id}, variant ${variant.number}`,
    variant: variant.number,
    plan,
    text,
    choices,
    feedback: workedFeedback(key, writer),
    briefFeedback: briefFeedback(key, writer),
  };
}

/** Takes the variants one at a time, so that only their HTML is held. */
export function bankOf(problems: readonly Problem[], variants: Iterable<Variant>, writing: Writing): Pool[] {
  const pools = problems.map((problem) =>
    partsOf(problem).map((part) => ({ problem, part, points: pointsOf(part.task.settings), items: [] as Item[] })),
  );
  for (const variant of variants)
    variant.problems.forEach((posed, place) => {
      for (const { part, items } of pools[place]!) items.push(itemOf(part, posed, variant, writing));
    });
  return pools.flat();
}
