// A class's results as one HTML file: the teacher's summary, and then a page to hand to each student.
import { markdown } from "../../../markdown.js";
import { type Paper, type PaperPart, type PaperProblem, paperOf } from "../../../print/paper.js";
import { readSheet, variantOf } from "../../../read/read-sheet.js";
import { passageWriter } from "../../../print/format.js";
import { mathHtml, openingHtml, solutionHtml } from "../../../print/html/format.js";
import { SOLUTION_STYLE } from "../../../print/html/style.js";
import type { ClassResult, StudentResult } from "../../grade-class.js";
import type { Mark } from "../../mark.js";
import { type Html, html, trusted } from "./html.js";
import { REPORT_STYLE } from "./style.js";
import { nameOf, scoreText, summaryHtml } from "./summary.js";

function responseHtml({ answer, feedback, score, points, correct, value }: Mark): Html {
  const standing = correct ? "right" : value === "ok" && score > 0 ? "partly" : "wrong";
  const given = answer === "" ? "" : html`<p>Your answer: <q>${answer}</q></p>`;
  return html`<div class="response ${standing}"><b>${scoreText(score)} of ${points}</b>${given}<p>${feedback}</p></div>\n`;
}

function pageWriter(
  title: string,
  isRandom: boolean,
): (student: StudentResult, index: number, paper: Paper | undefined) => Html {
  const block = passageWriter((prose) => markdown.render(prose.markdown), mathHtml);
  const inline = passageWriter((prose) => markdown.renderInline(prose.markdown), mathHtml);
  const problemHtml = ({ number, title: heading, parts }: PaperProblem, marks: readonly Mark[]): Html => {
    const markOf = ({ id }: PaperPart): Mark | undefined => marks.find((mark) => mark.id === id);
    if (!parts.some(markOf)) return html``;
    // A later part builds on the steps of an earlier one, so a problem has all of its solution or none.
    const needsSolution = parts.some((part) => markOf(part)?.correct === false);
    const partsHtml = parts.map((part) => {
      const [mark, solution] = [markOf(part), needsSolution && part.solution ? solutionHtml(part.solution) : ""];
      return html`<div class="part">${trusted(block(part.question))}${mark ? responseHtml(mark) : ""}${trusted(solution)}</div>\n`;
    });
    return html`<section><h2>${number}. ${trusted(inline(heading))}</h2>\n${partsHtml}</section>\n`;
  };
  return (student, index, paper) => {
    const { score, points, variant, marks, problem = "" } = student;
    const total = score === undefined ? "" : html`<small>${scoreText(score)} of ${points}</small>`;
    const body = paper
      ? [paper.introduction.map((each) => trusted(block(each))), paper.problems.map((each) => problemHtml(each, marks))]
      : html`<p class="response">${problem}</p>`;
    return html`<article class="student" id="student-${index + 1}">
<header><h1>${total}${nameOf(student)}</h1><p>${title}${isRandom && paper ? `, variant ${variant}` : ""}</p></header>
${body}</article>\n`;
  };
}

/** {@link resultsHtml} in pieces, one for each student, so that a large class need not be held in memory. */
export function* streamResultsHtml(worksheet: string | Uint8Array, result: ClassResult): Generator<string> {
  const sheet = readSheet(worksheet, {});
  const { title = "Worksheet", seed, students } = result;
  yield openingHtml(`${title}: results`, "en", SOLUTION_STYLE + REPORT_STYLE);
  yield html`<article class="summary">
<header><h1>${title}</h1><p>Results${seed === undefined ? "" : `, seed ${seed}`}</p></header>
${summaryHtml(result, sheet)}</article>\n`.source;
  const pageOf = pageWriter(title, sheet.isRandom);
  let latest: Paper | undefined;
  for (const [index, student] of students.entries()) {
    const variant = sheet.isRandom ? Number(student.variant) : 1;
    if (student.score !== undefined && latest?.variant !== variant)
      latest = paperOf(sheet, variantOf(sheet, seed ?? "0", variant), { isKey: true, canStrike: true });
    yield pageOf(student, index, student.score === undefined ? undefined : latest).source;
  }
  yield "</body>\n</html>\n";
}

/** A class's results as one HTML file that needs no network. `worksheet` is the one that they were graded by. */
export function resultsHtml(worksheet: string | Uint8Array, result: ClassResult): string {
  return [...streamResultsHtml(worksheet, result)].join("");
}
