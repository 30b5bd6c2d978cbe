import { limitSentence } from "../../../steps/solution-text.js";
import type { Solution } from "../../../steps/worked-solution.js";
import type { Paper, PaperPart, PaperProblem } from "../paper.js";
import { type Edition, type Format, editionLine, headings, passageWriter, pointsText } from "../format.js";
import { translateMath } from "./math/translate.js";
import { preamble } from "./preamble.js";
import { blockLatex, inlineLatex } from "./prose.js";
import { escapeLatex } from "./text.js";

function solutionLatex(solution: Solution): string {
  const steps = solution.steps.map(({ latex }) => `\\step{${latex}}\n`).join("");
  const limit = limitSentence(solution, ({ latex }) => `\\mbox{$${latex}$}`);
  return `\\begin{solution}\n${steps}\\nopagebreak\\step{\\boxed{${solution.result.latex}}}\n\\nopagebreak{\\small\\raggedright ${limit}\\par}\n\\end{solution}\n`;
}

/** The sheet must have passed `checkPrintable`. */
export function latexFormat(edition: Edition): Format {
  const block = passageWriter((prose) => blockLatex(prose.markdown), translateMath);
  const inline = passageWriter((prose) => inlineLatex(prose.markdown), translateMath);
  const space = "\\nopagebreak\\rule{0pt}{2.4cm}\\hfill Answer: \\rule{5cm}{0.4pt}\n\n";
  const part = ({ question, solution }: PaperPart, i: number): string =>
    (i > 0 ? "\\question\n" : "") + block(question) + (solution ? solutionLatex(solution) : space);
  const problem = ({ number, title, parts, closing }: PaperProblem): string =>
    `\n\\problem{${number}. ${inline(title)}}{${pointsText(parts)}}\n${parts.map(part).join("")}${block(closing)}`;
  const paper = (each: Paper): string => {
    const { title, below } = headings(edition, each, escapeLatex, inline);
    const line = escapeLatex(editionLine(edition, each));
    const constants = each.constants.map(({ latex, name }) => `\\item $${latex}$ (${escapeLatex(name)})\n`).join("");
    return [
      `\\setcounter{page}{1}\\setcounter{equation}{0}\\thispagestyle{empty}\\markright{\\upshape ${line}}\n`,
      [
        `{\\LARGE\\bfseries\\boldmath\\raggedright ${title}\\par}`,
        [...below, line].filter(Boolean).join("\\newline\n"),
      ].join("\n"),
      edition.isKey ? "\n\n" : "\n\n\\medskip Name: \\rule{7cm}{0.4pt}\n\n\\medskip",
      "\\medskip\\hrule\\smallskip\n\n",
      ...each.introduction.map(block),
      ...each.problems.map(problem),
      constants && `\n\\problem{Constants used}{}\n\\begin{bullets}\n${constants}\\end{bullets}\n`,
    ].join("");
  };
  return {
    opening: preamble(edition.sheet.settings),
    paper,
    between: "\n\\clearpage\n",
    closing: "\\end{document}\n",
    canStrike: true,
  };
}
