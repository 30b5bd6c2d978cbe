import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PHONE, anotherTab, eventually, openFiles, openHtml, shoot } from "../helpers/browser.js";
import {
  OPTIONS,
  SHEET,
  allOn,
  answer,
  keyOn,
  pageOf,
  practise,
  scoreOn,
  variantOn,
} from "../helpers/browser/practice.js";
import { answersOf, calcBlock } from "../helpers/sheets.js";

test("a right answer earns its points, and the page says what it is for", async () => {
  const page = await practise();
  expect(await answer(page, "1", await keyOn(page))).toBe("Correct. You get 2 of 2.");
  expect(await scoreOn(page)).toBe("Score: 2 of 4 points");
  expect(await page.locator("header").textContent()).toContain(
    "holds its own answers, so it is for practice and not for exams",
  );
  expect([await page.locator("img").count(), await page.evaluate(() => document.title)]).toEqual([
    0,
    "Gases: practice",
  ]);
});

test("a wrong answer leads to the solution, and new numbers to a new try", async () => {
  const page = await practise();
  const key = await keyOn(page);
  expect(await page.getByRole("button", { name: "Show solution" }).count()).toBe(0);
  expect(await answer(page, "1", "1.00 kPa")).toBe("Check your calculation. You get 0.8 of 2.");
  await page.getByRole("button", { name: "Show solution" }).click();
  expect(await page.locator("#part-1 .solution").textContent()).toContain(key.split(/[ e]/)[0]);
  expect(await answer(page, "1", key)).toBe("Correct. Only the first try counts.");
  await page.getByRole("button", { name: "New numbers" }).click();
  expect(await keyOn(page)).not.toBe(key);
  expect(await answer(page, "1", await keyOn(page))).toBe("Correct. You get 2 of 2.");
  expect(await scoreOn(page)).toBe("Score: 2 of 4 points");
});

test("a slip is named, and what cannot be read costs no try", async () => {
  const page = await practise();
  expect(await answer(page, "1", "no idea")).toContain("could not be read");
  const inCelsius = (Number.parseFloat(await keyOn(page)) * 25) / 298.15;
  expect(await answer(page, "1", `${inCelsius.toPrecision(3)} kPa`)).toMatch(/a temperature stayed in °C.* You get/);
});

test.each([
  ["true", "You get 1 of 1."],
  ["false", "You get 0.4 of 1."],
])("with followThrough %s, a part that follows from a wrong one ends in: %s", async (setting, ending) => {
  const page = await practise(`## A${calcBlock("x = 2 * 2.0 m")}And?${calcBlock("2 * x", `followThrough=${setting}`)}`);
  await answer(page, "1a", "3.0 m");
  expect(await answer(page, "1b", "6.0 m")).toContain(ending);
});

test("problems that share a random value get new numbers together", async () => {
  const sheet = `${calcBlock("d = random(2.00 g, 9.00 g)")}## A\nDouble {{d}}.${calcBlock("2 * d")}## B\nHalve it.${calcBlock("d / 2")}`;
  const page = await practise(sheet);
  await answer(page, "2", "100 g");
  await page.getByRole("button", { name: "New numbers" }).click();
  const [, half] = answersOf(sheet, OPTIONS)[0];
  expect([await variantOn(page), await answer(page, "2", half)]).toEqual([1, "Correct. You get 1 of 1."]);
});

test("every kind of part works by keyboard alone", async () => {
  const page = await practise();
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await press("Tab");
  await page.keyboard.type(`${await keyOn(page)}\n`);
  await press("Tab Tab Tab Tab Space Tab Tab Space Enter Tab Tab Tab");
  await page.keyboard.type("boyle\n");
  await press("Tab Tab Tab Tab Enter");
  expect([await scoreOn(page), await page.locator(":focus").textContent()]).toEqual([
    "Score: 4 of 4 points",
    expect.stringContaining("They collide."),
  ]);
});

test("a whole test fits a phone, with its picture and its solutions", async () => {
  const pictures = (name) => readFileSync(`examples/${name}`);
  const page = await practise(`${readFileSync("examples/unit-test.md")}\n$$${"a + ".repeat(40)}b$$`, { pictures });
  await page.setViewportSize(PHONE);
  const checks = page.getByRole("button", { name: "Check" });
  for (let place = 0; place < (await checks.count()); place++) await checks.nth(place).click();
  const show = page.getByRole("button", { name: "Show" });
  while ((await show.count()) > 0) await show.first().click();
  await shoot(page, "practice-phone");
  expect(await page.locator(".katex-error").count()).toBe(0);
  const fit = ({ scrollWidth, clientWidth }) => [
    innerWidth,
    scrollWidth - clientWidth,
    document.images[0].naturalWidth > 0,
  ];
  expect(await page.locator("html").evaluate(fit)).toEqual([360, 0, true]);
});

