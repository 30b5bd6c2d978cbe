import { displaysOf, limitSentence } from "../../../steps/solution-text.js";
import type { Solution } from "../../../steps/worked-solution.js";
import { markdown } from "../../markdown.js";
import { renderWithKatex } from "../../math/katex.js";
import type { Paper, PaperPart, PaperProblem } from "../paper.js";
import { type Edition, type Format, editionLine, headings, passageWriter, plainTitle, pointsText } from "../format.js";
import { PAGE_STYLE, SOLUTION_STYLE } from "./style.js";
import { KATEX_STYLE } from "./katex-style.generated.js";

const { escapeHtml } = markdown.utils;
const BLANK = '<span class="blank"></span>';

export function mathHtml(latex: string, isDisplay: boolean): string {
  return renderWithKatex(latex, { displayMode: isDisplay, throwOnError: false });
}

export function solutionHtml(solution: Solution): string {
  const limit = limitSentence(solution, ({ latex }) => mathHtml(latex, false));
  return `<div class="solution">\n${displaysOf(solution)
    .map((latex) => mathHtml(latex, true))
    .join("\n")}\n<p class="limit">${limit}</p>\n</div>\n`;
}

/** All of a document up to its body. `style` is added to that of every page. */
export function openingHtml(title: string, language: string, style: string): string {
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<style>${KATEX_STYLE}${PAGE_STYLE}${style}</style>
</head>
<body>
`;
}

export function htmlFormat(edition: Edition): Format {
  const block = passageWriter((prose) => markdown.render(prose.markdown), mathHtml);
  const inline = passageWriter((prose) => markdown.renderInline(prose.markdown), mathHtml);
  const part = ({ question, solution }: PaperPart): string =>
    `<div class="part">\n${block(question)}${solution ? solutionHtml(solution) : `<p class="space">Answer: ${BLANK}</p>\n`}</div>\n`;
  const problem = ({ number, title, parts, closing }: PaperProblem): string => {
    const points = pointsText(parts) && ` <small>${pointsText(parts)}</small>`;
    return `<section>\n<h2>${number}. ${inline(title)}${points}</h2>\n${parts.map(part).join("")}${block(closing)}</section>\n`;
  };
  const paper = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeHtml, inline);
    const lines = [...below, escapeHtml(editionLine(edition, each))].filter(Boolean).map((line) => `<p>${line}</p>\n`);
    const name = edition.isKey ? "" : `<p class="name">Name: ${BLANK}</p>\n`;
    const constants = each.constants
      .map(({ latex, name: what }) => `<li>${mathHtml(latex, false)} (${escapeHtml(what)})</li>\n`)
      .join("");
    return [
      `<article>\n<header>\n<h1>${title}</h1>\n${lines.join("")}${name}</header>\n`,
      ...each.introduction.map(block),
      ...each.problems.map(problem),
      constants && `<section class="part">\n<h2>Constants used</h2>\n<ul>\n${constants}</ul>\n</section>\n`,
      "</article>\n",
    ].join("");
  };
  const opening = openingHtml(
    plainTitle(edition),
    edition.sheet.settings.locale ?? "en",
    edition.isKey ? SOLUTION_STYLE : "",
  );
  return { opening, paper, between: "", closing: "</body>\n</html>\n", canStrike: true };
}
