// One small sheet, whole, in each format.
import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { withMathAsTex } from "../../helpers/html.js";
import { calcBlock, variantsOf } from "../../helpers/sheets.js";

const SHEET = `---
title: Light <1>
author: Physics_dept
---
# Unit 2
Show work.
## Speed of $x$
Take {{t}}.${calcBlock("t = random(2.0 s, 2.1 s); c * t", "points=2")}Twice?${calcBlock("2 * t")}Done.
## Count${calcBlock("3")}`;

const BODY_OF = {
  md: (text) => text,
  json: (text) => text.replace(/"solution":.*?(?=\},\{"id"|\}\],"closing")/g, '"solution":…'),
  tex: (text) => text.slice(text.indexOf("\\begin{document}")),
  html: (text) => withMathAsTex(text.replace(/<style>[^]*<\/style>/, "<style/>")),
};

test.each(Object.keys(BODY_OF))("the key and the students' copy as %s", async (format) => {
  const documents = [{}, { questions: true, variants: 2 }].map((options) =>
    renderKey(SHEET, { format, seed: 1, ...options }),
  );
  await expect(documents.map(BODY_OF[format]).join("\n=====\n")).toMatchFileSnapshot(`expected/${format}.txt`);
});

test.each([
  ["## A", "Worksheet", []],
  ["# *Heat*\n## A", "*Heat*", []],
  ["---\ntitle: Heat\n---\n# Heat\n## A", "Heat", []],
  ["---\ntitle: Heat\ndate: May\n---\n# Quiz\n## A", "Heat", ["Quiz", "May"]],
])("%j is headed %s", (sheet, title, below) => {
  expect(renderKey(sheet, { format: "md" })).toBe(
    `${[`# ${title}`, ...below, "Answer key", "## 1. A"].join("\n\n")}\n`,
  );
  expect(renderKey(sheet)).toContain(`<title>${title}: answer key</title>`);
});

test("one point is no plural", () => {
  expect(renderKey(`## A${calcBlock("1", "points=1")}`, { format: "md" })).toContain("## 1. A (1 point)\n");
});

test("an HTML page says its language", () =>
  expect(renderKey("---\nlocale: de\n---\n## A")).toContain('<html lang="de">'));

test.each([
  ["<b> </b> <!x <?x", "\\<b> \\</b> \\<!x \\<?x"],
  ["a < b <https://x.org> \\<b> `<b>`", "a < b <https://x.org> \\<b> `<b>`"],
  ["~~~\n<b>\n~~~\n<i>", "~~~\n<b>\n~~~\n\\<i>"],
])("Markdown keeps %j from being HTML", (typed, written) => {
  expect(renderKey(`## A\n${typed}`, { format: "md" })).toContain(`\n${written}\n`);
});

test("a key is on letter paper unless the sheet says otherwise", () =>
  expect(renderKey("## A", { format: "tex" })).toContain("[11pt,letterpaper]"));

test("the texts around shared blocks are paragraphs of the introduction", () => {
  expect(variantsOf(`One.${calcBlock("x = 1")}${calcBlock("y = 2")}Two.\n## A`)[0].introduction).toBe("One.\n\nTwo.");
});

test("each constant has a line of its own", () => {
  expect(renderKey(`## A${calcBlock("h * c")}`, { format: "md" })).toMatch(/## Constants used\n\n- .*\n- .*\n$/);
});
