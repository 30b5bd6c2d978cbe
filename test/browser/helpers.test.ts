// The other tests rely on the helpers to notice a fault, and to start each page afresh.
import { expect, test } from "vitest";
import { ENGINE, anotherTab, eventually, openHtml } from "../helpers/browser.js";

const POLICY = `<meta http-equiv="Content-Security-Policy" content="img-src 'none'">`;

test.each([
  // WebKit hides the message of an error in a file.
  ["an error", "<script>throw new Error('broken')</script>", ENGINE === "webkit" ? "Script error." : "broken"],
  ["a rejected promise", "<script>Promise.reject(new Error('broken'))</script>", "broken"],
  ["a request that a policy stops", `${POLICY}<img src="http://pictures.invalid/a.png">`, "pictures.invalid"],
])("%s is a fault, even after a reload", async (_, html, words) => {
  const page = await openHtml(`<!doctype html>${html}`);
  await eventually(() => page.url().then(() => page.faults.join())).toContain(words);
  await page.goto("about:blank");
  expect(page.faults.splice(0).join()).toContain(words);
});

test("another tab shares the storage, and a page that is opened afresh has none", async () => {
  const stored = (page) => page.evaluate(async () => [localStorage.length, (await indexedDB.databases()).length]);
  const page = await openHtml("<!doctype html>");
  await page.evaluate(() => {
    localStorage.setItem("key", "value");
    return new Promise((resolve) => (indexedDB.open("files").onsuccess = () => resolve()));
  });
  const second = await anotherTab(page);
  await eventually(() => stored(second)).toEqual([1, 1]);
  expect(await stored(await openHtml("<!doctype html>"))).toEqual([0, 0]);
});
