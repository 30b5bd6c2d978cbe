/** A spreadsheet runs a cell that starts with one of these, so in our CSV such a cell has an apostrophe first. */
export const FORMULA_START = /^\s*[=+\-@＝＋－＠]|^[\t\r]/;

export function withoutGuard(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell.slice(1)) ? cell.slice(1) : cell;
}
