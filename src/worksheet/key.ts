import { LIMITS } from "../support/limits.js";
import { checkChoice, checkWhole } from "../support/options.js";
import { paperOf } from "./print/paper.js";
import { type SheetOptions, noteWarner, readSheet, seedText, variantOf } from "./read/read-sheet.js";
import type { Edition, Format } from "./print/format.js";
import { htmlFormat } from "./print/html/format.js";
import { jsonFormat } from "./print/json-format.js";
import { checkPrintable } from "./print/latex/check.js";
import { latexFormat } from "./print/latex/format.js";
import { markdownFormat } from "./print/markdown-format.js";

/** The formats that the library writes. The command also makes a PDF from `"tex"`. */
export type KeyFormat = "html" | "tex" | "md" | "json";

/** Options of {@link renderKey}. */
export interface KeyOptions extends SheetOptions {
  /** The default is `"html"`. */
  readonly format?: KeyFormat;
  /** Writes the students' copy, which holds no answer. */
  readonly questions?: boolean;
  /** How many numbered versions to write, up to 10,000. */
  readonly variants?: number;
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

/** {@link renderKey} in pieces, one for each variant, so that thousands can be written without being held in memory. */
export function* streamKey(worksheet: string | Uint8Array, options: KeyOptions = {}): Generator<string> {
  const { format: name = "html", variants, questions = false } = options;
  checkChoice("format", name, Object.keys(FORMATS));
  const total = checkWhole("the number of variants", variants ?? 1, 1, LIMITS.variants);
  const sheet = readSheet(worksheet, options, name === "tex" ? checkPrintable : undefined);
  const seed = seedText(options.seed ?? 100_000 + Math.floor(Math.random() * 900_000));
  const format = FORMATS[name]({
    sheet,
    isKey: !questions,
    seed: sheet.isRandom ? seed : undefined,
    isNumbered: variants !== undefined,
  });
  const warn = noteWarner(sheet, options);
  for (let number = 1; number <= total; number++) {
    const variant = variantOf(sheet, seed, number);
    warn(variant);
    yield (
      (number === 1 ? format.opening : format.between) +
      format.paper(paperOf(sheet, variant, { isKey: !questions, canStrike: format.canStrike }))
    );
    options.onProgress?.(number, total);
  }
  yield format.closing;
  if (sheet.isRandom && options.seed === undefined) options.onSeed?.(seed);
}

/**
 * Turns a Markdown worksheet, as text or as the bytes of its file, into an answer key or the students' copy.
 *
 * @throws {@link WorksheetError} with all of the sheet's mistakes.
 */
export function renderKey(worksheet: string | Uint8Array, options: KeyOptions = {}): string {
  return [...streamKey(worksheet, options)].join("");
}
