import type { Span } from "../../support/errors.js";

/** A stretch of the file, and where it starts. */
export interface Excerpt {
  readonly text: string;
  readonly offset: number;
}

export function spanOf({ text, offset }: Excerpt): Span {
  return { start: offset, end: offset + text.length };
}

/** Without the spaces around it, and without a `marker` that it starts with. */
export function trimmed({ text, offset }: Excerpt, marker?: RegExp): Excerpt {
  const bare = text.trimStart();
  const rest = marker ? bare.replace(marker, "") : bare;
  return { text: rest.trimEnd(), offset: offset + text.length - rest.length };
}

/** Those that are not blank, each {@link trimmed}. */
export function linesIn({ text, offset }: Excerpt, marker?: RegExp): Excerpt[] {
  return [...text.matchAll(/[^\n]+/g)]
    .map(({ 0: line, index }) => trimmed({ text: line, offset: offset + index }, marker))
    .filter((line) => line.text !== "");
}

/** Spaces keep every place as it is in the file. */
export function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}
