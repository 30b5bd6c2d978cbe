// Each flag of `key` and `grade` has a case here that fails if the flag is ignored.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder, sigfloat } from "../helpers/command.js";
import { FORMATS, answersOf, block, calcBlock, partsOf } from "../helpers/sheets.js";

const cwd = scratchFolder();
writeFileSync(join(cwd, "fixed.md"), `## A${calcBlock("2.468 g / 2")}`);
writeFileSync(join(cwd, "random.md"), `## A${calcBlock("random(1.0000 g, 9.0000 g)")}`);
const [DRAWN] = answersOf(readFileSync(join(cwd, "random.md")), { seed: 7 })[0];

const printed = (...args) => sigfloat(args, { cwd }).stdout;

function graded(sheet, row, ...flags) {
  writeFileSync(join(cwd, "class.csv"), `student,1\n${row}`);
  return printed("grade", sheet, "class.csv", ...flags);
}

test.each(FORMATS)("--answers leaves the steps out of %s", (format) => {
  const shown = (...flags) =>
    printed("key", "fixed.md", "--format", format, ...flags).replace(/<style>[^]*<\/style>/, "");
  expect([
    shown().includes("2.468"),
    shown("--answers").includes("2.468"),
    shown("--answers").includes("1.234"),
  ]).toEqual([true, false, true]);
});

test("--answers and --questions together are a wrong use", () => {
  expect(sigfloat(["key", "fixed.md", "--answers", "--questions"], { cwd }).status).toBe(2);
});

test("grade says that written parts are left", () => {
  writeFileSync(join(cwd, "written.md"), `## A${calcBlock("2")}${block("written", "So.")}`);
  writeFileSync(join(cwd, "class.csv"), "student,1a\nS1,2");
  expect(sigfloat(["grade", "written.md", "class.csv"], { cwd }).stderr).toBe(
    "note: the scores lack the written 1b, which you are left to mark\n",
  );
});

test.each(FORMATS)("--questions leaves the answers out of %s", (format) => {
  const holdsAnswer = (...flags) => printed("key", "fixed.md", "--format", format, ...flags).includes("1.234");
  expect([holdsAnswer(), holdsAnswer("--questions")]).toEqual([true, false]);
});

test.each([
  [["-o", "a.html"], "<!doctype html>"],
  [["-o", "b.HTM"], "<!doctype html>"],
  [["--output", "c.tex"], "\\documentclass"],
  [["-o", "d.md"], "# Worksheet"],
  [["-o", "e.json"], '{"version":1'],
  [["-o", "f.txt", "--format", "tex"], "\\documentclass"],
])("key %j writes a file that starts with %s", (flags, start) => {
  expect(printed("key", "fixed.md", ...flags)).toBe("");
  expect(readFileSync(join(cwd, flags[1]), "utf8").slice(0, start.length)).toBe(start);
});

test("--seed and --variants decide the versions", () => {
  const { seed, variants } = JSON.parse(printed("key", "random.md", "--format=json", "--seed=7", "--variants=3"));
  expect([seed, variants.length, partsOf(variants[0])[0].answer]).toEqual(["7", 3, DRAWN]);
});

test("a seed that was picked is told", () => {
  const { stdout, stderr } = sigfloat(["key", "random.md", "--format=json"], { cwd });
  expect(stderr).toContain(`give --seed ${JSON.parse(stdout).seed} `);
});

test.each([
  ["random.md", DRAWN, ["--seed", "7"], "1"],
  ["random.md", DRAWN, ["--seed", "8"], "0.4"],
  ["fixed.md", "1.234", [], "0.8"],
  ["fixed.md", "1.234", ["--weights", "1,3,0"], "0.25"],
  ["fixed.md", "1,234 g", [], "1"],
  ["fixed.md", "1,234 g", ["--decimal-mark", "."], "0.4"],
])("grade %s gives %s with %j a score of %s", (sheet, answer, flags, score) => {
  const [, row] = graded(sheet, `S1,"${answer}"`, ...flags).split("\n");
  expect(row.split(",")[2]).toBe(score);
});

test.each([
  ["marks.csv", "student,"],
  ["marks", "student,"],
  ["marks.XLSX", "PK"],
  ["marks.html", "<!doctype html>"],
])("grade -o %s writes a file that starts with %s", (name, start) => {
  graded("fixed.md", "S1,1.234 g", "-o", name);
  expect(readFileSync(join(cwd, name), "latin1").slice(0, start.length)).toBe(start);
});

test("grade reads the workbook that it wrote", () => {
  graded("fixed.md", "S1,1.23 g", "-o", "again.xlsx");
  expect(printed("grade", "fixed.md", "again.xlsx")).toContain("S1,1,0.8,1,1.23 g");
});

test("--columns and --gradebook say what is read and what is written", () => {
  writeFileSync(join(cwd, "own.csv"), 'Who,"Mass, please"\nS1,1.234 g');
  expect(
    printed("grade", "fixed.md", "own.csv", "--columns", "student=A, 1=Mass, please", "--gradebook", "canvas"),
  ).toBe("Student,ID,SIS User ID,SIS Login ID,Section,fixed\nPoints Possible,,,,,1\nS1,,,,,1\n");
});

test("--gradebook moodle writes Moodle's file", () => {
  writeFileSync(join(cwd, "own.csv"), "student,email,1\nS1,s1@example.org,1.234 g");
  expect(printed("grade", "fixed.md", "own.csv", "--gradebook", "moodle")).toBe(
    "Student,Email address,ID number,fixed,fixed (feedback),fixed (out of 100)\nS1,s1@example.org,,1,1: Correct.,100\n",
  );
});

test("--columns takes a name in two columns, in any case", () => {
  writeFileSync(join(cwd, "own.csv"), "First,Last,1\nStudent,1,1.234 g");
  expect(printed("grade", "fixed.md", "own.csv", "--columns", "firstName=A,lastname=B")).toContain(
    "\nStudent 1,1,1,1,",
  );
});

test.each([
  [["-o", "marks.pdf"], "must end in .csv, .xlsx or .html"],
  [["-o", "marks.xlsx", "--gradebook", "moodle"], "a gradebook imports CSV"],
  [["--columns", "C"], "--columns takes pairs"],
])("grade refuses %j", (flags, message) => {
  expect(sigfloat(["grade", "fixed.md", "class.csv", ...flags], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});

test("grade tells of answers to review", () => {
  writeFileSync(join(cwd, "class.csv"), "student,1\nS1,1.234 g or so");
  expect(sigfloat(["grade", "fixed.md", "class.csv"], { cwd }).stderr).toContain("1 answer to review");
});

test("a file of marks with accents starts with the mark that Excel needs", () => {
  graded("fixed.md", "Élève 1,1.234 g", "-o", "marks.csv");
  expect(readFileSync(join(cwd, "marks.csv"), "utf8")).toMatch(/^\ufeffstudent,/);
});

test("key labels a warning, and --strict makes it an error", () => {
  const sheet = join(scratchFolder(), "doubtful.md");
  writeFileSync(sheet, `## A${calcBlock("m = 2.0 kg; x = 5m")}`);
  const runs = [[], ["--strict"]].map((flags) => sigfloat(["key", sheet, ...flags]));
  expect(runs.map(({ status, stderr }) => [status, stderr.split(":")[0]])).toEqual([
    [0, "warning"],
    [1, "error"],
  ]);
});
