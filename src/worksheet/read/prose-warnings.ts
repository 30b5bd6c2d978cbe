// What a worksheet's text holds that will not be printed as its author expects.
import { NAME_SOURCE, plainName } from "../../language/read/names.js";
import type { Span } from "../../support/errors.js";
import { cellsOf, lineSpanner } from "./markdown-lines.js";
import { markdown } from "../markdown.js";
import { settingNamed } from "../settings.js";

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

const IN_SINGLE_BRACES = String.raw`\{ *(?<blank>\? *)?(?<name>${NAME_SOURCE}) *\}`;
const SINGLE_BRACES_IN_TEXT = new RegExp(String.raw`(?=\{)(?<!\\|\\[A-Za-z]+)${IN_SINGLE_BRACES}`, "gu");
/** Braces are ordinary TeX, so they count only where a value would stand: alone, or as one side of an equation. */
const SINGLE_BRACES_IN_MATH = new RegExp(
  String.raw`(?=\{)(?<=^\$+|= ?)${IN_SINGLE_BRACES}(?= *(?:[$,.]|\\[,; q]))`,
  "gu",
);

const RULE = String.raw`^ *(?:---|\.\.\.) *$`;
/** A run of `name: value` lines, with the rules above and below it if it has them. */
const LIKE_FRONT_MATTER = new RegExp(
  String.raw`(?<above>${RULE}\n+)?(?<pairs>(?:^ *[\w-]+ *:.*(?:\n|$))+)(?<below>\n*${RULE})?`,
  "gm",
);

function singleBraces(text: string, pattern: RegExp, isVariable: (name: string) => boolean): Warning[] {
  return [...text.matchAll(pattern)].flatMap(({ 0: typed, groups, index }) => {
    const { blank, name } = groups as { blank?: string; name: string };
    const advice = blank ? `{{?${name}}} for a blank` : `{{${name}}} for its value`;
    const message = `this prints the name ${name}; write ${advice}`;
    return isVariable(plainName(name)) ? { message, start: index, end: index + typed.length } : [];
  });
}

/** A sheet that was pasted into another brings its own front matter. */
function strayFrontMatter(text: string): Warning[] {
  const message =
    "these settings are printed for the students, and set nothing; front matter counts only at the very top of the file, between two --- lines";
  return [...text.matchAll(LIKE_FRONT_MATTER)].flatMap(({ 0: typed, groups, index }) => {
    // "Date: ____" is a line for students to fill in.
    const names = groups!.pairs!.match(/^ *[a-z][\w-]*(?= *:(?! *_))/gm) ?? [];
    const isSettings = names.some((name) => settingNamed(name, undefined) !== undefined);
    const hasRule = groups!.above !== undefined || groups!.below !== undefined;
    return isSettings && hasRule ? { message, start: index, end: index + typed.trimEnd().length } : [];
  });
}

function matchesIn(withoutCode: string): Warning[] {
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
export function warningsAbout(text: string, isVariable: (name: string) => boolean): Warning[] {
  const withoutCode = text.replace(/`[^`\n]*`/g, (code) => " ".repeat(code.length));
  return [
    ...matchesIn(withoutCode),
    ...singleBraces(withoutCode, SINGLE_BRACES_IN_TEXT, isVariable),
    ...strayFrontMatter(withoutCode),
    ...droppedCells(text),
  ];
}

/** The math comes with its dollar signs. */
export function warningsAboutMath(math: string, isVariable: (name: string) => boolean): Warning[] {
  return singleBraces(math, SINGLE_BRACES_IN_MATH, isVariable);
}
