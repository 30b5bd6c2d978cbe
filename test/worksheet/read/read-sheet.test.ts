import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { STORED, answersOf, calcBlock, mistakesOf, warningsOf } from "../../helpers/sheets.js";

test("all of a sheet's mistakes come at once, each in its place", () => {
  const sheet = `---\nrul: fewest\n---\n## Speed\n{{dd}}${calcBlock("d = 2.0 mool\nv = d / 2\nw = 1 m + 1 s")}## Heat${calcBlock("sqrt(-1)")}`;
  const { mistakes } = errorOf(() => renderKey(sheet, { fileName: "quiz.md" }));
  expect(mistakes.map(({ line, problem }) => `${line} ${problem}`)).toEqual([
    "2 undefined",
    "5 problem 1 (Speed)",
    "7 problem 1 (Speed)",
    "9 problem 1 (Speed)",
    "13 problem 2 (Heat)",
  ]);
  expect(mistakes[2].text).toBe(
    'quiz.md:7:9: problem 1 (Speed): unknown unit "mool"; did you mean "mol"?\n  d = 2.0 mool\n          ^^^^',
  );
});

test.each([
  ["no problems", "Just text", /no problems/],
  ["an open block", `## A\n\`\`\`calc\n1\n## B${calcBlock("2")}`, /needs a closing/],
  ["a misspelled block", "## A\n```clac\n1\n```", /did you mean "calc"/],
  ["an open comment", "## A\n<!-- it is 5", /closing -->/],
  ["an empty block", `## A${calcBlock("# nothing")}`, /no statement/],
  ["a name with two values", `## A\n{{x}}${calcBlock("x = 1; x = 2; x + 1")}`, /two values/],
  ["a file command in math", "## A\n$\\input{secret}$", /cannot typeset/],
  ["a macro in math", "## A\n$\\def\\a{b}$", /not allowed/],
  ["a letter without a font", "## A\n水", /no font for "水"/],
  ["a bad setting", `## A${calcBlock("1", "tolerance=2")}`, /percentage/],
  ["a Word file", new Uint8Array([0x50, 0x4b, 3, 4, 20, 0, 6, 7, 8, 9]), /Word or Excel/],
])("%s is an error", (_, sheet, message) =>
  expect(errorOf(() => renderKey(sheet, { format: "tex" })).message).toMatch(message),
);

const sameDrawsIn = (sheet) => warningsOf(sheet).filter((warning) => warning.includes("the same values"));

test("problems that draw the same values are pointed out once each, and keep their draws", () => {
  const block = calcBlock("m = random(1.000 g, 9.000 g); V = random(1.000 mL, 9.000 mL); m / V");
  const sheet = ["1. Density", "2. Density", "Density again", "density!"]
    .map((title) => `## ${title}${block}`)
    .join("");
  const [first, second, third, fourth] = answersOf(sheet)[0];
  expect([second, third === first, fourth]).toEqual([first, false, first]);
  const message =
    "this draws the same values as problem 1 (1. Density), whose title differs at most in numbering or punctuation; reword one title to set them apart";
  expect(sameDrawsIn(sheet)).toEqual([`7: ${message}`, `15: ${message}`]);
});

test("a problem without a title can draw what the shared block does", () => {
  const block = calcBlock("m = random(1.000 g, 9.000 g)");
  expect(sameDrawsIn(`${block}## ${block}`)).toEqual([expect.stringContaining("the same values as the shared block")]);
});

test("a statement that cannot be read comes with the mistakes of all problems, and names no variant", () => {
  const sheet = `## A${calcBlock("1 +")}## B${calcBlock("sqrt(random(-2.0, -1.0))")}`;
  expect(mistakesOf(sheet)).toEqual([expect.stringMatching(/^3:/), expect.stringMatching(/^7:.*real number$/)]);
});

test.each(["", " ", "a\nb", NaN, Infinity, {}])("%j is no seed", (seed) => {
  expect(errorOf(() => renderKey(STORED, { seed }))).toMatchObject({
    code: "domain",
    message: "a seed is a number or a word",
  });
});

test.each([
  [" 7 ", 7],
  ["e\u0301", "é"],
])("the seed %j is the seed %j", (typed, seed) =>
  expect(answersOf(STORED, { seed: typed })).toEqual(answersOf(STORED, { seed })),
);

test("a guess at the sheet's encoding is passed on", () => {
  expect(warningsOf(Buffer.from("## 5 °C", "latin1"))).toEqual([expect.stringContaining("Windows-1252")]);
});
