import { SigFloatError } from "../support/errors.js";
import { LIMITS } from "../support/limits.js";
import { checkChoice, checkWhole } from "../support/options.js";
import { variantsOf } from "./draw/variant.js";
import { type AnswerRow, answerPaperOf, answerRowOf } from "./print/answer-table.js";
import { type Edition, type Format, editionOf } from "./print/format.js";
import { htmlFormat } from "./print/html/format.js";
import { jsonFormat } from "./print/json-format.js";
import { checkPrintable } from "./print/latex/check.js";
import { latexFormat } from "./print/latex/format.js";
import { markdownFormat } from "./print/markdown-format.js";
import { paperOf } from "./print/paper.js";
import { type PictureOptions, pictureSource } from "./print/pictures.js";
import { checkStudentsCopy } from "./read/students-copy.js";
import { type SheetOptions, pickSeed, readSheet, seedOf } from "./read/read-sheet.js";

/** The formats that the library writes. The command also makes a PDF from `"tex"`. */
export type KeyFormat = "html" | "tex" | "md" | "json";

/** Options of {@link renderKey}. */
export interface KeyOptions extends SheetOptions, Pick<PictureOptions, "pictures"> {
  /** The default is `"html"`. */
  readonly format?: KeyFormat;
  /** Writes the students' copy, which holds no answer. */
  readonly questions?: boolean;
  /** Writes only the answers, with all variants in one table. */
  readonly answers?: boolean;
  /** How many numbered versions to write, up to 10,000. */
  readonly variants?: number;
  /** The number of the first, in place of 1. So one student's version can be written alone. */
  readonly firstVariant?: number;
  /** Called after each variant. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Told the seed that was picked, when the sheet has random values and none was given. */
  readonly onSeed?: (seed: string) => void;
}

const FORMATS: Readonly<Record<KeyFormat, (edition: Edition) => Format>> = {
  html: htmlFormat,
  tex: latexFormat,
  md: markdownFormat,
  json: jsonFormat,
};

function copyOf({ questions, answers }: KeyOptions): Edition["copy"] {
  if (questions && answers) throw new SigFloatError("domain", "write the questions or the answers, not both at once");
  if (questions) return "questions";
  return answers ? "answers" : "key";
}

/** {@link renderKey} in pieces, one for each variant, so that thousands can be written without being held in memory. */
export function* streamKey(worksheet: string | Uint8Array, options: KeyOptions = {}): Generator<string> {
  const { format: name = "html", firstVariant, variants = firstVariant === undefined ? undefined : 1 } = options;
  checkChoice("format", name, Object.keys(FORMATS));
  const total = checkWhole("the number of variants", variants ?? 1, 1, LIMITS.variants);
  const first = checkWhole("the first variant", firstVariant ?? 1, 1, LIMITS.variants - total + 1);
  const copy = copyOf(options);
  const sheet = readSheet(worksheet, options, name === "tex" ? checkPrintable : undefined);
  checkStudentsCopy(sheet, options.onWarning);
  const givenSeed = seedOf(sheet, options);
  const seed = givenSeed ?? pickSeed();
  const pictureOf = pictureSource(sheet.source, options, name !== "tex");
  const format = FORMATS[name](
    editionOf(sheet, { copy, seed: sheet.isRandom ? seed : undefined, variants, pictureOf }),
  );
  const rows: AnswerRow[] = [];
  for (const variant of variantsOf(sheet, seed, total, options, first)) {
    const { number } = variant;
    const paper = paperOf(variant, { isKey: copy !== "questions", canStrike: format.canStrike });
    if (copy === "answers") rows.push(answerRowOf(paper));
    yield (
      (number === first ? format.opening : "") +
      (copy === "answers" ? "" : (number > first ? format.between : "") + format.paper(paper))
    );
  }
  if (copy === "answers") yield format.answers?.(rows) ?? format.paper(answerPaperOf(rows));
  yield format.closing;
  if (sheet.isRandom && givenSeed === undefined) options.onSeed?.(seed);
}

/**
 * Turns a Markdown worksheet, as text or as the bytes of its file, into an answer key, the students' copy or a table of answers.
 *
 * @throws {@link WorksheetError} with all of the sheet's mistakes.
 */
export function renderKey(worksheet: string | Uint8Array, options: KeyOptions = {}): string {
  return [...streamKey(worksheet, options)].join("");
}
