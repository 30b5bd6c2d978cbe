// Reads one section of a worksheet: its blocks, the source of each {{name}}, its parts, and what students must not see.
import type { Mention } from "../math/formula.js";
import type { Mistakes, Reporter } from "../remarks.js";
import type { Settings } from "../settings.js";
import {
  type Line,
  type Part,
  type Problem,
  type Source,
  isSecret,
  linesOf,
  namesGivenBy,
  partsOf,
  textsOf,
} from "../sheet.js";
import { blankTasksOf } from "./blanks.js";
import { checkTables } from "./check-tables.js";
import { warnOfDoubtfulGivens } from "./doubtful-givens.js";
import { DrawKeys, type Repeats } from "./draw-keys.js";
import type { Excerpt } from "./excerpt.js";
import { type ReadBlock, groupsOf, mentionsShownBy } from "./groups.js";
import type { Section } from "./outline.js";
import type { PickTable } from "./pick.js";
import { type Prose, mentionsIn, readProse } from "./prose.js";
import { readBlocks, readTables } from "./read-blocks.js";
import { Script } from "./script.js";
import { NamesBySource, addSecret, sourceOf } from "./sources.js";

/** What the problems of one sheet share. */
export interface SheetSoFar {
  readonly settings: Settings;
  /** Undefined while the preamble itself is read. */
  readonly preamble: Problem | undefined;
  readonly repeats: Repeats;
  readonly mistakes: Mistakes;
}

interface Texts {
  readonly title: Prose;
  readonly blocks: readonly ReadBlock[];
  readonly closing: Prose;
}

/** The key numbers its problems, and need not repeat the author's own "3." */
function withoutNumber({ text, offset }: Excerpt, number: number): Excerpt {
  const skipped = new RegExp(`^${number}[.):] +`).exec(text)?.[0].length ?? 0;
  return { text: text.slice(skipped), offset: offset + skipped };
}

function wordColumnsOf(tables: readonly PickTable[]): Source[] {
  return tables.flatMap(({ columns }) => columns.filter(({ isNumeric }) => !isNumeric));
}

/** The nearest block at or above a text decides, then the tables, then what is shared, then a block below. */
function sourcesOf(
  { title, blocks, closing }: Texts,
  picked: readonly Source[],
  preamble: Problem | undefined,
  reporter: Reporter,
): Map<Mention, Source> {
  const sources = new Map<Mention, Source>();
  const own = blocks.map(({ lines }) => lines);
  const shared = preamble ? [...linesOf(preamble), ...wordColumnsOf(preamble.tables)] : [];
  const resolve = (mentions: readonly Mention[], place: number, allowsBlanks: boolean): void => {
    const nearestFirst = [...own.slice(0, place + 1).reverse(), picked, shared, ...own.slice(place + 1)];
    for (const mention of mentions) {
      if (mention.isBlank && !(allowsBlanks && preamble))
        reporter.error("syntax", "a blank can stand only in the text of a problem", mention.span);
      const source = sourceOf(mention, nearestFirst, reporter);
      if (source) sources.set(mention, source);
    }
  };
  resolve(mentionsIn(title), 0, false);
  blocks.forEach(({ text, tasks }, place) => {
    resolve(mentionsIn(text), place, true);
    resolve(
      tasks.flatMap((task) => [...mentionsShownBy(task), ...(task.keyTexts ?? []).flatMap(mentionsIn)]),
      place,
      false,
    );
  });
  resolve(mentionsIn(closing), blocks.length, true);
  return sources;
}

function secretsOf(
  parts: readonly Part[],
  blanks: readonly Mention[],
  sources: Problem["sources"],
  all: readonly Line[],
): NamesBySource {
  const secret = new NamesBySource();
  for (const blank of blanks) secret.add(sources.get(blank)!, [blank.name]);
  for (const {
    task: { answer },
    isBlank,
  } of parts)
    if (answer) addSecret(answer, isBlank ? [] : namesGivenBy(answer), all, secret);
  return secret;
}

/** An answer that only the closing text has is not shown to anyone who would work from it. */
function shownIn(problem: Omit<Problem, "shown">, closing: Prose): NamesBySource {
  const shown = new NamesBySource();
  const afterwards = new Set(mentionsIn(closing));
  const givens = partsOf(problem).flatMap(({ task }) => task.givens ?? []);
  for (const mention of [...textsOf(problem).flatMap(mentionsIn), ...givens]) {
    const source = problem.sources.get(mention);
    const isAsked = [...problem.blanks.keys()].some(
      (blank) => blank.name === mention.name && problem.sources.get(blank) === source,
    );
    if (source && !isAsked && !(afterwards.has(mention) && isSecret(mention, problem)))
      shown.add(source, [mention.name]);
  }
  return shown;
}

function refuseSecretsInBlocks(problem: Problem, reporter: Reporter): void {
  for (const mention of partsOf(problem).flatMap(({ task }) => mentionsShownBy(task))) {
    const message = `${mention.name} is the answer to another part, so students cannot be shown it; to use its calc block only for this, put no text between the two`;
    if (isSecret(mention, problem)) reporter.error("ambiguous", message, mention.span);
  }
}

export function readProblem(
  section: Section,
  number: number,
  { settings, preamble, repeats, mistakes }: SheetSoFar,
): Problem {
  const heading = section.heading ?? { text: "", offset: 0 };
  const description = preamble && `problem ${number}${heading.text && ` (${heading.text})`}`;
  const reporter = mistakes.about(description);
  const drawKeys = new DrawKeys(preamble ? heading.text : "", repeats);
  const surroundings = { sheetSettings: settings, drawKeys, reporter, isShared: !preamble };

  const tables = readTables(section, surroundings);
  const script = new Script(tables, preamble, drawKeys);
  const { blocks, closing } = readBlocks(section, script, surroundings);
  const title = readProse(withoutNumber(heading, number), (name) => script.isDefined(name), reporter);
  const picked: Source[] = [...script.pickedLines, ...wordColumnsOf(tables)];
  const sources = sourcesOf({ title, blocks, closing }, picked, preamble, reporter);

  const lines = [[...script.pickedLines], ...blocks.map((block) => block.lines)];
  const inText = preamble ? [...blocks.map(({ text }) => text), closing].flatMap(mentionsIn) : [];
  const blankTasks = blankTasksOf(inText, { sources, blocks: lines, settings, drawKeys });
  const asked = groupsOf({ number, blocks, closing, sources, blankTasks }, reporter);
  const parts = partsOf(asked);
  const allLines = [...(preamble ? linesOf(preamble) : []), ...lines.flat()];
  const read = {
    number,
    description,
    title,
    ...asked,
    tables,
    blocks: lines,
    linesUnder: script.linesUnder.bind(script),
    sources,
    blanks: new Map([...blankTasks].map(([mention, task]) => [mention, parts.find((part) => part.task === task)!])),
    secret: secretsOf(parts, [...blankTasks.keys()], sources, allLines),
    isRandom:
      lines.flat().some(({ drawKey }) => drawKey !== undefined) ||
      tables.some(({ rows }) => rows > 1) ||
      parts.some(({ task }) => task.isRandom),
  };
  const problem = { ...read, shown: shownIn(read, closing) };
  refuseSecretsInBlocks(problem, reporter);
  warnOfDoubtfulGivens(problem, allLines, reporter);
  checkTables(problem, [...(preamble?.tables ?? []), ...tables], script, reporter);
  return problem;
}
