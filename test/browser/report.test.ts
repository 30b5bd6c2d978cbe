import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { gradeClass, resultsHtml } from "../../src/worksheet/index.js";
import { MAKES_PDF, openHtml, shoot } from "../helpers/browser.js";

const sheet = readFileSync("examples/gas-laws.md");
const MARKUP = "<img src=x onerror=document.title=1>";
const answers = `${readFileSync("examples/gas-laws-answers.csv", "utf8")}${MARKUP},5,${MARKUP},,,,,\n`;
const report = resultsHtml(sheet, gradeClass(sheet, answers, { seed: 7 }));

test("a name leads to the student's page, and a student's markup stays text", async () => {
  const page = await openHtml(report);
  await shoot(page, "report");
  await page.getByRole("link", { name: "Student 3" }).click();
  expect(await page.locator(":target").textContent()).toContain("a temperature stayed in °C");
  expect(await page.locator("img, .katex-error").count()).toBe(0);
  expect(await page.locator("#student-5 q").textContent()).toBe(MARKUP);
});

test.runIf(MAKES_PDF)("in print, no sheet of paper holds two students, and a perfect one needs only one", async () => {
  const pdf = await (await openHtml(report)).pdf();
  const pages = execFileSync("pdftotext", ["-layout", "-", "-"], { input: pdf, encoding: "utf8" }).split("\f");
  const starts = [1, 2, 3, 4].map((student) =>
    pages.findIndex((text) => new RegExp(`^\\s*Student ${student} +[\\d.]+ of 11`).test(text)),
  );
  expect(starts).not.toContain(-1);
  expect(starts[1] - starts[0]).toBe(1);
});
