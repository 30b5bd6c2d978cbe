import { expect, test } from "vitest";
import { gradeClass } from "../../../src/worksheet/index.js";
import { calcBlock } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const markOf = (code, answer) => gradeClass(`## A${calcBlock(code)}`, `student,1\nS1,"${answer}"`).students[0].marks[0];

test.each(
  table(`
    (-3.00, -4.00) N             => 1
    F = (-3.00 N, -4.00 N).      => 1
    <-3.00, -4.00> N             => 1
    (-3.00,-4.00) N              => 1
    (-0.00300, -0.00400) kN      => 1
    5.00 N at -126.9°            => 1
    5.00 N at 233.1°             => 1
    5.00 N, 233.1 degrees        => 1
    5.00 N ∠ 233.1°              => 1
    5.00 N at 233°               => 1
    -3.00 N, -4.00 N             => 1
    Fy = -4.00 N, Fx = -3.00 N   => 1
    -3.00i - 4.00j N             => 1
    F = (-3.00 i - 4.00 j) N     => 1
    (-3.00, -4.00, 0) N          => 1
    Fy = -3.00 N, Fx = -4.00 N   => 0.4
    (-3.00 N west, -4.00 N south) => 0
    (-3.00, -4.00)               => 0.8
    (-3.0, -4.00) N              => 0.8
    (-4.00, -3.00) N             => 0.4
    (3.00, -4.00) N              => 0.4
    5.00 N at 153.1°             => 0.4
    5.00 N                       => 0
    (-3.00, -4.00, 1.00) N       => 0
    (-3.00, x) N                 => 0
    5.00 N at 233.1° north of west => 0
  `),
)("%s earns %s", (answer, score) => expect(markOf("2 * (-1.50, -2.00) N", answer).score).toBe(Number(score)));

test("a size and a direction that were given are not answered by handing them back", () => {
  const code = "F = 5.00 N at 30.0°";
  expect(["(4.33, 2.50) N", "5.00 N at 30.0°"].map((answer) => markOf(code, answer).correct)).toEqual([true, false]);
  expect(markOf(code, "5.00 N at 30.0°").feedback).toBe("Give a vector by its components as in (3, 4) m.");
});

test("a plain 0 needs no unit", () => {
  expect(markOf("cross((0.30, 0) m, (0, 5.0) N)", "(0, 0, 1.5 N m)").correct).toBe(true);
});

test.each(
  table(`
    -126.9° => 1
    233.1°  => 1
    233°    => 1
    230°    => 0.8
    53.1°   => 0.4
  `),
)("%s for a direction earns %s", (answer, score) =>
  expect(markOf("angle((-3.00, -4.00) N)", answer).score).toBe(Number(score)),
);

test.each([
  ["(3.0, 4.0) N W", true],
  ["5.0 N S at 53°", true],
  ["(3.0, 4.0) N", false],
  ["5.0 N at 53°", false],
])("%s has a word that may contradict its numbers: %s", (answer, isReviewed) =>
  expect(markOf("(3.0, 4.0) N", answer).review !== undefined).toBe(isReviewed),
);
