import { expect, test } from "vitest";
import { changeMarks, exportQuiz, gradeClass, resultsXlsx } from "../../src/worksheet/index.js";
import { button, drop, eventually, noticeOf, press, saved, textOf, typeAfter, withSheet } from "../helpers/app.js";
import { block, calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed${calcBlock("9.0 m / 2.0 s")}## Why${block("written", "Because.", "points=3")}`;
const RANDOM = `## Length\nTwice {{x}}?${calcBlock("x = random(10.0 m, 40.0 m); 2 * x")}`;
const CLASS = "name,email,1,2\nS1,s1@example.org,4.5 m/s,So\nS2,s2@example.org,4.5 m/s or more,Thus";
const totals = (page) => page.locator(".marks .total").allTextContents();

async function withClass(sheet, files) {
  const page = await withSheet(sheet);
  await drop(page, files);
  return page;
}

test("columns that would be a guess must be chosen, and one column serves one row", async () => {
  const page = await withClass(SHEET, { "a.csv": "who;b;a\nS1;4,5 m/s;9 m" });
  await page.getByText("no column says who the student is").waitFor();
  expect(await button(page, "Grade the class").isDisabled()).toBe(true);
  for (const [row, label, example] of [
    ["Name", "A: who", "S1"],
    ["2. Why", "B: b", "4,5 m/s"],
    ["1. Speed", "B: b", "4,5 m/s"],
  ]) {
    await page.getByLabel(`Column for ${row}`).selectOption(label);
    await page.locator(`tr:has([aria-label="Column for ${row}"])`).getByText(example).waitFor();
  }
  expect(await page.getByLabel("Column for 2. Why").inputValue()).toBe("none");
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4"]);
  await drop(page, { "b.csv": "who;b;a\nS1;4,5 m/s;9 m\nS2;;" });
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0 + ? / 4"]);
});

test("the teacher is led through what needs a look, can undo a mark, and saves each kind of results", async () => {
  const page = await withClass(SHEET, { "a.xlsx": await resultsXlsx(gradeClass(SHEET, CLASS)) });
  await press(page, "Grade the class");
  await press(page, "Look at 3 answers");
  for (const [title, score] of [
    ["S2, question 1", "0.5"],
    ["S1, question 2", "3"],
    ["S2, question 2", "4"],
  ]) {
    await page.getByRole("heading", { name: title }).waitFor();
    await page.keyboard.type(score);
    await page.keyboard.press("Enter");
  }
  await eventually(() => totals(page)).toEqual(["4 / 4", "0.5 + ? / 4"]);
  await page.getByLabel("Score, of 3").fill("2");
  await page.keyboard.press("Enter");
  await press(page, "S2, 1: 0.5 marked by you");
  await press(page, "Undo my mark");
  await eventually(() => totals(page)).toEqual(["4 / 4", "2 / 4"]);
  for (const [format, words] of [
    ["csv", "\ufeffstudent,variant,score"],
    ["html", "the mean is 3 and"],
    ["canvas", "S2,,,s2@example.org,,2\n"],
    ["moodle", "S2,s2@example.org,,2,"],
  ]) {
    await page.getByLabel("Results as").selectOption(format);
    expect((await saved(page, "Save")).text).toContain(words);
  }
  await press(page, "Summary");
  await page.frameLocator(".summary iframe").getByText("the mean is 3 and").waitFor();
});

test("an edit grades the class again, and no own mark passes to another question", async () => {
  const page = await withClass(SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  await page.getByRole("button", { name: "S1, 2:" }).click();
  await page.getByLabel("Score, of 3").fill("2");
  await page.keyboard.press("Enter");
  await page.keyboard.press("Escape");
  const afterTyping = async (line, text) => {
    await press(page, "Write");
    await typeAfter(page, line, text);
    await press(page, "Grade");
  };
  await afterTyping("```calc", " points=5");
  await eventually(() => totals(page)).toEqual(["7 / 8", "0 + ? / 8"]);
  await afterTyping("## Why", " not");
  await press(page, "Grade the class");
  await page.getByText("S1, 2: 2", { exact: true }).waitFor();
  expect(await totals(page)).toEqual(["5 + ? / 8", "0 + ? / 8"]);
  await press(page, "Use 1 mark anyway");
  await eventually(() => totals(page)).toEqual(["7 / 8", "0 + ? / 8"]);
  await drop(page, { "late.txt": CLASS.replace("\n", "\nS0,,4.5 m/s,\n").replaceAll(",", "\t") });
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["5 + ? / 8", "7 / 8", "0 + ? / 8"]);
});

test("marks that came in saved results last when the class's own file comes after", async () => {
  const results = changeMarks(gradeClass(SHEET, CLASS), [{ student: 0, id: "2", score: 2 }]);
  const page = await withClass(SHEET, { "results.xlsx": await resultsXlsx(results) });
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["3 / 4", "0 + ? / 4"]);
  await drop(page, { "a.csv": `${CLASS}\nS3,,,` });
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["3 / 4", "0 + ? / 4", "0 + ? / 4"]);
  await drop(page, { "edited.xlsx": await resultsXlsx(changeMarks(results, [{ student: 0, id: "2", score: 1 }])) });
  await press(page, "Grade the class");
  await page.getByText("S1, 2: 2 (").waitFor();
  await eventually(() => totals(page)).toEqual(["2 / 4", "0 + ? / 4"]);
  await press(page, "Use 1 mark anyway");
  await eventually(() => totals(page)).toEqual(["3 / 4", "0 + ? / 4"]);
});

