import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withSnippet } from "../../app/editor/insert.js";
import { linesOfSheet } from "../../app/editor/lines.js";
import { linkedPictures, withPicture } from "../../app/editor/pictures.js";
import { withSeed } from "../../app/editor/seed.js";
import { NEW_SHEET, SNIPPETS } from "../../app/editor/snippets.js";
import { describeSheet, renderKey } from "../../src/worksheet/index.js";
import { forAll } from "../helpers/properties.js";

const UNIT_TEST = readFileSync("examples/unit-test.md", "utf8");
const PICTURE = readFileSync("examples/syringe.png");

function tried(sheet, variants = 1) {
  const [remarks, asked] = [[], []];
  const pictures = (name) => (asked.push(name), PICTURE);
  const options = { format: "json", seed: 1, variants, pictures, onWarning: ({ text }) => remarks.push(text) };
  const { problems } = JSON.parse(renderKey(sheet, options)).variants[0];
  return { remarks, asked, answers: problems.flatMap(({ parts }) => parts.map(({ answer }) => answer)) };
}

test.each([
  ["---\na: 1\n---\n# T\n## A\nx", "edge0 setting0 edge0 heading0 problem1 prose1"],
  ["## A\n```calc\n## no\n```\n~~~choices\n```\n~~~", "problem1 opening1 code1 closing1 opening1 content1 closing1"],
  ["<!--\n## no\n-->\n##B\n`<!--`\n### C", "prose0 comment0 comment0 problem1 prose1 heading1"],
])("the lines of %j are %s", (sheet, kinds) =>
  expect(linesOfSheet(sheet).map(({ kind, problem }) => kind + problem).join(" ")).toBe(kinds),
); // prettier-ignore

test.each(SNIPPETS)("$label works in an empty sheet, and twice in a new one", (snippet) => {
  const added = (sheet) => withSnippet(sheet, Infinity, snippet).text;
  for (const sheet of [added(""), added(added(NEW_SHEET))]) expect(tried(sheet, 30).remarks).toEqual([]);
});

test("a question or a picture, added at any place, leaves the other answers as they were", () => {
  const before = tried(UNIT_TEST).answers;
  const keepsAll = (answers) => answers.reduce((found, answer) => found + Number(answer === before[found]), 0);
  forAll(
    fc.tuple(fc.nat(UNIT_TEST.length), fc.constantFrom(...SNIPPETS)),
    ([cursor, snippet]) => {
      const longer = tried(withSnippet(UNIT_TEST, cursor, snippet).text);
      expect([longer.remarks, keepsAll(longer.answers), longer.answers.length > before.length]).toEqual([
        [],
        before.length,
        true,
      ]);
      const pictured = tried(withPicture(UNIT_TEST, cursor, "new.png"));
      expect([pictured.remarks, pictured.answers, pictured.asked.includes("new.png")]).toEqual([[], before, true]);
    },
    40,
  );
});

test.each(["![a](a.png)", "![a [b]](<./x y/a.png>)", '![](x%20y\\a(1).png "Title"){width=2cm}', "![a](100%.png)"])(
  "the picture of %s has the name that the library asks for",
  (link) => expect(linkedPictures(link)).toEqual(tried(`## A\n${link}\n~~~calc\n2.0 m\n~~~`).asked),
);

test.each([
  ["", "7"],
  ["---\ntitle: T\n---\n", "007"],
  ["---\nSeed: 1 # old\ntitle: T\n---\n", "period 3: #2"],
  ["---\n---\n", 'a"$&'],
  ["\n---\ntitle: T\nseed:\n...\n", "null"],
])("after %j, the seed %j is the sheet's", (frontMatter, seed) => {
  const { seed: found, title } = describeSheet(withSeed(`${frontMatter}## A\n~~~calc\n2.0 m\n~~~`, seed));
  expect([found, title]).toEqual([seed, frontMatter.includes("title") ? "T" : ""]);
});

test("a seed goes into front matter that is not closed yet", () =>
  expect(withSeed("---\ntitle: T\n\n## A", "7")).toBe("---\ntitle: T\nseed: 7\n\n## A"));
