import { type Edition, type Format, documentTitle, editionLine, headings, pointsText, totalLine } from "../format.js";
import type { Paper, PaperGroup, PaperProblem } from "../paper.js";
import { KATEX_STYLE } from "./katex-style.generated.js";
import { BLANK, partHtml } from "./part.js";
import { ANSWERS_STYLE, PAGE_STYLE, SOLUTION_STYLE } from "./style.js";
import { escapeHtml, htmlWriter, mathHtml } from "./text.js";

const STYLE_OF_COPY: Readonly<Record<Edition["copy"], string>> = {
  key: SOLUTION_STYLE,
  answers: ANSWERS_STYLE,
  questions: "",
};

/** All of a document up to its body. `style` is added to that of every page. */
export function openingHtml(title: string, language: string, style: string, securityPolicy?: string): string {
  const policy = securityPolicy ? `<meta http-equiv="Content-Security-Policy" content="${securityPolicy}">\n` : "";
  return `<!doctype html>
<html lang="${escapeHtml(language)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${policy}<title>${escapeHtml(title)}</title>
<style>${KATEX_STYLE}${PAGE_STYLE}${style}</style>
</head>
<body>
`;
}

export function constantsHtml(constants: Paper["constants"]): string {
  const items = constants
    .map(({ latex, name }) => `<li>${mathHtml(latex, false)} (${escapeHtml(name)})</li>\n`)
    .join("");
  return items && `<section class="part">\n<h2>Constants used</h2>\n<ul>\n${items}</ul>\n</section>\n`;
}

export function htmlFormat(edition: Edition): Format {
  const writer = htmlWriter(edition.pictureOf, (edition.variants ?? 1) > 1);
  const { block, inline } = writer;
  // A page may end between the parts of one text, but not between the text and its first.
  const group = ({ text, parts }: PaperGroup): string =>
    parts
      .map((part, i) => `<div class="part">\n${i === 0 ? block(text) : ""}${partHtml(part, writer)}</div>\n`)
      .join("");
  const problem = (each: PaperProblem): string => {
    const points = pointsText(edition, each);
    const heading = `<h2>${each.number}. ${inline(each.title)}${points && ` <small>${points}</small>`}</h2>`;
    return `<section>\n${heading}\n${each.groups.map(group).join("")}${block(each.closing)}</section>\n`;
  };
  const header = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeHtml, inline);
    const lines = [...below, escapeHtml(editionLine(edition, each))].filter(Boolean).map((line) => `<p>${line}</p>\n`);
    const total = totalLine(each) && `<p class="total">${totalLine(each)}</p>\n`;
    const fields = edition.fields.map((field) => `<span>${escapeHtml(field)}: ${BLANK}</span>`).join("");
    return `<header>\n${total}<h1>${title}</h1>\n${lines.join("")}${fields && `<p class="fields">${fields}</p>\n`}</header>\n`;
  };
  const paper = (each: Paper): string =>
    [
      `<article>\n${header(each)}`,
      block(each.introduction),
      ...each.problems.map(problem),
      constantsHtml(each.constants),
      "</article>\n",
    ].join("");
  const paperSize = `@page { size: ${edition.paper}; }\n`;
  const style = STYLE_OF_COPY[edition.copy] + (edition.paper ? paperSize : "");
  return {
    opening: openingHtml(documentTitle(edition), edition.locale ?? "en", style),
    paper,
    between: "",
    closing: "</body>\n</html>\n",
    canStrike: true,
  };
}
