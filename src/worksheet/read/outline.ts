// Cuts a worksheet's text into front matter, problems, prose and blocks, without reading any of them.
import type { Span } from "../../support/errors.js";
import { closest } from "../../support/suggest.js";
import { BLOCK_KINDS } from "../kinds/blocks.js";
import { markdown } from "../markdown.js";
import type { Reporter } from "../remarks.js";
import { settingNamed } from "../settings.js";
import { type Excerpt, blanked } from "./excerpt.js";
import { PICK_NEEDS } from "./pick.js";

export const PICK = "pick";

export interface RawBlock {
  /** The word that opens it, in lower case, and where that stands. */
  readonly name: string;
  readonly opening: Span;
  readonly info: Excerpt;
  readonly body: Excerpt;
}

/** There is prose before each block and after the last, though it may be empty. */
export interface Section {
  readonly heading: Excerpt | undefined;
  readonly prose: Excerpt[];
  readonly blocks: RawBlock[];
}

export interface Outline {
  readonly frontMatter: Excerpt | undefined;
  /** What stands above the first problem. Its heading is the `#` title. */
  readonly preamble: Section;
  readonly problems: Section[];
}

const FRONT_MATTER = /^(\s*---[^\S\n]*\n)((?:.*\n)*?)(?:---|\.\.\.)[^\S\n]*(?:\n|$)/;
const COMMENT = /`[^`\n]*`|<!--[^]*?(-->|$)/g;
export const BLOCK_NAMES = [...BLOCK_KINDS.keys(), PICK];
const OPENS_BLOCK = new RegExp(`^\\s*(?:\`{3}|~~~) *(${BLOCK_NAMES.join("|")})[^\`]*$`, "i");
/** Names that a teacher may try, and that are too far from the right one to be taken for a typo. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  mc: "choices",
  mcq: "choices",
  options: "choices",
  essay: "written",
  solution: "written",
};

/** Why a fence that is no calc block is only text. It is no mistake, since stored sheets may have one. */
function whyOnlyText(name: string, body: string, isShared: boolean, endsProblem: boolean): string | undefined {
  if (name === "") {
    const firstWord = /^\s*(\w*)(?: +\w+=\S+)* *\n/.exec(body)?.[1]!.toLowerCase() ?? "";
    if (BLOCK_NAMES.includes(firstWord)) return `move "${firstWord}" up onto the line that opens it`;
    return endsProblem && !isShared ? 'open it with its kind, such as "written", or with "text" if that is meant' : "";
  }
  if (!BLOCK_NAMES.includes(name)) {
    const meant = Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : closest(name, BLOCK_NAMES);
    return meant ? `did you mean "${meant}"?` : "";
  }
  if (isShared && name !== PICK) return 'to ask it, put a "## Title" line above it';
  const needs = name === PICK ? PICK_NEEDS : BLOCK_KINDS.get(name)!.needs;
  return needs && !needs.pattern.test(body) ? `it needs ${needs.what}` : undefined;
}

/** `points=2` inside a block sets nothing. If the problem uses `points` elsewhere, it is a real variable, and gets no warning. */
function warnOfSettingsInBodies({ prose, blocks }: Section, reporter: Reporter): void {
  const isUsed = (name: string): boolean => {
    const inBlocks = blocks.flatMap(({ body }) => body.text.split(/\W+/)).filter((word) => word === name);
    return inBlocks.length > 1 || prose.some(({ text }) => text.includes(`${name}}}`));
  };
  for (const { text, offset } of blocks.map(({ body }) => body)) {
    for (const { 0: typed, 1: name, index } of text.matchAll(/^ *([A-Za-z]+) *= *\S+ *$/gm)) {
      if (settingNamed(name!, undefined) === undefined || isUsed(name!)) continue;
      const message = `this sets nothing here; write ${typed.replaceAll(" ", "")} on the line that opens the block`;
      reporter.warn(message, { start: offset + index, end: offset + index + typed.length });
    }
  }
}

/** Blanks keep every place as it is in the file. A comment may hold an answer, so it is never printed. */
function withoutComments(source: string, reporter?: Reporter): string {
  const front = FRONT_MATTER.exec(source)?.[0] ?? "";
  const body = source.slice(front.length).replace(COMMENT, (found: string, closing: string | undefined, at: number) => {
    const start = front.length + at;
    if (closing === "")
      reporter?.error("syntax", "this comment needs a closing -->", { start, end: start + "<!--".length });
    return closing === undefined ? found : blanked(found);
  });
  return front + body;
}

/** What follows the front matter, without its comments. */
export function bodyOf(source: string): string {
  return withoutComments(source).slice(FRONT_MATTER.exec(source)?.[0].length);
}

