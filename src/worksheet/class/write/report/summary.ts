// The teacher's pages of a report: how the class did, on the whole and on each question, and what needs a look.
import { formatNumber } from "../../../../format/format-number.js";
import { counted } from "../../../../format/text.js";
import { SLIPS } from "../../../../grading/feedback.js";
import { STORED_NUMBER } from "../../../kinds/mark-value.js";
import { typedText } from "../../../read/prose.js";
import { type Sheet, partsOf } from "../../../sheet.js";
import type { ClassResult, StudentResult } from "../../grade-class.js";
import type { Mark } from "../../mark.js";
import { type Html, html, table } from "./html.js";

const BANDS = 10;
const MOST_SLIPS = 3;

export function scoreText(score: number): string {
  return formatNumber(score, { decimals: 2, trimZeros: true });
}

/** What must follow a total that lacks written parts. */
export function pendingText({ pending }: StudentResult): string {
  return pending ? `, with ${counted(pending, "point")} still to mark` : "";
}

export function nameOf({ student }: StudentResult): string {
  return student || "(no name)";
}

function linkTo(student: StudentResult, index: number): Html {
  return html`<a href="#student-${index + 1}">${nameOf(student)}</a>`;
}

function mean(numbers: readonly number[]): number {
  return numbers.length > 0 ? numbers.reduce((sum, each) => sum + each, 0) / numbers.length : 0;
}

function overview({ students }: ClassResult): Html {
  const scores = students.flatMap(({ score }) => score ?? []).sort((a, b) => a - b);
  const points = students[0]?.points ?? 0;
  if (scores.length === 0) return html`<p>No student was graded.</p>`;
  const median = mean(scores.slice(Math.ceil(scores.length / 2) - 1, Math.floor(scores.length / 2) + 1));
  const counts = Array.from({ length: BANDS }, () => 0);
  for (const score of scores)
    counts[points > 0 ? Math.min(BANDS - 1, Math.floor((score / points) * BANDS + 1e-9)) : 0]!++;
  const most = Math.max(...counts);
  const bars = counts.map((count, band) => {
    const [x, height] = [10 + band * 50, (count / most) * 100];
    return html`<rect x="${x + 3}" y="${120 - height}" width="44" height="${height}"/><text x="${x + 25}" y="${115 - height}">${count || ""}</text>`;
  });
  const ticks = Array.from(
    { length: BANDS + 1 },
    (_, band) => html`<text x="${10 + band * 50}" y="137">${band * 10}</text>`,
  );
  const description = counts.map((count, band) => `from ${band * 10} %: ${count}`).join(", ");
  return html`<p>${counted(scores.length, "student")}. Out of ${counted(points, "point")}, the mean is ${scoreText(mean(scores))} and the median ${scoreText(median)}.${students.some(({ pending }) => pending) ? " These lack the written answers that are still to mark." : ""}</p>
<figure><svg viewBox="-5 0 535 142" role="img" aria-label="Students by score, ${description}">${bars}<path d="M10 120H510"/>${ticks}</svg>
<figcaption>Students by score, in percent</figcaption></figure>`;
}

/** Slips first, and then the faults that need no diagnosis. */
function commonFaults(marks: readonly Mark[]): Html {
  const count = (test: (mark: Mark) => boolean): number => marks.filter((mark) => !mark.byTeacher && test(mark)).length;
  const slips = Object.entries(SLIPS).map(([slip, words]) => ({
    words,
    times: marks.filter((mark) => mark.slip === slip).length,
  }));
  const others = [
    {
      words: "another wrong value",
      times: count(({ value, slip }) => !slip && value !== "ok" && value !== "unreadable"),
    },
    { words: "only the unit or the figures", times: count(({ value, correct }) => value === "ok" && !correct) },
    { words: "blank or unreadable", times: count(({ value }) => value === "unreadable") },
    { words: "marked down by you", times: marks.filter(({ byTeacher, correct }) => byTeacher && !correct).length },
  ];
  const faults = [...slips.sort((a, b) => b.times - a.times).slice(0, MOST_SLIPS), ...others];
  return html`${faults.filter(({ times }) => times > 0).map(({ words, times }) => html`<div>${times} × ${words}</div>`)}`;
}

