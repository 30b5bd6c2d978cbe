import { expect, test } from "vitest";
import { marksInFile, ownMarker, placeOwnMarks } from "../../app/store/own-marks.js";
import { changeMarks, describeSheet, gradeClass, resultsCsv } from "../../src/worksheet/index.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed\nHow fast?${calcBlock("9.0 m / 2.0 s", "points=2")}## Mass${calcBlock("5.0 g")}`;
const CLASS = "name,1,2,notes\nS1,1.0 m/s,5.0 g,a@example.org\nS2,3.0 m/s,6.0 g,b@example.org";
const CHANGE = { student: 1, id: "1", score: 1.5 };

function outcome(own, sheet, answers) {
  const place = (mark) => placeOwnMarks([mark], gradeClass(sheet, answers), describeSheet(sheet))[0];
  const { counts, student, confirmed } = place(own);
  if (counts) return `used for row ${student}`;
  return confirmed && place(confirmed).counts ? `to confirm for row ${student}` : "unused";
}

test.each([
  ["", "", "used for row 1"],
  ["notes", "notes\nS0,4.5 m/s,,", "used for row 2"],
  ["notes", "notes\nS2,3.0 m/s,7.0 g,", "used for row 2"],
  ["notes", "email", "used for row 1"],
  ["6.0 g", "5.0 g", "used for row 1"],
  ["How fast?", "How quick?", "to confirm for row 1"],
  ["## Speed", "## Pace", "to confirm for row 1"],
  ["points=2", "points=4", "to confirm for row 1"],
  ["2.0 s", "3.0 s", "to confirm for row 1"],
  ["S2,3.0", "S2,3.1", "to confirm for row 1"],
  ["S2", "S3", "to confirm for row 1"],
  ["points=2", "points=1", "unused"],
  ["S2,3.0 m/s,6.0", "S3,3.0 m/s,7.0", "unused"],
  ["S2,3.0 m/s,6.0", "S2,3.0 m/s,7.0 g,\nS2,3.0 m/s,8.0", "unused"],
])("with %j as %j, the mark is %s", (before, after, expected) => {
  const own = ownMarker(gradeClass(SHEET, CLASS), describeSheet(SHEET))(CHANGE);
  expect(outcome(own, ...[SHEET, CLASS].map((text) => text.replace(before, after)))).toBe(expected);
});

test("a mark that came in saved results holds for the class's own file, until its points change", () => {
  const saved = resultsCsv(changeMarks(gradeClass(SHEET, CLASS), [CHANGE]));
  const [own, ...others] = marksInFile(gradeClass(SHEET, saved), describeSheet(SHEET));
  expect([own.score, others, outcome(own, SHEET, CLASS)]).toEqual([1.5, [], "used for row 1"]);
  expect(outcome(own, SHEET.replace("points=2", "points=4"), saved)).toBe("to confirm for row 1");
});