export function outline(source: string, reporter: Reporter): Outline {
  const front = FRONT_MATTER.exec(source);
  if (!front && /^\s*---[^\S\n]*\n *[\w-]+ *:/.test(source)) {
    reporter.error("syntax", "the front matter needs a closing ---", {
      start: source.indexOf("-"),
      end: source.indexOf("-") + 3,
    });
  }
  const text = blanked(front?.[0] ?? "") + withoutComments(source, reporter).slice(front?.[0].length ?? 0);
  const lines = text.split("\n");
  const starts = [0];
  for (const line of lines) starts.push(starts.at(-1)! + line.length + 1);
  const between = (first: number, end: number): Excerpt => ({
    text: text.slice(starts[first], starts[end]),
    offset: starts[first]!,
  });

  let section: Section = { heading: undefined, prose: [], blocks: [] };
  const sections = [section];
  let proseStart = 0;
  const endProse = (line: number, resume: number): void => {
    section.prose.push(between(proseStart, line));
    proseStart = resume;
  };
  const afterMarker = (line: number, marker: RegExp): Excerpt => {
    const skipped = marker.exec(lines[line]!)![0].length;
    return {
      text: lines[line]!.slice(skipped)
        .replace(/ +#+ *$/, "")
        .trimEnd(),
      offset: starts[line]! + skipped,
    };
  };

  const readFence = (first: number, end: number, markup: string, info: string): void => {
    const line = { start: starts[first]!, end: starts[first + 1]! - 1 };
    const typed = /^[\s{.]*([a-z]*)/i.exec(info)![1]!;
    const name = typed.toLowerCase();
    const isClosed = end - first > 1 && new RegExp(`^[\\s>]*${markup}+\\s*$`).test(lines[end - 1]!);
    const opensAnother = (each: string): boolean =>
      BLOCK_NAMES.includes(name) ? OPENS_BLOCK.test(each) : /^\s*(?:```|~~~) *calc/.test(each);
    if (!isClosed || (markup.length === 3 && lines.slice(first + 1, end).some(opensAnother)))
      return reporter.error("syntax", `this block needs a closing ${markup}`, line);
    if (name !== "calc" && closest(name, ["calc"]))
      return reporter.error(
        "syntax",
        `a "${typed}" block would be printed for the students; did you mean "calc"?`,
        line,
      );
    const inside = between(first + 1, end - 1);
    const body = /^ *>/.test(lines[first]!) ? { ...inside, text: inside.text.replace(/^ *>/gm, blanked) } : inside;
    const endsProblem = /^\s*(?:##(?!#)|$)/.test(text.slice(starts[end]));
    const why = name === "calc" ? undefined : whyOnlyText(name, body.text, sections.length === 1, endsProblem);
    const block = typed === "" ? "block" : `"${typed}" block`;
    if (why) reporter.warn(`this ${block} is printed for the students as it stands; ${why}`, line);
    if (why !== undefined) return;
    endProse(first, end);
    const settings = afterMarker(first, new RegExp(`^.*?${name}`, "i"));
    section.blocks.push({
      name,
      opening: { start: settings.offset - name.length, end: settings.offset },
      info: settings,
      body,
    });
  };

  const lenient = text.replace(/\u00a0/g, " ").replace(/^##(?=[^#\s])/gm, "## ");
  for (const { type, markup, map, level, info } of markdown.parse(lenient, {})) {
    const [first = 0, end = 0] = map ?? [];
    if (type === "heading_open" && level === 0 && markup === "##") {
      endProse(first, end);
      sections.push((section = { heading: afterMarker(first, /^\s*##\s*/), prose: [], blocks: [] }));
    } else if (
      type === "heading_open" &&
      level === 0 &&
      markup === "#" &&
      sections.length === 1 &&
      between(0, first).text.trim() === ""
    ) {
      sections[0] = section = { ...section, heading: afterMarker(first, /^\s*#\s*/) };
      proseStart = end;
    } else if (type === "paragraph_open") {
      for (let line = first; line < end; line++) {
        const name = OPENS_BLOCK.exec(lines[line]!)?.[1]?.toLowerCase();
        const message = `this is indented too far to be a ${name} block, so it is printed for the students; move it to the margin`;
        if (name) reporter.warn(message, { start: starts[line]!, end: starts[line + 1]! - 1 });
      }
    } else if (type === "fence") readFence(first, end, markup, info);
  }
  endProse(lines.length, lines.length);
  for (const each of sections.slice(1)) warnOfSettingsInBodies(each, reporter);
  const frontMatter = front ? { text: front[2]!, offset: front[1]!.length } : undefined;
  return { frontMatter, preamble: sections[0]!, problems: sections.slice(1) };
}
