import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { SLIPS } from "../../src/grading/feedback.js";
import { changeMarks, exportQuiz, gradeClass, renderKey, resultsXlsx } from "../../src/worksheet/index.js";
import {
  asksBeforeClosing,
  button,
  drop,
  eventually,
  noticeOf,
  press,
  previewOf,
  saved,
  textOf,
  typeAfter,
  withSheet,
} from "../helpers/app.js";
import { shoot } from "../helpers/browser.js";
import { pngOf } from "../helpers/pictures.js";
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

async function dropNewer(page, files) {
  await drop(page, files);
  await page.getByRole("button", { name: "The same class as" }).click();
  await page.locator(".file-name", { hasText: Object.keys(files)[0] }).waitFor();
  await press(page, "Grade the class");
}

test("choosing one open column leaves the others open", async () => {
  const sheet = ["Speed", "Mass", "Time"].map((title) => `## ${title}${calcBlock("2.0 m")}`).join("");
  const page = await withClass(sheet, { "a.csv": "name,x,y,z\nS1,2.0 m,2.0 m,2.0 m" });
  await page.getByLabel("Column for 1. Speed").selectOption("B: x");
  await page.getByText("no column is chosen for answer 2, 3").waitFor();
  expect(await button(page, "Grade the class").isDisabled()).toBe(true);
  await press(page, "No column for the other 2");
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["1 / 1"]);
});

test("a second section is a class of its own, and gets no mark or comment of the first", async () => {
  const page = await withClass(SHEET, { "period 1.csv": "name,1,2\nKim,4.5 m/s,\nLee,4.5 m/s," });
  await press(page, "Grade the class");
  await page.getByRole("button", { name: "Kim, 2:" }).click();
  await page.getByLabel("Score, of 3").fill("2");
  await page.getByLabel("Comment for the student").fill("See me.");
  await page.keyboard.press("Enter");
  await page.getByRole("heading", { name: "Lee, question 2" }).waitFor();
  await press(page, "Close");
  const second = { "period 2.csv": "name,1,2\nKim,4.5 m/s,\nRoy,1.0 m/s," };
  await drop(page, second);
  await press(page, "Close");
  await eventually(() => noticeOf(page)).toContain("period 2.csv was not added");
  await drop(page, second);
  await button(page, "Another class").waitFor();
  await shoot(page, "app-which-class");
  await press(page, "Another class");
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0.4 + ? / 4"]);
  await page.getByLabel("Results as").selectOption("csv");
  const { name, text } = await saved(page, "Save");
  expect([name, text.includes("See me")]).toEqual(["quiz-period-2-marks.csv", false]);
  await page.reload();
  await page.getByLabel("Class", { exact: true }).selectOption("period 1.csv");
  await eventually(() => totals(page)).toEqual(["3 / 4", "1 + ? / 4"]);
  await page.answerConfirms(true);
  await press(page, "Remove the class");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0.4 + ? / 4"]);
});

test("a double click marks one answer, and a comment leaves the slip that was named", async () => {
  const hedged = "4.5 m/s or more";
  const page = await withClass(SHEET, { "a.csv": `name,1\nS1,${hedged}\nS2,${hedged}\nS3,${hedged}\nS4,0.22 m/s` });
  await press(page, "Grade the class");
  await page.getByRole("button", { name: "S1, 1:" }).click();
  await button(page, "Set, and go to the next").click({ clickCount: 2 });
  await page.getByRole("heading", { name: "S2, question 1" }).waitFor();
  await press(page, "Close");
  await eventually(() => page.locator(".mark.own").count()).toBe(1);
  await page.getByRole("button", { name: "S4, 1:" }).click();
  await page.getByLabel("Comment for the student").fill("See me.");
  await page.keyboard.press("Enter");
  await press(page, "Close");
  await button(page, "S4, 1: 0.4 marked by you").waitFor();
  await page.getByLabel("Results as").selectOption("html");
  expect((await saved(page, "Save")).text).toContain(`${SLIPS.inverted}. See me.`);
});

test("a student whose answers fit another version is flagged, and can be graded on it", async () => {
  const sheet = `---\nseed: 7\n---\n${["A", "B", "C"].map((title) => RANDOM.replace("Length", title)).join("")}`;
  const { problems } = JSON.parse(renderKey(sheet, { format: "json", variants: 5 })).variants[4];
  const answers = problems.map(({ parts }) => parts[0].answer).join();
  const page = await withClass(sheet, { "a.csv": `name,version,1,2,3\nS1,2,${answers}\nS2,B,${answers}` });
  await press(page, "Grade the class");
  await press(page, "S1, version 2 to review");
  await shoot(page, "app-version");
  await press(page, "Grade on this version");
  await eventually(() => totals(page)).toEqual(["3 / 3", ""]);
  await press(page, "S2, version B to review");
  await page.getByRole("dialog").getByLabel("Version", { exact: true }).fill("5");
  await page.keyboard.press("Enter");
  await page.reload();
  await eventually(() => totals(page)).toEqual(["3 / 3", "3 / 3"]);
  expect(await page.locator(".messages .warning").count()).toBe(0);
});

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
  expect(await page.getByLabel("Column for 2. Why").inputValue()).toBe("");
  await page.getByLabel("Column for 2. Why").selectOption("none");
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4"]);
  await dropNewer(page, { "b.csv": "who;b;a\nS1;4,5 m/s;9 m\nS2;;" });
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
  await dropNewer(page, { "late.txt": CLASS.replace("\n", "\nS0,,4.5 m/s,\n").replaceAll(",", "\t") });
  await eventually(() => totals(page)).toEqual(["5 + ? / 8", "7 / 8", "0 + ? / 8"]);
});

