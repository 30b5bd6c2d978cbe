import { expect, test } from "vitest";
import { gradeClass, renderKey, resultsCsv } from "../../../src/worksheet/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { calcBlock } from "../../helpers/sheets.js";

const SHEET = `## Density${calcBlock("2.468 g / 2.000 mL", "points=2")}## Length${calcBlock("x = 2.50 m\nx to cm")}${calcBlock("x * 2")}`;
const CSV = "student,1,2a,2b\nS1,1.234 g/mL,250. cm,5.00 m\nS2,1.2 g/mL,2.50 m,\n";
const RANDOM = `## A${calcBlock("random(1.000 g, 9.000 g) * 2")}`;

const scores = (csv, options) =>
  gradeClass(SHEET, csv, options).students.map(({ student, score }) => `${student} ${score}`);

test.each([
  ["as it is", CSV],
  ["UTF-16 with tabs", Buffer.from(`\ufeff${CSV.replaceAll(",", "\t")}`, "utf16le")],
  ["semicolons and decimal commas", CSV.replaceAll(",", ";").replace(/\.(?=\d)/g, ",")],
  ["a title and empty rows", `Quiz 3,,,\n,,,\n${CSV.replace("\nS2", "\n\n,,,\nS2")}`.replaceAll("\n", "\r\n")],
  ["other headers", CSV.replace("student,1,2a,2b", " Student Name , DENSITY ,Q2 (a),Length b")],
  ["an extra column", CSV.replace(/^(?=.)/gm, "x,")],
  ["spaces before quotes", CSV.replace(/,([^,\n]+)/g, ', "$1"')],
])("a class's file %s", (_, csv) => expect(scores(csv)).toEqual(["S1 4", "S2 2.4"]));

test("weights share out the points", () => {
  expect(scores(CSV, { weights: { value: 1, unit: 0, sigFigs: 0 } })).toEqual(["S1 4", "S2 3"]);
});

test("the results are CSV in which no cell is a formula", () => {
  expect(resultsCsv(gradeClass(SHEET, "student,1\n=1+1,@x\nS2,-1.234 g/mL")).split("\n")).toEqual([
    "student,variant,score,out of,1 answer,1 verdict,1 score,1 feedback,remark",
    `"'=1+1",1,0,2,"'@x",unreadable,0,This could not be read as one number with its unit.,`,
    `S2,1,0.8,2,"'-1.234 g/mL",value: sign,0.8,Check the sign.,`,
    "",
  ]);
});

test("each student is graded on their own variant, and no row is dropped", () => {
  const [first, second] = JSON.parse(renderKey(RANDOM, { format: "json", seed: 5, variants: 2 })).variants.map(
    ({ problems }) => problems[0].parts[0].answer,
  );
  const warnings = [];
  const csv = `student,variant,1\nS1,1,${first}\nS2,2,${second}\nS3,2,${first}\nS4,,${first}\nS5,1,2,5 g\n,1,`;
  const { students } = gradeClass(RANDOM, csv, { seed: 5, onWarning: ({ line }) => warnings.push(line) });
  expect(students.map(({ score, marks }) => (score === undefined ? "not graded" : marks[0].value))).toEqual([
    "ok",
    "ok",
    "wrong",
    "not graded",
    "not graded",
    "unreadable",
  ]);
  expect(warnings).toEqual([5, 6]);
});

test("a doubtful comma goes the student's way, with a warning, unless the mark is set", () => {
  const [csv, warnings] = ['student,1\nS1,"1,234 g/mL"', []];
  expect(scores(csv, { onWarning: ({ message }) => warnings.push(message) })).toEqual(["S1 2"]);
  expect(warnings.join()).toMatch(/could mark thousands/);
  expect(scores(csv, { decimalMark: "." })).toEqual(["S1 0.8"]);
});

test.each([
  ["1,2a\n1,2", /no header row/],
  ["student,2\nS1,1", /could be answer 2a or 2b/],
  ["student,1,Density\nS1,1,1", /both for answer 1/],
  ['student,1\nS1,"1 g\nS2,2 g', /answers:2: .*quote/],
])("%j is refused", (csv, message) => expect(errorOf(() => gradeClass(SHEET, csv)).message).toMatch(message));

test("random values need their seed", () =>
  expect(errorOf(() => gradeClass(RANDOM, "student,1")).message).toMatch(/seed/));
