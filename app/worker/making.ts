// Tests, keys and quizzes, as files.
import { SigFloatError } from "../../src/index.js";
import { type ExportOptions, type KeyFormat, exportQuiz, streamKey } from "../../src/worksheet/index.js";
import { LIMITS, megabytes } from "../limits.js";
import type { Reporting, SheetInput } from "./protocol.js";
import { descriptionOf, optionsFor } from "./sheet-options.js";

export interface Made {
  readonly blob: Blob;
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
  readonly sheet: SheetInput;
  readonly versions: number;
}

/** Each chunk becomes a blob at once, which the browser can keep outside the worker's memory. */
export function blobOfChunks(chunks: Iterable<string>): Blob {
  const blobs: Blob[] = [];
  let length = 0;
  for (const chunk of chunks) {
    length += chunk.length;
    if (length > LIMITS.outputCharacters)
      throw new SigFloatError("limit", `this would be larger than ${megabytes(LIMITS.outputCharacters)}`);
    blobs.push(new Blob([chunk]));
  }
  return new Blob(blobs);
}

async function make(
  { sheet, versions }: PaperOrder | QuizOrder,
  write: (options: Awaited<ReturnType<typeof optionsFor>>) => Blob,
): Promise<Made> {
  const description = descriptionOf(sheet);
  const isRandom = description?.isRandom ?? false;
  const blob = write({ ...(await optionsFor(sheet, description)), variants: isRandom ? versions : 1 });
  return { blob, seedToKeep: isRandom && description?.seed === undefined ? sheet.spareSeed : undefined };
}

export function makePaper(order: PaperOrder, reporting: Reporting): Promise<Made> {
  const { sheet, copy, format } = order;
  return make(order, ({ variants, ...options }) =>
    blobOfChunks(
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

export function makeQuiz(order: QuizOrder, { onWarning, onProgress }: Reporting): Promise<Made> {
  const { sheet, to, marking } = order;
  // The page gives this advice beside its own choice of marking.
  const butForFlags: Reporting["onWarning"] = (remark) => {
    if (!remark.message.endsWith("--marking later")) onWarning(remark);
  };
  return make(
    order,
    (options) =>
      new Blob([exportQuiz(sheet.text, { ...options, to, marking, onProgress, onWarning: butForFlags }).slice()]),
  );
}
