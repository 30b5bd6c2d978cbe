// Needs the site, which `npm run docs` builds.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { open, shoot } from "../helpers/browser.js";

const PLAYGROUND = pathToFileURL("build/site/playground/index.html").href;

const answerOf = (page) => page.textContent("#answer annotation").then((latex) => latex.replace("\\displaystyle ", ""));

test("it answers as one types, with steps and notes", async () => {
  const page = await open(PLAYGROUND);
  expect(await answerOf(page)).toBe("0.0823 \\; \\mathrm{mol}");
  await shoot(page, "calculation");
  await page.fill("#calculation", "");
  await page.keyboard.type("250 mL * 1.26 g/mL");
  expect(await answerOf(page)).toBe("320 \\; \\mathrm{g}");
  expect(await page.textContent("#steps")).toContain("limited by");
  expect([await page.textContent("mark.info"), await page.textContent("li.info")]).toEqual([
    "250 mL",
    expect.stringContaining("250. mL"),
  ]);
});

test("a warning looks different from a note", async () => {
  const page = await open(PLAYGROUND);
  await page.fill("#calculation", "m = 2.0 kg; 250 m * 2");
  const lookOf = (selector) =>
    page.$eval(selector, (item) => [item.textContent.split(":")[0], getComputedStyle(item).backgroundColor]);
  const [[warning, warningColour], [note, noteColour]] = [await lookOf("li.warning"), await lookOf("li.info")];
  expect([warning, note, warningColour === noteColour]).toEqual(["Warning", "Note", false]);
  expect([await page.textContent("mark.info"), await page.textContent("mark.warning")]).toEqual(["250 ", "m"]);
  await shoot(page, "warning");
});

test("an error is underlined in place, and text stays text", async () => {
  const page = await open(PLAYGROUND);
  await page.fill("#calculation", "x = 2.0 m # <b>bold</b>\ny = x * 3.0 mool");
  expect([
    await page.textContent("mark.error"),
    await page.textContent("#answer"),
    await page.locator("b").count(),
  ]).toEqual(["mool", "", 0]);
  await shoot(page, "error");
});

test("by keyboard: unit style, rule and copying; and the link restores them", async () => {
  const page = await open(PLAYGROUND);
  await page.fill("#calculation", "13.0 m/s - 4.90 m/s");
  for (const key of ["Tab", "ArrowDown", "Tab", "ArrowDown", "Tab", "Enter"]) await page.keyboard.press(key);
  await page.getByText("Copied").waitFor();
  const latex = "8.10 \\; \\mathrm{\\frac{m}{s}}";
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(latex);
  expect(await answerOf(await open(page.url()))).toBe(latex);
});

test("the second tab turns a worksheet into a key", async () => {
  const page = await open(PLAYGROUND);
  await page.focus("#calculation-tab");
  await page.keyboard.press("ArrowRight");
  await page.frameLocator("#key").getByText("limited by").waitFor();
  await shoot(page, "worksheet");
  await page.selectOption("#copy-for", "students");
  const [download] = await Promise.all([page.waitForEvent("download"), page.click("#save")]);
  expect(readFileSync(await download.path(), "utf8")).toMatch(/^(?![^]*boxed)[^]*A weather balloon/);
  await page.fill("#worksheet", "## A\n{{nothing}}");
  expect(await page.textContent("#worksheet-panel mark.error")).toBe("{{nothing}}");
});

test.each(["calculation", "worksheet"])("the %s tab fits a phone", async (tab) => {
  const page = await open(`${PLAYGROUND}#tab=${tab}`, {
    viewport: { width: 360, height: 740 },
    isMobile: true,
    hasTouch: true,
  });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await shoot(page, `phone-${tab}`);
});
