import { expect, test } from "vitest";
import {
  changeMarks,
  gradeClass,
  readWorkbook,
  resultsCsv,
  resultsHtml,
  resultsXlsx,
} from "../../../src/worksheet/index.js";
import { SLIPS } from "../../../src/grading/feedback.js";
import { block, calcBlock } from "../../helpers/sheets.js";

const SHEET = `## A${calcBlock("9.0 m / 2.0 s")}Why?${block("written", "Because.", "points=3")}`;
const RESULT = gradeClass(SHEET, "student,1a,1b\nS1,0.22 m/s,So\nS2,4.5 m/s or more,\nS3,1,2,3");
const totals = ({ students }) => students.map(({ score, pending = 0 }) => `${score}+${pending}`).join(" ");

test.each([
  [[], "0.4+3 0+3 undefined+0"],
  [[[0, "1a", 1]], "1+3 0+3 undefined+0"],
  [[[0, "1a", 1], [0, "1b", 1], [0, "1a", "automatic"], [0, "1b", "automatic"]], "0.4+3 0+3 undefined+0"],
  [[[0, "1b", 2.7]], "3.1+0 0+3 undefined+0"],
  [[[1, "1b", 0], [1, "1a", 0.1], [1, "1a", 0.2]], "0.4+3 0.2+0 undefined+0"],
])("after %j, the scores and the points still to mark are %s", (rows, expected) => {
  const changes = rows.map(([student, id, score]) => ({ student, id, score }));
  expect(totals(changeMarks(RESULT, changes))).toBe(expected);
  expect(totals(RESULT)).toBe("0.4+3 0+3 undefined+0");
}); // prettier-ignore

test.each([
  [0, "1a", 1.5, "from 0 to 1, not 1.5"],
  [0, "1a", -1, "from 0 to 1, not -1"],
  [0, "1a", NaN, "from 0 to 1, not NaN"],
  [0, "1a", "1", 'from 0 to 1, not "1"'],
  [0, "2", 1, 'student 0 has no mark for "2"'],
  [2, "1a", 1, 'student 2 has no mark for "1a"'],
  [9, "1a", 1, 'student 9 has no mark for "1a"'],
])("student %d, %s, %j is refused", (student, id, score, message) =>
  expect(() => changeMarks(RESULT, [{ student, id, score }])).toThrow(message),
);

const CHANGED = changeMarks(RESULT, [
  { student: 0, id: "1a", score: 0.5, feedback: "-0.5: <b>upside down</b>" },
  { student: 1, id: "1a", score: 1 },
]);

test("the report has the teacher's word after the named slip, and nothing else of the mark that it replaced", () => {
  const [before, after] = [RESULT, CHANGED].map((result) => resultsHtml(SHEET, result));
  expect(before).toContain("1 × blank or unreadable");
  expect(after).not.toContain("1 × blank or unreadable");
  expect(after).toMatch(/it looks as if [^<]*\. -0\.5: /);
  expect(after).toContain(`1 × ${SLIPS.inverted}`);
  for (const words of ["-0.5: &lt;b&gt;upside down", "1 × marked down by you", "Your teacher marked this."])
    expect(after).toContain(words);
});

test.each([
  ["CSV", resultsCsv],
  ["a workbook", (result) => resultsXlsx(result).then(readWorkbook)],
])("changed marks last when the results are graded in turn, as %s", async (_, saved) => {
  const warnings = [];
  const again = gradeClass(SHEET, await saved(CHANGED), { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings.filter((warning) => warning.includes("match no answer"))).toEqual([]);
  expect(again.students.slice(0, 2)).toEqual(CHANGED.students.slice(0, 2));
});

test("a changed mark that is out of range is marked anew, with a warning", () => {
  const warnings = [];
  const damaged = resultsCsv(CHANGED).replace("teacher,0.5", "teacher,5");
  const again = gradeClass(SHEET, damaged, { onWarning: ({ message }) => warnings.push(message) });
  expect(again.students[0].score).toBe(0.4);
  expect(warnings).toContain('the score of 1a must be a number from 0 to 1, not "5", so it was marked anew');
});

test.each([
  ["0.4", []],
  [
    "1",
    [`1a was marked anew as 0.4, where the file has 1; to keep a score, make its verdict read "marked by the teacher"`],
  ],
])("results with the score %s, and the verdict as it was, warn %j", (score, expected) => {
  const warnings = [];
  const edited = resultsCsv(RESULT).replace("inverted,0.4", `inverted,${score}`);
  gradeClass(SHEET, edited, { onWarning: ({ message }) => warnings.push(message) });
  expect(warnings).toEqual(expected);
});

test.each([
  [0.4, "Look again.", ["inverted", "Look again.", 0.4]],
  [0, " ", ["inverted", undefined, 0.4]],
  [1, "Fine.", [undefined, "Fine.", 0.4]],
])(
  "a mark of %d with the comment %j has the slip, the comment and the automatic score %j",
  (score, feedback, expected) => {
    const { slip, comment, automatic } = changeMarks(CHANGED, [{ student: 0, id: "1a", score, feedback }]).students[0]
      .marks[0];
    expect([slip, comment, automatic.score]).toEqual(expected);
  },
);

const MENDED = SHEET.replace("9.0 m / 2.0 s", "2.0 m / 9.0 s");
const SAVED = resultsCsv(
  changeMarks(RESULT, [
    { student: 0, id: "1a", score: 0.5 },
    { student: 0, id: "1b", score: 2 },
  ]),
);
const SAVED_WITHOUT_RECORD = SAVED.replace("before your marks", "notes");

test.each([
  ["the same key", SHEET, SAVED, []],
  ["a mended key", MENDED, SAVED, ["1a. You gave 0.5 when the key gave 0.4 of 1, and it now gives 1 of 1."]],
  ["other points", SHEET.replace("points=3", "points=6"), SAVED, ["1b. You gave 2 when the key gave 0 of 3, and it now gives 0 of 6."]],
  ["a mended key, saved again", MENDED, resultsCsv(gradeClass(MENDED, SAVED)), ["1a. You gave 0.5 when the key gave 0.4 of 1, and it now gives 1 of 1."]],
  ["a mended key, and the record put right", MENDED, SAVED.replace("1a: 0.4 of", "1a: 1 of"), []],
  ["the same key, and no record", SHEET, SAVED_WITHOUT_RECORD, []],
  ["a mended key, and no record", MENDED, SAVED_WITHOUT_RECORD, ["1a. You gave 0.5, and the key gives 1."]],
])("saved results with %s keep the teacher's marks, and doubt those that are stale", (_, sheet, saved, expected) => {
  const warnings = [];
  const { score, marks } = gradeClass(sheet, saved, { onWarning: ({ message }) => warnings.push(message) }).students[0];
  expect([score, marks.flatMap(({ id, review }) => (review ? `${id}. ${review}` : []))]).toEqual([2.5, expected]);
  expect(warnings.filter((each) => each.startsWith("check"))).toEqual(expected.map((each) => `check your mark for ${each}`));
}); // prettier-ignore
