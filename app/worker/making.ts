// Tests, keys and quizzes, as files.
import { SigFloatError } from "../../src/index.js";
import {
  type ExportOptions,
  type KeyFormat,
  type KeyOptions,
  exportQuiz,
  streamKey,
} from "../../src/worksheet/index.js";
import { LIMITS, megabytes } from "../limits.js";
import type { Bytes, MadeFile, Reporting, SheetInput } from "./protocol.js";
import { descriptionOf, optionsFor } from "./sheet-options.js";

export interface Made extends MadeFile {
  /** The spare seed, if the numbers rest on it. */
  readonly seedToKeep: string | undefined;
}

export interface PaperOrder {
  readonly sheet: SheetInput;
  readonly versions: number;
  readonly copy: "questions" | "key" | "answers";
  readonly format: KeyFormat;
}

export interface QuizOrder extends Pick<ExportOptions, "to" | "marking"> {
  /** In place of the sheet's own. */
  readonly seed?: string;
  readonly sheet: SheetInput;
  readonly versions: number;
}

export function fileOfTexts(texts: Iterable<string>): MadeFile {
  const chunks: Bytes[] = [];
  let length = 0;
  for (const text of texts) {
    length += text.length;
    if (length > LIMITS.outputCharacters)
      throw new SigFloatError("limit", `this would be larger than ${megabytes(LIMITS.outputCharacters)}`);
    chunks.push(new TextEncoder().encode(text));
  }
  return { chunks };
}

function make(
  { sheet, versions, seed }: Pick<QuizOrder, "sheet" | "versions" | "seed">,
  write: (options: KeyOptions) => MadeFile,
): Made {
  const description = descriptionOf(sheet);
  const isRandom = description?.isRandom ?? false;
  const options = optionsFor(sheet, description);
  const file = write({ ...options, seed: seed ?? options.seed, variants: isRandom ? versions : 1 });
  const restsOnSpareSeed = isRandom && (seed ?? description?.seed) === undefined;
  return { ...file, seedToKeep: restsOnSpareSeed ? sheet.spareSeed : undefined };
}

export function makePaper(order: PaperOrder, reporting: Reporting): Made {
  const { sheet, copy, format } = order;
  return make(order, ({ variants, ...options }) =>
    fileOfTexts(
      streamKey(sheet.text, {
        ...options,
        ...reporting,
        // A single version needs no number.
        variants: variants === 1 ? undefined : variants,
        format,
        questions: copy === "questions",
        answers: copy === "answers",
      }),
    ),
  );
}

export function makeQuiz(order: QuizOrder, { onWarning, onProgress }: Reporting): Made {
  const { sheet, to, marking } = order;
  // The page gives this advice beside its own choice of marking.
  const butForFlags: Reporting["onWarning"] = (remark) => {
    if (!remark.message.endsWith("--marking later")) onWarning(remark);
  };
  return make(order, (options) => ({
    chunks: [exportQuiz(sheet.text, { ...options, to, marking, onProgress, onWarning: butForFlags }).slice()],
  }));
}
