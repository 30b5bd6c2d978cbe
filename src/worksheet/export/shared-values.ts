// A system draws each question on its own, so no problem can rely on the random values that another one shows.
import { groundsOf, visibleIn } from "../read/leaks.js";
import type { Mistakes } from "../remarks.js";
import { type Problem, type Sheet, type Source, linesOf, partsOf } from "../sheet.js";

function randomSourcesOf(preamble: Problem): Set<Source> {
  const lines = linesOf(preamble);
  return new Set([
    ...preamble.tables.flatMap(({ columns }) => columns),
    ...lines.filter((line) => groundsOf(line, lines, () => false).hasUnknowable),
  ]);
}

function sourcesShownBy(problem: Problem): (Source | undefined)[] {
  return visibleIn(problem).map((mention) => problem.sources.get(mention));
}

export function warnOfSharedValues({ preamble, problems }: Sheet, mistakes: Mistakes): void {
  const unseen = randomSourcesOf(preamble);
  const asking = problems.filter((problem) => partsOf(problem).length > 0);
  const background = [preamble, ...problems.filter((problem) => !asking.includes(problem))];
  for (const source of background.flatMap(sourcesShownBy)) if (source) unseen.delete(source);
  for (const problem of asking) {
    for (const mention of visibleIn(problem)) {
      const source = problem.sources.get(mention);
      if (!source || !unseen.delete(source)) continue;
      const others = asking.filter((other) => !sourcesShownBy(other).includes(source)).map(({ number }) => number);
      const message = `each question is drawn on its own, so problem ${others.join(", ")} will not show this ${mention.name}; if it is needed there, show it there too`;
      if (others.length > 0) mistakes.about(problem.description).warn(message, mention.span);
    }
  }
}