test("marks that came in saved results last when the class's own file comes after", async () => {
  const results = changeMarks(gradeClass(SHEET, CLASS), [{ student: 0, id: "2", score: 2 }]);
  const page = await withClass(SHEET, { "results.xlsx": await resultsXlsx(results) });
  await press(page, "Grade the class");
  await eventually(() => totals(page)).toEqual(["3 / 4", "0 + ? / 4"]);
  await dropNewer(page, { "a.csv": `${CLASS}\nS3,,,` });
  await eventually(() => totals(page)).toEqual(["3 / 4", "0 + ? / 4", "0 + ? / 4"]);
  await dropNewer(page, {
    "edited.xlsx": await resultsXlsx(changeMarks(results, [{ student: 0, id: "2", score: 1 }])),
  });
  await page.getByText("The file has another mark of yours.").waitFor();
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
  await shoot(page, "app-drift");
  await press(page, "Grade");
  await press(page, "Go back to that text");
  await eventually(() => textOf(page)).toBe(handedOut);
  // The sheet now differs from the second printing.
  await press(page, "That was only a proof");
  await press(page, "Print & export");
  expect(await page.getByLabel("Only a proof").evaluateAll((all) => all.map(({ checked }) => checked))).toEqual([
    true,
    false,
  ]);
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
  await dropNewer(page, { "b.csv": `name,version,1\n${rows(120)}` });
  await press(page, "Next");
  expect(await page.locator(".marks tbody th").allTextContents()).toEqual(
    Array.from({ length: 20 }, (_, i) => `S${i + 101}`),
  );
});

test.each([
  ["its name", "quiz (1).md", ""],
  ["its seed", "renamed.md", "---\nseed: 7\n---\n"],
])("a file that is known by %s can become the new text of a test that was handed out", async (_, name, front) => {
  const page = await withClass(front + SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  const edited = front + SHEET.replace("## Why", "## Mass\n```calc\n2.0 g\n```\n## Why");
  await drop(page, { [name]: edited });
  await press(page, "Close");
  await eventually(() => noticeOf(page)).toContain(`${name} was not opened`);
  await drop(page, { [name]: edited });
  await press(page, "The new text of “quiz”");
  await eventually(() => textOf(page)).toBe(edited);
  await press(page, "Grade");
  await press(page, "Go back to that text");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0 + ? / 4"]);
  await drop(page, { [name]: edited });
  await press(page, "Another sheet");
  await eventually(() => textOf(page)).toBe(edited);
  await press(page, "Grade");
  await page.getByText("Drop your class's answers here").waitFor();
});

test("a sheet's new text brings its pictures, in place of those with the same names", async () => {
  const text = `${SHEET}\n![Old](a.png) ![Kept](b.png)`;
  const page = await withClass(text, { "a.png": pngOf(10, 10), "b.png": pngOf(20, 20), "a.csv": CLASS });
  await press(page, "Grade the class");
  await drop(page, { "quiz.zip": zipSync({ "quiz.md": strToU8(text.replace("Old", "New")), "a.png": pngOf(30, 30) }) });
  await press(page, "The new text of “quiz”");
  await eventually(() => textOf(page)).toContain("New");
  await page.reload();
  const widths = () =>
    previewOf(page)
      .locator("img")
      .evaluateAll((all) => all.map((each) => each.naturalWidth));
  await eventually(widths).toEqual([30, 20]);
});

test("a typed comment holds up a reload, and saving says which marks are set aside", async () => {
  const page = await withClass(SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  await page.getByRole("button", { name: "S1, 1:" }).click();
  await page.getByLabel("Comment for the student").waitFor();
  expect(await asksBeforeClosing(page)).toBe(false);
  await page.getByLabel("Comment for the student").fill("Good.");
  expect(await asksBeforeClosing(page)).toBe(true);
  await page.keyboard.press("Enter");
  await press(page, "Close");
  await eventually(() => asksBeforeClosing(page)).toBe(false);
  await saved(page, "Save");
  expect(await noticeOf(page)).not.toContain("set aside");
  await dropNewer(page, { "b.csv": CLASS.replace("4.5 m/s,So", "4.6 m/s,So") });
  await saved(page, "Save");
  expect(await noticeOf(page)).toContain("this file lacks 1 mark of yours");
});

test("a file that is no table leaves the class as it was", async () => {
  const page = await withClass(SHEET, { "a.csv": CLASS });
  await press(page, "Grade the class");
  await drop(page, { "b.xlsx": "PK\x03\x04 cut short" });
  await eventually(() => noticeOf(page)).toContain("b.xlsx cannot be read");
  await eventually(() => totals(page)).toEqual(["1 + ? / 4", "0 + ? / 4"]);
});

test("a practice page has other numbers than the test, and not its seed", async () => {
  const sheet = `---\nseed: 482913\n---\n${RANDOM}`;
  const page = await withSheet(sheet);
  await press(page, "Print & export");
  const { text } = await saved(page, "Export: Practice page");
  expect([text.includes("482913"), /practice-\d{6}/.test(text), await textOf(page)]).toEqual([false, true, sheet]);
  expect(await page.locator("footer .warning").count()).toBe(0);
  expect((await saved(page, "Export: Practice page")).text === text).toBe(true);
});
