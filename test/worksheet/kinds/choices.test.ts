import { expect, test } from "vitest";
import {
  block,
  calcBlock,
  firstPartsOf,
  markOf,
  mistakesOf,
  partsOf,
  readable,
  variantsOf,
  warningsOf,
} from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const choices = (lines, settings = "") => `## A${block("choices", lines, settings)}`;
const textsOf = (part) => part.choices.map(({ text }) => readable(text));
const ONE = choices("- [ ] twice as large\n- [x] half as large\n- [ ] H~2~O\n- [ ] $x^2$");
const SEVERAL = choices("- [x] salt, fine\n- [ ] sand\n- [x] sugar");

test.each([
  "- [ ] a\n- [x] b",
  "* [] a\n* [X] b",
  "[ ] a\n\n[x]b",
  "1. [ ] a\n2. [ x ] b",
  "  A) [ ] a\n  B) [✓] b",
  "- [ ] (A) a\n- [x] B. b",
])("%j has two choices, and the second is right", (lines) => {
  const [part] = firstPartsOf(choices(lines));
  expect([part.kind, textsOf(part), part.answer]).toEqual(["choices", ["a", "b"], "B"]);
});

test("an indented line goes on with its choice", () => {
  expect(textsOf(firstPartsOf(choices("- [x] a\n  more\n- [ ] [H+] rises"))[0])).toEqual(["a\n more", "[H+] rises"]);
});

test.each(
  table(`
    B                    => ok         => B
    b                    => ok         => B
    (B)                  => ok         => B
    B.                   => ok         => B
    The answer is B      => ok         => B
    Half as  large.      => ok         => B
    b half as large      => ok         => B
    B) half as large     => ok         => B
    A                    => wrong      => A
    H₂O                  => wrong      => C
    x²                   => wrong      => D
    A, B                 => wrong      => A, B
    B) twice as large    => unreadable =>
    E                    => unreadable =>
    not B                => unreadable =>
    B or C               => unreadable =>
    2                    => unreadable =>
  `),
)("%s is %s", (answer, value, readAs) => {
  expect(markOf(ONE, answer)).toMatchObject({ value, readAs, score: Number(value === "ok") });
  expect(markOf(ONE, answer).review !== undefined).toBe(value === "unreadable");
});

test.each(
  table(`
    A, C              => 1
    c and a           => 1
    AC                => 1
    salt, fine;sugar  => 1
    salt, fine, sugar => 1
    A                 => 0
    A B C             => 0
  `),
)("of several, %s earns %s", (answer, score) => expect(markOf(SEVERAL, answer).score).toBe(Number(score)));

test("students are told only that there are several", () => {
  const copy = (sheet) => firstPartsOf(sheet, { questions: true })[0];
  expect([copy(SEVERAL).takesSeveral, copy(ONE).takesSeveral, copy(SEVERAL).answer]).toEqual([
    true,
    undefined,
    undefined,
  ]);
});

test("a letter that is also another choice's text gets a review, and case tells formulas apart", () => {
  expect(markOf(choices("- [ ] C\n- [ ] N\n- [x] O"), "C")).toMatchObject({
    correct: true,
    review: expect.stringContaining("choice A"),
  });
  const cobalt = choices("- [ ] CO\n- [x] Co");
  expect(["Co", "CO", "co"].map((answer) => markOf(cobalt, answer).value)).toEqual(["ok", "wrong", "unreadable"]);
});

test("shuffling gives every order, keeps the tick with its text, and leaves the last word last", () => {
  const sheet = choices("- [x] red\n- [ ] green\n- [ ] blue\n- [ ] None of the above", "shuffle=true");
  const parts = variantsOf(sheet, { variants: 60 }).flatMap(partsOf);
  expect(new Set(parts.map((part) => textsOf(part).join())).size).toBe(6);
  for (const part of parts)
    expect([part.choices.find(({ letter }) => letter === part.answer).text, textsOf(part)[3]]).toEqual([
      "red",
      "None of the above",
    ]);
});

test("a mended tick or typo leaves the order as it was handed out", () => {
  const ordersOf = (lines) =>
    variantsOf(choices(lines, "shuffle=true"), { variants: 10 }).map((variant) =>
      textsOf(partsOf(variant)[0]).map((text) => text[0]),
    );
  expect(ordersOf("- [x] red\n- [ ] gren\n- [ ] blue")).toEqual(ordersOf("- [ ] red\n- [x] green\n- [ ] blue"));
});

test("two problems of one title are shuffled apart", () => {
  const problem = choices("- [x] a\n- [ ] b\n- [ ] c", "shuffle=true");
  expect(
    variantsOf(problem + problem, { variants: 10 })
      .map(partsOf)
      .some(([a, b]) => a.answer !== b.answer),
  ).toBe(true);
});

test.each([
  ["- [ ] a\n- [ ] b", "2:4: tick the right choice"],
  ["- [x] a", "2:4: there must be at least two choices"],
  ["- [x] a\n- b\n- [ ] c", "4:1: start each choice with"],
  ["- [x] a\n- [ ]", "4:1: this choice is empty"],
  ["- [x] a\n- [ ] a", "4:7: this choice is the same as another"],
  ["- [x] a\n- [ ] {{?x}}", "4:7: a blank can stand only in the text of a problem"],
  [`- [x] a\n${Array.from({ length: 26 }, (_, i) => `- [ ] ${i}`).join("\n")}`, "2:4: there can be at most 26 choices"],
])("%j is refused", (lines, mistake) => expect(mistakesOf(choices(lines))).toEqual([expect.stringContaining(mistake)]));

test("choices that their values make the same are refused, with the variant", () => {
  const sheet = `## A${calcBlock("x = random(2, 2); sum2 = x + x; square = x^2")}${block("choices", "- [ ] {{sum2}}\n- [x] {{square}}")}`;
  expect(mistakesOf(sheet)).toEqual([expect.stringMatching(/same as another.*variant 1 of seed 1/)]);
});

test("a choice that names others gets a warning only if they are shuffled", () => {
  const lines = "- [ ] a\n- [ ] b\n- [x] both A and B";
  expect(["", "shuffle=true"].map((settings) => warningsOf(choices(lines, settings)).length)).toEqual([0, 1]);
});

test("no choice passes one that speaks of those above it", () => {
  const sheet = choices("- [ ] mass\n- [ ] speed\n- [x] Both of the above\n- [ ] Neither\n- [ ] time", "shuffle=true");
  const endings = variantsOf(sheet, { variants: 20 }).map((variant) => textsOf(partsOf(variant)[0]).slice(2).join());
  expect([...new Set(endings)]).toEqual(["Both of the above,Neither,time"]);
});

test.each([
  ["True | False", "T", "A"],
  ["True | False", "f", "B"],
  ["False | True | It depends", "T.", "B"],
  ["Wahr | Falsch", "W", "A"],
  ["Yes | No", "N", "B"],
  ["T | F", "False", "B"],
  ["True | False", "Y", ""],
  ["No | Na | Ne", "N", ""],
  ["Tin | Fluorine", "T", ""],
  ["mass, in kg | force, in N | time", "mass\\, in kg,force\\, in N", "A, B"],
  ["25 g | 2,5 g", "2\\,5 g", "B"],
  ["2.5 kg | 3 kg", "2.5\\,kg", "A"],
])("among %s, %s is read as %j", (choices, answer, readAs) => {
  const lines = choices.split(" | ").map((choice, place) => `- [${place === 0 ? "x" : " "}] ${choice}`);
  expect(markOf(`## A${block("choices", lines.join("\n"))}`, answer).readAs).toBe(readAs);
});
