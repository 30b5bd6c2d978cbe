// Makes each {{?name}} a task of its own.
import { taskOfBlank } from "../kinds/blocks.js";
import type { Task } from "../kinds/kind.js";
import { textTask } from "../kinds/text-answer.js";
import type { Mention } from "../math/formula.js";
import { markOf } from "../passage.js";
import type { Settings } from "../settings.js";
import { type Line, type Source, isLine } from "../sheet.js";
import type { DrawKeys } from "./draw-keys.js";
import { holdsCounts } from "./pick.js";
import type { Prose } from "./prose.js";
import { namingLine } from "./script.js";

interface Surroundings {
  /** Gains the mentions that the tasks make. */
  readonly sources: Map<Mention, Source>;
  /** The first holds those of the tables. One gains a statement where a blank asks for a value that none has as its own. */
  readonly blocks: readonly Line[][];
  readonly settings: Settings;
  readonly drawKeys: DrawKeys;
}

/** A system and an equilibrium set several variables, but an answer is a statement's own value. */
function answerLine({ name, span }: Mention, source: Line, blocks: Surroundings["blocks"]): Line {
  const { statement, settings } = source;
  if (statement.kind === "broken" || statement.kind === "require" || statement.name === name) return source;
  const line = namingLine(name, span, settings);
  (blocks.find((lines) => lines.includes(source)) ?? blocks[0]!).push(line);
  return line;
}

function taskOf(mention: Mention, source: Source, { sources, blocks, settings, drawKeys }: Surroundings): Task {
  if (isLine(source) && !(source.column && holdsCounts(source.column)))
    return taskOfBlank(answerLine(mention, source, blocks), (what) => drawKeys.ofBlock(what));
  const plain = { ...mention, isBlank: false };
  const excerpt = { text: "", offset: mention.span.start };
  const accepted: Prose = {
    markdown: markOf(0),
    inserts: [{ isDisplay: false, parts: [plain], excerpt }],
    excerpts: [excerpt],
  };
  sources.set(plain, source);
  return textTask([accepted], { ...settings, space: undefined });
}

/** Two blanks for one value are one task. */
export function blankTasksOf(mentions: readonly Mention[], surroundings: Surroundings): Map<Mention, Task> {
  const tasks = new Map<Mention, Task>();
  const { sources } = surroundings;
  const blanks = mentions.filter((mention) => mention.isBlank && sources.has(mention));
  for (const mention of blanks) {
    const source = sources.get(mention)!;
    const first = blanks.find((each) => each.name === mention.name && sources.get(each) === source)!;
    tasks.set(mention, tasks.get(first) ?? taskOf(mention, source, surroundings));
  }
  return tasks;
}
