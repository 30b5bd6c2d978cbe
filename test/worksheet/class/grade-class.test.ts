import { expect, test } from "vitest";
import { gradeClass, renderKey, resultsCsv } from "../../../src/worksheet/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { answersOf, calcBlock } from "../../helpers/sheets.js";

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
    `"'=1+1",1,0,2,"'@x",unreadable,0,This could not be read as one number with its unit.,Review 1: This could not be read.`,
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
  expect(warnings).toEqual([4, 5, 6, 7]);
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

function gradedRandom(csv) {
  const warnings = [];
  const result = gradeClass(RANDOM, csv, { seed: 5, onWarning: ({ text }) => warnings.push(text) });
  return { ...result, warnings };
}

test.each([
  ["2", ["2", "V2", "variant 2", "Version  2", "#2", "'2", "2.0", "2,00", "2."]],
  ["10000", ["10000"]],
])("variant %s can be written as %j", (variant, cells) => {
  const { students, warnings } = gradedRandom(`student;variant;1\n${cells.map((cell) => `S;${cell};`).join("\n")}`);
  expect([new Set(students.map((each) => each.variant)), warnings]).toEqual([new Set([variant]), []]);
});

test.each([
  ["S1,0,1 g", 'its variant is "0", and must be a number from 1 to 10000'],
  ["S1,10001,1 g", 'its variant is "10001", and must be a number from 1 to 10000'],
  ["S1,2.5,1 g", 'its variant is "2.5", and must be a number from 1 to 10000'],
  ["S1,B2,1 g", 'its variant is "B2", and must be a number from 1 to 10000'],
  ["S1,,1 g", "its variant is blank, and must be a number from 1 to 10000"],
  ["S1,1,1,5 g,", 'it has more cells than the header, so an answer may have a "," in it that needs quotes'],
])("the row %s is kept, but not graded", (row, cause) => {
  const result = gradedRandom(`student,variant,1\n${row}`);
  const problem = `Not graded: ${cause}. The row was: ${row.replaceAll(",", " | ")}`;
  expect(result.students).toEqual([{ student: "S1", variant: row.split(",")[1], points: 1, marks: [], problem }]);
  expect(result.warnings).toEqual([`answers:2: this row was not graded: ${cause}`]);
  expect(resultsCsv(result).split("\n")[1]).toMatch(/^S1,[^,]*,,1,,,,,"Not graded/);
});

test("only a sheet with random values needs the variants", () => {
  expect(gradedRandom("student,1\nS1,1").warnings).toEqual([
    'answers: there is no "variant" column, so everyone was graded on variant 1',
  ]);
  expect(scores("student,variant,1\nS1,B,1.234 g/mL,,")).toEqual(["S1 2"]);
});

test.each([
  ["decimal commas", "student|1\nS1|1,234\nS2|1,5\nS3|12,25\nS4|1.5", "ok"],
  ["decimal points", "student;1\nS1;1,234\nS2;1,5\nS3;12.25\nS4;1.5", "ok with a warning"],
  ["commas before units", "student|1\nS1|1,234\nS2|1,5 g", "ok"],
  ["points before units", "student;1\nS1;1,234\nS2;1.5 g", "ok with a warning"],
  ["semicolons", "student;1\nS1;1,234", "ok"],
  ["nothing to tell by", "student|1\nS1|1,234\nS2|12", "ok with a warning"],
])("1,234 in a class with %s", (_, csv, expected) => {
  let warned = "";
  const onWarning = () => (warned = " with a warning");
  const { students } = gradeClass(`## A${calcBlock("1.234")}`, csv, { onWarning });
  expect(students[0].marks[0].value + warned).toBe(expected);
});

test("a doubtful comma that is wrong either way, or right as it is, gets no warning", () => {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const { students } = gradeClass(`## A${calcBlock("1234.")}`, "student|1\nS1|1,234\nS2|1,999", { onWarning });
  expect([students.map(({ marks }) => marks[0].value), warnings]).toEqual([["ok", "wrong"], []]);
});

test("the results name each verdict", () => {
  const rows = resultsCsv(gradeClass(SHEET, "student,1\nS1,1.234 g/mL\nS2,\nS3,1.2")).split("\n").slice(1, -1);
  expect(rows.map((row) => row.split(",")[5])).toEqual(["correct", "blank", "unit: missing; sigFigs: too-few"]);
});

test.each(["+1", "-1", "＝1", "＠x"])("a name of %s is no formula either", (name) => {
  expect(resultsCsv(gradeClass(SHEET, `student,1\n${name},a-b`))).toContain(`"'${name}",1,0,2,a-b,`);
});

test("only the answers that have a column are marked, and a short row has blanks", () => {
  const { marks } = gradeClass(SHEET, "student,1,2b\nS1,1.234 g/mL").students[0];
  expect(marks.map(({ id, answer }) => [id, answer])).toEqual([
    ["1", "1.234 g/mL"],
    ["2b", ""],
  ]);
});

test("a guess at the file's encoding is passed on", () => {
  expect(gradedRandom(Buffer.from("student,variant,1\né,1,1", "latin1")).warnings).toEqual([
    expect.stringMatching(/^answers: .*Windows-1252/),
  ]);
});

test("when nearly every value is wrong, a warning points to the seed", () => {
  const keys = answersOf(RANDOM, { seed: 5, variants: 6 });
  const csv = `student,variant,1\n${keys.map(([key], i) => `S,${i + 1},${key}`).join("\n")}`;
  const warningsWith = (seed) => {
    const warnings = [];
    gradeClass(RANDOM, csv, { seed, onWarning: ({ message }) => warnings.push(message) });
    return warnings;
  };
  expect([warningsWith(5), warningsWith(6)]).toEqual([[], [expect.stringContaining("check that 6 is the seed")]]);
});

test("a column that everyone left blank counts", () => {
  expect(gradeClass(SHEET, "student,1,2a\nS1,1.234 g/mL,\nS2,,").students.map(({ points }) => points)).toEqual([3, 3]);
});

test("a slip and a review reach the results", () => {
  const [, slipped, doubtful] = resultsCsv(gradeClass(SHEET, "student,1\nS1,0.8104 g/mL\nS2,1.234 g/mL or more")).split(
    "\n",
  );
  expect(slipped).toContain("value: wrong; slip: inverted");
  expect(doubtful).toContain('Review 1: ""or more"" may change');
});

test("progress counts the answers", () => {
  const told = [];
  const sheet = "## A\n```calc\n2.0 m\n```\n## B\n```calc\n3.0 m\n```";
  gradeClass(sheet, "student,1,2\nS1,1 m,1 m\nS2,,", { onProgress: (done, total) => told.push(`${done}/${total}`) });
  expect(told).toEqual(["2/4", "4/4"]);
});

test.each([
  [undefined, []],
  [7, []],
  [8, ["the class was graded with the seed 8, and not with the sheet's own, 7"]],
])("grading with the seed %s warns %j", (seed, expected) => {
  const warnings = [];
  const sheet = "---\nseed: 7\n---\n## A\n```calc\nrandom(1.0 m, 9.0 m)\n```";
  gradeClass(sheet, "student,variant,1\nS1,1,1.0 m", { seed, onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual(expected);
});
