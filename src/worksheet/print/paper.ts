// One variant as it is printed. On the students' copy no answer gets this far, so no format can leak one.
import { quantityLatex } from "../../format/latex.js";
import type { PrintOptions } from "../../format/text.js";
import type { Value } from "../../language/evaluate/value.js";
import { constantNamed } from "../../language/names.js";
import { assignmentsOf } from "../../language/outcome.js";
import { withTag } from "../../quantity/quantity.js";
import { writtenBox } from "../../steps/chemistry/formula-box.js";
import type { Entry } from "../../steps/entry.js";
import { measurementBox } from "../../steps/quantity-box.js";
import { polarBox, vectorBox } from "../../steps/vectors/vector-box.js";
import { type Solution, type UsedConstant, solutionOf, withoutRepeats } from "../../steps/worked-solution.js";
import type { Drawn, Variant } from "../draw/draw.js";
import { type Mention, filledIn } from "../math/formula.js";
import type { Prose } from "../read/prose.js";
import { type Settings, styleOf } from "../settings.js";
import { type Sheet, proseOf } from "../sheet.js";

/** Text, with the LaTeX of each of its formulas for this variant. */
export interface Passage {
  readonly prose: Prose;
  readonly math: readonly string[];
}

export interface PaperPart {
  readonly id: string;
  readonly question: Passage;
  readonly settings: Settings;
  /** Absent from the students' copy. */
  readonly solution: Solution | undefined;
}

export interface PaperProblem {
  readonly number: number;
  readonly title: Passage;
  readonly parts: readonly PaperPart[];
  readonly closing: Passage;
}

export interface Paper {
  readonly variant: number;
  /** The sheet's `#` heading. */
  readonly title: Passage;
  readonly introduction: readonly Passage[];
  readonly problems: readonly PaperProblem[];
  readonly constants: readonly UsedConstant[];
}

interface Printing {
  readonly isKey: boolean;
  readonly canStrike: boolean | undefined;
}

const BLANK = "\\underline{\\qquad\\qquad}";

/** A size and a direction stay as they were typed, and so does a percentage of uncertainty. */
function mentionLatex(value: Value, style: PrintOptions): string {
  if (value.kind === "text") return writtenBox(value).latex;
  if (value.kind === "scalar") return measurementBox(withTag(value.quantity, undefined), style).latex;
  return (value.polar ? polarBox(value.polar, measurementBox, style) : vectorBox(value, measurementBox, style)).latex;
}

function passageOf(prose: Prose, { problem, entries }: Drawn, sheet: Sheet, isKey: boolean): Passage {
  const valueOf = (mention: Mention): string => {
    const line = problem.sources.get(mention);
    if (!line) return quantityLatex(constantNamed(mention.name)!, styleOf(sheet.settings));
    if (!isKey && problem.secret.has(line)) return BLANK;
    const value = new Map(assignmentsOf(entries.get(line)!.outcome)).get(mention.name)!;
    return mentionLatex(value, styleOf(line.settings));
  };
  return { prose, math: prose.formulas.map((formula) => filledIn(formula, valueOf)) };
}

function paperProblem(drawn: Drawn, sheet: Sheet, { isKey, canStrike }: Printing): PaperProblem {
  const { problem, entries } = drawn;
  const passage = (prose: Prose): Passage => passageOf(prose, drawn, sheet, isKey);
  const shown = { entries: new Set<Entry>(), lines: new Set<string>() };
  const parts = problem.parts.map(({ id, question, settings, asides, answer }): PaperPart => {
    const others = [...asides].filter((line) => line !== answer).map((line) => entries.get(line)!);
    const wanted = [...others.filter(({ isGiven }) => !isGiven), entries.get(answer!)!];
    const solution = isKey
      ? solutionOf(wanted, { ...styleOf(settings), strikesTypedUnits: canStrike }, shown)
      : undefined;
    return { id, question: passage(question), settings, solution };
  });
  return { number: problem.number, title: passage(problem.title), parts, closing: passage(problem.closing) };
}

export function paperOf(sheet: Sheet, { number, preamble, problems: drawn }: Variant, printing: Printing): Paper {
  const [title, ...introduction] = proseOf(sheet.preamble).map((prose) =>
    passageOf(prose, preamble, sheet, printing.isKey),
  );
  const problems = drawn.map((each) => paperProblem(each, sheet, printing));
  const used = problems.flatMap(({ parts }) => parts.flatMap(({ solution }) => solution?.constants ?? []));
  const constants = withoutRepeats(used);
  return { variant: number, title: title!, introduction, problems, constants };
}
