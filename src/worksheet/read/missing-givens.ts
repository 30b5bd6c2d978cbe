// Warns where the students' copy lacks a value that they need: it is never shown, or it has become a part of its own.
import { isPlainValue } from "../../steps/entry.js";
import type { Mention } from "../math/formula.js";
import type { Mistakes } from "../remarks.js";
import {
  type Group,
  type Line,
  type Problem,
  type Sheet,
  isLine,
  isSecret,
  linesOf,
  namesGivenBy,
  partsOf,
} from "../sheet.js";
import { mentionsShownBy } from "./groups.js";
import { visibleIn } from "./leaks.js";
import { mentionsIn, typedText } from "./prose.js";
import { lineSetting } from "./sources.js";

/** These lines, and all that they are computed from. */
function withInputs(lines: readonly Line[], all: readonly Line[]): Set<Line> {
  const reached = new Set(lines);
  for (const line of reached) {
    for (const name of line.reads) {
      const input = lineSetting(name, line, all);
      if (input) reached.add(input);
    }
  }
  return reached;
}

function linesNamedBy(mentions: readonly Mention[], { sources }: Problem): Line[] {
  return mentions.flatMap((mention) => sources.get(mention) ?? []).filter(isLine);
}

/** A drill prints its own statements. */
function linesShownIn(problem: Problem): Line[] {
  const tasks = partsOf(problem).map(({ task }) => task);
  const drills = tasks.flatMap(({ kind, answer }) => (kind === "drill" && answer ? answer : []));
  return [...linesNamedBy([...visibleIn(problem), ...tasks.flatMap(mentionsShownBy)], problem), ...drills];
}

/** A problem may be built backwards from a hidden value, so it is enough to show one that is computed from it. */
function warnOfUnshownDraws({ preamble, problems }: Sheet, mistakes: Mistakes): void {
  const shared = linesOf(preamble);
  const known = new Set(
    [preamble, ...problems].flatMap((problem) => [
      ...withInputs(linesShownIn(problem), problem === preamble ? shared : [...shared, ...linesOf(problem)]),
    ]),
  );
  for (const problem of [preamble, ...problems]) {
    for (const line of linesOf(problem).filter((each) => each.drawKey !== undefined && !known.has(each))) {
      const [name] = namesGivenBy(line);
      const message =
        name === undefined
          ? "no question shows this random value, so students cannot know it; give it a name, and put that in the text between {{ and }}"
          : `no question shows the random value ${name}, so students cannot know it; put {{${name}}} in the text`;
      mistakes.about(problem.description).warn(message, line.inFile(line.statement));
    }
  }
}

function isGiven({ statement }: Line): boolean {
  return statement.kind === "calculation" && isPlainValue(statement);
}

function isInTable({ span }: Mention, { source }: Sheet): boolean {
  return /^[ >]*\|/.test(source.text.slice(source.text.lastIndexOf("\n", span.start) + 1, span.start));
}

/** The mention that shows that a group's only part was meant as a value for the parts after it, if one does. */
function mentionAsGiven(
  { text, parts }: Group,
  later: readonly Group[],
  problem: Problem,
  sheet: Sheet,
): Mention | undefined {
  const { task, isBlank } = parts[0]!;
  const { answer } = task;
  if (!answer || isBlank || parts.length > 1 || task.kind !== "calc" || task.settings.form !== sheet.settings.form)
    return undefined;
  const isOfAnswer = (mention: Mention): boolean => problem.sources.get(mention) === answer;
  if (typedText(text).trim() === "") return later.flatMap((group) => mentionsIn(group.text)).find(isOfAnswer);
  const mention = mentionsIn(text).find(isOfAnswer);
  if (!mention || isGiven(answer)) return mention;
  const block = problem.blocks.find((lines) => lines.includes(answer))!;
  const all = [...linesOf(sheet.preamble), ...linesOf(problem)];
  const beside = linesNamedBy(mentionsIn(text), problem).filter((line) => line !== answer);
  const isUsedLater = withInputs(
    later.flatMap((group) => group.parts.flatMap((part) => part.task.answer ?? [])),
    all,
  ).has(answer);
  const hasComputedNeighbour = beside.some((line) => block.includes(line) && !isGiven(line));
  const seemsGiven = hasComputedNeighbour || (isUsedLater && (beside.length === 0 || isInTable(mention, sheet)));
  return seemsGiven ? mention : undefined;
}

/** A block that only prepares values still asks for its last, if another calc block follows it. */
function warnOfGivensAsked(problem: Problem, sheet: Sheet, mistakes: Mistakes): void {
  problem.groups.slice(0, -1).forEach((group, i) => {
    const mention = mentionAsGiven(group, problem.groups.slice(i + 1), problem, sheet);
    if (!mention) return;
    const { name, span } = mention;
    const asked = `${name} ends its calc block, so it is asked for as part ${group.parts[0]!.id}`;
    const advice = "if it is a given, move the block's statements into the next calc block";
    const message = isSecret(mention, problem)
      ? `${asked}, and students get a blank here; ${advice}, and if they are to find it, write {{?${name}}}`
      : `${asked}; ${advice}`;
    mistakes.about(problem.description).warn(message, span);
  });
}

export function warnOfMissingGivens(sheet: Sheet, mistakes: Mistakes): void {
  for (const problem of sheet.problems) warnOfGivensAsked(problem, sheet, mistakes);
  warnOfUnshownDraws(sheet, mistakes);
}
