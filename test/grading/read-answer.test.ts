import { expect, test } from "vitest";
import { grade } from "../../src/index.js";
import { table } from "../helpers/table.js";

const readingOf = (answer) => {
  const { value, unit, readAs } = grade(answer, "5.0 J");
  return value === "unreadable" ? value : `${readAs}${unit === "unknown" ? " ?" : ""}`;
};

test.each(
  table(`
  5.0 J NaCl          => 5.0 J
  5.0 J  of  H2O      => 5.0 J
  5.0 H2O             => 5.0
  5.0 NaCl            => 5.0 ?
  5.0 J (total)       => 5.0 J
  5.0 J of heat       => 5.0 J
  5.0 J lost          => 5.0 J
  5.0 J litter        => 5.0 J
  5.0 J mool          => 5.0 ?
  5.0 J per bottle    => 5.0 ?
  5.0 bottles         => 5.0 ?
  -  5.0 jools        => -5.0 ?
  5.0  pOH            => 5.0
  5.0 J 6.0 J         => unreadable
  5.0 x 2             => unreadable
  5.0 J.              => 5.0 J
  200.                => 200.
`),
)("%s is read as %s", (answer, expected) => expect(readingOf(answer)).toBe(expected));

test("an answer has at most 500 characters", () => {
  expect([500, 501].map((length) => readingOf("5.0 J".padStart(length)))).toEqual(["5.0 J", "unreadable"]);
});

test("a misspelled unit is found behind a sign", () =>
  expect(grade("5.0 J/(mool)", "5.0 J/mol").feedback).toContain('"mol"'));

test.each(
  table(`
  25C => 25 °C => 25 °C
  77 F => 25 °C => 77 °F
  25 C => 25 C => 25 C
  0.385 J/g*C => 0.385 J/(g*°C) => 0.385 J/(g*°C)
  9.8 ms^-2 => 9.8 m/s^2 => 9.8 m/s^2
  0.50 m => 0.50 mol/kg => 0.50 molal
  12 lb => 12 lbf => 12 lbf
  12 m/s kg => 12 kg*m/s => 12 m*kg/s
`),
)("%s is right for %s, as %s", (answer, key, readAs) =>
  expect(grade(answer, key)).toMatchObject({ correct: true, readAs }),
);

test("a second meaning that does not fit the key is not taken", () =>
  expect(grade("25 C", "25 m")).toMatchObject({ unit: "wrong", readAs: "25 C" }));
