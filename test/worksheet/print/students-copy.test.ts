import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { variantOf } from "../../../src/worksheet/draw/variant.js";
import { editionOf } from "../../../src/worksheet/print/format.js";
import { paperOf } from "../../../src/worksheet/print/paper.js";
import { readSheet } from "../../../src/worksheet/read/read-sheet.js";
import { FORMATS, block, calcBlock } from "../../helpers/sheets.js";

const sheetWith = (tick) =>
  [
    `## A\n{{?y}} {{?hidden}}`,
    block("pick", "| hidden |\n| SECRET1 |"),
    calcBlock("x = 4321.3; y = 2 x # SECRET2"),
    block("answer", "SECRET3\nSECRET4"),
    block("written", "SECRET5"),
    block("drill", "1111.2 * 7.0000"),
    block("choices", tick ? "- [x] p\n- [ ] q" : "- [ ] p\n- [x] q"),
  ].join("");
const ANSWERS = /SECRET|8642|7778/;

/** Every text that can be reached from a value. */
function textsIn(value, seen = new Set()) {
  if (typeof value !== "object" || value === null) return [String(value)];
  if (seen.has(value)) return [];
  seen.add(value);
  return (value instanceof Map || value instanceof Set ? [...value] : Object.values(value)).flatMap((each) =>
    textsIn(each, seen),
  );
}

/** All that a format gets. */
function handed(text, copy) {
  const sheet = readSheet(text, {});
  return [editionOf(sheet, { copy }), paperOf(variantOf(sheet, "1", 1), { isKey: copy === "key" })];
}

const handedFor = (sheet, copy) => textsIn(handed(sheet, copy)).join("\n");

test("a format that writes the students' copy is handed no answer of any kind", () => {
  expect(handedFor(sheetWith(true), "key")).toMatch(ANSWERS);
  expect(handedFor(sheetWith(true), "questions")).not.toMatch(ANSWERS);
});

test("nor anything that tells which choice is ticked", () => {
  expect(handedFor(sheetWith(true), "questions")).toBe(handedFor(sheetWith(false), "questions"));
});

test("computed choices come with no more than their values", () => {
  const [, paper] = handed(`## A${calcBlock("2.0 m * 3.0", "choices=3")}`, "questions");
  const [{ key, prompt }] = paper.problems[0].groups[0].parts;
  expect([key, new Set(prompt.choices.map((choice) => JSON.stringify(choice).replace(/[\d.]+/g, "0"))).size]).toEqual([
    undefined,
    1,
  ]);
});

test.each(FORMATS)("as %s, the key has each answer and the students' copy none", (format) => {
  const key = renderKey(sheetWith(true), { format });
  for (const answer of ["SECRET1", "SECRET3", "SECRET4", "SECRET5", "8642.6", "7778.4"]) expect(key).toContain(answer);
  expect(renderKey(sheetWith(true), { format, questions: true }).replace(/<style>[^]*<\/style>/, "")).not.toMatch(
    ANSWERS,
  );
});
