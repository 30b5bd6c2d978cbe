import { expect, test } from "vitest";
import { printed } from "../helpers/tex.js";

function tableOf(rows, columns) {
  const line = (cell) => `|${Array.from({ length: columns }, (_, column) => cell(column)).join("|")}|\n`;
  const body = Array.from({ length: rows }, (_, row) => line((column) => `r${row}c${column}`));
  return line((column) => `head${column}`) + line((column) => [":-:", "--:", "---"][column % 3]) + body.join("");
}

test.each([
  [19, 2],
  [20, 2],
  [50, 3],
  [60, 20],
  [2500, 2],
])("a table of %i rows and %i columns is printed whole, with its header on each page", (rows, columns) => {
  const text = printed(`table-${rows}`, `## A\nBefore.\n\n${tableOf(rows, columns)}\nAfter.`);
  expect(text.match(/r\d+c\d+/g)).toEqual(tableOf(rows, columns).match(/r\d+c\d+/g));
  for (const page of text.split("\f").filter((each) => /r\d+c/.test(each)))
    expect(page.match(/head0/g)).toHaveLength(1);
  expect(text).toContain("After.");
});

test("a long table is whole wherever on the page it starts, and in a list or a quote", () => {
  const quoted = tableOf(25, 2).replace(/^(?=\|)/gm, "> ");
  const problems = Array.from(
    { length: 30 },
    (_, i) => `## P\n${"Line.\n\n".repeat(i)}${i % 2 ? quoted : tableOf(25, 2)}`,
  );
  const pages = printed("table-starts", problems.join("\n")).split("\f");
  expect(pages.join("").match(/r24c1/g)).toHaveLength(30);
  for (const page of pages) expect(/head0|r\d+c/.exec(page)?.[0] ?? "head0").toBe("head0");
});

test("a short table of tall rows is shrunk to the page", () => {
  const tall = "$\\begin{matrix}1\\\\2\\\\3\\\\4\\\\z\\end{matrix}$";
  expect(printed("table-tall", `## A\n|a|\n|-|\n${`|${tall}|\n`.repeat(18)}`).match(/z/g)).toHaveLength(18);
});

test("long struck text and long addresses break into lines", () => {
  const address = `https://example.org/${"a_b-c$d%20e/".repeat(30)}`;
  const text = printed(
    "long-text",
    `## A\n~~${"wrong **word** ".repeat(60)}end~~ [here](${address}) <${address}> ${address}`,
  );
  expect(text.match(/wrong/g)).toHaveLength(60);
  expect(text.replace(/\s/g, "").match(/a_b-c\$d/g)).toHaveLength(90);
});

test.each([1, 18])("%i rows of sentences are wrapped, not shrunk", (rows) => {
  const sentence = "Weigh the crucible with $x^2$ and its lid, and heat it again. ".repeat(4);
  const text = printed(
    `table-sentences-${rows}`,
    `## A\n|Step|Do|See|\n|-|-|:-:|\n${`|1|${sentence}|${sentence}|\n`.repeat(rows)}`,
  );
  expect(text.match(/crucible/g)).toHaveLength(8 * rows);
  expect(Math.max(...text.split("\n").map((line) => line.split("crucible").length - 1))).toBeLessThan(3);
});

test("a long reaction breaks into lines, and lists nest deeply", () => {
  const side = "2C8H18(l) + 25O2(g) + 94N2(g) + 3CH3CH2CH2CH2OH(l) + 16CO2(g) + 18H2O(g)";
  const list = Array.from({ length: 20 }, (_, depth) => `${"  ".repeat(depth)}- level`).join("\n");
  expect(printed("long-reaction", `## A\nBurn it: $\\ce{${side} -> ${side}}$\n\n${list}`).match(/level/g)).toHaveLength(
    20,
  );
});
