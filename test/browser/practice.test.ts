import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { exportQuiz } from "../../src/worksheet/index.js";
import { PHONE, openHtml, shoot, watched } from "../helpers/browser.js";
import { answersOf, block, calcBlock } from "../helpers/sheets.js";

const SHEET = `---\ntitle: Gases\n---
## A flask
Find the pressure of {{n}} in 2.00 L at 25.0 °C.${calcBlock("n = random(0.100 mol, 0.900 mol); P = n * R * 25.0 °C / 2.00 L to kPa", "points=2")}
## Words </script><img src=x onerror=document.title=1>
Which are gases?${block("choices", "- [x] neon\n- [ ] iron\n- [x] argon")}
Whose law is it?${block("answer", "Boyle")}
Explain.${block("written", "They collide.")}`;
const OPTIONS = { seed: 7, variants: 20 };
const KEYS = answersOf(SHEET, OPTIONS).map(([pressure]) => pressure);

/** The page starts at a random variant, which is fixed here. */
function practise(sheet = SHEET, options = {}) {
  const page = strFromU8(exportQuiz(sheet, { to: "practice", ...OPTIONS, ...options }));
  return openHtml(page, { before: () => (Math.random = () => 0.99) });
}

const variantOn = async (page) => Number(await page.locator("section").first().getAttribute("data-variant"));
const keyOn = async (page) => KEYS[(await variantOn(page)) - 1];
const scoreOn = (page) => page.locator(".score").textContent();

async function answer(page, id, text) {
  await page.getByLabel(`Answer ${id}`).fill(text);
  await page.getByLabel(`Answer ${id}`).press("Enter");
  return page.locator(`#part-${id} .verdict`).textContent();
}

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

const SCORM_PAGE = strFromU8(unzipSync(exportQuiz(SHEET, { to: "scorm", ...OPTIONS }))["index.html"]);

const RUNTIME = readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8");

/** A course whose runtime is scorm-again, with the page in a frame. */
async function inCourse(cmi) {
  const course = await openHtml(
    `<!doctype html><meta charset="utf-8"><script>${RUNTIME}</script><iframe width=900 height=700></iframe>`,
  );
  const launch = (frame, [cmi, html]) => {
    const api = (window.API = new window.Scorm12API({ logLevel: 5 }));
    api.loadFromJSON({ cmi });
    window.refused = [];
    for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
      const call = api[name].bind(api);
      api[name] = (...args) => {
        const result = call(...args);
        if (result !== "true") window.refused.push([name, ...args]);
        return result;
      };
    }
    frame.srcdoc = html;
  };
  await course.locator("iframe").evaluate(launch, [cmi, watched(SCORM_PAGE)]);
  const page = course.frameLocator("iframe");
  await page.locator(".score").waitFor();
  return { course, page };
}

const reportedBy = (course) =>
  course.evaluate(() => [window.API.cmi.core.score.raw, window.API.cmi.core.lesson_status, ...window.refused]);

test("the SCORM package reports its score, and goes on where the student left off", async () => {
  const first = await inCourse({ core: { student_id: "s41" } });
  const variant = await variantOn(first.page);
  await answer(first.page, "1", KEYS[variant - 1]);
  await answer(first.page, "2b", "Charles");
  expect(await reportedBy(first.course)).toEqual(["50", "incomplete"]);
  await first.course.locator("iframe").evaluate((frame) => frame.remove());
  const [hasEnded, saved] = await first.course.evaluate(() => [window.API.isTerminated(), window.API.cmi.suspend_data]);
  expect(hasEnded).toBe(true);

  const { course, page } = await inCourse({ core: { student_id: "s41" }, suspend_data: saved });
  expect([await variantOn(page), await scoreOn(page)]).toEqual([variant, "Score: 2 of 4 points"]);
  expect(await page.locator("#part-2b .verdict").textContent()).toContain("another will not count");
  expect(await answer(page, "2b", "Boyle")).toBe("Correct. Only the first try counts.");
  await page.getByLabel("neon").click();
  await page.getByLabel("argon").click();
  await page.getByLabel("argon").press("Enter");
  expect(await reportedBy(course)).toEqual(["75", "completed"]);
});

test("students get different numbers, and damaged progress starts afresh", async () => {
  const variants = new Set();
  for (const [id, saved] of ['[{"1":"x"},{}]', "[{},7", "null", '[{},{"1":7}]'].entries()) {
    const { page } = await inCourse({ core: { student_id: `s${id}` }, suspend_data: saved });
    expect(await scoreOn(page)).toBe("Score: 0 of 4 points");
    variants.add(await variantOn(page));
  }
  expect(variants.size).toBeGreaterThan(2);
});

test("outside a course, the package says that nothing is reported", async () => {
  expect(await (await openHtml(SCORM_PAGE)).locator("header").textContent()).toContain("your score is not reported");
});
