// What a worksheet's text holds that will not be printed as its author expects.
import type { Span } from "../../support/errors.js";
import { cellsOf, lineSpanner } from "./markdown-lines.js";
import { markdown } from "../markdown.js";

interface Warning extends Span {
  readonly message: string;
}

const PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/(?<=^[ >]{0,12}[-*+] )\[[xX]\](?= )/gm, "students will see this tick; put the choices in a ```choices block"],
  [/(?<!\\)!\[[^\]\n]*\][[(]|<img\b/g, "this is printed as text; write a picture as ![words](file.png)"],
  [
    /\\\((?=[^\n]{0,500}\\\))|\\\[(?=[^\]]{0,500}(?:[=^]|\\[a-z]{2}))|\\begin\{[a-z]+\*?\}/g,
    "this is printed as text; put math between $ or $$",
  ],
];

function matchesIn(text: string): Warning[] {
  const withoutCode = text.replace(/`[^`\n]*`/g, (code) => " ".repeat(code.length));
  return PATTERNS.flatMap(([pattern, message]) =>
    [...withoutCode.matchAll(pattern)].map(({ 0: typed, index }) => ({
      message,
      start: index,
      end: index + typed.length,
    })),
  );
}

/** Markdown drops the cells for which the header has no column. */
function droppedCells(text: string): Warning[] {
  const spanOf = lineSpanner(text);
  const message = "the table's header has no column for this cell, so it is not printed";
  let columns = 0;
  return markdown.parse(text, {}).flatMap(({ type, map }) => {
    if (type === "table_open") columns = 0;
    if (type === "th_open") columns++;
    const extra = type === "tr_open" && columns > 0 ? cellsOf(spanOf(map!), text).slice(columns) : [];
    const dropped = extra.find(({ start, end }) => text.slice(start, end).trim() !== "");
    return dropped ? [{ message, ...dropped }] : [];
  });
}

/** The text's math must be masked, so that it is not taken for Markdown. */
export function warningsAbout(text: string): Warning[] {
  return [...matchesIn(text), ...droppedCells(text)];
}
