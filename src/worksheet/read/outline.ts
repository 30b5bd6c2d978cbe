// Cuts a worksheet's text into front matter, problems, prose and blocks, without reading any of them.
import { foldLookAlikes } from "../../support/characters.js";
import { closest } from "../../support/suggest.js";
import { markdown } from "../markdown.js";
import type { Reporter } from "../remarks.js";

/** A stretch of the file, and where it starts. */
export interface Excerpt {
  readonly text: string;
  readonly offset: number;
}

export interface RawBlock {
  readonly info: Excerpt;
  /** The file up to the end of the block's statements, as the language reads it, and where they start. */
  readonly file: string;
  readonly start: number;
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
const OPENS_CALC = /^\s*(?:```|~~~) *calc[^`]*$/i;
const INDENTED_TOO_FAR =
  "this is indented too far to be a calc block, so it is printed for the students; move it to the margin";

function blanked(text: string): string {
  return text.replace(/[^\n]/g, " ");
}

export function outline(source: string, reporter: Reporter): Outline {
  const front = FRONT_MATTER.exec(source);
  if (!front && /^\s*---[^\S\n]*\n *[\w-]+ *:/.test(source)) {
    reporter.error("syntax", "the front matter needs a closing ---", {
      start: source.indexOf("-"),
      end: source.indexOf("-") + 3,
    });
  }
  // Blanks keep every place as it is in the file. A comment may hold an answer, so it is never printed.
  const body = blanked(front?.[0] ?? "") + source.slice(front?.[0].length ?? 0);
  const text = body.replace(COMMENT, (found: string, closing: string | undefined, start: number) => {
    if (closing === "")
      reporter.error("syntax", "this comment needs a closing -->", { start, end: start + "<!--".length });
    return closing === undefined ? found : blanked(found);
  });
  const asCode = foldLookAlikes(text).replace(/^ *>/gm, blanked);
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
        if (OPENS_CALC.test(lines[line]!))
          reporter.warn(INDENTED_TOO_FAR, { start: starts[line]!, end: starts[line + 1]! - 1 });
      }
    } else if (type === "fence") {
      const opening = { start: starts[first]!, end: starts[first + 1]! - 1 };
      const language = /^[\s{.]*([a-z]*)/i.exec(info)![1]!;
      const isClosed = end - first > 1 && new RegExp(`^[\\s>]*${markup}+\\s*$`).test(lines[end - 1]!);
      const swallows =
        lines.slice(first + 1, end).some((line) => /^\s*(?:```|~~~) *calc/.test(line)) && markup.length === 3;
      if (!isClosed || swallows) reporter.error("syntax", `this block needs a closing ${markup}`, opening);
      else if (language.toLowerCase() === "calc") {
        endProse(first, end);
        section.blocks.push({
          info: afterMarker(first, /^.*?calc/i),
          file: asCode.slice(0, starts[end - 1]),
          start: starts[first + 1]!,
        });
      } else if (closest(language, ["calc"])) {
        reporter.error(
          "syntax",
          `a "${language}" block would be printed for the students; did you mean "calc"?`,
          opening,
        );
      }
    }
  }
  endProse(lines.length, lines.length);
  const frontMatter = front ? { text: front[2]!, offset: front[1]!.length } : undefined;
  return { frontMatter, preamble: sections[0]!, problems: sections.slice(1) };
}
