import { expect, test } from "vitest";
import { basisOf, sortOwnMarks, whoIsWho } from "../../app/store/own-marks.js";
import { describeSheet, gradeClass } from "../../src/worksheet/index.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed\nHow fast?${calcBlock("9.0 m / 2.0 s", "points=2")}`;
const CLASS = "name,1\nS1,1.0 m/s\nS2,3.0 m/s\nS2,3.0 m/s";

const graded = gradeClass(SHEET, CLASS);
const basis = basisOf(graded.students[2].marks[0], describeSheet(SHEET));
const OWN = { who: whoIsWho(graded)[2], name: "S2", id: "1", answer: "3.0 m/s", basis, score: 1.5, feedback: "" };

test.each([
  ["", "", "used for row 2"],
  ["name,1", "name,1\nS0,4.5 m/s", "used for row 3"],
  ["S1,1.0", "S1,4.5", "used for row 2"],
  ["How fast?", "How quick?", "to confirm"],
  ["## Speed", "## Pace", "to confirm"],
  ["points=2", "points=4", "to confirm"],
  ["2.0 s", "3.0 s", "to confirm"],
  ["points=2", "points=1", "unused"],
  [/3.0 m.s$/, "3.1 m/s", "unused"],
  ["S2", "S3", "unused"],
])("with %s as %j, a mark for a second attempt is %s", (before, after, expected) => {
  const [sheet, answers] = [SHEET, CLASS].map((text) => text.replace(before, after));
  const sort = (marks) => sortOwnMarks(marks, gradeClass(sheet, answers), describeSheet(sheet));
  const { changes, unused, confirmed } = sort([OWN]);
  const unusedAs = confirmed.length > 0 && sort(confirmed).changes.length > 0 ? "to confirm" : "unused";
  expect([...changes.map(({ student }) => `used for row ${student}`), ...unused.map(() => unusedAs)]).toEqual([
    expected,
  ]);
});
