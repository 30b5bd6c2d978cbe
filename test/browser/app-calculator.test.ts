// The old address needs the site, which `npm run docs` builds.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually, noticeOf, openApp, press, previewOf, textOf } from "../helpers/app.js";
import { anotherTab, openFiles } from "../helpers/browser.js";

const SITE = Object.fromEntries(
  ["playground/index.html", "app.html"].map((path) => [path, readFileSync(`build/site/${path}`, "utf8")]),
);
const answerOf = (page) => eventually(() => page.locator(".answer").textContent());

async function calculating(text) {
  const page = await openApp();
  await press(page, "Calculator");
  await page.getByLabel("Calculation").fill(text);
  return page;
}

async function openPlayground(hash) {
  const page = await openFiles(SITE, `playground/index.html${hash}`);
  await page.getByRole("navigation", { name: "Screens" }).waitFor();
  return page;
}

/** Pastes what the button copies into a field of the test's own. */
async function copied(page, name) {
  await press(page, name);
  await eventually(() => noticeOf(page)).toContain("Copied");
  await press(page, "Dismiss");
  await page.evaluate(() => document.querySelector("main").prepend(document.createElement("textarea")));
  const field = page.locator("main > textarea");
  await field.press("Control+v");
  await eventually(field.inputValue).not.toBe("");
  return field.evaluate((field) => (field.remove(), field.value));
}

test.each([
  ["250 mL * 1.26 g/mL", "320 g", "info", "250 mL"],
  ["m = 2.0 kg; 250. m * 2", "500. m", "warning", "m"],
  ["x = 2.0 m # <b>bold</b>\ny = x * 3.0 mool", "", "error", "mool"],
])("%j is %j, with a mark of level %s on %j", async (text, answer, level, marked) => {
  const page = await calculating(text);
  await eventually(async () => (await page.locator(`.cm-lintRange-${level}`).allTextContents()).join("")).toBe(marked);
  await answerOf(page).toBe(answer);
  expect(await page.locator(`.messages .${level}`).count()).toBe(1);
});

test("the settings reach the steps, the LaTeX and the link", async () => {
  const page = await calculating("13.0 m/s - 4.90 m/s");
  await page.getByLabel("Units").selectOption("fraction");
  await page.getByLabel("Figures").selectOption("fewest");
  await answerOf(page).toBe("8.10 m/s");
  await page.frameLocator(".calculator iframe").getByText("3 significant figures").waitFor();
  expect(await copied(page, "Copy LaTeX")).toBe("8.10 \\; \\mathrm{\\frac{m}{s}}");
  const [file, hash] = (await copied(page, "Copy a link")).split(/(?=#)/);
  expect(file).toBe(page.file);
  await answerOf(await openApp({ hash })).toBe("8.10 m/s");
});

test.each([
  ["", "0.0823 mol"],
  ["#tab=calculation&units=slash", "0.0823 mol"],
  ["#tab=calculation&calculation=13.0+m+-+4.90+m&rule=fewest", "8.10 m"],
  ["#tab=calculation&calculation=a+%3D+2.0+m%0Aa+*+3&rule=unknown", "6.0 m"],
])("the playground's link %j still gives %s", async (hash, answer) =>
  answerOf(await openPlayground(hash)).toBe(answer),
);

test("the playground's link to a worksheet opens it once, with its seed and its copy", async () => {
  const worksheet = "## A\n{{x}}, twice?\n```calc\nx = random(1.0 m, 9.0 m); 2 * x\n```";
  const page = await openPlayground(`#${new URLSearchParams({ tab: "worksheet", worksheet, "copy-for": "students" })}`);
  await previewOf(page).getByText("Variant 1, seed 1", { exact: true }).waitFor();
  expect([await textOf(page), await page.url()]).toEqual([
    expect.stringContaining(worksheet),
    expect.stringMatching(/app\.html$/),
  ]);
});

test("a link leaves the teacher's own calculation as it was", async () => {
  const own = await calculating("2.0 m * 3");
  await answerOf(own).toBe("6.0 m");
  const page = await anotherTab(own, "#calculation=1.0+s");
  await page.getByLabel("Calculation").fill("2.0 s");
  await answerOf(page).toBe("2.0 s");
  await page.reload();
  await answerOf(page).toBe("2.0 s");
  await press(page, "Back to your own calculation");
  await answerOf(page).toBe("6.0 m");
});
