// Warns where the students' copy shows an answer, or a value that was computed from others that it shows.
import type { Mention } from "../math/formula.js";
import { markOf } from "../passage.js";
import type { Mistakes } from "../remarks.js";
import { type Line, type Problem, type Sheet, isLine, isSecret, linesOf, partsOf, textsOf } from "../sheet.js";
import { mentionsIn } from "./prose.js";
import { lineSetting } from "./sources.js";

/** What a value rests on, as far back as the values that students see. */
interface Grounds {
  readonly shown: Set<string>;
  /** A typed value that the text leaves out, which may be one to look up. */
  hasUnshown: boolean;
  /** A drawn value that the text leaves out, which nobody could work from. */
  hasUnknowable: boolean;
}

export function groundsOf(line: Line, all: readonly Line[], isShown: (line: Line, name: string) => boolean): Grounds {
  const grounds: Grounds = { shown: new Set(), hasUnshown: false, hasUnknowable: false };
  const reached = new Set([line]);
  for (const each of reached) {
    const inputs = each.reads.flatMap((name) => {
      const input = lineSetting(name, each, all);
      return input ? { name, input } : [];
    });
    if (each.drawKey !== undefined || each.column) grounds.hasUnknowable = true;
    if (inputs.length === 0) grounds.hasUnshown = true;
    for (const { name, input } of inputs) {
      if (isShown(input, name)) grounds.shown.add(name);
      else reached.add(input);
    }
  }
  return grounds;
}

export function visibleIn(problem: Problem): Mention[] {
  return textsOf(problem)
    .flatMap(mentionsIn)
    .filter((mention) => !isSecret(mention, problem));
}

function warnOfLeaksIn(problem: Problem, { preamble, problems }: Sheet, mistakes: Mistakes): void {
  const scopes = problem === preamble ? [preamble] : [preamble, problem];
  const all = scopes.flatMap(linesOf);
  const visible = scopes.flatMap((scope) =>
    visibleIn(scope).map((mention) => ({ name: mention.name, source: scope.sources.get(mention) })),
  );
  const isShown = (line: Line, name: string): boolean =>
    visible.some((each) => each.source === line && each.name === name);
  const read = new Set(
    (problem === preamble ? [preamble, ...problems] : scopes).flatMap(linesOf).flatMap(({ reads }) => reads),
  );
  const seen = new Set<Line>();
  for (const mention of visibleIn(problem)) {
    const line = problem.sources.get(mention);
    if (!line || !isLine(line) || seen.has(line)) continue;
    seen.add(line);
    const { shown, hasUnshown, hasUnknowable } = groundsOf(line, all, isShown);
    // A problem may be built backwards from a hidden value, and then its givens are computed.
    if (shown.size === 0 || hasUnknowable || (hasUnshown && read.has(mention.name))) continue;
    const message = `the students' copy shows ${mention.name}, which is computed from ${[...shown].join(" and ")}; if they are to find it, write {{?${mention.name}}}`;
    mistakes.about(problem.description).warn(message, mention.span);
  }
}

/** A cell or a shared value that one part asks for may stand in the text of another. */
function warnOfAnswersShown({ preamble, problems }: Sheet, mistakes: Mistakes): void {
  const asked = problems.flatMap((problem) => {
    const accepted = partsOf(problem).flatMap((part) => {
      const whole =
        part.task.kind === "answer" ? part.task.keyTexts!.filter(({ markdown }) => markdown === markOf(0)) : [];
      return whole.flatMap(mentionsIn).map((mention) => [mention, part] as const);
    });
    const ofWords = accepted.filter(
      ([mention]) => problem.sources.has(mention) && !isLine(problem.sources.get(mention)!),
    );
    return [...problem.blanks, ...ofWords].map(([mention, { id }]) => ({
      id,
      name: mention.name,
      source: problem.sources.get(mention),
    }));
  });
  for (const problem of asked.length > 0 ? [preamble, ...problems] : []) {
    for (const mention of visibleIn(problem)) {
      const part = asked.find(({ name, source }) => name === mention.name && source === problem.sources.get(mention));
      if (part)
        mistakes
          .about(problem.description)
          .warn(`the students' copy shows ${mention.name}, which is the answer to ${part.id}`, mention.span);
    }
  }
}

export function warnOfLeaks(sheet: Sheet, mistakes: Mistakes): void {
  for (const problem of [sheet.preamble, ...sheet.problems]) warnOfLeaksIn(problem, sheet, mistakes);
  warnOfAnswersShown(sheet, mistakes);
}
