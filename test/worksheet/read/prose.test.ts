import { expect, test } from "vitest";
import { calcBlock, partsOf, variantsOf } from "../../helpers/sheets.js";

const questionsOf = (...texts) =>
  partsOf(variantsOf(`## A\n${texts.map((text) => text + calcBlock("1")).join("")}`)[0]).map(
    ({ question }) => question,
  );

test.each([
  ["Scene.\n\nFirst?", "Second?\n\nHint.", ["Scene.\n\n**(a)** First?", "**(b)** Second?\n\nHint."]],
  ["Scene. (a) First?", "*b)* Second?", ["Scene. (a) First?", "*b)* Second?"]],
  ["(a) First?", "(b) Second?", ["(a) First?", "(b) Second?"]],
  ["Scene.\n \n First?", "10. item", ["Scene.\n\n**(a)** First?", "**(b)**\n\n10. item"]],
  ["Scene.\nOne\nFirst?", " - item", ["**(a)** Scene.\nOne\nFirst?", "**(b)**\n\n - item"]],
  ["a. First?", "Use (a).", ["a. First?", "**(b)** Use (a)."]],
  ["Find (a) x and (b) y.", "", ["Find (a) x and (b) y.\n\n**(a)**", "**(b)**"]],
  ["- item", "1. item", ["**(a)**\n\n- item", "**(b)**\n\n1. item"]],
  ["f(a) - 1?", "| x |\n|-|", ["**(a)** f(a) - 1?", "**(b)**\n\n| x |\n|-|"]],
])("parts asked by %j and %j get their letters", (first, second, expected) => {
  expect(questionsOf(first, second)).toEqual(expected);
});

test("a hard space holds only a number to its unit", () => {
  expect(questionsOf("\n \nadd\u00a02\u00a0g\ufdd0now \n")).toEqual(["add 2\u00a0g now"]);
});
