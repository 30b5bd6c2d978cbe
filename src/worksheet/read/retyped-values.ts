// Warns where the text types out by hand what a calculation also has, and the two do not fit together.
import { nodesOf } from "../../language/syntax.js";
import { type Span, shift } from "../../support/errors.js";
import type { Mistakes, Reporter } from "../remarks.js";
import { type Line, type Problem, type Sheet, isLine, isSecret, linesOf, textsOf } from "../sheet.js";
import { mentionsIn } from "./prose.js";

/** A number and its unit, as they were typed. */
interface TypedValue {
  readonly number: string;
  readonly unit: string;
  readonly span: Span;
}

const UNIT = String.raw`(?<unit>[\p{L}°%][^\s,;:?!]*?)(?=\.?(?:[\s,;:?!]|$))`;
const VALUE_IN_TEXT = new RegExp(String.raw`(?<![\p{L}\d.,^])(?<number>\d+(?:[.,]\d+)*)[ \u00a0]?${UNIT}`, "gu");
const UNIT_AT_START = new RegExp(`^ ?${UNIT}`, "u");
const LONGEST_UNIT = 40;

function valuesIn(text: string, place: (span: Span) => Span): TypedValue[] {
  return [...text.matchAll(VALUE_IN_TEXT)].map(({ 0: typed, groups, index }) => ({
    number: groups!.number!,
    unit: groups!.unit!,
    span: place({ start: index, end: index + typed.length }),
  }));
}

function valuesOn({ statement, inFile }: Line): TypedValue[] {
  if (statement.kind === "broken") return [];
  return nodesOf(statement).flatMap(({ kind, start, end }) =>
    kind === "literal" ? valuesIn(statement.source.text.slice(start, end), (span) => inFile(shift(span, start))) : [],
  );
}

/** A question's words may use either decimal mark, so 1,500 is taken both for 1500 and for 1.5. */
function readingsOf(typed: string): number[] {
  const withPoint = Number(typed.replaceAll(",", ""));
  const withComma = Number(typed.replaceAll(".", "").replace(",", "."));
  return /,|\.\d{3}$/.test(typed) ? [withPoint, withComma] : [withPoint];
}

function isAmong({ number, unit }: TypedValue, values: readonly TypedValue[]): boolean {
  const readings = readingsOf(number);
  return values.some((each) => each.unit === unit && readingsOf(each.number).some((other) => readings.includes(other)));
}

/** With several values in one unit, the block may have their sum or their difference, so only a single pair counts. */
function warnOfOtherValues(problem: Problem, reporter: Reporter): void {
  const lines = linesOf(problem).filter(({ column }) => !column);
  const inText = textsOf(problem)
    .flatMap(({ excerpts }) => excerpts)
    .flatMap(({ text, offset }) => valuesIn(text, (span) => shift(span, offset)));
  const isHidden = (line: Line): boolean =>
    line.drawKey === undefined && line.statement.kind !== "require" && !problem.shown.get(line);
  const inHiddenLines = lines.filter(isHidden).flatMap(valuesOn);
  const inBlocks = [...inHiddenLines, ...lines.filter((line) => !isHidden(line)).flatMap(valuesOn)];
  const unused = inText.filter((value) => !isAmong(value, inBlocks));
  const unshown = inHiddenLines.filter((value) => !isAmong(value, inText));
  for (const { number, unit, span } of unshown) {
    const [said, ...others] = unused.filter((each) => each.unit === unit);
    const isOnlyOne = unshown.every((each) => each.unit !== unit || each.number === number);
    if (said && others.length === 0 && isOnlyOne)
      reporter.warn(
        `the calculation has ${number} ${unit}, but the text says ${said.number} ${unit}; give the value a name, and put that in the text between {{ and }}`,
        span,
      );
  }
}

function warnOfDoubledUnits(problem: Problem, { source }: Sheet, reporter: Reporter): void {
  for (const mention of textsOf(problem).flatMap(mentionsIn)) {
    const { name, span, isBlank } = mention;
    const line = problem.sources.get(mention);
    if (!line || !isLine(line) || line.reads.length > 0 || isBlank || isSecret(mention, problem)) continue;
    const unit = UNIT_AT_START.exec(source.text.slice(span.end, span.end + LONGEST_UNIT))?.groups!.unit;
    const values = unit === undefined ? [] : valuesOn(line);
    if (values.length > 0 && values.every((value) => value.unit === unit))
      reporter.warn(`{{${name}}} brings its unit along, so ${unit!} is printed twice`, span);
  }
}

export function warnOfRetypedValues(sheet: Sheet, mistakes: Mistakes): void {
  for (const problem of sheet.problems) {
    const reporter = mistakes.about(problem.description);
    warnOfOtherValues(problem, reporter);
    warnOfDoubledUnits(problem, sheet, reporter);
  }
}
