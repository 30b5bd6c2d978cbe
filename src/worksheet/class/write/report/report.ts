// A class's results as one HTML file: the teacher's summary, and then a page to hand to each student.
import { variantOf } from "../../../draw/variant.js";
import { openingHtml } from "../../../print/html/format.js";
import { choicesHtml, keyHtml, labelled } from "../../../print/html/part.js";
import { SOLUTION_STYLE } from "../../../print/html/style.js";
import { htmlWriter } from "../../../print/html/text.js";
import { type Paper, type PaperPart, type PaperProblem, paperOf, partsIn } from "../../../print/paper.js";
import type { PassageWriter } from "../../../print/passage-writer.js";
import { type PictureOptions, pictureSource } from "../../../print/pictures.js";
import { type SheetOptions, readSheet } from "../../../read/read-sheet.js";
import type { ClassResult, StudentResult } from "../../grade-class.js";
import { type Mark, wholeFeedback } from "../../mark.js";
import { type Html, html, trusted } from "./html.js";
import { REPORT_STYLE } from "./style.js";
import { nameOf, pendingText, scoreText, summaryHtml } from "./summary.js";

/** Options of {@link resultsHtml}. */
export interface ReportOptions extends PictureOptions, Pick<SheetOptions, "fileName"> {}

const MOST_PAPERS_KEPT = 50;

function responseHtml(mark: Mark): Html {
  const { answer, score, points, correct, value, pending } = mark;
  const standing = correct ? "right" : value === "ok" && score > 0 ? "partly" : "wrong";
  const given = answer === "" ? "" : html`<p>Your answer: <q>${answer}</q></p>`;
  return html`<div class="response ${pending ? "pending" : standing}"><b>${pending ? "__" : scoreText(score)} of ${points}</b>${given}<p>${wholeFeedback(mark)}</p></div>\n`;
}

function partHtml(part: PaperPart, mark: Mark | undefined, showsKey: boolean, writer: PassageWriter): Html {
  const { prompt } = part;
  const key = showsKey ? part.key : undefined;
  const asked = prompt.form === "item" ? `<p>${writer.inline(prompt.text)}</p>` : choicesHtml(prompt, key, writer);
  return trusted(labelled(part, asked + (mark ? responseHtml(mark).source : "") + (key ? keyHtml(key, writer) : "")));
}

function problemHtml(problem: PaperProblem, marks: readonly Mark[], introduction: string, writer: PassageWriter): Html {
  const markOf = ({ id }: PaperPart): Mark | undefined => marks.find((mark) => mark.id === id);
  const parts = partsIn([problem]);
  if (!parts.some(markOf)) return html``;
  const isMissed = (part: PaperPart): boolean => markOf(part)?.correct === false;
  // A later part builds on the steps of an earlier one, so a problem has all of its steps or none.
  const needsSteps = parts.some((part) => part.key?.solution && isMissed(part));
  // The later parts of an exported quiz had other numbers.
  const last =
    marks[0]!.variant === undefined ? Infinity : problem.groups.findLastIndex((group) => group.parts.some(markOf));
  const groups = problem.groups.slice(0, last + 1).map(({ text, parts: own }) => {
    const each = own.map((part) =>
      partHtml(part, markOf(part), part.key?.solution ? needsSteps : isMissed(part), writer),
    );
    return html`<div class="part">${trusted(writer.block(text))}${each}</div>\n`;
  });
  return html`<section><h2>${problem.number}. ${trusted(writer.inline(problem.title))}</h2>\n${trusted(introduction)}${groups}</section>\n`;
}

/** In an exported quiz, the parts of one problem may come from several variants, and then it is printed for each. */
function answersHtml(
  { marks, variant }: StudentResult,
  paperOfVariant: (variant: number) => Paper,
  writer: PassageWriter,
): Html {
  const variantOfMark = (mark: Mark): number => mark.variant ?? Number(variant);
  const sittings = [...new Set(marks.map(variantOfMark))].map((number) => ({
    paper: paperOfVariant(number),
    own: marks.filter((mark) => variantOfMark(mark) === number),
  }));
  const introductions = sittings.map(({ paper }) => writer.block(paper.introduction));
  const isShared = new Set(introductions).size === 1;
  const problems = (sittings[0]?.paper.problems ?? []).map((_, place) =>
    sittings.map(({ paper, own }, i) =>
      problemHtml(paper.problems[place]!, own, isShared ? "" : introductions[i]!, writer),
    ),
  );
  return html`${trusted(isShared ? introductions[0]! : "")}${problems}`;
}

function pageHtml(student: StudentResult, index: number, subtitle: string, answers: Html | undefined): Html {
  const { score, points, problem = "" } = student;
  const total = score === undefined ? "" : html`<small>${scoreText(score)} of ${points}${pendingText(student)}</small>`;
  return html`<article class="student" id="student-${index + 1}">
<header><h1>${total}${nameOf(student)}</h1><p>${subtitle}</p></header>
${answers ?? html`<p class="response">${problem}</p>`}</article>\n`;
}

/**
 * {@link resultsHtml} in pieces, so that a large class need not be held in memory: all up to the body, the summary, a page
 * for each student, and the end.
 */
export function* streamResultsHtml(
  worksheet: string | Uint8Array,
  result: ClassResult,
  options: ReportOptions = {},
): Generator<string> {
  const sheet = readSheet(worksheet, { fileName: options.fileName });
  const { title = "Worksheet", seed, students } = result;
  yield openingHtml(`${title}: results`, "en", SOLUTION_STYLE + REPORT_STYLE);
  yield html`<article class="summary">
<header><h1>${title}</h1><p>Results${seed === undefined ? "" : `, seed ${seed}`}</p></header>
${summaryHtml(result, sheet)}</article>\n`.source;
  const writer = htmlWriter(pictureSource(sheet.source, options, true), students.length > 1);
  const papers = new Map<number, Paper>();
  const paperOfVariant = (variant: number): Paper => {
    if (papers.size >= MOST_PAPERS_KEPT) papers.clear();
    const number = sheet.isRandom ? variant : 1;
    if (!papers.has(number))
      papers.set(number, paperOf(variantOf(sheet, seed ?? "0", number), { isKey: true, canStrike: true }));
    return papers.get(number)!;
  };
  for (const [index, student] of students.entries()) {
    const answers = student.score === undefined ? undefined : answersHtml(student, paperOfVariant, writer);
    const hasOneVariant = sheet.isRandom && answers && student.marks[0]?.variant === undefined;
    yield pageHtml(student, index, hasOneVariant ? `${title}, variant ${student.variant}` : title, answers).source;
  }
  yield "</body>\n</html>\n";
}

/** A class's results as one HTML file that needs no network. `worksheet` is the one that they were graded by. */
export function resultsHtml(worksheet: string | Uint8Array, result: ClassResult, options: ReportOptions = {}): string {
  return [...streamResultsHtml(worksheet, result, options)].join("");
}
