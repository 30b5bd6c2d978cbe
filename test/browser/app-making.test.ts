import { expect, test } from "vitest";
import { exportQuiz, renderKey } from "../../src/worksheet/index.js";
import { button, eventually, noticeOf, press, saved, textOf, withSheet } from "../helpers/app.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed\nHow fast is {{d}} in 2.0 s?${calcBlock("d = random(10.0 m, 90.0 m); d / 2.0 s")}`;

async function onMakeScreen(sheet) {
  const page = await withSheet(sheet);
  await press(page, "Print & export");
  return page;
}

test("the seed that is shown goes into the sheet with the first copy, and each copy has its numbers", async () => {
  const page = await onMakeScreen(SHEET);
  const seed = await page.getByLabel("Seed").inputValue();
  await page.getByLabel("Versions", { exact: true }).fill("3");
  for (const [name, format, options] of [
    ["test", "md", { questions: true }],
    ["answer key", "tex", {}],
    ["answer table", "json", { answers: true }],
  ]) {
    await page.getByLabel("Save as").selectOption(format);
    const { text, name: fileName } = await saved(page, `Save the ${name}`);
    expect([text, fileName.split(".")[1]]).toEqual([
      renderKey(SHEET, { seed, variants: 3, format, ...options }),
      format,
    ]);
  }
  expect(await textOf(page)).toBe(`---\nseed: ${seed}\n---\n\n${SHEET}`);
});

test("each export is the library's, with the versions and the marking that were chosen", async () => {
  const sheet = `---\nseed: 7\n---\n${SHEET}`;
  const page = await onMakeScreen(sheet);
  await page.getByLabel("Versions of each question").fill("4");
  await page.getByLabel("Marked by").selectOption("later");
  const [practiceSeed] = /practice-\d{6}/.exec((await saved(page, "Export: Practice page")).text);
  for (const [label, to, options] of [
    ["Moodle", "moodle", { marking: "later" }],
    ["Practice page", "practice", { seed: practiceSeed }],
    ["SCORM", "scorm", { seed: practiceSeed }],
  ]) {
    const { bytes } = await saved(page, `Export: ${label}`);
    expect(bytes.equals(exportQuiz(sheet, { to, ...options, variants: 4, fileName: "quiz" })), to).toBe(true);
  }
});

test("new numbers are drawn for a sheet with its own seed only if the teacher agrees", async () => {
  const page = await onMakeScreen(`---\nseed: 7\n---\n${SHEET}`);
  await press(page, "Draw new numbers");
  expect(await textOf(page)).toContain("seed: 7\n");
  await page.answerConfirms(true);
  await press(page, "Draw new numbers");
  await eventually(() => textOf(page)).toMatch(/^---\nseed: \d{6}\n---/);
});

test.each(["0", "2.5", "1001", ""])("%j versions are refused", async (versions) => {
  const page = await onMakeScreen(SHEET);
  await page.getByLabel("Versions", { exact: true }).fill(versions);
  await press(page, "Print the test");
  await eventually(() => noticeOf(page)).toContain("a whole number from 1 to 1000");
});

test("long work shows its progress, leaves the editor free, and can be stopped", async () => {
  const problems = Array.from({ length: 100 }, (_, i) => SHEET.replace("Speed", `Speed ${i}`));
  const page = await onMakeScreen(problems.join(""));
  await page.getByLabel("Versions", { exact: true }).fill("1000");
  await press(page, "Save the answer table");
  await eventually(() => page.locator("progress").evaluate(({ value, max }) => value > 1 && max)).toBe(1000);
  await press(page, "Write");
  await page.locator(".cm-line").first().click();
  await page.keyboard.type(" typed meanwhile");
  await page.frameLocator(".preview-pane iframe").getByText("typed meanwhile").waitFor();
  await press(page, "Stop");
  await eventually(() => noticeOf(page)).toContain("Stopped");
  expect([await button(page, "Stop").count(), await textOf(page)]).toEqual([0, expect.not.stringContaining("seed")]);
});

test("a sheet that is saved before it is printed has the seed too", async () => {
  const page = await onMakeScreen(SHEET);
  const seed = await page.getByLabel("Seed").inputValue();
  await press(page, "Write");
  expect((await saved(page, "Save to a file")).text).toContain(`seed: ${seed}\n`);
});
