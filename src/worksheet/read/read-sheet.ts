import { quote } from "../../support/errors.js";
import { checkText } from "../../support/limits.js";
import { decode } from "../decode.js";
import { drawValues, tryEveryRow } from "../draw/draw.js";
import { outline } from "./outline.js";
import { readProblem } from "./read-problem.js";
import { readFrontMatter } from "./read-settings.js";
import { Mistakes, type Remark, fileRemark } from "../remarks.js";
import { type Settings, seedText } from "../settings.js";
import { type Problem, type Sheet, linesOf } from "../sheet.js";

/** Options of everything that reads a worksheet. */
export interface SheetOptions {
  /** How messages name the worksheet. */
  readonly fileName?: string;
  /** Decides the random values, in place of the sheet's own `seed`. The same seed gives the same variants on every machine and in every release. */
  readonly seed?: string | number;
  /** Makes each warning on a calculation a mistake, as `strict: true` in the front matter does. */
  readonly strict?: boolean;
  /** Called for each guess about a file, and for each note on a calculation. */
  readonly onWarning?: (warning: Remark) => void;
}

/** Stored seeds depend on what a draw is known by, so two that are known by the same can only be pointed out. */
function warnOfSameDraws(problems: readonly Problem[], mistakes: Mistakes): void {
  const firstToDraw = new Map<string, Problem>();
  for (const problem of problems) {
    const draws = linesOf(problem).filter(({ drawKey }) => drawKey !== undefined);
    const repeated = draws.find(({ drawKey }) => firstToDraw.has(drawKey!));
    if (repeated) {
      const other = firstToDraw.get(repeated.drawKey!)!.description ?? "the shared block";
      const message = `this draws the same values as ${other}, whose title differs at most in numbering or punctuation; reword one title to set them apart`;
      mistakes.about(problem.description).warn(message, repeated.inFile(repeated.statement));
    }
    for (const { drawKey } of draws) if (!firstToDraw.has(drawKey!)) firstToDraw.set(drawKey!, problem);
  }
}

function checkRows(sheet: Sheet, mistakes: Mistakes): void {
  tryEveryRow(sheet, ({ problem }, { code, message, span }, { typed }) => {
    mistakes.about(problem.description).error(code, `${message} (with the row of ${quote(typed.text)})`, span!);
  });
  mistakes.throwIfAny();
}

/** The text of a worksheet's file, whatever its encoding and its mistakes. The `span` of a {@link Remark} counts in this text. */
export function decodeSheet(
  file: string | Uint8Array,
  { fileName = "worksheet", onWarning }: Pick<SheetOptions, "fileName" | "onWarning"> = {},
): string {
  const text = decode(file, fileName, (message) => onWarning?.(fileRemark(fileName, message)));
  checkText(text);
  return text;
}

/**
 * Throws every mistake at once, with those that `checkFormat` finds. When the text has any, a trial run finds those in
 * its calculations too. `setAlready` stands in for front matter that was taken off the text.
 */
export function readSheet(
  given: string | Uint8Array,
  { fileName = "worksheet", strict, onWarning }: SheetOptions,
  checkFormat?: (sheet: Sheet, mistakes: Mistakes) => void,
  setAlready: Settings = {},
): Sheet {
  const source = { name: fileName, text: decodeSheet(given, { fileName, onWarning }) };
  const mistakes = new Mistakes(source, onWarning);
  const reporter = mistakes.about(undefined);
  const { frontMatter, ...sections } = outline(source.text, reporter);
  const own = frontMatter ? readFrontMatter(frontMatter.text, frontMatter.offset, reporter) : {};
  const settings = { ...setAlready, ...own, ...(strict && { strict }) };
  const soFar = { settings, preamble: undefined, repeats: new Map<string, number>(), mistakes };
  const preamble = readProblem(sections.preamble, 0, soFar);
  const problems = sections.problems.map((section, i) => readProblem(section, i + 1, { ...soFar, preamble }));
  if (problems.length === 0 && mistakes.count === 0) {
    reporter.error("syntax", 'this worksheet has no problems; start each with a "## Title" line', { start: 0, end: 0 });
  }
  warnOfSameDraws([preamble, ...problems], mistakes);
  const lines = [preamble, ...problems].flatMap(linesOf);
  const sheet = {
    source,
    settings,
    preamble,
    problems,
    isRandom: [preamble, ...problems].some(({ isRandom }) => isRandom),
  };
  checkFormat?.(sheet, mistakes);
  if (mistakes.count > 0 || lines.some(({ statement }) => statement.kind === "broken"))
    drawValues(sheet, "|1", ({ problem }, { code, message, span }) =>
      mistakes.about(problem.description).error(code, message, span!),
    );
  mistakes.throwIfAny();
  checkRows(sheet, mistakes);
  return sheet;
}

/** The option comes before the sheet's own. */
export function seedOf({ settings }: Sheet, { seed = settings.seed }: SheetOptions): string | undefined {
  return seed === undefined ? undefined : seedText(seed);
}

/** Six digits, which are easy to copy. */
export function pickSeed(): string {
  return String(100_000 + Math.floor(Math.random() * 900_000));
}