test("the settings of the front matter hold, though the page has none of its text", async () => {
  const front =
    "---\nseed: 483920\ntitle: Quiz #3: Sums\ndecimalMark: ','\ngrading: { points: 5, tolerance: 10% }\n---\n";
  const page = await practise(
    `${front}---\nA rule stands above, and one below.\n\n---\n## A${calcBlock("2 * 2,00 m")}`,
  );
  expect(await answer(page, "1", "4,30 m")).toContain("You get 5 of 5.");
  expect(await page.locator("main").innerText()).toMatch(/^Quiz #3: Sums[^]*A rule stands above/);
});

test("a reload keeps the numbers, each answer with its verdict and solution, and the score", async () => {
  const page = await openHtml(pageOf(SHEET, { variants: 1000 }));
  const untouched = await allOn(page);
  await page.reload();
  expect(await allOn(page)).toEqual(untouched);

  await answer(page, "1", "1.00 kPa");
  await page.getByRole("button", { name: "New numbers" }).click();
  await answer(page, "1", "2.00 kPa");
  await page.getByRole("button", { name: "Show solution" }).click();
  await page.getByLabel("neon").click();
  await page.getByLabel("argon").click();
  await answer(page, "2b", "Charles");
  await answer(page, "2b", "Boyle");
  await page.getByLabel("Answer 2c").fill("They <b>hit</b> the wall,\nat 5 µm/s");
  const worked = await allOn(page);
  expect(worked.answers).toEqual(["2.00 kPa", true, false, true, "Boyle", "They <b>hit</b> the wall,\nat 5 µm/s"]);
  await page.reload();
  expect(await allOn(page)).toEqual(worked);
  expect(await answer(page, "2b", "Boyle")).toBe("Correct. Only the first try counts.");
  expect(await scoreOn(page)).toBe("Score: 0.8 of 4 points");
});

test.each([
  [["1a", "1b"], "You get 1 of 1."],
  [["1b", "1a"], "You get 0.4 of 1."],
])("after a reload, parts that were answered in the order %j follow through as they did", async (order, ending) => {
  const page = await practise(
    `---\nfollowThrough: true\n---\n## A${calcBlock("x = 2 * 2.0 m")}And?${calcBlock("2 * x")}`,
  );
  for (const id of order) await answer(page, id, { "1a": "3.0 m", "1b": "6.0 m" }[id]);
  await answer(page, "1a", "4.0 m");
  await page.reload();
  expect(await page.locator("#part-1b .verdict").textContent()).toContain(ending);
});

test("two tabs show the same work, and neither gives a second first try", async () => {
  const first = await practise();
  const second = await anotherTab(first);
  await answer(first, "2b", "Charles");
  await first.getByRole("button", { name: "New numbers" }).click();
  await eventually(() => variantOn(second)).toBe(1);
  expect(await answer(second, "2b", "Boyle")).toBe("Correct. Only the first try counts.");
  await answer(second, "1", await keyOn(second));
  const shown = await allOn(second);
  await eventually(() => allOn(first)).toEqual(shown);
});

test("a tab that heard nothing of the other writes over none of its work, and marks no answer to old numbers", async () => {
  const deaf = () => {
    Math.random = () => 0.99;
    for (const type of ["storage", "focus", "visibilitychange"])
      addEventListener(type, (event) => event.stopImmediatePropagation(), { capture: true });
  };
  const first = await openHtml(pageOf(), { before: deaf });
  const second = await anotherTab(first);
  const storedIn = (page) => page.evaluate(() => Object.values(localStorage));
  const inFirst = async (act) => {
    await act();
    const stored = await storedIn(first);
    await eventually(() => storedIn(second)).toEqual(stored);
  };
  await second.getByLabel("Answer 1").fill(await keyOn(second));
  const typed = await storedIn(second);
  await eventually(() => storedIn(first)).toEqual(typed);
  await inFirst(() => first.getByRole("button", { name: "New numbers" }).click());
  await second.getByLabel("Answer 1").press("Enter");
  expect([await variantOn(second), await scoreOn(second)]).toEqual([1, "Score: 0 of 4 points"]);

  await inFirst(() => answer(first, "2b", "Boyle"));
  expect(await answer(second, "1", await keyOn(second))).toBe("Correct. You get 2 of 2.");
  await second.reload();
  expect(await scoreOn(second)).toBe("Score: 3 of 4 points");
});

test("each page has its own progress, even under the same name, and Start again erases it after a yes", async () => {
  const page = await openFiles({ "a/page.html": pageOf(), "b/page.html": pageOf(SHEET, { seed: 8 }) }, "a/page.html");
  await answer(page, "2b", "Boyle");
  await page.goto(page.file.replace("/a/page", "/b/page"));
  expect(await scoreOn(page)).toBe("Score: 0 of 4 points");
  await page.goto(page.file);
  await page.getByRole("button", { name: "Start again" }).click();
  expect(await scoreOn(page)).toBe("Score: 1 of 4 points");
  await page.answerConfirms(true);
  await page.getByRole("button", { name: "Start again" }).click();
  await page.reload();
  expect([await scoreOn(page), await page.getByLabel("Answer 2b").inputValue()]).toEqual(["Score: 0 of 4 points", ""]);
});

test.each([
  ["forbidden", () => Object.defineProperty(window, "localStorage", { get: () => { throw new Error("forbidden"); } })],
  ["full", () => (Storage.prototype.setItem = () => { throw new Error("full"); })],
])("with storage %s, the page works and says that it keeps nothing", async (_, before) => {
  const page = await openHtml(pageOf(), { before });
  await page.getByText("This browser does not keep your work").waitFor();
  await answer(page, "2b", "Boyle");
  await answer(page, "1", await keyOn(page));
  expect(await scoreOn(page)).toBe("Score: 3 of 4 points");
}); // prettier-ignore
