// What an editor needs to know of a worksheet, short of printing it.
import { typedText } from "./read/prose.js";
import { type SheetOptions, readSheet } from "./read/read-sheet.js";
import { partsOf, titleOf } from "./sheet.js";

/** What {@link describeSheet} returns. */
export interface SheetDescription {
  /** As plain text. Empty if it has none. */
  readonly title: string;
  /** That of its front matter. */
  readonly seed: string | undefined;
  /** Whether its variants differ. */
  readonly isRandom: boolean;
  /** Each answer that it asks for, such as `2a`, with the title of its problem and its question as it was typed. */
  readonly parts: readonly { readonly id: string; readonly title: string; readonly question: string }[];
}

/**
 * Reads a worksheet without drawing its values.
 *
 * @throws {@link WorksheetError} with the mistakes that reading finds.
 */
export function describeSheet(
  worksheet: string | Uint8Array,
  options: Pick<SheetOptions, "fileName" | "onWarning"> = {},
): SheetDescription {
  const sheet = readSheet(worksheet, options);
  return {
    title: titleOf(sheet),
    seed: sheet.settings.seed,
    isRandom: sheet.isRandom,
    parts: sheet.problems.flatMap((problem) =>
      partsOf(problem).map(({ id, asked }) => ({ id, title: typedText(problem.title), question: asked.trim() })),
    ),
  };
}
