// Opens pages from file://, in the engine of the test's project. A test fails if its page throws, or asks for anything
// over the network.
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, afterEach, expect } from "vitest";
import { ENGINE, startBrowser } from "./browser/engines.js";
import { PATIENCE, Page } from "./browser/page.js";

export { ENGINE };
export const SHOTS = `build/screenshots/${ENGINE}`;
mkdirSync(SHOTS, { recursive: true });

/** WebKit's driver has no command to print. */
export const MAKES_PDF = ENGINE !== "webkit";
export const PHONE = { width: 360, height: 700 };

export const eventually = (read) => expect.poll(read, PATIENCE);

const IN_PAGE = buildSync({ entryPoints: ["test/helpers/browser/in-page.ts"], bundle: true, write: false }).outputFiles[0].text; // prettier-ignore

/** Firefox takes many seconds to start, so the tests of a file share one browser. */
let browser;
const pages = [];

async function closePages() {
  for (const page of pages) if (!page.isClosed) await page.close();
}

async function quit() {
  const { driver } = browser ?? {};
  browser = undefined;
  await driver?.quit();
}

async function saveScreenshot(name) {
  writeFileSync(`${SHOTS}/${name}.png`, await browser.driver.takeScreenshot(), "base64");
}

afterAll(quit);
afterEach(async ({ task }) => {
  if (task.result?.state === "fail") await saveScreenshot(`failed-${task.name.replace(/\W+/g, "-")}`).catch(() => {});
  // A browser that no longer answers must not fail the later tests too.
  await closePages().catch((error) => quit().then(() => pages[0].faults.push(error)));
  expect(pages.splice(0).flatMap(({ faults }) => faults)).toEqual([]);
});

/** The first tab stays empty and open, since closing the last one would end the browser. */
async function inFirstTab(use) {
  await browser.driver.switchTo().window((browser.front = browser.firstTab));
  return use(browser.driver);
}

/** Chromium and WebKit keep one storage for all files. Firefox keeps one for each file, so a new folder is enough. */
async function emptyStorage(driver) {
  await driver.executeScript(`localStorage.clear();
    return indexedDB.databases().then((all) => Promise.all(all.map(({ name }) =>
      new Promise((resolve) => (indexedDB.deleteDatabase(name).onsuccess = () => resolve())))));`);
}

async function startAfresh(isDark) {
  await closePages();
  if (browser?.isDark === isDark) return inFirstTab(emptyStorage);
  await quit();
  browser = await startBrowser({ isDark });
  browser.firstTab = await browser.driver.getWindowHandle();
  writeFileSync(`${browser.home}/empty.html`, "<!doctype html>");
  await browser.driver.get(pathToFileURL(`${browser.home}/empty.html`).href);
}

async function openTab(url, viewport) {
  await inFirstTab((driver) => driver.switchTo().newWindow("window"));
  const page = new Page(browser, (browser.front = await browser.driver.getWindowHandle()));
  page.file = url.replace(/#.*/, "");
  pages.push(page);
  await page.setViewportSize(viewport);
  await page.goto(url);
  return page;
}

/** Adds the helpers' script to a page. It stands before the page's content security policy, which so does not stop it. */
export function watched(html, script = "in-page.js") {
  return html.replace(/^(?:<!doctype html>)?/i, (doctype) => `${doctype}<script src="${script}"></script>`);
}

/**
 * Opens `address` among `files`, which maps paths to HTML. Earlier tabs are closed, and the storage is empty.
 * `before` runs in each page before its own scripts.
 */
export async function openFiles(files, address, options = {}) {
  const { before = () => {}, colorScheme = "light", viewport = { width: 1000, height: 800 } } = options;
  await startAfresh(colorScheme === "dark");
  const folder = mkdtempSync(`${browser.home}/pages-`);
  writeFileSync(`${folder}/in-page.js`, `${IN_PAGE};(${before})();`);
  for (const [path, html] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, watched(html, relative(dirname(path), "in-page.js")));
  }
  return openTab(`${pathToFileURL(folder).href}/${address}`, viewport);
}

export const openHtml = (html, { hash = "", ...options } = {}) =>
  openFiles({ "page.html": html }, `page.html${hash}`, options);

/** The same file in another tab, with the same storage. The first tab may be closed by now. */
export const anotherTab = (page, hash = "") => openTab(page.file + hash, page.viewport);

/** The whole page, up to a height that every engine can draw. */
export async function shoot(page, name) {
  const { viewport } = page;
  const height = Math.min(await page.evaluate(() => document.documentElement.scrollHeight), 5000);
  await page.setViewportSize({ ...viewport, height });
  await saveScreenshot(name);
  await page.setViewportSize(viewport);
}
