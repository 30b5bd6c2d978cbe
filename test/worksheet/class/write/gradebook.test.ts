import { expect, test } from "vitest";
import { gradeClass, gradebookCsv } from "../../../../src/worksheet/index.js";
import { errorOf } from "../../../helpers/outcomes.js";
import { calcBlock } from "../../../helpers/sheets.js";

const SHEET = `# Quiz 3\n## A${calcBlock("2.50 g", "points=2")}`;
const RESULT = gradeClass(
  SHEET,
  `name,id,sis_id,email,section,1
S1,11,s11,s1@example.org,Lab,2.5 g
S1,11,s11,s1@example.org,Lab,2.50 g
=S2,12,,,Lab,<3 g
S3,13,,,Lab,2,50 g`,
);

test("Canvas gets its columns in its order, and each student's best attempt", () => {
  const warnings = [];
  expect(
    gradebookCsv(RESULT, { to: "canvas", onWarning: ({ message }) => warnings.push(message) }).split("\n"),
  ).toEqual([
    "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 3",
    "Points Possible,,,,,2",
    "S1,11,s11,s1@example.org,Lab,2",
    `"'=S2",12,,,Lab,0`,
    "S3,13,,,Lab,",
    "",
  ]);
  expect(warnings).toEqual(['these have several rows, and got their best score: "S1"']);
});

test("Moodle gets an address, an id, and feedback that is no markup", () => {
  const [header, first, second] = gradebookCsv(RESULT, { to: "moodle", title: "Mass" }).split("\n");
  expect([header, first]).toEqual([
    "Student,Email address,ID number,Mass,Mass (feedback)",
    "S1,s1@example.org,11,2,1: Correct.",
  ]);
  expect(second).toContain('""&#60;""');
});

test("two students with only a name in common are two", () => {
  expect(gradebookCsv(gradeClass(SHEET, "student,1\nS,1\nS,2"), { to: "canvas" }).match(/^S,/gm)).toHaveLength(2);
});

test.each([
  ["moodle", "has neither"],
  ["other", "canvas"],
])("%s with names alone is refused", (to, message) => {
  expect(errorOf(() => gradebookCsv(gradeClass(SHEET, "student,1\nS1,1"), { to })).message).toContain(message);
});
