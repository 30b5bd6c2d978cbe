import { readFileSync } from "node:fs";
import { afterEach, expect, test, vi } from "vitest";
import { Browser } from "../helpers/app-tabs.js";
import { calcBlock } from "../helpers/sheets.js";

const SHEET = `---\nseed: 7\n---\n# Title\n## Length\nYou have 40 minutes. Twice {{x}}?${calcBlock("x = random(10.0 m, 40.0 m); 2 * x")}`;
const [MINUTE, DAY] = [60_000, 86_400_000];

afterEach(() => vi.useRealTimers());

async function withSheet() {
  const browser = new Browser();
  const tab = browser.openTab();
  await tab.drop("quiz.md", SHEET);
  const id = tab.app.openId.value;
  const type = ({ app }, before, after) =>
    app.typeText(id, app.openSheet.value.text, app.openSheet.value.text.replace(before, after));
  return { browser, tab, app: tab.app, id, type };
}

function storedIn(format) {
  const { texts, files } = JSON.parse(readFileSync(`test/fixtures/app-storage-${format}.json`, "utf8"));
  return new Browser(
    Object.fromEntries(Object.entries(texts).map(([key, value]) => [key, JSON.stringify(value)])),
    new Map(Object.entries(files).map(([id, text]) => [id, new TextEncoder().encode(text).buffer])),
  );
}

const marksOf = ({ students }) =>
  students.map(({ student, variant, marks }) => [
    student,
    variant,
    ...marks.map(({ score, comment }) => [score, comment]),
  ]);

test.each([false, true])(
  "format 1 opens without a write, and stays whole once edited (full storage: %s)",
  async (isFull) => {
    const browser = storedIn(1);
    const tab = browser.openTab();
    const expected = [["S1", "1", [0.75, "Nearly."]]];
    expect([marksOf(await tab.results()), browser.writes]).toEqual([expected, []]);
    browser.isFull = isFull;
    const { id, text } = tab.app.openSheet.value;
    tab.app.typeText(id, text, text.replace("## Speed", "# Quiz\n## Speed"));
    tab.app.setColumns(tab.app.chosenColumns.value, false);
    await browser.settle();
    tab.reload();
    expect([marksOf(await tab.results()), tab.app.printings.value.map(tab.app.textOf)]).toEqual([expected, [text]]);
    expect(tab.app.openSheet.value.format).toBe(isFull ? 1 : 2);
  },
);

test("removing a class of format 1 leaves nothing of its students", async () => {
  const browser = storedIn(1);
  const { app } = browser.openTab();
  app.removeClass("1-2", app.openClass.value.id);
  await browser.settle();
  expect([JSON.stringify(browser.texts).includes("Nearly"), [...browser.files.keys()]]).toEqual([false, ["3-4"]]);
});

test("format 2 opens whole", async () => {
  const browser = storedIn(2);
  const tab = browser.openTab();
  const { app } = tab;
  expect(marksOf(await tab.results())).toEqual([
    ["S1", "1", [0.5, "Nearly."]],
    ["S2", "3", [1, undefined]],
  ]);
  expect([app.labelOf(app.openSheet.value), app.deletedSheets.value.length, browser.writes]).toEqual(["Title", 1, []]);
  expect(app.printings.value.map((each) => [each.printing.kind, app.textOf(each)])).toEqual([["paper", SHEET]]);
});

test("only the tab in which a title is typed stores it", async () => {
  const { browser, tab, type } = await withSheet();
  const idle = browser.openTab();
  type(tab, "# Title", "# Title A");
  tab.close();
  browser.writes = [];
  await browser.deliverEvents();
  expect([idle.app.goodPreview.value.description.title, browser.writes]).toEqual(["Title A", []]);
  tab.reload();
  await browser.settle();
  await browser.deliverEvents();
  expect(idle.app.labelOf(idle.app.openSheet.value)).toBe("Title A");
});

