// Decides what a problem asks: which blocks and blanks are its parts, and which text asks each.
import { isPlainValue } from "../../steps/entry.js";
import type { Span } from "../../support/errors.js";
import { LIMITS } from "../../support/limits.js";
import type { Task } from "../kinds/kind.js";
import { letterAt } from "../letters.js";
import type { Mention } from "../math/formula.js";
import type { Reporter } from "../remarks.js";
import type { Group, Line, Part, Source } from "../sheet.js";
import { withPartLabel } from "./part-label.js";
import { type Prose, joined, mentionsIn, typedText } from "./prose.js";

/** A block once it is read, with the text above it. */
export interface ReadBlock {
  readonly text: Prose;
  readonly isCalculation: boolean;
  readonly opening: Span;
  readonly lines: Line[];
  readonly tasks: readonly Task[];
}

interface Asking {
  readonly number: number;
  readonly blocks: readonly ReadBlock[];
  readonly closing: Prose;
  readonly sources: ReadonlyMap<Mention, Source>;
  /** The task of each `{{?name}}`. Two for one value share it. */
  readonly blankTasks: ReadonlyMap<Mention, Task>;
}

/** The values that a task shows the students. */
export function mentionsShownBy({ texts = [], givens = [] }: Task): Mention[] {
  return [...texts.flatMap(mentionsIn), ...givens];
}

/** Whether a calc block is there for a block of another kind, with which it shares its question. */
function onlySupplies(place: number, { blocks, sources }: Asking): boolean {
  const { text, tasks, isCalculation } = blocks[place]!;
  const answer = isCalculation ? tasks[0]?.answer : undefined;
  if (!answer) return false;
  const endsInGiven = answer.statement.kind === "calculation" && isPlainValue(answer.statement);
  const nextText = blocks.findIndex((each, i) => i > place && each.text.markdown !== "");
  const sharing = text.markdown === "" ? blocks : blocks.slice(place, nextText < 0 ? undefined : nextText);
  const showsAnswer = (task: Task): boolean => mentionsShownBy(task).some((mention) => sources.get(mention) === answer);
  return sharing.some((other) => !other.isCalculation && (endsInGiven || other.tasks.some(showsAnswer)));
}

interface Asked {
  readonly task: Task;
  readonly isBlank: boolean;
  readonly span: Span;
}

/** The text above a block that asks nothing goes on into the next. The last text is the closing, and may be empty. */
function textsWithTasks(asking: Asking): { text: Prose; asked: Asked[] }[] {
  const { blocks, closing, sources, blankTasks } = asking;
  const withBlanks = new Set([...blankTasks.keys()].map((mention) => sources.get(mention)));
  const seen = new Set<Task>();
  const blanksIn = (text: Prose): Asked[] =>
    mentionsIn(text).flatMap((mention) => {
      const task = blankTasks.get(mention);
      return !task || seen.has(task) ? [] : (seen.add(task), { task, isBlank: true, span: mention.span });
    });
  const found: { text: Prose; asked: Asked[] }[] = [];
  const add = (text: Prose, own: readonly Asked[]): void => {
    const waiting = found.at(-1)?.asked.length === 0 ? found.pop() : undefined;
    found.push({ text: waiting ? joined(waiting.text, text) : text, asked: [...blanksIn(text), ...own] });
  };
  blocks.forEach(({ text, tasks, lines, opening }, place) => {
    const asksNothing = lines.some((line) => withBlanks.has(line)) || onlySupplies(place, asking);
    add(text, asksNothing ? [] : tasks.map((task) => ({ task, isBlank: false, span: opening })));
  });
  add(closing, []);
  return found.at(-1)!.asked.length > 0
    ? [...found, { text: { markdown: "", inserts: [], excerpts: [] }, asked: [] }]
    : found;
}

export function groupsOf(asking: Asking, reporter: Reporter): { groups: Group[]; closing: Prose } {
  const found = textsWithTasks(asking);
  const all = found.flatMap(({ asked }) => asked);
  const tooMany = all[LIMITS.parts];
  if (tooMany) reporter.error("limit", `a problem can have at most ${LIMITS.parts} parts`, tooMany.span);
  let count = 0;
  const groups = found.slice(0, -1).map(({ text, asked }): Group => {
    const parts = asked.map(({ task, isBlank }): Part => {
      const letter = all.length > 1 ? letterAt(count++) : "";
      return { id: `${asking.number}${letter}`, letter, asked: task.asked ?? typedText(text), isBlank, task };
    });
    const [first] = parts as [Part];
    const isLettered = parts.length === 1 && !first.isBlank && first.task.asked === undefined;
    return { text: isLettered && first.letter ? withPartLabel(text, first.letter) : text, parts, isLettered };
  });
  return { groups, closing: found.at(-1)!.text };
}
