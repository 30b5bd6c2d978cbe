// A spreadsheet runs a cell that starts with = + - or @, so our CSV and Moodle's downloads put an apostrophe before it.

/** A cell that only looks guarded gets a guard too, so that taking one off always gives back what was written. */
export const NEEDS_GUARD = /^'*(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

export function looksGuarded(cell: string): boolean {
  return cell.startsWith("'") && NEEDS_GUARD.test(cell);
}

/** What a cell of a class's file says, without its guard and the space around it. */
export function cellText(cell: string): string {
  const text = cell.trim();
  return looksGuarded(text) ? text.slice(1).trim() : text;
}
