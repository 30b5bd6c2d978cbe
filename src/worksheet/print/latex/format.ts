import { type Edition, type Format, editionLine, headings, pointsText, totalLine } from "../format.js";
import type { Paper, PaperGroup, PaperProblem } from "../paper.js";
import { passageWriter } from "../passage-writer.js";
import { translateMath } from "./math/translate.js";
import { partLatex } from "./part.js";
import { pictureLatex } from "./picture.js";
import { preamble } from "./preamble.js";
import { blockLatex, inlineLatex } from "./prose.js";
import { escapeLatex } from "./text.js";

const FIELDS_PER_LINE = 3;

/** The first field, which is mostly the name, gets twice the room. */
function fieldsLatex(fields: readonly string[]): string {
  const each = fields.map(
    (field, i) =>
      `${i % FIELDS_PER_LINE === 0 ? "\n\n\\medskip" : "\\quad"}\\field{${i === 0 ? 2 : 1}}{${escapeLatex(field)}}`,
  );
  return each.join("") + (fields.length === 1 ? "\\hskip0pt plus 2fill\\null" : "");
}

/** The sheet must have passed `checkPrintable`. */
export function latexFormat(edition: Edition): Format {
  const writer = passageWriter(
    { block: blockLatex, inline: inlineLatex, math: translateMath, picture: pictureLatex },
    edition.pictureOf,
  );
  const { block, inline } = writer;
  const group = ({ text, parts }: PaperGroup, place: number): string => {
    // A page may end between the parts of one text, but not between the text and its first.
    const each = parts.map((part, i) => (i === 0 ? "\\nopagebreak\n" : "\\mayEndPage\n") + partLatex(part, writer));
    return (place > 0 ? "\\question\n" : "") + block(text) + each.join("");
  };
  const problem = (each: PaperProblem): string =>
    `\n\\problem{${each.number}. ${inline(each.title)}}{${pointsText(edition, each)}}\n${each.groups.map(group).join("")}${block(each.closing)}`;
  const paper = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeLatex, inline);
    const line = escapeLatex(editionLine(edition, each));
    const constants = each.constants.map(({ latex, name }) => `\\item $${latex}$ (${escapeLatex(name)})\n`).join("");
    return [
      `\\setcounter{page}{1}\\setcounter{equation}{0}\\thispagestyle{empty}\\markright{\\upshape ${line}}\n`,
      `\\heading{${title}}{${totalLine(each)}}\n`,
      [...below, line].filter(Boolean).join("\\newline\n"),
      fieldsLatex(edition.fields),
      "\n\n\\medskip\\hrule\\smallskip\n\n",
      edition.copy === "answers" ? "\\small\n" : "",
      block(each.introduction),
      ...each.problems.map(problem),
      constants && `\n\\problem{Constants used}{}\n\\begin{bullets}\n${constants}\\end{bullets}\n`,
    ].join("");
  };
  return {
    opening: preamble(edition),
    paper,
    between: "\n\\clearpage\n",
    closing: "\\end{document}\n",
    canStrike: true,
  };
}
