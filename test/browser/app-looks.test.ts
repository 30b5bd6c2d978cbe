// Each screen, at two sizes and in two themes. The screenshots are for a person to look at.
import axe from "axe-core";
import { expect, test } from "vitest";
import { button, drop, openApp, press, previewOf, typeAfter } from "../helpers/app.js";
import { PHONE, shoot } from "../helpers/browser.js";

const CLASS = "name,version,1a,2b,3c\nS1,1,4,0.148 mol or so,They hit the wall more.\nS2,2,3,,\nS3,x,4,,";

const SCREENS = {
  start: () => {},
  write: async (page) => {
    await press(page, "Unit test: moles and gases");
    await typeAfter(page, "Show your working", " {{x}}");
    await page.locator(".cm-lintRange-error").waitFor();
  },
  preview: async (page, isPhone) => {
    for (let times = 0; times < 6; times++) await page.keyboard.press("Backspace");
    if (isPhone) await press(page, "Preview");
    await page.locator(".preview-pane:not(.stale)").waitFor();
    await previewOf(page).getByText("Total").waitFor();
  },
  help: (page) => press(page, "Help"),
  make: async (page) => {
    await press(page, "Close");
    await press(page, "Print & export");
    await press(page, "Export: Canvas");
    await page.getByText("Saved unit-test").waitFor();
  },
  "no-class": (page) => press(page, "Grade"),
  columns: (page) => drop(page, { "class.csv": CLASS }).then(() => button(page, "Grade the class").waitFor()),
  marks: (page) => press(page, "Grade the class").then(() => page.locator(".marks").waitFor()),
  mark: async (page) => {
    await page.getByRole("button", { name: "S1, 3c" }).click();
    await page.frameLocator("dialog iframe").getByText("less room").waitFor();
  },
  summary: async (page) => {
    await press(page, "Close");
    await press(page, "Summary");
    await page.frameLocator(".summary iframe").getByText("the mean is").waitFor();
  },
  calculator: (page) => press(page, "Calculator").then(() => page.getByText("0.0823 mol").waitFor()),
  sheets: (page) => press(page, "Sheets"),
};

/** No script can run in a frame, so this leaves out what the frames show. */
async function seriousFaults(page) {
  const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 150)}`));
}

test.each([
  ["desktop", "light"],
  ["phone", "light"],
  ["desktop", "dark"],
  ["phone", "dark"],
])("on a %s, in the %s theme, each screen fits and has no serious fault of access", async (size, colorScheme) => {
  const page = await openApp({ ...(size === "phone" && { viewport: PHONE }), colorScheme });
  await page.evaluate(`() => { ${axe.source} }`);
  for (const [name, reach] of Object.entries(SCREENS)) {
    await reach(page, size === "phone");
    await shoot(page, `app-${size}-${colorScheme}-${name}`);
    const tooWide = await page
      .locator("html, header, main, dialog")
      .evaluateAll((all) => all.filter((each) => each.scrollWidth > each.clientWidth).map(({ tagName }) => tagName));
    expect([await seriousFaults(page), tooWide], name).toEqual([[], []]);
  }
});

test("the dark mode follows the system, can be switched, and is remembered", async () => {
  const page = await openApp({ colorScheme: "dark" });
  await press(page, "New sheet");
  const isDark = (frame) =>
    frame
      .locator("body")
      .evaluate(
        (body) => parseInt(body.ownerDocument.defaultView.getComputedStyle(body).backgroundColor.slice(4)) < 128,
      );
  await previewOf(page).getByText("Total").waitFor();
  expect([await isDark(page), await isDark(previewOf(page))]).toEqual([true, true]);
  await press(page, "Light mode");
  await page.reload();
  await previewOf(page).getByText("Total").waitFor();
  expect([await isDark(page), await isDark(previewOf(page))]).toEqual([false, false]);
});
