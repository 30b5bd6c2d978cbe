// An offline Chromium. A test fails if its page throws, or asks for anything over the network.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, expect } from "vitest";

export const SHOTS = "build/screenshots";
mkdirSync(SHOTS, { recursive: true });

const browser = await chromium.launch({
  executablePath: execFileSync("which", [process.env.CHROMIUM ?? "chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-first-run"],
});
afterAll(() => browser.close());

const faults = [];
afterEach(async () => {
  await Promise.all(browser.contexts().map((context) => context.close()));
  expect(faults.splice(0)).toEqual([]);
});

/** `before` runs in each page before its own script. */
export async function open(url, { before, ...options } = {}) {
  const context = await browser.newContext({
    offline: true,
    viewport: { width: 1000, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
    ...options,
  });
  if (before) await context.addInitScript(before);
  return openIn(context, url);
}

/** Another tab of the same browser, with the same storage. */
export async function openIn(context, url) {
  const page = await context.newPage();
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => /^(?:file|data|blob|about):/.test(request.url()) || faults.push(request.url()));
  await page.goto(url);
  return page;
}

export function openHtml(name, html) {
  writeFileSync(`${SHOTS}/${name}.html`, html);
  return open(pathToFileURL(`${SHOTS}/${name}.html`).href);
}

export const shoot = (page, name) => page.screenshot({ path: `${SHOTS}/${name}.png`, fullPage: true });