test("what a full storage refused is added to another tab's later change, and does not replace it", async () => {
  const { browser, tab, type } = await withSheet();
  const other = browser.openTab();
  browser.isFull = true;
  type(tab, "Title", "Title A");
  expect(tab.app.hasUnkeptWork.value).toBe(true);
  browser.isFull = false;
  type(other, "Twice", "B Twice");
  tab.app.chooseForCalculation({ rule: "fewest" });
  expect(tab.app.hasUnkeptWork.value).toBe(false);
  expect(browser.openTab().app.openSheet.value.text).toMatch(/Title A[^]*B Twice/);
});

test("each tab keeps its own screen through a reload, and asks once for storage that lasts", async () => {
  const { browser, tab, type } = await withSheet();
  const other = browser.openTab();
  other.app.go("calculate");
  type(tab, "Title", "Title A");
  tab.reload();
  expect([tab, other, browser.openTab()].map((each) => [each.app.screen.value, each.timesAskedToPersist])).toEqual([
    ["write", 1],
    ["calculate", 0],
    ["calculate", 0],
  ]);
});

test("the history has a text every five minutes, and thins to the newest, the printed and each day's longest", async () => {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(2026, 0, 5, 8) });
  const { browser, tab, app, id, type } = await withSheet();
  const typeFor = async (minutes, before, after) => {
    for (let minute = 0; minute < minutes; minute++) {
      type(tab, before, after);
      vi.advanceTimersByTime(MINUTE);
      await browser.settle();
    }
  };
  const added = () => app.revisions.fresh(id).map((each) => app.textOf(each).length - SHEET.length);
  app.notePrinting(id, SHEET, "paper", 1);
  await typeFor(16, "Twice", "Twice!");
  await typeFor(6, "!", "");
  expect(added()).toEqual([0, 5, 10, 15, 12]);
  vi.advanceTimersByTime(DAY);
  await typeFor(200, "Twice", "Twice!");
  expect(added()).toEqual([0, 15, ...Array.from({ length: 30 }, (_, i) => 60 + 5 * i)]);
  expect([browser.files.size, browser.texts[`sigfloat.history.${id}`].includes("Twice")]).toEqual([32, false]);
});

test("deleting for good leaves nothing, unless another tab has restored the sheet", async () => {
  const { browser, tab, app, id } = await withSheet();
  await tab.drop("a.csv", "name,version,1\nS1,1,2.0 m");
  const sheet = app.openSheet.value;
  app.deleteSheet(sheet);
  browser.openTab().app.restoreSheet(sheet);
  app.deleteForGood(id);
  expect([app.sheets.value.length, browser.files.size]).toEqual([1, 2]);
  app.deleteSheet(sheet);
  app.deleteForGood(id);
  await browser.settle();
  expect([Object.keys(browser.texts).filter((key) => key.includes(id)), browser.files.size]).toEqual([[], 0]);
});

test("each printing is compared in all its versions, until it is called a proof or the new text is accepted", async () => {
  const { browser, tab, app, id, type } = await withSheet();
  const drifts = async () => {
    await browser.settle();
    return app.drifts.value.map(({ printed, changed }) => [printed[0].printing.kind, changed[0].variants.length > 8]);
  };
  app.go("make");
  app.notePrinting(id, SHEET, "paper", 1);
  type(tab, "40 minutes", "45 minutes");
  expect(await drifts()).toEqual([]);
  app.notePrinting(id, app.openSheet.value.text, "moodle", 30);
  type(tab, "10.0 m, 40.0 m", "50.0 m, 90.0 m");
  expect(await drifts()).toEqual([["paper", false], ["moodle", true]]); // prettier-ignore
  const [proof, real] = app.printings.value;
  app.setProof(id, proof, true);
  expect(await drifts()).toEqual([["moodle", true]]);
  app.acceptText(id, real, app.openSheet.value.text);
  expect([await drifts(), app.printings.value.at(-1).printing]).toEqual([[], real.printing]);
  type(tab, "seed: 7", "seed: 8");
  expect(await drifts()).toEqual([["moodle", true]]);
});
