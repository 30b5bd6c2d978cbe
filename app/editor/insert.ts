// Puts a question into a sheet, where it breaks nothing that is there.
import type { Span } from "../../src/index.js";
import { firstFree } from "../words.js";
import { endOf, lineAt, linesOfSheet } from "./lines.js";
import type { Snippet } from "./snippets.js";

/** With a blank line on either side. `start` is where the paragraph is in the new text. */
export function insertParagraph(sheet: string, place: number, paragraph: string): { text: string; start: number } {
  const [before, after] = [sheet.slice(0, place), sheet.slice(place)];
  const lacking = (breaks: string): string => "\n".repeat(Math.max(0, 2 - breaks.length));
  const above = before === "" ? "" : lacking(/\n{0,2}$/.exec(before.slice(-2))![0]);
  const below = after.trim() === "" ? "\n".slice(after.length) : lacking(/^\n*/.exec(after)![0]);
  return { text: before + above + paragraph + below + after, start: place + above.length };
}

/** After the problem at the cursor. `selected` is its first line, which the teacher will want to reword. */
export function withSnippet(sheet: string, cursor: number, { title, body }: Snippet): { text: string; selected: Span } {
  const lines = linesOfSheet(sheet);
  const { problem } = lineAt(lines, cursor);
  const last = lines.findLast((line) => line.problem === problem && line.text.trim() !== "");
  // Two problems of one title would draw the same random values.
  const isTaken = (name: string): boolean =>
    lines.some(({ kind, text }) => kind === "problem" && text.trim() === `## ${name}`);
  const wanted = title ?? (problem === 0 ? "A problem" : undefined);
  const heading = wanted && firstFree(wanted, (n) => `${wanted} ${n}`, isTaken);
  const { text, start } = insertParagraph(sheet, last ? endOf(last) : 0, heading ? `## ${heading}\n\n${body}` : body);
  return { text, selected: { start: start + (heading ? "## ".length : 0), end: text.indexOf("\n", start) } };
}
