// The language never doubts a plain given such as x = 2 d. But a whole sheet can show that the variable d was meant.
import type { Reporter } from "../remarks.js";
import { type Line, type Problem, linesOf, partsOf } from "../sheet.js";
import { mentionsShownBy } from "./groups.js";
import { lineSetting } from "./sources.js";

const COEFFICIENT_AND_WORD = /^(?<coefficient>\d|0?\.5) +(?<word>\p{L}+)$/u;

function typedValueOf({ statement }: Line): string {
  const isGiven =
    statement.kind === "calculation" && statement.name !== undefined && statement.expression.kind === "literal";
  return isGiven ? statement.source.text.slice(statement.expression.start, statement.expression.end) : "";
}

/** It warns where the given is an answer or a choice, or where nothing else uses the variable. */
export function warnOfDoubtfulGivens(problem: Problem, all: readonly Line[], reporter: Reporter): void {
  const own = linesOf(problem);
  const asked = new Set(
    partsOf(problem).flatMap(({ task }) => [
      task.answer,
      ...mentionsShownBy(task).map((mention) => problem.sources.get(mention)),
    ]),
  );
  for (const line of own) {
    const { coefficient, word } = COEFFICIENT_AND_WORD.exec(typedValueOf(line))?.groups ?? {};
    const variable = word === undefined || line.column ? undefined : lineSetting(word, line, all);
    if (!variable) continue;
    const isUnused = own.includes(variable) && !own.some(({ reads }) => reads.includes(word!));
    if (asked.has(line) || isUnused)
      reporter.warn(
        `${word!} was read as a unit; write ${coefficient!} * ${word!} for the variable`,
        line.inFile(line.statement),
      );
  }
}
