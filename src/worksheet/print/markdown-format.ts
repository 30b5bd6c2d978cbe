import { displaysOf, limitSentence } from "../../steps/solution-text.js";
import type { Solution } from "../../steps/worked-solution.js";
import type { Key, Prompt } from "../kinds/kind.js";
import { choiceLetter } from "../kinds/mark-choice.js";
import type { Passage } from "../passage.js";
import {
  CHOOSE_SEVERAL,
  type Edition,
  type Format,
  editionLine,
  headings,
  pointsText,
  ruledLinesIn,
  totalLine,
} from "./format.js";
import type { Paper, PaperGroup, PaperPart } from "./paper.js";
import { type PassageWriter, type Spelling, passageWriter } from "./passage-writer.js";

const BLANK = "____________";
const RULED_LINE = `\\${"_".repeat(72)}`;

/** Most viewers run HTML in Markdown, which would swallow a typed <b>. */
function withoutHtml(markdown: string): string {
  return markdown.replace(
    /^ *(```|~~~)[^]*?\n *\1|`[^`]*`|\\[^]|<(su[bp])>[^<]*<\/\2>|<(?=[A-Za-z/!?])(?!https?:)/gm,
    (found) => (found === "<" ? "\\<" : found),
  );
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<$]/g, "\\$&").replaceAll("\n", " ");
}

/** As it was typed, with math between dollars. A picture is named from the sheet's folder. */
export const AS_MARKDOWN: Spelling = {
  block: (markdown) => markdown,
  inline: (markdown) => markdown,
  math: (latex, isDisplay) => (isDisplay ? `$$${latex}$$` : `$${latex}$`),
  picture: ({ name }, { description, width }) => {
    const address = name.replace(/[\s()<>%#?"\\:]/g, (sign) =>
      /[()]/.test(sign) ? `\\${sign}` : encodeURIComponent(sign),
    );
    const size = width && ("cm" in width ? `${width.cm}cm` : `${Math.round(width.share * 100)}%`);
    return `![${escapeMarkdown(description)}](${address})${size ? `{width=${size}}` : ""}`;
  },
};

function solutionMarkdown(solution: Solution): string[] {
  return [
    ...displaysOf(solution).map((latex) => `$$\n${latex}\n$$`),
    limitSentence(solution, ({ latex }) => `$${latex}$`),
  ];
}

function keyMarkdown({ answer, reason, solution, model, right }: Key, { block, inline }: PassageWriter): string[] {
  if (model) return [block(model).replace(/^/gm, "> ")];
  if (solution && !reason) return solutionMarkdown(solution);
  return right && !reason ? [] : [`**${inline(answer!)}**${reason ? `: ${inline(reason)}` : ""}`];
}

function roomMarkdown({ form, space }: Prompt): string[] {
  if (form === "line") return [`Answer: ${BLANK}`];
  return form === "ruled" ? Array.from({ length: ruledLinesIn(space) }, () => RULED_LINE) : [];
}

function partMarkdown({ label, prompt, key }: PaperPart, writer: PassageWriter): string[] {
  const below = key ? keyMarkdown(key, writer) : roomMarkdown(prompt);
  if (prompt.form === "item")
    return [`- ${label && `**(${label})** `}${writer.inline(prompt.text)} ${key ? `→ ${below[0]!}` : BLANK}`];
  const choice = (text: Passage, place: number): string =>
    `- (${choiceLetter(place)}) ${writer.inline(text).replaceAll("\n", "\n  ")}${key?.right?.includes(place) ? " **✓**" : ""}`;
  const choices =
    prompt.form === "choices" ? [prompt.takesSeveral ? CHOOSE_SEVERAL : "", prompt.choices.map(choice).join("\n")] : [];
  const blocks = [...choices, ...below];
  return label && blocks.length > 0 ? [`**(${label})**`, ...blocks] : blocks;
}

function groupMarkdown({ text, parts }: PaperGroup, writer: PassageWriter): string[] {
  const items = parts.filter(({ prompt }) => prompt.form === "item");
  const write = (some: readonly PaperPart[]): string[] => some.flatMap((part) => partMarkdown(part, writer));
  return [writer.block(text), ...write(parts.filter((part) => !items.includes(part))), write(items).join("\n")];
}

export function markdownFormat(edition: Edition): Format {
  const writer = passageWriter({ ...AS_MARKDOWN, block: withoutHtml, inline: withoutHtml }, edition.pictureOf);
  const paper = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeMarkdown, writer.inline);
    const problems = each.problems.flatMap((problem) => {
      const points = pointsText(edition, problem);
      return [
        `## ${problem.number}. ${writer.inline(problem.title)}${points && ` (${points})`}`,
        ...problem.groups.flatMap((group) => groupMarkdown(group, writer)),
        writer.block(problem.closing),
      ];
    });
    const constants = each.constants.map(({ latex, name }) => `- $${latex}$ (${name})`).join("\n");
    const blocks = [
      `# ${title}`,
      ...below,
      escapeMarkdown(editionLine(edition, each)),
      totalLine(each),
      ...edition.fields.map((field) => `${escapeMarkdown(field)}: ${BLANK}`),
      writer.block(each.introduction),
      ...problems,
      constants && "## Constants used",
      constants,
    ];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
  };
  return { opening: "", paper, between: "\n---\n\n", closing: "" };
}
