// Drives the built app as a teacher would.
import { readFileSync } from "node:fs";
import { openHtml } from "./browser.js";

export { eventually } from "./browser.js";

const APP = readFileSync("dist/app.html", "utf8");
/** For trying the other guards on their own. Only the first policy is the page's. */
export const APP_WITHOUT_POLICY = APP.replace("Content-Security-Policy", "No-Policy");

/** Takes the options of `openHtml`, and `html` for an altered copy of the app. */
export const openApp = ({ html = APP, ...options } = {}) =>
  openHtml(html, { viewport: { width: 1280, height: 720 }, ...options });
export const button = (page, name) => page.getByRole("button", { name, exact: true });
export const press = (page, name) => button(page, name).click();
export const previewOf = (page) => page.frameLocator(".preview-pane iframe");
export const noticeOf = (page) => page.locator("footer [role=status]").innerText();

/** A driver answers the browser's own question unseen, so this sends the event that leads to it. */
export const asksBeforeClosing = (page) =>
  page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));

/** The editor draws only the lines in view, so this reads its state. */
export const textOf = (page) =>
  page.locator(".write .cm-content").evaluate(({ cmTile }) => cmTile.view.state.doc.toString());

export async function typeAfter(page, line, text) {
  await page.locator(".cm-line", { hasText: line }).first().click();
  await page.keyboard.press("End");
  await page.keyboard.type(text);
}

/** `files` maps names to text or bytes. `how` is "drop", "paste", or "choose" for the first button that opens files. */
export async function drop(target, files, how = "drop") {
  const listed = Object.entries(files).map(([name, content]) => [name, Buffer.from(content).toString("base64")]);
  const hand = (body, [listed, how]) => {
    const data = new DataTransfer();
    for (const [name, base64] of listed) data.items.add(new File([Uint8Array.fromBase64(base64)], name));
    if (how === "choose") {
      const input = Object.assign(body.querySelector("input[type=file]"), { files: data.files });
      return void input.dispatchEvent(new Event("change", { bubbles: true }));
    }
    // Firefox's own ClipboardEvent takes no files from a script.
    const event = new Event(how, { bubbles: true, cancelable: true });
    body.dispatchEvent(Object.assign(event, { dataTransfer: data, clipboardData: data }));
  };
  await target.locator("body").evaluate(hand, [listed, how]);
}

export async function withSheet(text, options) {
  const page = await openApp(options);
  await drop(page, { "quiz.md": text });
  await page.locator(".write .cm-content").waitFor();
  return page;
}

export async function saved(page, name) {
  await press(page, name);
  return page.savedFile();
}
