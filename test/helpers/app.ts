// Drives the built app as a teacher would.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { open } from "./browser.js";

export const APP = pathToFileURL("dist/app.html").href;
export const PHONE = { viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true };

export const openApp = (options = {}) => open(APP, { viewport: { width: 1280, height: 720 }, ...options });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const previewOf = (page) => page.frameLocator(".preview-pane iframe");
export const eventually = (read) => expect.poll(read, { timeout: 30_000 });
export const noticeOf = (page) => page.locator("footer [role=status]").innerText();

/** The editor draws only the lines in view, so this reads its state. */
export const textOf = (page) => page.$eval(".write .cm-content", ({ cmTile }) => cmTile.view.state.doc.toString());

export async function typeAfter(page, line, text) {
  await page.locator(".cm-line", { hasText: line }).first().click();
  await page.keyboard.press("End");
  await page.keyboard.type(text);
}

/** `files` maps names to text or bytes. */
export async function drop(target, files, type = "drop") {
  const listed = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  await target.locator("body").evaluate((body, [listed, type]) => {
    const data = new DataTransfer();
    for (const [name, base64] of listed) data.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    const init = { dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true };
    body.dispatchEvent(type === "drop" ? new DragEvent(type, init) : new ClipboardEvent(type, init));
  }, [listed, type]); // prettier-ignore
}

export async function withSheet(text, options) {
  const page = await openApp(options);
  await drop(page, { "quiz.md": text });
  await page.locator(".write .cm-content").waitFor();
  return page;
}

export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}
