// Nothing is lost, nothing leaves, and nothing of anyone else's runs.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import {
  APP_WITHOUT_POLICY,
  asksBeforeClosing,
  drop,
  eventually,
  noticeOf,
  openApp,
  press,
  previewOf,
  saved,
  textOf,
  typeAfter,
  withSheet,
} from "../helpers/app.js";
import { ENGINE, anotherTab, shoot } from "../helpers/browser.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `## Speed\nHow fast?${calcBlock("9.0 m / 2.0 s")}`;

test("a tab that is closed at once keeps its last keystroke, even of a text with mistakes", async () => {
  const page = await withSheet(SHEET);
  await typeAfter(page, "How fast?", " {{half");
  await page.close();
  expect(await textOf(await anotherTab(page))).toContain("How fast? {{half\n");
});

test("a tab that was left open takes over what is typed in another", async () => {
  const first = await withSheet(SHEET);
  const second = await anotherTab(first);
  await typeAfter(second, "How fast?", " Second.");
  await eventually(() => textOf(first)).toContain("Second.");
  await typeAfter(first, "How fast?", " First.");
  await eventually(() => textOf(second)).toContain("How fast? Second. First.");
});

test.each([
  ["essay.docx", "PK", "essay.docx is not a sheet"],
  ["binary.md", new Uint8Array(500).fill(1, 0, 3), "binary.md is not a text file"],
  ["broken.zip", "PK", "broken.zip is damaged"],
  ["long.md", "x".repeat(1_000_001), "longer than 1000000 characters"],
  ["large.png", new Uint8Array(10_000_001), "large.png is larger than 10 MB"],
])("%s is refused, and the text stays", async (name, content, message) => {
  const page = await withSheet(SHEET);
  await drop(page, { [name]: content });
  await eventually(() => noticeOf(page)).toContain(message);
  expect(await textOf(page)).toBe(SHEET);
});

test("an idle tab undoes no letter of a title, and no choice in the calculator", async () => {
  const idle = await withSheet(`# T\n${SHEET}`);
  const busy = await anotherTab(idle);
  await idle.evaluate(() => {
    const { prototype } = globalThis.Storage;
    const { setItem } = prototype;
    globalThis.written = [];
    prototype.setItem = function (key, value) {
      globalThis.written.push(key);
      setItem.call(this, key, value);
    };
  });
  await typeAfter(busy, "# T", "he");
  for (const word of [" unit", " test"]) await busy.keyboard.type(word);
  await press(busy, "Calculator");
  await busy.getByLabel("Figures").selectOption("fewest");
  await previewOf(idle).getByText("The unit test").waitFor();
  expect(await idle.evaluate(() => globalThis.written)).toEqual([]);
  await press(idle, "Calculator");
  await idle.getByLabel("Calculation", { exact: true }).fill("13.0 m - 4.90 m");
  await busy.reload();
  await eventually(() => busy.locator(".answer").textContent()).toBe("8.10 m");
  expect(await textOf(busy)).toBe(`# The unit test\n${SHEET}`);
});

test("a text that one letter has replaced comes back from the history after a reload", async () => {
  const page = await withSheet(SHEET);
  await typeAfter(page, "How fast?", " Say.");
  await page.keyboard.press("Control+a");
  await page.keyboard.type("x");
  await page.reload();
  expect(await textOf(page)).toBe("x");
  await press(page, "History");
  await eventually(() => page.getByLabel("The earlier text").inputValue()).toContain("How fast? Say.");
  await shoot(page, "app-history");
  await press(page, "Restore this text");
  await eventually(() => textOf(page)).toBe(SHEET.replace("fast?", "fast? Say."));
});

test("opening another sheet replaces none, and a deleted one can be restored until it is deleted for good", async () => {
  const page = await withSheet(SHEET);
  const listed = () => page.locator(".own-sheets b").allTextContents();
  await drop(page, { "other.md": "{{will not parse" });
  await eventually(() => textOf(page)).toBe("{{will not parse");
  await press(page, "Sheets");
  for (const name of ["Delete quiz", "Undo"]) await press(page, name);
  expect(await listed()).toEqual(["other", "quiz"]);
  for (const name of ["Delete quiz", "Delete other"]) await press(page, name);
  await page.reload();
  await page.getByText("2 deleted sheets").click();
  await shoot(page, "app-deleted");
  await press(page, "Delete for good: quiz");
  await page.answerConfirms(true);
  for (const name of ["Delete for good: other", "Restore quiz"]) await press(page, name);
  expect([await listed(), await page.locator(".deleted-sheets").count()]).toEqual([["quiz"], 0]);
});

test("a sheet that is saved with a mistake has its seed", async () => {
  const page = await withSheet(`## A\n{{x}} {{half${calcBlock("x = random(10.0 m, 40.0 m); 2 * x")}`);
  expect((await saved(page, "Save to a file")).text).toMatch(/^---\nseed: \d{6}\n---\n/);
});

test("only Safari's users are told of its seven days", async () => {
  const page = await openApp();
  expect((await page.locator("footer").innerText()).includes("seven days")).toBe(ENGINE === "webkit");
});

