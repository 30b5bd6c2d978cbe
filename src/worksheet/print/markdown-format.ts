import { displaysOf, limitSentence } from "../../steps/solution-text.js";
import type { Solution } from "../../steps/worked-solution.js";
import type { Paper } from "./paper.js";
import {
  type Edition,
  type Format,
  betweenDollars,
  editionLine,
  headings,
  passageWriter,
  pointsText,
} from "./format.js";

/** Most viewers run HTML in Markdown, which would swallow a typed <b>. */
function withoutHtml(markdown: string): string {
  return markdown.replace(/^ *(```|~~~)[^]*?\n *\1|`[^`]*`|\\[^]|<(?=[A-Za-z/!?])(?!https?:)/gm, (found) =>
    found === "<" ? "\\<" : found,
  );
}

function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<$]/g, "\\$&").replaceAll("\n", " ");
}

function solutionMarkdown(solution: Solution): string[] {
  return [
    ...displaysOf(solution).map((latex) => `$$\n${latex}\n$$`),
    limitSentence(solution, ({ latex }) => `$${latex}$`),
  ];
}

export function markdownFormat(edition: Edition): Format {
  const passage = passageWriter(({ markdown }) => withoutHtml(markdown), betweenDollars);
  const paper = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeMarkdown, passage);
    const problems = each.problems.flatMap(({ number, title: name, parts, closing }) => [
      `## ${number}. ${passage(name)}${pointsText(parts) && ` (${pointsText(parts)})`}`,
      ...parts.flatMap(({ question, solution }) => [
        passage(question),
        ...(solution ? solutionMarkdown(solution) : ["Answer: ____________"]),
      ]),
      passage(closing),
    ]);
    const constants = each.constants.map(({ latex, name }) => `- $${latex}$ (${name})`).join("\n");
    const top = [
      `# ${title}`,
      ...below,
      escapeMarkdown(editionLine(edition, each)),
      edition.isKey ? "" : "Name: ____________",
    ];
    const blocks = [
      ...top,
      ...each.introduction.map(passage),
      ...problems,
      constants && "## Constants used",
      constants,
    ];
    return `${blocks.filter(Boolean).join("\n\n")}\n`;
  };
  return { opening: "", paper, between: "\n---\n\n", closing: "" };
}
