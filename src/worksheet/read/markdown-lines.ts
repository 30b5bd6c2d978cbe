// Where markdown-it's blocks and a table's cells stand in the text.
import type { Span } from "../../support/errors.js";

/** Turns the `map` of a block, its first line and the line after its last, into positions. */
export function lineSpanner(text: string): (lines: readonly number[]) => Span {
  const starts = [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return ([first, end]) => ({ start: starts[first!]!, end: starts[end!] ?? text.length });
}

/** What stands between the bars of a row. The first and the last bar are optional. */
export function cellsOf(row: Span, text: string): Span[] {
  const cells = [...text.slice(row.start, row.end).matchAll(/(?<=^|\|)(?:\\[^]|[^|\\])*/g)];
  const isMargin = (cell: string, i: number): boolean => (i === 0 || i === cells.length - 1) && /^[\s>]*$/.test(cell);
  return cells
    .filter(([cell], i) => !isMargin(cell, i))
    .map(({ 0: cell, index }) => ({ start: row.start + index, end: row.start + index + cell.length }));
}
