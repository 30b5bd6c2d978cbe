import fc from "fast-check";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { changeMarks, gradeClass, readWorkbook, resultsCsv, resultsXlsx } from "../../../src/worksheet/index.js";
import { exported } from "../../helpers/course-systems.js";
import { oneOf, samples } from "../../helpers/properties.js";
import { block, calcBlock } from "../../helpers/sheets.js";

const SHEET = `## Heat${calcBlock("-41.8 kJ")}`;
const asCsv = (rows) => Papa.unparse(rows);
const asWorkbook = (rows) => ({ sheets: [{ name: "A", rows }] });

test.each([
  ["'-41.8 kJ", "-41.8 kJ", 1],
  ["' -41.8 kJ", "-41.8 kJ", 1],
  ["'\n-41.8 kJ", "-41.8 kJ", 1],
  ["'\t-41.8 kJ", "-41.8 kJ", 1],
  ["'= -41.8 kJ", "= -41.8 kJ", 1],
  ["'+41.8 kJ", "+41.8 kJ", 0.4],
  ["'-", "", 0],
  ["'- ", "", 0],
  ["' -", "", 0],
  ["'twas hot", "'twas hot", 0],
  ["''-", "'-", 0],
  ["'", "'", 0],
])("the cell %j is the answer %j, in CSV and in a workbook", (cell, answer, score) => {
  const rows = [
    ["student", "1"],
    ["S1", cell],
  ];
  for (const file of [asCsv(rows), asWorkbook(rows)])
    expect(gradeClass(SHEET, file).students[0].marks[0]).toMatchObject({ answer, score });
});

test("the cells about a student lose their guards too", () => {
  const [student] = gradeClass(SHEET, "name,id,email,section,1\n'@S1,'-7,'+s1@example.org,'=B,1").students;
  expect(student).toMatchObject({ student: "@S1", id: "-7", email: "+s1@example.org", section: "=B" });
});

test("a guarded response to an exported quiz is read, and a guarded dash is no second answer", () => {
  const [tag] = /\[Q.*?\]/.exec(exported(SHEET, "moodle", { marking: "later" })[0].text);
  const csv = `Last name,Question 1,Response 1,Question 2,Response 2\nS1,${tag},' -,${tag},'-41.8 kJ`;
  expect(gradeClass(SHEET, csv).students[0].score).toBe(1);
});

const PIECES = [..."''=+-@ a,\"\n\t\u0007<&", "_x0041_", "_x005F_", "_x000d", "_", "x0042_", "&amp;", "constructor"];
const typed = fc
  .array(oneOf(PIECES), { minLength: 1, maxLength: 5 })
  .map((pieces) => pieces.join("").trim())
  .filter((text) => text !== "" && text !== "-");

test.each([
  ["CSV", resultsCsv],
  ["a workbook", async (result) => readWorkbook(await resultsXlsx(result))],
])("any name, id, answer and comment comes back from %s as it was", async (_, save) => {
  const sheet = `## Why${block("written", "So.")}`;
  const rows = samples(fc.tuple(typed, typed, typed, typed), 300);
  const blank = gradeClass(sheet, `student,1\n${"S,x\n".repeat(rows.length)}`);
  const students = rows.map(([student, id, answer], i) => {
    const [mark] = blank.students[i].marks;
    return { ...blank.students[i], student, email: `${id}@`, section: id, marks: [{ ...mark, answer }] };
  });
  const changes = rows.map(([, , , feedback], student) => ({ student, id: "1", score: 1, feedback }));
  const result = changeMarks({ ...blank, students }, changes);
  const textsOf = (each) => [each.student, each.email, each.section, each.marks[0].answer, each.marks[0].feedback];
  expect(gradeClass(sheet, await save(result)).students.map(textsOf)).toEqual(result.students.map(textsOf));
});