function questions({ ids, students }: ClassResult, { problems }: Sheet): Html {
  const titles = new Map(
    problems.flatMap((problem) => partsOf(problem).map(({ id }) => [id, typedText(problem.title)] as const)),
  );
  const rows = ids.map((id, i) => {
    const all = students.flatMap((each) => each.marks[i] ?? []);
    const [name, marks] = [html`<b>${id}</b> ${titles.get(id) ?? ""}`, all.filter(({ pending }) => !pending)];
    if (marks.length < all.length) return [name, "", "", `${all.length - marks.length} still to mark`];
    const right = Math.round(mean(marks.map(({ correct }) => Number(correct))) * 100);
    return [
      name,
      html`<span class="bar"><span style="width: ${right}%"></span></span> ${right} %`,
      `${scoreText(mean(marks.map(({ score }) => score)))} of ${marks[0]?.points ?? 0}`,
      commonFaults(marks),
    ];
  });
  return html`<h2>Questions</h2>${table(["Question", "Fully right", "Mean", "What went wrong"], rows)}`;
}

function toReview({ students }: ClassResult): Html {
  const rows = students.flatMap((student, i) => {
    if (student.problem) return [[linkTo(student, i), "all", "", "", student.problem]];
    const doubtful = student.marks.filter(({ review }) => review !== undefined && review !== STORED_NUMBER);
    const misfit = `The answers fit variant ${student.fitsVariant}, but were graded on variant ${student.variant}.`;
    return [
      ...(student.fitsVariant ? [[linkTo(student, i), "all", "", "", misfit]] : []),
      ...doubtful.map(({ id, answer, score, points, review = "" }) => [
        linkTo(student, i),
        id,
        html`<q>${answer}</q>`,
        `${scoreText(score)} of ${points}`,
        review,
      ]),
    ];
  });
  const stored = students.flatMap(({ marks }) => marks.filter(({ review }) => review === STORED_NUMBER));
  const storedIds = [...new Set(stored.map(({ id }) => id))].join(", ");
  return html`<h2>To review</h2>
${rows.length > 0 ? table(["Student", "Question", "Answer", "Score", "Why"], rows) : stored.length > 0 ? "" : html`<p>Nothing.</p>`}
${stored.length > 0 ? html`<p>A spreadsheet stored ${counted(stored.length, "right value")} as numbers, in ${storedIds}. Their figures were not marked.</p>` : ""}`;
}

function toMark({ students }: ClassResult): Html {
  const rows = students.flatMap((student, i) =>
    student.marks
      .filter(({ pending, answer }) => pending && answer !== "")
      .map(({ id, answer, points }) => [linkTo(student, i), id, points, html`<q>${answer}</q>`]),
  );
  return rows.length > 0 ? html`<h2>To mark</h2>${table(["Student", "Question", "Points", "Answer"], rows)}` : html``;
}

function roster({ students }: ClassResult): Html {
  const hasIds = students.some(({ email, id }) => email ?? id);
  const rows = students.map((student, i) => [
    linkTo(student, i),
    ...(hasIds ? [student.email ?? student.id ?? ""] : []),
    student.variant,
    student.score === undefined ? "not graded" : scoreText(student.score) + pendingText(student),
  ]);
  return html`<h2>Students</h2>${table(["Student", ...(hasIds ? ["Address or id"] : []), "Variant", "Score"], rows)}`;
}

function matching({ ids, headers = [] }: ClassResult): Html {
  if (headers.every((header, i) => header === ids[i] || header === "")) return html``;
  return html`<h2>Columns</h2>${table(
    ["Question", "Taken from the column"],
    headers.map((header, i) => [ids[i]!, header]),
  )}`;
}

export function summaryHtml(result: ClassResult, sheet: Sheet): Html {
  return html`${[overview(result), questions(result, sheet), toReview(result), toMark(result), roster(result), matching(result)]}`;
}
