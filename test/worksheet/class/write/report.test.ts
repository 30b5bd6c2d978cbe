import { expect, test } from "vitest";
import { gradeClass, resultsHtml } from "../../../../src/worksheet/index.js";
import { answersOf, calcBlock } from "../../../helpers/sheets.js";

const SHEET = `# Quiz <3>\n## Density\nOf {{m}}?${calcBlock("m = random(10.0 g, 20.0 g); m / 4.00 mL")}`;
const [[first], [second]] = answersOf(SHEET, { seed: 3, variants: 2 });
const HOSTILE = "<img src=x onerror=alert(1)>";
const CSV = `student,variant,1
S1,1,${first}
S2,2,${(1 / parseFloat(second)).toPrecision(3)} g/mL
${HOSTILE},1,${first} ${HOSTILE}
S4,x,${HOSTILE}`;
const page = resultsHtml(SHEET, gradeClass(SHEET, CSV, { seed: 3 }));
const [summary, ...students] = page.split("<article").slice(1);

test("the summary has the scores, the slips and what to review", () => {
  for (const text of [
    "3 students. Out of 1 point, the mean is 0.47 and the median 0.4.",
    "1 × a factor, or the whole, is upside down",
    "33 %",
    "Not graded",
    "may change what this means",
  ])
    expect(summary).toContain(text);
});

test("each student has a page, with the solution of their own variant where they need it", () => {
  expect(students.map((each) => each.includes("\\boxed"))).toEqual([false, true, true, false]);
  expect(students[1]).toContain(`\\boxed{${parseFloat(second).toFixed(2)}`);
  expect(students[1]).toContain("it looks as if");
});

test("what students and teachers wrote stays text", () => {
  expect(page).not.toMatch(/<img|<3>/);
  expect(page).toContain("&lt;img src=x");
});

test("a class with no students has a report too", () => {
  expect(resultsHtml(SHEET, gradeClass(SHEET, "student,1", { seed: 3 }))).toContain("No student was graded.");
});

test("a warning about a picture names the sheet's file", () => {
  const [sheet, warnings] = [`## A\n![a](none.png)${calcBlock("2")}`, []];
  const onWarning = ({ text }) => warnings.push(text);
  resultsHtml(sheet, gradeClass(sheet, "student,1\nS1,2"), { fileName: "week.md", onWarning });
  expect(warnings).toEqual([expect.stringMatching(/^week\.md:2:1: the picture "none\.png"/)]);
});
