import { expect, test } from "vitest";
import { gradeClass, gradebookCsv, readWorkbook, resultsCsv, resultsXlsx } from "../../../../src/worksheet/index.js";
import { importIntoCanvas, importIntoMoodle } from "../../../helpers/course-systems.js";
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

function gradebookOf(csv, to, options = {}) {
  const remarks = [];
  const onWarning = ({ level, message }) => remarks.push(`${level}: ${message}`);
  return { file: gradebookCsv(gradeClass(SHEET, csv), { to, onWarning, ...options }), remarks };
}

/** Each one's number at school is the other's number in Canvas. */
const CANVAS_USERS = [
  { name: "First", id: 11, sisId: "12", login: "s1@example.org" },
  { name: "Second", id: 12, sisId: "11", login: "s2@example.org" },
];

test.each([
  ["name,id,1", "12", "11"],
  ["name,Student ID,1", "12", "11"],
  ["name,ID number,1", "12", "11"],
  ["name,SIS User ID,1", "12", "11"],
  ["name,Student number,SIS ID,1", "12,12", "11,11"],
  ["name,email,1", "s1@example.org", "s2@example.org"],
  ["name,id,sis_id,1", "11,", "12,"],
  ["name,id,section_id,1", "11,5", "12,5"],
  ["Name,ID,SISID,SectionIDs,1", "11,12,5", "12,11,5"],
])(
  "Canvas gives the scores of a file headed %s to the right students, also from saved results",
  async (header, first, second) => {
    const result = gradeClass(SHEET, `${header}\nS1,${first},2.50 g\nS2,${second},2.5 g`);
    const saved = [resultsCsv(result), await readWorkbook(await resultsXlsx(result))];
    for (const each of [result, ...saved.map((file) => gradeClass(SHEET, file))])
      expect(importIntoCanvas(gradebookCsv(each, { to: "canvas" }), CANVAS_USERS)).toEqual({
        points: 2,
        scores: { First: 2, Second: 1.6 },
      });
  },
);

test("a row called Points Possible does not set the points in Canvas", () => {
  const { file } = gradebookOf("name,1\nPoints Possible,\nFirst,2.50 g", "canvas");
  expect(importIntoCanvas(file, CANVAS_USERS)).toEqual({ points: 2, scores: { First: 2 } });
});

test("two students with only a name in common are two, and the teacher is told that Canvas cannot tell them apart", () => {
  const { file, remarks } = gradebookOf("student,1\nS,2.50 g\nS,2.5 g\nT,1", "canvas");
  expect(file.match(/^S,/gm)).toHaveLength(2);
  expect(remarks).toEqual([expect.stringMatching(/^warning: .*share a name.*: "S" \(2\), "S" \(1.6\)$/)]);
});

test("a title that Canvas takes for a total of its own gets a warning", () => {
  const { remarks } = gradebookOf("student,1\nS,1", "canvas", { title: "Final Grade check" });
  expect(remarks).toEqual([expect.stringContaining("change the title")]);
});

const MOODLE_USERS = [1, 2, 3].map((n) => ({
  name: `S${n}`,
  "Email address": `s${n}@example.org`,
  "ID number": `1${n}`,
}));

test("Moodle gets an address, an id, and feedback that is no markup", () => {
  const { file } = gradebookOf("name,id,email,1\nS1,11,s1@example.org,2.50 g\nS2,12,s2@example.org,<3 g", "moodle", {
    title: "Mass",
  });
  const [header, first, second] = file.split("\n");
  expect([header, first]).toEqual([
    "Student,Email address,ID number,Mass,Mass (feedback),Mass (out of 100)",
    "S1,s1@example.org,11,2,1: Correct.,100",
  ]);
  expect(second).toContain('""&#60;""');
});

test("both ways that the note offers give Moodle the right shares", () => {
  const { file, remarks } = gradebookOf(
    "email,1\ns1@example.org,2.50 g\ns2@example.org,2.5 g\ns3@example.org,2,5",
    "moodle",
  );
  expect(remarks).toEqual([
    'info: in Moodle, identify users by "Email address", and map "Quiz 3" to a grade item whose maximum is 2; a "New grade item" is out of 100, so it takes "Quiz 3 (out of 100)"',
  ]);
  for (const item of [{ column: "Quiz 3", maximum: 2 }, { column: "Quiz 3 (out of 100)" }])
    expect(importIntoMoodle(file, MOODLE_USERS, { by: "Email address", ...item })).toEqual({ S1: 1, S2: 0.8 });
});

test.each([
  ["Email address", ["11,s1@example.org", "12,", "13,s3@example.org"]],
  ["Email address", [",s1@example.org", ",none", ",S3@example.org"]],
  ["ID number", ["11,", ",", "13,"]],
])("a row with no %s is left out for Moodle, and named with its score", (by, [first, second, third]) => {
  const { file, remarks } = gradebookOf(
    `name,id,email,1\nS1,${first},2.50 g\nS2,${second},2.5 g\nS3,${third},2.50 g`,
    "moodle",
  );
  expect(importIntoMoodle(file, MOODLE_USERS, { by, column: "Quiz 3", maximum: 2 })).toEqual({ S1: 1, S3: 1 });
  expect(remarks).toEqual([expect.stringMatching(/^warning: .*by hand: "S2" \(1.6\)$/), expect.stringContaining(by)]);
});

test("Moodle gets the best attempt of an address, even where the typed ids differ", () => {
  const { file } = gradebookOf("id,email,1\n11,s1@example.org,2.50 g\n1l,S1@example.org,2.5 g", "moodle");
  expect(importIntoMoodle(file, MOODLE_USERS, { by: "Email address", column: "Quiz 3", maximum: 2 })).toEqual({
    S1: 1,
  });
});

test.each([
  ["moodle", "has neither"],
  ["other", "canvas"],
])("%s with names alone is refused", (to, message) => {
  expect(errorOf(() => gradebookCsv(gradeClass(SHEET, "student,1\nS1,1"), { to })).message).toContain(message);
});
