// The values that students are given for a part, in the order in which their paper has them.
import { unitOfValue } from "../../language/evaluate/value.js";
import { assignmentsOf } from "../../language/outcome.js";
import { valueText } from "../../language/print-value.js";
import { type Literal, nodesOf } from "../../language/syntax.js";
import { SigFloatError, resultOrError } from "../../support/errors.js";
import { parseUnit } from "../../units/read/parse-unit.js";
import { unitText } from "../../units/unit-text.js";
import type { Drawn } from "../draw/draw.js";
import type { Mention } from "../math/formula.js";
import { cellOf } from "../read/pick.js";
import { type Prose, mentionsIn } from "../read/prose.js";
import { type Problem, isLine, isSecret, linesOf } from "../sheet.js";

export interface Given {
  /** Undefined for a number that is typed into the text. */
  readonly name: string | undefined;
  readonly text: string;
  /** Students can mistake two values for each other only if they have the same dimension. Words have none. */
  readonly dimension: string;
  /** Where it stands in the sheet. */
  readonly offset: number;
}

/** A number that is no part of a name, a formula or a power, and the word after it. */
const NUMBER_AND_WORD = /(?<![\p{L}\d_^~.,])(?<number>[-−]?\d+(?:[.,]\d+)*) ?(?<word>[\p{L}°%][^\s,;:?!|$*]*)?/gu;

function namedGiven(mention: Mention, { problem, entries, picked }: Drawn): Given[] {
  const source = problem.sources.get(mention);
  if (!source || isSecret(mention, problem)) return [];
  const place = { name: mention.name, offset: mention.span.start };
  if (!isLine(source)) return [{ ...place, text: cellOf(source, picked).typed.text, dimension: "words" }];
  const value = new Map(assignmentsOf(entries.get(source)!.outcome)).get(mention.name)!;
  return [{ ...place, text: valueText(value), dimension: unitOfValue(value)?.dimension ?? "words" }];
}

/** What each `{{name}}` of a text shows to students. */
export function namedGivens(prose: Prose, drawn: Drawn): Given[] {
  return mentionsIn(prose).flatMap((mention) => namedGiven(mention, drawn));
}

/** The numbers in the statements of these problems. */
export function literalsOf(problems: readonly Problem[]): Literal[] {
  return problems
    .flatMap(linesOf)
    .flatMap(({ statement }) => (statement.kind === "broken" ? [] : nodesOf(statement)))
    .filter((node) => node.kind === "literal");
}

/** A text may write the power of ten in any way, so only the digits are compared. */
function digitsOf(number: string): string {
  return number.replace(/e.*|\D/g, "").replace(/^0+|0+$/g, "");
}

/** The numbers typed into a text that one of `literals` repeats. Others, such as the time allowed, are no givens. */
export function typedGivens({ excerpts }: Prose, literals: readonly Literal[]): Given[] {
  return excerpts.flatMap(({ text, offset }) =>
    [...text.matchAll(NUMBER_AND_WORD)].flatMap(({ groups, index }) => {
      const { number = "", word = "" } = groups!;
      const read = word ? resultOrError(() => parseUnit(word.replace(/\.$/, ""))) : undefined;
      const unit = read instanceof SigFloatError ? undefined : read;
      const literal = literals.find(
        ({ quantity }) =>
          digitsOf(quantity.measure.value.toExponential()) === digitsOf(number) &&
          (unit ? unit.dimension === quantity.unit.dimension : /[.,]/.test(number)),
      );
      const shown = unit ? `${number} ${unitText(unit)}` : number;
      return literal
        ? { name: undefined, text: shown, dimension: literal.quantity.unit.dimension, offset: offset + index }
        : [];
    }),
  );
}

/** A value that the text repeats is one given. */
export function inPrintedOrder(givens: readonly Given[]): Given[] {
  const sorted = givens.toSorted((a, b) => a.offset - b.offset);
  return sorted.filter(
    (given) => sorted.find(({ name, text }) => name === given.name && text === given.text) === given,
  );
}

/** Says which of the earlier givens is changed, gone or swapped with another. Undefined if all are as they were. */
export function changeOfGivens(then: readonly Given[], now: readonly Given[]): string | undefined {
  for (const { name, text } of then) {
    const namesakes = now.filter((given) => name !== undefined && given.name === name);
    if (namesakes[0] && namesakes.every((given) => given.text !== text))
      return `${name} was ${text}, and is now ${namesakes[0].text}`;
    if (!now.some((given) => given.text === text)) return `${text} is no longer given`;
  }
  const places = then.map(({ name, text }) => {
    const place = now.findIndex((given) => given.text === text && given.name === name);
    return place < 0 ? now.findIndex((given) => given.text === text) : place;
  });
  for (const [i, later] of then.entries()) {
    const earlier = then.find(
      ({ dimension, text }, j) =>
        j < i && dimension === later.dimension && text !== later.text && places[j]! > places[i]!,
    );
    if (earlier) return `${earlier.text} and ${later.text} have changed places`;
  }
  return undefined;
}
