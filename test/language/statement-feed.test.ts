import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/language/parse.js";
import { StatementFeed } from "../../src/language/statement-feed.js";
import { errorOf } from "../helpers/outcomes.js";
import { forAll } from "../helpers/properties.js";

/** What each piece gives: its statements as "line kind text", with a "!" after each answer. */
function fed(pieces) {
  const feed = new StatementFeed([], {});
  return pieces.map((piece, i) => {
    const { text, firstLine, statements } = feed.take(piece, i === pieces.length - 1);
    return statements.map(({ statement: { kind, start, end }, isAnswer }) => {
      const line = firstLine + text.slice(0, start).split("\n").length - 1;
      return `${line} ${kind} ${text.slice(start, end).trim()}${isAnswer ? "!" : ""}`;
    });
  });
}

test.each([
  ["an answer comes at once", ["1 + 2\n", "3\n", ""], [["1 calculation 1 + 2!"], ["2 calculation 3!"], []]],
  ["so does a mistake", ["1 )\n", ""], [["1 broken 1 )"], []]],
  [
    "an assignment waits to learn whether it is the last",
    ["x = 1\n", "y = 2\n", "require y > x\n", ""],
    [[], ["1 calculation x = 1"], [], ["2 calculation y = 2!", "3 require require y > x"]],
  ],
  ["a bracket waits for its end", ["(1\n", "+ 2)\n", ""], [[], ["1 calculation (1\n+ 2)!"], []]],
  ["an operator waits for its operand", ["1 +\n", "2\n", ""], [[], ["1 calculation 1 +\n2!"], []]],
  ["solve waits for its unknown", ["solve x = 2\n", "for x\n", ""], [[], ["1 solve solve x = 2\nfor x!"], []]],
  [
    "a variable called reaction starts no reaction",
    ["reaction = 2\nr = reaction H2 +\n# note\n", "1\n"],
    [[], ["1 calculation reaction = 2", "2 calculation r = reaction H2 +\n# note\n1!"]],
  ],
])("%s", (_, pieces, expected) => expect(fed(pieces)).toEqual(expected));

const LINES = [
  ...[
    "1.0 + 2.0",
    "x = 2.0 m",
    "m = 3; 2 m",
    "2; y = 3",
    "x *",
    "(x +",
    "1)",
    "|2",
    "3|",
    "2 + 2 =",
    "",
    "# note",
    "2 $",
  ],
  ...["solve 2 z = 4", "for z", "solve a + b = 3,", "a - b = 1 for a,", "b", "require x > 1 m", "molarMass(", "H2O)"],
  ...["reaction H2 + O2 ->", "r = reaction H2 +", "O2 -> H2O", "H2O", "2 mol Ag+", "[H+] = 2 M", "reaction = 2"],
];

test("a text gives the same statements wherever it is cut", () => {
  const lines = fc.array(fc.tuple(fc.constantFrom(...LINES), fc.boolean()), { maxLength: 8 });
  const agrees = (drawn) => {
    const text = drawn.map(([line]) => `${line}\n`).join("");
    const pieces = drawn
      .map(([line, isCut]) => `${line}\n${isCut ? "✂" : ""}`)
      .join("")
      .split("✂");
    const [whole] = fed([text]);
    expect(whole.length).toBe(parse(text, { isDefined: () => false }, {}).length);
    expect(fed(pieces).flat()).toEqual(whole);
  };
  const hasOneFor = (drawn) => drawn.filter(([line]) => line.includes("for ")).length <= 1;
  forAll(lines.filter(hasOneFor), agrees, 1500);
});

test("only a statement that never ends is too long", () => {
  const feed = new StatementFeed([], {});
  const comment = `#${" ".repeat(600_000)}\n`;
  for (const piece of [comment, comment, "(1\n", comment]) feed.take(piece, false);
  expect(errorOf(() => feed.take(comment, false)).code).toBe("limit");
});

test("it gives up after a thousand mistakes in all", () => {
  const feed = new StatementFeed([], {});
  const counts = [1, 2].map(() => feed.take("$\n".repeat(600), false).statements.length);
  expect([counts, feed.hasGivenUp]).toEqual([[600, 400], true]);
});
