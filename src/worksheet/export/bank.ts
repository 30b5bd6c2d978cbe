// A sheet as a bank of questions: for each part, one question for each variant. A system draws each part on its own, so
// every question restates all that comes before it.
import { pointsOf } from "../../grading/specification.js";
import type { Posed, Variant } from "../draw/variant.js";
import { type Question, emptyBoard } from "../kinds/kind.js";
import { choiceLetter } from "../kinds/mark-choice.js";
import { CHOOSE_SEVERAL } from "../print/format.js";
import type { PassageWriter } from "../print/passage-writer.js";
import { type Part, type Problem, partsOf } from "../sheet.js";
import { tagText } from "../tag.js";
import { unitLister } from "./listed-units.js";
import { type Abilities, type Conditions, type Plan, planFor } from "./marking.js";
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
  /** The letters of each part's tags. Undefined unless the system only collects the answers. */
  readonly checks: ReadonlyMap<string, string> | undefined;
}

/** What all questions of one variant have in common. */
interface Setting extends Writing {
  readonly variant: number;
  readonly background: string;
}

function paragraph(html: string): string {
  return html && `<p>${html}</p>\n`;
}

function choicesOf({ prompt }: Question, { inline }: PassageWriter): string[] {
  return prompt.form === "choices"
    ? prompt.choices.map((text, place) => `(${choiceLetter(place)}) ${inline(text)}`)
    : [];
}

/** A part's choices, or its line of a drill. */
function promptHtml({ letter }: Part, question: Question, writer: PassageWriter): string {
  const { prompt } = question;
  if (prompt.form !== "item") return choicesOf(question, writer).map(paragraph).join("");
  return paragraph((letter && `<strong>(${letter})</strong> `) + writer.inline(prompt.text));
}

/** A problem down to the text that asks its `last` group, with `own` below that. */
function problemHtml({ problem, scene, questions }: Posed, last: number, own: string, writer: PassageWriter): string {
  const groups = problem.groups.slice(0, last + 1).map(({ text, parts }, place) => {
    const prompts = place === last ? [own] : parts.map((part) => promptHtml(part, questions.get(part)!, writer));
    return writer.block(scene.fill(text, false)) + prompts.join("");
  });
  const title = problem.number === 0 ? "" : writer.inline(scene.fill(problem.title, false));
  return (
    paragraph(title && `<strong>${title}</strong>`) + groups.join("") + writer.block(scene.fill(problem.closing, false))
  );
}

/** What stands above the first problem, and each section that asks nothing, such as a table of data. */
function backgroundHtml({ preamble, problems }: Variant, writer: PassageWriter): string {
  const sections = [preamble, ...problems.filter(({ problem }) => partsOf(problem).length === 0)];
  return sections.map((posed) => problemHtml(posed, Infinity, "", writer)).join("");
}

function conditionsFor({ task }: Part, { abilities, checks }: Writing): Conditions {
  const decimalMark = task.settings.decimalMark ?? ".";
  return { ...abilities, decimalMark, isMarkedLater: checks !== undefined, listUnits: unitLister() };
}

function itemOf(part: Part, conditions: Conditions, posed: Posed, setting: Setting): Item {
  const { variant, background, writer, checks } = setting;
  const question = posed.questions.get(part)!;
  const key = question.key(emptyBoard(undefined));
  const plan = planFor(question, key, conditions);
  const group = posed.problem.groups.findIndex(({ parts }) => parts.includes(part));
  const own = plan.marking.kind === "choices" ? "" : promptHtml(part, question, writer);
  const instructions = [
    part.letter && `<strong>Answer part (${part.letter}) only.</strong>`,
    part.task.takesSeveral && CHOOSE_SEVERAL,
    plan.instruction,
  ];
  const text = [
    checks ? paragraph(`<small>${tagText({ id: part.id, variant, check: checks.get(part.id)! })}</small>`) : "",
    background,
    problemHtml(posed, group, own, writer),
    paragraph(instructions.filter(Boolean).join(" ")),
  ].join("");
  return {
    name: `${part.id}, variant ${variant}`,
    variant,
    plan,
    text,
    choices: choicesOf(question, writer),
    feedback: workedFeedback(key, writer),
    briefFeedback: briefFeedback(key, writer),
  };
}

/** Takes the variants one at a time, so that only their HTML is held. */
export function bankOf(problems: readonly Problem[], variants: Iterable<Variant>, writing: Writing): Pool[] {
  const pools = problems.flatMap((problem) =>
    partsOf(problem).map((part) => ({
      problem,
      part,
      points: pointsOf(part.task.settings),
      conditions: conditionsFor(part, writing),
      items: [] as Item[],
    })),
  );
  for (const variant of variants) {
    const setting = { ...writing, variant: variant.number, background: backgroundHtml(variant, writing.writer) };
    for (const { problem, part, conditions, items } of pools)
      items.push(itemOf(part, conditions, variant.problems[problem.number - 1]!, setting));
  }
  return pools;
}
