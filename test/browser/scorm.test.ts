import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { exportQuiz } from "../../src/worksheet/index.js";
import { eventually, openHtml, watched } from "../helpers/browser.js";
import { OPTIONS, SHEET, allOn, answer, keyOn, scoreOn, variantOn } from "../helpers/browser/practice.js";
import { block } from "../helpers/sheets.js";

const packaged = (sheet = SHEET, options = OPTIONS) =>
  strFromU8(unzipSync(exportQuiz(sheet, { to: "scorm", ...options }))["index.html"]);

const RUNTIME = readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8");

/** A course whose runtime is scorm-again, with the page in a frame. */
async function inCourse(cmi, html = packaged()) {
  const course = await openHtml(
    `<!doctype html><meta charset="utf-8"><script>${RUNTIME}</script><iframe width=900 height=700></iframe>`,
  );
  const launch = (frame, [cmi, html]) => {
    const api = (window.API = new window.Scorm12API({ logLevel: 5 }));
    // The runtime takes only objects of the page, and in Firefox a driver makes them elsewhere.
    api.loadFromJSON(window.JSON.parse(JSON.stringify({ cmi })));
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
  await course.locator("iframe").evaluate(launch, [cmi, watched(html)]);
  const page = course.frameLocator("iframe");
  await page.locator(".score").waitFor();
  return { course, page };
}

const reportedBy = (course) =>
  course.evaluate(() => [window.API.cmi.core.score.raw, window.API.cmi.core.lesson_status, ...window.refused]);

/** Returns what the course keeps. */
async function leave(course) {
  await course.locator("iframe").evaluate((frame) => frame.remove());
  await eventually(() => course.evaluate(() => window.API.isTerminated())).toBe(true);
  return course.evaluate(() => window.API.cmi.suspend_data);
}

const STUDENT = { student_id: "s41" };

test("the package reports its score, and goes on where the student left off", async () => {
  const first = await inCourse({ core: STUDENT });
  await answer(first.page, "1", await keyOn(first.page));
  await answer(first.page, "2b", "Charles");
  await first.page.getByLabel("Answer 2c").fill("At 25 °C");
  expect(await reportedBy(first.course)).toEqual(["50", "incomplete"]);
  const shown = await allOn(first.page);
  const saved = await leave(first.course);
  // Students of a course may share a computer.
  expect([saved, await first.course.evaluate(() => localStorage.length)]).toEqual([
    expect.stringMatching(/^[ -~]+$/),
    0,
  ]);

  const { course, page } = await inCourse({ core: STUDENT, suspend_data: saved });
  expect(await allOn(page)).toEqual(shown);
  expect(await answer(page, "2b", "Boyle")).toBe("Correct. Only the first try counts.");
  await page.getByLabel("neon").click();
  await page.getByLabel("argon").click();
  await page.getByLabel("argon").press("Enter");
  expect(await reportedBy(course)).toEqual(["75", "completed"]);
});

test.each([
  ["not attempted", "incomplete", SHEET],
  ["completed", "completed", SHEET],
  ["not attempted", "completed", `## A${block("written", "There is nothing to score.")}`],
])(
  "a page that is only opened takes the status from %j to %j, and reports no score",
  async (status, expected, sheet) => {
    const { course } = await inCourse({ core: { ...STUDENT, lesson_status: status } }, packaged(sheet));
    expect(await reportedBy(course)).toEqual(["", expected]);
  },
);

test("progress that was stored in format 1 opens whole", async () => {
  const { sheet, options, student, saved, shown } = JSON.parse(
    readFileSync("test/fixtures/scorm-progress-1.json", "utf8"),
  );
  const { course, page } = await inCourse(
    { core: { student_id: student }, suspend_data: saved },
    packaged(sheet, options),
  );
  expect({
    variant: await variantOn(page),
    amount: /0\.\d+/.exec(await page.locator("section").first().textContent())[0],
    verdicts: await page.locator(".verdict").allTextContents(),
    score: await scoreOn(page),
  }).toEqual(shown);
  expect(await answer(page, "2b", "Boyle")).toBe("Correct. Only the first try counts.");
  expect(JSON.parse(await leave(course)).slice(0, 2)).toEqual(JSON.parse(saved));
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

test("outside a course, the package says that nothing is reported, and stores nothing", async () => {
  const page = await openHtml(packaged());
  await answer(page, "2b", "Boyle");
  expect(await page.locator("header").textContent()).toContain("your score is not reported");
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
