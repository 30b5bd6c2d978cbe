import { expect, test } from "vitest";
import { answersOf, calcBlock, mistakesOf, variantsOf } from "../../helpers/sheets.js";

/** The texts of the first problem, without their markup. */
function textsOf(sheet, options) {
  const [{ title, parts, closing }] = variantsOf(sheet, options)[0].problems;
  const texts = [title, ...parts.map(({ question }) => question), closing].join("|");
  return texts.replace(/\*\*\(.\)\*\* ?|\$/g, "").replaceAll("\\underline{\\qquad\\qquad}", "_");
}

test.each([
  ["the block below the text", `## A\n{{x}}${calcBlock("x = 1")}{{x}}${calcBlock("x = 2")}{{x}}`, "A|1|2|2"],
  ["the first block, for the title", `## {{x}}${calcBlock("x = 1")}${calcBlock("x = 2")}`, "1|||"],
  ["a block above before one below", `## A${calcBlock("x = 1")}{{x}}${calcBlock("5")}${calcBlock("x = 3")}`, "A||1||"],
  [
    "the shared block before a later one",
    `${calcBlock("x = 7")}## A\n{{x}}${calcBlock("5")}${calcBlock("x = 3")}`,
    "A|7||",
  ],
  ["a block, for math in the title", `## $a = {{x}}$${calcBlock("x = 1")}`, "a = {1}||"],
  ["a later block", `## A\n{{x}}${calcBlock("5")}${calcBlock("x = 3")}`, "A|3||"],
  ["a constant", `## A\n{{c}}${calcBlock("5")}`, "A|2.99792458 \\times 10^{8} \\; \\mathrm{m \\cdot s^{-1}}|"],
])("a name's value comes from %s", (_, sheet, expected) => expect(textsOf(sheet)).toBe(expected));

test.each([
  ["an answer", "x = 2; y = 3 * x", "2 _"],
  ["a result that the answer names", "x = 2; y = 3 * x; z = y; z", "2 _"],
  ["a step on the way", "x = 2; y = 3 * x; 2 * y", "2 6"],
  ["a given that is the answer", "x = 2; y = 6", "2 6"],
  ["an answer before a requirement", "x = 2; y = 3 * x; require y > 1", "2 _"],
])("the students' copy of %s", (_, code, expected) => {
  expect(textsOf(`## A\n{{x}} {{y}}${calcBlock(code)}`, { questions: true })).toBe(`A|${expected}|`);
});

test("an answer that only the closing text shows keeps its guard digits", () => {
  expect(answersOf(`## A${calcBlock("x = 1.0 m / 3")}${calcBlock("x * 3")}It was {{x}}.`)).toEqual([
    ["0.33 m", "1.0 m"],
  ]);
});

test("only a problem's own number is taken from its title", () => {
  expect(variantsOf("## 1) A\n## 7. B\n## C 3. D")[0].problems.map(({ title }) => title)).toEqual([
    "A",
    "7. B",
    "C 3. D",
  ]);
});

const drawn = (title, code = "x = random(1.0000, 9.0000)") => answersOf(`## ${title}${calcBlock(code)}`)[0][0];

test.each([
  "12. Café heat",
  "Problem 3: CAFE HEAT!",
  "q2) Café—heat",
  "7.   Café heat",
  "Exercise 4 Café heat",
  "Question  5. “Café” heat",
])("the title %s draws as before", (title) => expect(drawn(title)).toBe(drawn("Café heat")));

test("a draw depends on its words, and not on comments or spaces", () => {
  expect(drawn("Heat", "x=random( 1.0000 , 9.0000 ) # note")).toBe(drawn("Heat"));
  const different = [
    drawn("Heat"),
    drawn("Heat 2"),
    drawn("Heat 3 b"),
    drawn("Heat b"),
    drawn("Heat", "y = random(1.0000, 9.0000)"),
  ];
  expect(new Set(different).size).toBe(different.length);
});

test("the same statement twice is two draws", () => {
  const block = calcBlock("random(1.0000, 9.0000)");
  expect(new Set(answersOf(`## A${block.repeat(3)}`)[0]).size).toBe(3);
});

test.each([
  [`## A\n{{mas}}${calcBlock("mass = 1")}`, '2:1: no calc block defines "mas"; did you mean "mass"?'],
  [`## A${calcBlock("require 1 < 2")}`, "2:4: this block has no statement to give its answer"],
  [`## A${calcBlock("1").repeat(101)}`, "402:4: a problem can have at most 100 parts"],
])("case %# is refused", (sheet, mistake) => expect(mistakesOf(sheet)).toEqual([mistake]));

test("the students' copy blanks the result that an answer names, though a later part reuses the name", () => {
  const sheet = `## A\n{{x}}${calcBlock("x = 3 * 2; y = x")}${calcBlock("x = 5")}`;
  expect(textsOf(sheet, { questions: true })).toBe("A|_||");
});
