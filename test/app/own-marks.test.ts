import { expect, test } from "vitest";
import { ownMarkOf, placeOwnMarks } from "../../app/marks/own-marks.js";
import { gradeFile } from "../../app/worker/grading.js";
import { changeMarks, gradeClass, resultsCsv } from "../../src/worksheet/index.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed\nHow fast?${calcBlock("9.0 m / 2.0 s", "points=2")}## Mass${calcBlock("5.0 g")}`;
const CLASS = "name,1,2,notes\nS1,1.0 m/s,5.0 g,a@example.org\nS2,3.0 m/s,6.0 g,b@example.org";
const GIVEN = { student: 1, id: "1", score: 1.5, feedback: "" };

function graded(text, answers, fileId, columns = {}) {
  const order = { text, sheetName: "quiz", answersName: "a.csv", columns, fileId, ownVersions: [] };
  return gradeFile({ ...order, answers: new TextEncoder().encode(answers) }, { onWarning() {}, onProgress() {} });
}

function outcome(own, marked) {
  const [{ reason, student, confirmed }] = placeOwnMarks([own], marked);
  if (!reason) return `used for row ${student}`;
  return confirmed && !placeOwnMarks([confirmed], marked)[0].reason ? `to confirm for row ${confirmed.row.place}: ${reason}` : reason;
} // prettier-ignore

test.each([
  ["", "", "used for row 1"],
  ["notes", "notes\nS0,4.5 m/s,,", "used for row 2"],
  ["notes", "notes\nS2,3.0 m/s,7.0 g,", "used for row 2"],
  ["notes", "email", "used for row 1"],
  ["How fast?", "How \n fast?", "used for row 1"],
  ["How fast?", "How quick?", "to confirm for row 1: question"],
  ["## Speed", "## Pace", "to confirm for row 1: question"],
  ["points=2", "points=4", "to confirm for row 1: question"],
  ["points=2", "points=1", "question"],
  ["2.0 s", "3.0 s", "to confirm for row 1: key"],
  ["6.0 g", "5.0 g", "to confirm for row 1: other row"],
  ["S1", "S9", "to confirm for row 1: other row"],
  ["notes", "notes\nS2,3.0 m/s,6.0 g,", "to confirm for row 0: other row"],
  ["S2", "S3", "no row"],
  ["S2,3.0 m/s,6.0", "S2,3.0 m/s,7.0 g,\nS2,3.0 m/s,8.0", "no row"],
])("in a newer file with %j as %j, the mark is %s", async (before, after, expected) => {
  const own = ownMarkOf(await graded(SHEET, CLASS, "first"), GIVEN);
  const [sheet, answers] = [SHEET, CLASS].map((text) => text.replace(before, after));
  expect(outcome(own, await graded(sheet, answers, "newer"))).toBe(expected);
});

test.each([
  ["email", "S2,3.0 m/s,6.0 g,b@", "Mended,3.0 m/s,5.0 g,B@", "used for row 1"],
  ["email", "S2,3.0", "S2,3.1", "to confirm for row 1: answer"],
  ["email", "b@", "c@", "no row"],
  ["id", "6.0 g", "5.0 g", "used for row 1"],
  ["id", "S2", "S3", "no row"],
  ["id", ",2$", ",3", "no row"],
])("with a column %s, and %j as %j, the mark is %s", async (header, before, after, expected) => {
  const withHeader = CLASS.replace("notes", header);
  const answers = header === "id" ? withHeader.replace(/a@.*/, "1").replace(/b@.*/, "2") : withHeader;
  const own = ownMarkOf(await graded(SHEET, answers, "first"), GIVEN);
  expect(outcome(own, await graded(SHEET, answers.replace(RegExp(before), after), "newer"))).toBe(expected);
});

test("in its own file a mark stays with its row, though a twin stands above it and other columns are chosen", async () => {
  const twins = "name,1,2,notes\nS2,3.0 m/s,6.0 g,x\nS2,3.0 m/s,6.0 g,y";
  const own = ownMarkOf(await graded(SHEET, twins, "first"), GIVEN);
  for (const columns of [{}, { 2: null }, { student: 3 }])
    expect(outcome(own, await graded(SHEET, twins, "first", columns))).toBe("used for row 1");
});

test("a mark that came in saved results holds until its key or its points change, also before they are opened", async () => {
  const saved = resultsCsv(changeMarks(gradeClass(SHEET, CLASS), [{ ...GIVEN, feedback: "Close." }]));
  const [own, ...others] = (await graded(SHEET, saved, "saved")).inFile;
  expect([own.score, own.feedback, others]).toEqual([1.5, "Close.", []]);
  expect(outcome(own, await graded(SHEET, CLASS, "first"))).toBe("used for row 1");
  for (const [before, after, reason] of [
    ["points=2", "points=4", "question"],
    ["2.0 s", "3.0 s", "key"],
  ]) {
    const mended = await graded(SHEET.replace(before, after), saved, "saved");
    for (const mark of [own, mended.inFile[0]]) expect(outcome(mark, mended)).toBe(`to confirm for row 1: ${reason}`);
  }
});

test.each([
  ["one of two rows that were just alike", "name,1,2\nS1,,\nS2,3.0 m/s,\nS2,3.0 m/s,", "name,1,2\nS1,,\nS2,3.0 m/s,"],
  ["a row with no name", "name,1,2\nS1,,\n,3.0 m/s,", "name,1,2\nS1,,\n,3.0 m/s,"],
])("the teacher must say whether %s is the same student's in a newer file", async (_, first, newer) => {
  const own = ownMarkOf(await graded(SHEET, first, "first"), GIVEN);
  expect(outcome(own, await graded(SHEET, newer, "newer"))).toBe("to confirm for row 1: other row");
});

test("saved results that do not say what the key gave keep their marks, and one that the key now beats is to review", async () => {
  const saved = resultsCsv(changeMarks(gradeClass(SHEET, CLASS), [GIVEN])).replace("before your marks", "notes");
  const mended = await graded(SHEET.replace("2.0 s", "3.0 s"), saved, "saved");
  const [{ review }] = mended.inFile;
  expect([outcome(mended.inFile[0], mended), review]).toEqual(["used for row 1", "You gave 1.5, and the key gives 2."]);
});
