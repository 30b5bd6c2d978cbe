import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { block, calcBlock } from "../../helpers/sheets.js";

function underlinedIn(sheet) {
  const places = [];
  renderKey(sheet, {
    format: "json",
    seed: 1,
    onWarning: ({ span }) => places.push(sheet.slice(span.start, span.end)),
  });
  return places;
}

test.each([
  ["an earlier part", `## A${calcBlock("t = 1.25 s; d = 40 m; 2.00 * t")}Then?${calcBlock("d / t")}`, "40 m"],
  ["each of two parts", `## A${calcBlock("t = 1.25 s; d = 40 m; d / t")}Then?${calcBlock("d * t")}`, "40 m"],
  [
    "the shared block",
    `${calcBlock("t = 1.25 s; d = 40 m")}## A${calcBlock("d / t")}## B${calcBlock("d * t")}`,
    "40 m",
  ],
  ["a table", `## A${block("pick", "| d |\n| 40 m |")}${calcBlock("d / 1.25 s")}`, "40 m"],
  [
    "a bound",
    `## A\n{{d}}${calcBlock("t = 1.25 s; d = random(10 m, 90 m); 2.00 * t")}Then?${calcBlock("d / t")}`,
    "10 m",
  ],
  ["a coefficient", `## A${calcBlock("x = 1.25; n = 2 mol; 2.00 * x")}Then?${calcBlock("n * 39.5 kJ/mol")}`, "2 mol"],
])("a note on a number in %s underlines that number, once", (_, sheet, typed) =>
  expect(underlinedIn(sheet)).toEqual([typed]),
);
