import { expect, test } from "vitest";
import { gradeClass, matchColumns, renderKey } from "../../../src/worksheet/index.js";
import { calcBlock } from "../../helpers/sheets.js";

const SHEET = `## Speed${calcBlock("9.0 m / 2.0 s")}## Crate\nMass?${calcBlock("m = 3.0 kg")}Twice?${calcBlock("m * 2")}`;
const pairs = ({ matched, columns }) => Object.entries(matched).map(([key, at]) => `${key}=${columns[at].letter}`).sort().join(" "); // prettier-ignore

test.each([
  ["name,Speed,2a,2b", {}, "1=B 2a=C 2b=D student=A", undefined],
  ["name,Speed,Crate,2b", {}, "1=B 2b=D student=A", 'the column "Crate" could be answer 2a or 2b'],
  ["name,1,Q1,2a", {}, "2a=D student=A", 'the columns "1" and "Q1" are both for answer 1'],
  ["who,x,y,z", {}, "", "no column says who the student is"],
  ["name,x,y,z", {}, "student=A", 'no column was found for answer 1, 2a, 2b, and these match none: "x", "y", "z"'],
  ["who,x,y,z", { student: "A", 1: "y" }, "1=C student=A", undefined],
  ["name,1,2a,version", { 1: null, "2b": null, variant: null }, "2a=C student=A", undefined],
  ["who,c,a,b", { student: 0, 1: 2, "2a": "c" }, "1=C 2a=B student=A", undefined],
  ["name,1,2a,Which version?", { variant: null }, "1=B 2a=C student=A", undefined],
])("%s with %j is matched as %j", (header, columns, expected, doubt) => {
  const answers = `${header}\nS1,a,b,c`;
  const matching = matchColumns(SHEET, answers, { columns });
  expect([pairs(matching), matching.doubt, matching.isTagged]).toEqual([expected, doubt, false]);
  const graded = () => gradeClass(SHEET, answers, { columns }).ids;
  if (doubt) expect(graded).toThrow("--columns");
  else expect(graded()).toEqual(["1", "2a", "2b"].filter((id) => matching.matched[id]));
});

test("each column comes with an example", () => {
  expect(matchColumns(SHEET, "name,Speed\nS1,\nS2,4.5 m/s").columns).toEqual([
    { letter: "A", header: "name", example: "S1" },
    { letter: "B", header: "Speed", example: "4.5 m/s" },
  ]);
});

test.each([
  ["a title row", "Quiz 1,,\nname,1,note\nS1,4.5 m/s,"],
  ["a title row and no known header", "Quiz 1,,\nwho,what,note\nS1,4.5 m/s,"],
  ["a title of two cells", "Quiz 1,May\nname,1,note\nS1,4.5 m/s,"],
  ["semicolons and decimal commas", "who;what\nS1;4,5 m/s"],
  ["semicolons, and a comma in a header", "who;what, how;note\nS1;4,5 m/s;"],
])("with %s, chosen letters grade the table that was shown", (_, answers) => {
  expect(matchColumns(SHEET, answers).columns[0].example).toBe("S1");
  const { students } = gradeClass(SHEET, answers, { columns: { student: "A", 1: "B" } });
  expect(students.map(({ student, score }) => [student, score])).toEqual([["S1", 1]]);
});

test("tagged answers need no matching and no seed", () => {
  const sheet = `## A${calcBlock("random(1.0 m, 9.0 m)")}`;
  const matching = matchColumns(sheet, "name,77: [Q1-3-ABC] How far?\nS1,2.0 m");
  expect([matching.isTagged, matching.matched, matching.doubt]).toEqual([true, { student: 0 }, undefined]);
});

test("a file that it finds no doubt in can be graded, though no header names an answer", () => {
  const [sheet, answers] = ["## Why\n```written\nBecause.\n```", "name,class\nS1,A"];
  expect([matchColumns(sheet, answers).doubt, gradeClass(sheet, answers).students[0].pending]).toEqual([undefined, 1]);
});

test("a file with no table is refused", () =>
  expect(() => matchColumns(SHEET, "Dear class", { answersName: "a.txt" })).toThrow("a.txt has no table"));

test("the seed decides the words of a drill that a header is matched by", () => {
  const sheet = "## A\n```drill\nround(random(1.0000, 9.0000), 2)\n```";
  const { question } = JSON.parse(renderKey(sheet, { format: "json", seed: 7 })).variants[0].problems[0].parts[0];
  const columnWith = (seed) => matchColumns(sheet, `name,${question.replaceAll("$", "")}\nS1,2.0`, { seed }).matched[1];
  expect([columnWith(7), columnWith(8)]).toEqual([1, undefined]);
});

test("a mistake in the sheet is told under its file's name", () =>
  expect(() => matchColumns("## A\n{{x}}", "name,1", { fileName: "a.md" })).toThrow("a.md:2"));