test("when the storage is full, the text stays, can be saved, and is kept again once there is room", async () => {
  const page = await withSheet(SHEET);
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; key++)
      try {
        localStorage.setItem(`filler ${key}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
  });
  await typeAfter(page, "How fast?", " There is no room for this sentence.");
  await page.getByRole("alert").getByText("storage is full").waitFor();
  expect((await saved(page, "Save to a file now")).text).toContain("no room for this sentence.");
  expect(await asksBeforeClosing(page)).toBe(true);
  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => key.startsWith("filler") && localStorage.removeItem(key)),
  );
  await typeAfter(page, "How fast?", "!");
  expect([await page.getByRole("alert").count(), await asksBeforeClosing(page)]).toEqual([0, false]);
  await page.reload();
  expect(await textOf(page)).toContain("this sentence.!");
});

test("with storage forbidden, the app works and says that it keeps nothing", async () => {
  const forbid = () => {
    for (const name of ["localStorage", "indexedDB"])
      Object.defineProperty(globalThis, name, { get: () => { throw new Error("forbidden"); } });
  }; // prettier-ignore
  const page = await openApp({ before: forbid });
  await press(page, "Unit test: moles and gases");
  await previewOf(page).locator("img").waitFor();
  expect(await page.locator("[role=alert]").textContent()).toContain("turned off");
});

test("a sheet that was stored in format 1 opens whole, and one of an unknown format is left alone", async () => {
  const { texts, files } = JSON.parse(readFileSync("test/fixtures/app-storage-1.json", "utf8"));
  const page = await openApp();
  await page.evaluate(
    async ([texts, files]) => {
      for (const [key, value] of Object.entries(texts)) localStorage.setItem(key, JSON.stringify(value));
      const opening = globalThis.indexedDB.open("sigfloat");
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("files");
        for (const [id, text] of Object.entries(files)) store.put(new TextEncoder().encode(text).buffer, id);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    [texts, files],
  );
  await page.reload();
  expect(await noticeOf(page)).toContain("cannot read 1 stored sheet");
  await page.getByText("0.75 / 1").waitFor();
  await press(page, "Write");
  await previewOf(page).getByAltText("A dot").waitFor();
  await press(page, "Calculator");
  await eventually(() => page.locator(".answer").textContent()).toBe("8.10 m");
  expect(await page.evaluate(() => localStorage.getItem("sigfloat.sheet.later"))).toContain('"format":99');
});

test("the policy stops the page and its workers from reaching a server, and stops any other script", async () => {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.setHeader("Content-Type", "text/html").end("<body></body>");
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => server.close());
  const address = `http://127.0.0.1:${server.address().port}`;
  const tryAll = async (address) => {
    const worker = new Worker(
      URL.createObjectURL(new Blob([`fetch("${address}/worker").catch(() => {}).then(() => postMessage(""))`])),
    );
    const picture = Object.assign(new Image(), { src: `${address}/picture` });
    document.body.append(Object.assign(document.createElement("script"), { textContent: "globalThis.ran = true" }));
    await Promise.allSettled([
      fetch(`${address}/page`),
      picture.decode(),
      new Promise((resolve) => (worker.onmessage = resolve)),
    ]);
    return globalThis.ran ?? false;
  };
  const page = await openApp();
  expect([await page.evaluate(tryAll, address), asked]).toEqual([false, []]);
  await page.goto(`${address}/unguarded`);
  // Any request fails a test, but here the requests are the point.
  page.faults = page.faults.filter((fault) => !fault.includes(address));
  expect([await page.evaluate(tryAll, address), asked]).toEqual([
    true,
    expect.arrayContaining(["/worker", "/picture", "/page"]),
  ]);
});

test("markup in someone else's sheet, picture or class stays text", async () => {
  const MARKUP = "<img src=x onerror=top.ran=1><script>top.ran=1</script>";
  const sheet = `---\ntitle: "${MARKUP}"\n---\n## ${MARKUP}\n${MARKUP} [a link](javascript:top.ran=1) [a page](https://example.org) ![a drawing](a.svg)${calcBlock("2.0 m")}`;
  const drawing =
    '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="top.ran=1"><script>top.ran=1</script></svg>';
  // Without the policy, so that the escaping and the frames are tried on their own.
  const page = await withSheet(sheet, { html: APP_WITHOUT_POLICY });
  await drop(page, { "a.svg": drawing });
  await previewOf(page).getByAltText("a drawing").waitFor();
  await previewOf(page).getByText("a page").click();
  await drop(page, { "a.csv": `name,1,<b>bold</b>\n${MARKUP},${MARKUP},x` });
  await press(page, "Grade the class");
  await page.locator(".mark").first().click();
  await page.frameLocator("dialog iframe").getByAltText("a drawing").waitFor();
  expect(await page.locator("dialog q").textContent()).toBe(MARKUP);
  const counts = [];
  for (const scope of [page, page.frameLocator("iframe")])
    counts.push(await scope.locator('img[src="x"], a[href], body div script').count());
  expect([await page.evaluate(() => globalThis.ran), Math.max(...counts)]).toEqual([undefined, 0]);
});

test("a picture that the storage refused is kept once a sheet is deleted for good", async () => {
  const page = await withSheet(SHEET);
  await drop(page, { "other.md": SHEET.replace("Speed", "Other") });
  await previewOf(page).getByText("Other").waitFor();
  await page.evaluate(() => {
    const { prototype } = globalThis.IDBObjectStore;
    const { put } = prototype;
    prototype.put = () => {
      prototype.put = put;
      throw new Error("full");
    };
  });
  await drop(page, { "dot.png": readFileSync("examples/syringe.png") });
  await page.getByRole("alert").waitFor();
  await press(page, "Sheets");
  await page.answerConfirms(true);
  await press(page, "Delete quiz");
  await page.getByText("1 deleted sheet").click();
  await press(page, "Delete for good: quiz");
  await page.getByRole("alert").waitForNone();
  await page.reload();
  await press(page, "Write");
  await previewOf(page).getByAltText("dot").waitFor();
});
