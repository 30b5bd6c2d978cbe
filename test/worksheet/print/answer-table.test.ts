import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { FORMATS, answersOf, block, calcBlock, readable } from "../../helpers/sheets.js";

const SHEET = `## A\nSecret words${calcBlock("2 * random(1.0 m, 4.0 m)")}${block("written", "So.")}${block("answer", "a|b")}${block("choices", "- [x] p\n- [ ] q", "shuffle=true")}`;
const tableOf = (sheet, variants, format = "md") => renderKey(sheet, { format, answers: true, seed: 1, variants });
const rowsOf = (markdown) =>
  markdown
    .split("\n")
    .filter((line) => /^\| [^:]/.test(line))
    .map((line) => readable(line).replaceAll("*", ""));

test("each variant is a row with the key's answers, and a written part has no column", () => {
  const rows = answersOf(SHEET, { variants: 3 }).map(
    ([value, , , letter], i) => `| ${i + 1} | ${value} | a\\|b | ${letter} |`,
  );
  expect(rowsOf(tableOf(SHEET, 3))).toEqual(["| Variant | 1a | 1c | 1d |", ...rows]);
});

test.each(FORMATS)("as %s it has no question", (format) =>
  expect(tableOf(SHEET, 2, format)).not.toContain("Secret words"),
);

test("JSON lists the ids and the answers", () => {
  const { kind, variants } = JSON.parse(tableOf(SHEET, 2, "json"));
  const [value, , text, letter] = answersOf(SHEET, { variants: 2 })[1];
  expect([kind, variants[1]]).toEqual([
    "answers",
    {
      variant: 2,
      answers: [
        ["1a", value],
        ["1c", text],
        ["1d", letter],
      ].map(([id, answer]) => ({ id, answer })),
    },
  ]);
});

test("a wide table gives what never changes once, and loses no column", () => {
  const sheet = `## A${block("drill", "1.2345 kg * 2.0000\nrandom(1.0000 kg, 4.0000 kg) * 2.0000\n".repeat(12))}`;
  const rows = rowsOf(tableOf(sheet, 2));
  const ids = rows.filter((row) => row.includes("Variant")).flatMap((row) => row.match(/1[a-z]/g));
  expect([new Set(ids).size, ids.length, rows.map((row) => row.split(" ")[1]).join(" ")]).toEqual([
    24,
    24,
    "Variant All Variant All Variant 1 2 Variant 1 2",
  ]);
});

test("the questions and the answers cannot be asked for at once", () => {
  expect(errorOf(() => renderKey(SHEET, { questions: true, answers: true })).message).toContain("not both");
});
