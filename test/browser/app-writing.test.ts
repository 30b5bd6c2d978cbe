import { readFileSync, readdirSync } from "node:fs";
import { expect, test } from "vitest";
import {
  APP_WITHOUT_POLICY,
  drop,
  eventually,
  openApp,
  press,
  previewOf,
  saved,
  textOf,
  typeAfter,
  withSheet,
} from "../helpers/app.js";
import { calcBlock } from "../helpers/sheets.js";

const PICTURE = readFileSync("examples/syringe.png");
const SPEED = `## Speed\nHow fast is {{distance}} in 2.0 s?${calcBlock("distance = random(10.0 m, 90.0 m)\ndistance / 2.0 s")}`;

test("each example opens with no mistake and no warning", async () => {
  const page = await openApp();
  const titles = await page.locator(".examples button").allTextContents();
  expect(titles).toHaveLength(readdirSync("examples").filter((file) => file.endsWith(".md")).length);
  for (const title of titles) {
    await page.locator(".examples").getByText(title, { exact: true }).click();
    await previewOf(page).getByRole("heading", { name: title, level: 1 }).waitFor();
    expect(await page.locator(".messages :is(.error, .warning)").allTextContents(), title).toEqual([]);
    await press(page, "Sheets");
  }
});

test("a button adds a question with its title selected, and Undo takes it back", async () => {
  const page = await withSheet(SPEED);
  await press(page, "Multiple choice");
  await page.keyboard.type("Energy");
  await previewOf(page).getByRole("heading", { name: "2. Energy" }).waitFor();
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  expect(await textOf(page)).toBe(SPEED);
});

test("the preview follows the cursor, and a press on it moves the cursor", async () => {
  const problems = Array.from({ length: 20 }, (_, i) => `## Title ${i + 1}${calcBlock(`${i + 1}.0 m * 2`)}`);
  const page = await withSheet(problems.join(""));
  const current = previewOf(page).locator(".current h2");
  await page.locator(".cm-content").click();
  await page.keyboard.press("Control+End");
  await eventually(() => current.allTextContents()).toEqual(["20. Title 20"]);
  expect(
    await current.evaluate((h2) => h2.getBoundingClientRect().bottom < h2.ownerDocument.defaultView.innerHeight),
  ).toBe(true);
  await previewOf(page).getByText("19. Title 19").click();
  await page.keyboard.type("!");
  await eventually(() => current.allTextContents()).toEqual(["19. Title 19!"]);
});

test("no script runs in the preview, even if markup got past the escaping and the page had no policy", async () => {
  const page = await withSheet(SPEED, { html: APP_WITHOUT_POLICY });
  await previewOf(page).getByText("How fast").waitFor();
  const scriptsThatRan = async (body) => {
    window.ran = [];
    const script = Object.assign(body.ownerDocument.createElement("script"), { text: "top.ran.push('script')" });
    const holder = body.ownerDocument.createElement("div");
    holder.innerHTML = `<img src="data:," onerror="top.ran.push('handler')">
      <iframe srcdoc="<script>top.ran.push('frame')</script>"></iframe>`;
    const [picture, frame] = holder.children;
    const ends = [[picture, "error"], [frame, "load"]].map(([at, type]) => new Promise((resolve) => at.addEventListener(type, resolve))); // prettier-ignore
    body.append(script, holder);
    await Promise.all(ends);
    return window.ran.sort();
  };
  expect(await previewOf(page).locator("body").evaluate(scriptsThatRan)).toEqual([]);
  expect(await page.locator("body").evaluate(scriptsThatRan)).toEqual(["frame", "handler", "script"]);
});

test("the preview shows either copy of any version, and stays while the text has a mistake", async () => {
  const page = await withSheet(`---\nseed: 7\n---\n${SPEED}`);
  await previewOf(page).getByText("Answer key, variant 1, seed 7").waitFor();
  await press(page, "Students' copy");
  await press(page, "Next version");
  await previewOf(page).getByText("Variant 2, seed 7", { exact: true }).waitFor();
  await typeAfter(page, "distance / 2.0 s", " + 1 kg");
  await page.getByText("The text has 1 mistake. This is how it last looked").waitFor();
  expect(await previewOf(page).locator("body").innerText()).toMatch(/^(?![^]*limited by)[^]*How fast/);
  await press(page, "Print & export");
  await page.getByText("The sheet has mistakes to mend first").waitFor();
});

test.each([
  ["How fast", " {{di", "Tab", "? {{distance}}"],
  ["distance / 2.0 s", " * molarM", "Tab", "* molarMass("],
  ["distance / 2.0 s", " to mol/secon", "Enter", "secon\n\n"],
  ["```calc", " tol", "Tab", " tolerance=\n"],
])("after %j, %j and %s give %j", async (line, typed, key, expected) => {
  const page = await withSheet(SPEED);
  await typeAfter(page, line, typed);
  await page.locator(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)").waitFor();
  // The list ignores keys for its first 75 ms.
  const ageOfList = ({ cmTile }) => Date.now() - cmTile.view.state.values.find((field) => field?.open)?.open.timestamp;
  await eventually(() => page.locator(".write .cm-content").evaluate(ageOfList)).toBeGreaterThan(75);
  await page.keyboard.press(key);
  expect(await textOf(page)).toContain(expected);
});

test("code has colours", async () => {
  const page = await withSheet(SPEED);
  const tokens = (kind) => page.locator(`.token-${kind}`).allTextContents();
  expect([await tokens("mention"), await tokens("function"), await tokens("number")]).toEqual([
    ["{{distance}}"],
    ["random"],
    ["10.0", "90.0", "2.0"],
  ]);
});

test("a picture that the text names takes its place, another gets a free name, and both are saved and opened", async () => {
  const page = await withSheet(`${SPEED}\n![A ramp](./figures/a%20ramp.png)\n`);
  await page.getByText("drop its file on this page").waitFor();
  await drop(previewOf(page), { "a ramp.png": PICTURE });
  await previewOf(page).getByAltText("A ramp").waitFor();
  await drop(page, { "image.png": PICTURE }, "paste");
  await previewOf(page).getByAltText("image").waitFor();
  await drop(page, { "image.png": PICTURE }, "paste");
  await previewOf(page).getByAltText("image 2").waitFor();

  const { name, bytes } = await saved(page, "Save to a file");
  const text = await textOf(page);
  const other = await openApp();
  await drop(other, { [name]: bytes }, "choose");
  await eventually(() => previewOf(other).locator("img").count()).toBe(3);
  expect([name, await textOf(other)]).toEqual(["quiz.zip", text]);

  await other.answerConfirms(true);
  await other.getByText("3 pictures").click();
  await press(other, "Remove image.png");
  await eventually(() => previewOf(other).locator("img").count()).toBe(2);
});

test("help opens at the screen's own section, and its links stay in the app", async () => {
  const page = await withSheet(SPEED);
  await press(page, "Help");
  const isAtTop = (name) =>
    page.locator(".help article").getByRole("heading", { name, exact: true }).evaluate((h) => Math.abs(h.getBoundingClientRect().top - h.parentElement.getBoundingClientRect().top) < 40); // prettier-ignore
  expect(await isAtTop("Write")).toBe(true);
  await page.getByRole("link", { name: "whole tests" }).click();
  expect(await isAtTop("Whole tests")).toBe(true);
  await page.keyboard.press("Escape");
  expect(await page.locator(".help").count()).toBe(0);
});
