// Each folder here holds what one release did. Never edit one: change the code, or add the case to corrections.tsv.
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import * as core from "../../src/index.js";
import * as worksheet from "../../src/worksheet/index.js";
import { answersOfSheet, resultOf, scoresOf, storedValueOf } from "./observe.js";

const HERE = "test/release";
const RELEASES = readdirSync(HERE).filter((name) => /^[\da-f]{7}$/.test(name));

function rowsOf(file) {
  const lines = readFileSync(`${HERE}/${file}`, "utf8").split("\n");
  return lines.filter((line) => line !== "" && !line.startsWith("#")).map((line) => line.split("\t"));
}

const corrections = rowsOf("corrections.tsv");
const corrected = new Map(corrections);

test("each correction changes a recorded result, and says why", () => {
  const recorded = RELEASES.map((release) => new Map(rowsOf(`${release}/calculations.tsv`)));
  const isSound = ([text, result, reason]) =>
    reason && recorded.some((results) => results.has(text) && results.get(text) !== result);
  expect(recorded.length).toBeGreaterThan(0);
  expect(corrections.filter((row) => !isSound(row))).toEqual([]);
});

describe.each(RELEASES)("release %s", (release) => {
  test("calculations give what they gave", () => {
    const changed = rowsOf(`${release}/calculations.tsv`)
      .map(([text, result]) => ({ text, was: corrected.get(text) ?? result, is: resultOf(core, text) }))
      .filter(({ was, is }) => was !== is);
    expect(changed).toEqual([]);
  });

  test("stored values open whole", () => {
    for (const [json, meaning] of rowsOf(`${release}/values.tsv`)) {
      expect(storedValueOf(core, json), json).toBe(meaning);
      expect(core.SigFloat.fromJSON(json).toJSON()).toEqual(JSON.parse(json));
    }
  });

  const answers = rowsOf(`${release}/answers.tsv`);
  test.each([...new Set(answers.map(([name]) => name))])("%s keeps its answers for each seed", (name) => {
    const sheet = readFileSync(`${HERE}/${release}/${name}`);
    for (const [, seed, variant, expected] of answers.filter(([sheetName]) => sheetName === name))
      expect(answersOfSheet(worksheet, sheet, seed, Number(variant)).at(-1), `${seed} ${variant}`).toBe(expected);
  });
});

describe.each(RELEASES.filter((release) => existsSync(`${HERE}/${release}/class.csv`)))("a class in %s", (release) => {
  test.each([
    ["class.csv", "class-scores.tsv"],
    ["results.csv", "results-scores.tsv"],
    ["results.xlsx", "results-scores.tsv"],
  ])("%s keeps its answers, its scores and the teacher's marks", async (name, scores) => {
    const [sheet, bytes] = ["every-block.md", name].map((file) => readFileSync(`${HERE}/${release}/${file}`));
    const answers = name.endsWith(".xlsx") ? await worksheet.readWorkbook(bytes) : bytes;
    expect(scoresOf(worksheet.gradeClass(sheet, answers))).toEqual(rowsOf(`${release}/${scores}`));
  });
});
