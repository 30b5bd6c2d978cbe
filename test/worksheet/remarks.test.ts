import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { calcBlock, withFront } from "../helpers/sheets.js";

const underlined = (sheet, { span }) => sheet.slice(span.start, span.end);

test.each([
  ["\n--- \npoints: 2\n## A", "syntax", "---"],
  ["## A\nx <!-- y", "syntax", "<!--"],
  ["## A\n```calc\n1", "syntax", "```calc"],
  ["## A\n```clac\n1\n```", "syntax", "```clac"],
  ["Just text", "syntax", ""],
  [withFront("title: Heat\npoints: many"), "domain", "points: many"],
  [withFront("pionts: 2"), "unknown-name", "pionts: 2"],
  [withFront("points: *p"), "syntax", "points: *p"],
  [withFront("- rule"), "syntax", "- rule\n"],
  [`## A${calcBlock("1", "{rule=fewest points=many}")}`, "domain", "points=many"],
  [`## A${calcBlock("1", "2.0")}`, "syntax", "2.0"],
  [`## A${calcBlock("# nothing")}`, "syntax", "calc"],
  [`## A${calcBlock("1").repeat(101)}`, "limit", "calc"],
  [`## 1. Find {{ y }}${calcBlock("1")}`, "unknown-name", "{{ y }}"],
  [`## A\n{{x}}${calcBlock("x = 1; x = 2")}`, "ambiguous", "{{x}}"],
  [`## A\nSo $a + {{x}}$${calcBlock("x = 1; x = 2")}`, "ambiguous", "{{x}}"],
  ["## A\nSo $a + \\foo b$", "syntax", "\\foo"],
  ["## A\nSome 水 here", "domain", "水"],
  ["## A\n{{2 x}}", "syntax", "{{2 x}}"],
  [`## A${calcBlock("x = 1; require x > 2; x")}`, "domain", "require x > 2"],
])("mistake %# has its code, and underlines its cause", (sheet, code, cause) => {
  const error = errorOf(() => renderKey(sheet, { format: "tex" }));
  expect([error.code, error.mistakes.map((mistake) => underlined(sheet, mistake))]).toEqual([code, [cause]]);
});

test.each([
  ["## A\n`code` ![a](b.png) c", "![a](b.png)"],
  ["## A\nSo $\\boxed{a \\\\ b}$", "\\\\"],
  ["## A\nAsk\n\n    ```calc\n    2.0", "    ```calc"],
])("the warning about %j underlines %j", (sheet, cause) => {
  const causes = [];
  renderKey(sheet, { onWarning: (warning) => causes.push(underlined(sheet, warning)) });
  expect(causes).toEqual([cause]);
});

test("an error's message holds each mistake", () => {
  expect(errorOf(() => renderKey("{{a}}\n## A\n{{b}}"))).toMatchObject({
    name: "WorksheetError",
    message: [
      'worksheet:1:1: no calc block defines "a"\n  {{a}}\n  ^^^^^',
      'worksheet:3:1: problem 1 (A): no calc block defines "b"\n  {{b}}\n  ^^^^^',
    ].join("\n\n"),
  });
});
