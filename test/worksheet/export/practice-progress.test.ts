import { expect, test } from "vitest";
import { Progress } from "../../../src/worksheet/export/practice/browser/progress.js";

const IDS = ["1", "2", "3"];

function worked() {
  const progress = new Progress("", "page", 4);
  progress.take(["1", "typed", "2."]);
  progress.take(["1", "checked", "2.0 µm"], 1);
  progress.take(["1", "checked", "2.5 µm"], 2);
  progress.take(["1", "checked", "2.6 µm"], 0);
  progress.take(["2", "revealed", ""], 0);
  progress.take(["3", "typed", "An essay. ".repeat(500)]);
  return progress;
}

const stepsOf = (progress) => progress.stepsIn(IDS).map(([id, action, text]) => `${id} ${action} ${text.slice(0, 6)}`);
const SHORT_STEPS = ["1 counted 2.0 µm", "1 checked 2.6 µm", "2 revealed "];

test("the first try and the last answer of each part are kept, with the first variant", () => {
  const again = new Progress(worked().toText(), "page", 9);
  expect([stepsOf(again), again.firstVariant]).toEqual([[...SHORT_STEPS, "3 typed An ess"], 4]);
});

test("where room is short, the longest answers go first, and the scores stay", () => {
  expect(stepsOf(new Progress(worked().toText(4096), "page", 4))).toEqual(SHORT_STEPS);
  for (let room = 30; room < 200; room++) {
    const saved = worked().toText(room);
    expect([saved.length <= room, new Progress(saved, "page", 4).scoreOn(IDS)]).toEqual([true, 1]);
  }
});

test.each([
  ["are of another page", (saved) => saved.replace('"page":"page"', '"page":"replaced"')],
  ["have an unknown action", (saved) => saved.replace("counted", "guessed")],
  ["have a text that is none", (saved) => saved.replace('""', "7")],
  ["have no first variant", (saved) => saved.replace('"first":4', '"first":-1')],
])("answers that %s are left out, and the scores stay", (_, changed) => {
  const again = new Progress(changed(worked().toText()), "page", 9);
  expect([stepsOf(again), again.firstVariant, again.scoreOn(IDS)]).toEqual([[], 9, 1]);
});
