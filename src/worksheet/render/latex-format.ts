import { codePointName } from "../../format/latex-symbols.js";
import { limitSentence } from "../../steps/solution-text.js";
import type { WorkedSolution } from "../../steps/worked-solution.js";
import type { Paper, PaperPart, PaperProblem } from "../paper.js";
import { Mistakes } from "../remarks.js";
import { type Sheet, proseOf } from "../sheet.js";
import { type Edition, type Format, editionLine, headings, passageWriter, pointsText } from "./format.js";
import { blockLatex, inlineLatex } from "./latex-prose.js";
import { asciiMath, escapeLatex, unprintable } from "./latex-text.js";

function preamble({ source, settings }: Sheet): string {
  return String.raw`\documentclass[11pt,${settings.paper ?? "letter"}paper]{article}
\usepackage[margin=2.3cm]{geometry}
\usepackage{amsmath,amssymb,graphicx}
${/\\ce\b/.test(source.text) ? "\\usepackage[version=4]{mhchem}\n" : ""}\providecommand{\degree}{^\circ}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.5\baselineskip}
\setlength{\emergencystretch}{4em}
\renewcommand{\arraystretch}{1.25}
\raggedbottom
\pagestyle{myheadings}
% Shrinks what is still too wide after line breaking.
\newsavebox{\fitted}
\newcommand{\fit}[1]{\sbox{\fitted}{#1}\ifdim\wd\fitted>\linewidth\resizebox{\linewidth}{!}{\usebox{\fitted}}\else\leavevmode\usebox{\fitted}\fi}
\newcommand{\step}[1]{\fit{$\displaystyle #1$}\par}
\newcommand{\struck}[1]{\sbox0{#1}\leavevmode\rlap{\rule[0.5ex]{\wd0}{0.4pt}}\usebox0}
% A page may end before a question if it is nearly full, and inside one only if it must.
\newcommand{\question}{\par\vskip 0pt plus 0.36\textheight\penalty-200\vskip 0pt plus -0.36\textheight\relax}
\newcommand{\problem}[2]{\question\medskip{\large\bfseries\boldmath #1}\hfill{\small #2}\par\nopagebreak}
\newenvironment{bullets}{\begin{list}{$\bullet$}{\topsep0pt\partopsep0pt\itemsep0pt\parsep2pt\leftmargin2em}}{\end{list}}
\newenvironment{solution}{\nopagebreak\begin{list}{}{\topsep0pt\partopsep0pt\parsep7pt\leftmargin1.5em}\item[]\lineskip2pt}{\end{list}}
\begin{document}
`;
}

/** A character without a font would be silently lost from the page. */
function refuseUnprintable(sheet: Sheet): void {
  const mistakes = new Mistakes(sheet.source);
  const { title, subtitle, author, date } = sheet.settings;
  const details = [title, subtitle, author, date].flatMap((text) =>
    text ? [{ text, offset: Math.max(0, sheet.source.text.indexOf(text)) }] : [],
  );
  for (const problem of [sheet.preamble, ...sheet.problems]) {
    for (const { text, offset } of [
      ...proseOf(problem).map(({ excerpt }) => excerpt),
      ...(problem.number === 0 ? details : []),
    ]) {
      for (const { character, at } of unprintable(text).slice(0, 1)) {
        const message = `pdflatex has no font for "${character}" (${codePointName(character)}); replace it, or write HTML and print that`;
        mistakes
          .about(problem.description)
          .error("domain", message, { start: offset + at, end: offset + at + character.length });
      }
    }
  }
  mistakes.throwIfAny();
}

function mathLatex(latex: string, isDisplay: boolean): string {
  return isDisplay ? `\\[${asciiMath(latex)}\\]` : `\\(${asciiMath(latex)}\\)`;
}

function solutionLatex(solution: WorkedSolution): string {
  const steps = solution.steps.map(({ latex }) => `\\step{${latex}}\n`).join("");
  const limit = limitSentence(solution, ({ latex }) => `\\mbox{$${latex}$}`);
  return `\\begin{solution}\n${steps}\\nopagebreak\\step{\\boxed{${solution.result.latex}}}\n\\nopagebreak{\\small\\raggedright ${limit}\\par}\n\\end{solution}\n`;
}

export function latexFormat(edition: Edition): Format {
  refuseUnprintable(edition.sheet);
  const block = passageWriter((prose) => blockLatex(prose.markdown), mathLatex);
  const inline = passageWriter((prose) => inlineLatex(prose.markdown), mathLatex);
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
      `\\setcounter{page}{1}\\thispagestyle{empty}\\markright{\\upshape ${line}}\n`,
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
  return { opening: preamble(edition.sheet), paper, between: "\n\\clearpage\n", closing: "\\end{document}\n" };
}
