// Times the app in Chromium, from a keystroke until the preview shows it, with a test of twenty problems.
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const EXAMPLES = ["gas-laws", "unit-test", "stoichiometry", "ph", "equilibrium"];
const KEYSTROKES = 40;

const problems = EXAMPLES.flatMap((name) =>
  readFileSync(`examples/${name}.md`, "utf8")
    .split(/^(?=## )/m)
    .slice(1),
);
const SHEET = `---\nseed: 1\n---\n${problems.slice(0, 20).join("\n")}`;

/** Runs in the page. It ends once the frame after the change has been painted. */
function timeOfNextKey() {
  const { addEventListener, MutationObserver, requestAnimationFrame, setTimeout } = globalThis;
  globalThis.timed = new Promise((resolve) => {
    const onKey = ({ timeStamp }) => {
      const observer = new MutationObserver(() => {
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
      });
      observer.observe(document.querySelector(".preview-pane iframe").contentDocument.body, {
        childList: true,
        subtree: true,
      });
    };
    addEventListener("keydown", onKey, { once: true, capture: true });
  });
}

export async function appFigures() {
  const browser = await chromium.launch({
    executablePath: execFileSync("which", [process.env.CHROMIUM ?? "chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"],
  });
  const page = await browser.newPage({ offline: true, viewport: { width: 1366, height: 768 } });
  await page.goto(pathToFileURL("dist/app.html").href);
  await page.setInputFiles("input[type=file]", [
    { name: "test.md", mimeType: "text/plain", buffer: Buffer.from(SHEET) },
    { name: "syringe.png", mimeType: "image/png", buffer: readFileSync("examples/syringe.png") },
  ]);
  await page.frameLocator(".preview-pane iframe").getByText("Constants used").waitFor();
  await page.locator(".cm-line", { hasText: "How many moles" }).first().click();
  await page.keyboard.press("End");
  const times = [];
  while (times.length < KEYSTROKES) {
    await page.evaluate(timeOfNextKey);
    await page.keyboard.press("a");
    times.push(await page.evaluate(() => globalThis.timed));
  }
  await browser.close();
  const sorted = times.toSorted((a, b) => a - b);
  return {
    first: times[0],
    median: sorted[KEYSTROKES / 2],
    slowest: sorted.at(-1),
    bytes: statSync("dist/app.html").size,
  };
}