test("a score may have a comma, is never guessed, and is not dropped without asking", async () => {
  const page = await withClass(SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  await page.getByRole("button", { name: "S2, 2:" }).click();
  await page.keyboard.type("1/2");
  await page.keyboard.press("Enter");
  await press(page, "Close");
  await page.getByLabel("Score, of 3").fill("0,2");
  await page.keyboard.press("Enter");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0.2 / 4"]);
});

test("an edit that redraws what was handed out is told, and can be taken back; Undo leaves the seed", async () => {
  const page = await withSheet(RANDOM);
  await typeAfter(page, "Twice", " Go.");
  await press(page, "Print & export");
  await saved(page, "Save the test");
  const handedOut = await textOf(page);
  await press(page, "Write");
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+z");
  expect(await textOf(page)).toBe(handedOut.replace(" Go.", ""));
  await typeAfter(page, "## Length", "s");
  await press(page, "Print & export");
  await page.getByText("no longer as it was handed out").waitFor();
  await saved(page, "Save the test");
  await press(page, "Grade");
  await page.answerConfirms(true);
  await press(page, "Go back to that text");
  await eventually(() => textOf(page)).toBe(handedOut);
  expect(await page.getByRole("alert").count()).toBe(0);
});

test("a sheet with no seed asks for it, and tagged responses refuse another", async () => {
  const quiz = Buffer.from(exportQuiz(RANDOM, { to: "moodle", marking: "later", seed: 7, variants: 1 })).toString();
  const page = await withClass(RANDOM, { "a.csv": `name,101: ${/\[Q1-.*?\]/.exec(quiz)[0]} Twice?\nS1,1.00 m` });
  await page.getByText("Which seed was the test made with?").waitFor();
  const typeSeed = (seed) => page.getByLabel("Seed").fill(seed).then(() => page.keyboard.press("Enter")); // prettier-ignore
  await typeSeed("8");
  await press(page, "Grade the class");
  await page.getByText("exported with another seed").waitFor();
  await typeSeed("7");
  await eventually(() => totals(page)).toEqual(["0.4 / 1"]);
});

test("a large class shows progress, can be stopped, and comes in pages", async () => {
  const rows = (count) => Array.from({ length: count }, (_, i) => `S${i + 1},${i + 1},1.00 m`).join("\n");
  const problems = Array.from({ length: 20 }, (_, i) => RANDOM.replace("Length", `Length ${i}`)).join("");
  const page = await withClass(`---\nseed: 7\n---\n${problems}`, { "a.csv": `name,version,1\n${rows(9000)}` });
  await press(page, "Grade the class");
  await eventually(() => page.locator("progress").evaluate(({ value, max }) => value > 1 && max)).toBe(9000);
  await press(page, "Stop");
  await drop(page, { "b.csv": `name,version,1\n${rows(120)}` });
  await page.getByText("b.csv").waitFor();
  await press(page, "Grade the class");
  await press(page, "Next");
  expect(await page.locator(".marks tbody th").allTextContents()).toEqual(
    Array.from({ length: 20 }, (_, i) => `S${i + 101}`),
  );
});

test("a file that is no table leaves the class as it was", async () => {
  const page = await withClass(SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  await drop(page, { "b.xlsx": "PK\x03\x04 cut short" });
  await eventually(() => noticeOf(page)).toContain("b.xlsx cannot be read");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0 + ? / 4"]);
});
