import { expect, test } from "vitest";
import { gradeClass, gradebookCsv, resultsCsv, resultsHtml } from "../../../src/worksheet/index.js";
import { block, calcBlock } from "../../helpers/sheets.js";

const SHEET = `## A${calcBlock("2.0 m * 2")}Why?${block("written", "Because <b>.", "points=3")}`;
const TYPED = "student,1a,1b\nS1,4.0 m,It <i>doubles";

function graded(answers) {
  const warnings = [];
  const result = gradeClass(SHEET, answers, { onWarning: ({ message }) => warnings.push(message) });
  return { ...result.students[0], result, warnings };
}

test.each([TYPED, "student,1a\nS1,4.0 m", "Timestamp,Name,1a\nnow,S1,4.0 m"])(
  "a written part is left out of the score of %j",
  (answers) => {
    const { score, points, pending, marks, warnings } = graded(answers);
    expect([score, points, pending, marks[1].pending, warnings]).toEqual([1, 4, 3, true, []]);
  },
);

test("a gradebook names the students who are still to be marked", () => {
  const [{ result }, warnings] = [graded("student,1a,1b score\nS1,4.0 m,2\nS2,4.0 m,"), []];
  gradebookCsv(result, { to: "canvas", onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining('the totals of "S2" lack the written 1b')]);
});

test("every total says so", () => {
  const { result } = graded(TYPED);
  const [header, row] = resultsCsv(result).split("\n");
  expect(header).toMatch(/^student,variant,score,out of,still to mark,/);
  expect(row).toMatch(/^S1,1,1,4,3,.*,It <i>doubles,for the teacher,,/);
  const report = resultsHtml(SHEET, result);
  for (const words of [
    "1 of 4, with 3 points still to mark",
    "<h2>To mark</h2>",
    "It &lt;i&gt;doubles",
    "Because &lt;b&gt;.",
  ])
    expect(report).toContain(words);
  const warnings = [];
  gradebookCsv(result, { to: "canvas", onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining("these totals lack the written 1b")]);
});

test.each([
  ["2.5", 3.5, undefined, 0],
  ['"1,5"', 2.5, undefined, 0],
  ["0", 1, undefined, 0],
  ["4", 1, 3, 1],
  ["good", 1, 3, 1],
])("the results with %s filled in come to %d", (typed, ...expected) => {
  const filledIn = resultsCsv(graded(TYPED).result).replace("for the teacher,,", `for the teacher,${typed},`);
  const { score, pending, warnings } = graded(filledIn);
  expect([score, pending, warnings.length]).toEqual(expected);
});

test("a written part of no points leaves nothing to mark", () => {
  const { score, pending, marks } = gradeClass(SHEET.replace("points=3", "points=0"), TYPED).students[0];
  expect([score, pending, marks[1].pending]).toEqual([1, undefined, undefined]);
});
