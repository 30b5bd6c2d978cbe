import type { Span } from "./errors.js";

const MOST_CONTEXT = 60;

export interface Place {
  /** Both count from 1. */
  readonly line: number;
  readonly column: number;
  /** The line, and under it a row of carets below the span. */
  readonly excerpt: string;
}

/** Combining marks take no room, and control characters must not reach a terminal. */
function shown(text: string): string {
  return text.replace(/\p{Cc}/gu, " ");
}

function columns(text: string): number {
  return [...text.replace(/\p{M}/gu, "")].length;
}

export function placeOf(text: string, { start, end }: Span): Place {
  const lineStart = start === 0 ? 0 : text.lastIndexOf("\n", start - 1) + 1;
  const lineEnd = text.includes("\n", start) ? text.indexOf("\n", start) : text.length;
  const stop = Math.max(start, Math.min(end, lineEnd, start + 2 * MOST_CONTEXT));
  const before =
    (start - lineStart > MOST_CONTEXT ? "…" : "") + text.slice(Math.max(lineStart, start - MOST_CONTEXT), start);
  const after = text.slice(stop, Math.min(lineEnd, stop + MOST_CONTEXT)) + (lineEnd - stop > MOST_CONTEXT ? "…" : "");
  const marked = text.slice(start, stop);
  return {
    line: text.slice(0, lineStart).split("\n").length,
    column: start - lineStart + 1,
    excerpt: `  ${shown(before + marked + after).trimEnd()}\n  ${" ".repeat(columns(before))}${"^".repeat(Math.max(1, columns(marked)))}`,
  };
}
