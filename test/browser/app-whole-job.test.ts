import { execFileSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { exportQuiz, gradeClass, readWorkbook, renderKey } from "../../src/worksheet/index.js";
import {
  button,
  drop,
  eventually,
  noticeOf,
  openApp,
  press,
  previewOf,
  saved,
  textOf,
  typeAfter,
} from "../helpers/app.js";
import { MAKES_PDF, SHOTS, openHtml } from "../helpers/browser.js";

const PICTURE = readFileSync("examples/syringe.png");

/** No driver reaches the print window, so this takes the page that the app hands to it. */
async function printed(page, name) {
  await page.evaluate(() => {
    const onLoad = ({ target: { className, contentWindow: frame } }) => {
      if (className === "printed") frame.print = () => (globalThis.printed = frame.document.documentElement.outerHTML);
    };
    document.addEventListener("load", onLoad, { capture: true });
  });
  await press(page, name);
  await eventually(() => page.evaluate(() => "printed" in globalThis)).toBe(true);
  return `<!doctype html>${await page.evaluate(() => globalThis.printed)}`;
}

/** The words and the number of pictures on paper, or on the screen where no PDF can be made. */
async function contentsOf(html) {
  const page = await openHtml(html);
  if (!MAKES_PDF) return { text: await page.locator("body").innerText(), pictures: await page.locator("img").count() };
  writeFileSync(`${SHOTS}/app-printed.pdf`, await page.pdf());
  const read = (program, ...rest) => execFileSync(program, [`${SHOTS}/app-printed.pdf`, ...rest], { encoding: "utf8" });
  return { text: read("pdftotext", "-"), pictures: read("pdfimages", "-list").match(/\d image /g)?.length };
}

test("a teacher goes the whole way", async () => {
  const page = await openApp();
  await press(page, "Gas laws");

  await typeAfter(page, "What is the mass of the gas?", " Use {{nn}}.");
  await eventually(() => page.locator(".cm-lintRange-error").allTextContents()).toEqual(["{{nn}}"]);
  expect(await page.locator(".messages .error").textContent()).toContain('line 19: no calc block defines "nn"');
  await page.locator(".messages .error button").click();
  await page.keyboard.type("your answer");
  await previewOf(page).getByText("Use your answer.").waitFor();
  expect(await page.locator(".cm-lintRange-error").count()).toBe(0);

  await drop(page, { "my flask.png": PICTURE });
  await previewOf(page).getByAltText("my flask").waitFor();
  const edited = await textOf(page);
  expect(edited).toContain("Use your answer.\n\n![my flask](my-flask.png){width=8cm}\n\n```calc");

  await page.reload();
  await eventually(() => previewOf(page).getByAltText("my flask").evaluate((img) => img.naturalWidth)).toBeGreaterThan(1); // prettier-ignore
  expect(await textOf(page)).toBe(edited);

  await press(page, "Print & export");
  await page.getByLabel("Seed").fill("7");
  await page.getByLabel("Versions", { exact: true }).fill("30");
  const printout = await printed(page, "Print the test");

  const sheet = await textOf(page);
  const options = { variants: 30, pictures: () => PICTURE };
  expect((await saved(page, "Save the answer key")).text).toBe(renderKey(sheet, options));
  const canvas = await saved(page, "Export: Canvas");
  expect(canvas.name).toBe("gas-laws-canvas.zip");
  expect(unzipSync(canvas.bytes)).toEqual(unzipSync(exportQuiz(sheet, { to: "canvas", ...options })));
  expect(await noticeOf(page)).toMatch(/^(?![^]*--marking)[^]*Canvas does not mark units/);

  await drop(page, { "period 3.csv": readFileSync("examples/gas-laws-answers.csv") });
  expect(await page.getByLabel("Column for 3a").locator(":checked").textContent()).toBe("F: 3a");
  await press(page, "Grade the class");
  await press(page, "Student 3, 1a: 0.8 wrong");
  expect(await page.locator("dialog").textContent()).toContain("a temperature stayed in °C");
  await page.frameLocator("dialog iframe").getByText("variant 3").waitFor();
  await page.keyboard.type("1.5");
  await page.getByLabel("Comment for the student").fill("Good method.");
  await press(page, "Set the score");
  await button(page, "Student 3, 1a: 1.5 marked by you").waitFor();

  await page.reload();
  await page.getByText("6.9 / 11").waitFor();
  const { students } = gradeClass(sheet, await readWorkbook((await saved(page, "Save")).bytes));
  expect(students.map(({ score }) => score)).toEqual([11, 9.6, 6.9, 9.6]);
  expect(students[2].marks[0].feedback).toBe("Good method.");

  const paper = await contentsOf(printout);
  expect(paper.text.match(/Variant \d+, seed 7/g)).toEqual(
    Array.from({ length: 30 }, (_, i) => `Variant ${i + 1}, seed 7`),
  );
  expect([paper.pictures, paper.text.includes("limited by")]).toEqual([30, false]);
});

test("the file is under 3 MB, and the site has the same", () => {
  expect(statSync("dist/app.html").size).toBeLessThan(3_000_000);
  expect(readFileSync("build/site/app.html").equals(readFileSync("dist/app.html"))).toBe(true);
});

test("a copy that the app saves of itself works, and holds nothing of the teacher's", async () => {
  const page = await openApp();
  await drop(page, { "mine.md": "## A private title\n```calc\n2.0 m\n```" });
  await previewOf(page).getByText("A private title").waitFor();
  await press(page, "Help");
  const { text } = await saved(page, "Save a copy of this app, to use offline");
  expect(text).not.toContain("A private title");
  const copy = await openHtml(text, { hash: "#calculation=2.0+m*3" });
  await eventually(() => copy.locator(".answer").textContent()).toBe("6.0 m");
});
