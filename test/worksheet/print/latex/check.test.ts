import { expect, test } from "vitest";
import { renderKey } from "../../../../src/worksheet/index.js";
import { calcBlock, mistakesOf } from "../../../helpers/sheets.js";

const { raw } = String;
const nested = (opening, closing, times) => `${opening.repeat(times)}x${closing.repeat(times)}`;

test.each([
  ["a +\n  \\oiint b", "3:3", raw`only HTML has \oiint`],
  [raw`\begin{CD} A @>>> B \end{CD}`, "2:3", raw`only HTML has \begin{CD}`],
  [raw`\begin{array}{c:c} a \end{array}`, "2:17", 'pdflatex cannot use "c:c" here'],
  [raw`\color{blurple} x`, "2:10", 'there is no colour "blurple"'],
  [raw`\hspace{900cm}`, "2:11", "900cm is larger than the page"],
  [raw`x = \begin{align} a \end{align}`, "2:7", raw`\begin{align} with numbers or tags must be the whole formula`],
  [raw`\left( a \middle| b \\ c \right)`, "2:12", raw`\middle cannot reach over a line break`],
  [raw`\char"2135`, "2:1", 'pdflatex has no font for "ℵ" (U+2135)'],
  [nested("{", "}", 40), "2:1", "it is too long or nested too deeply for pdflatex"],
  [nested("\\pmb{", "}", 6), "2:1", "it is too long or nested too deeply for pdflatex"],
])("case %# is for HTML only", (tex, place, reason) => {
  const sheet = `## A\n$$${tex}$$`;
  expect(renderKey(sheet)).toContain('<span class="katex-display">');
  expect(mistakesOf(sheet, { format: "tex" })).toEqual([
    `${place}: a PDF cannot print this math: ${reason}; replace it, or write HTML and print that`,
  ]);
});

test("what a PDF cannot print comes with the other mistakes", () => {
  const sheet = `---\nauthor: 李\n---\n## Вода\n水 $\\oiint$ $\\foo$${calcBlock("1 m + 1 s")}`;
  const placesOf = (format) => mistakesOf(sheet, { format }).map((mistake) => mistake.split(": ")[0]);
  expect(placesOf("tex")).toEqual(["2:9", "4:4", "5:1", "5:4", "5:13", "7:1"]);
  expect(placesOf("html")).toEqual(["5:13", "7:1"]);
});
