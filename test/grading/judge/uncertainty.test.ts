import { expect, test } from "vitest";
import { evaluate, grade } from "../../../src/index.js";
import { table } from "../../helpers/table.js";

// It prints as (9.77 ± 0.20) m/s^2, and its uncertainty is 0.1954.
const KEY = evaluate("4π^2 (1.000 ± 0.002 m) / (2.01 ± 0.02 s)^2");

test.each(
  table(`
    (9.77 ± 0.20) m/s^2     => ok ok ok
    9.77 +/- 0.19 m/s^2     => ok ok ok
    g = 9.78 ± 0.21 m/s²    => ok ok ok
    9.8 ± 0.2 m/s^2         => ok ok ok
    977 ± 20 cm/s^2         => ok ok ok
    9.77 m/s^2 ± 2 %        => ok ok ok
    9.77 m/s^2              => ok missing ok
    9.77 ± 0.22 m/s^2       => ok wrong ok
    9.77 ± 0.02 m/s^2       => ok wrong ok
    9.8 ± 0.3 m/s^2         => ok wrong ok
    9.772 ± 0.195 m/s^2     => ok ok too-many
    9.7716 ± 0.20 m/s^2     => ok ok too-many
    9.8 ± 0.20 m/s^2        => ok ok too-few
    9.0 ± 0.2 m/s^2         => wrong ok ok
    9.66 ± 0.20 m/s^2       => wrong ok ok
  `),
)("for %s the value, the uncertainty and the figures are %s", (answer, expected) => {
  const { value, uncertainty, sigFigs, correct } = grade(answer, KEY);
  expect([`${value} ${uncertainty} ${sigFigs}`, correct]).toEqual([expected, expected === "ok ok ok"]);
});

test("the feedback asks for it", () => {
  expect(grade("9.77 m/s^2", KEY).feedback).toBe("The number is right, but give the uncertainty.");
});

test("a key without one passes over the student's", () => {
  const verdict = grade("12.30 ± 0.05 cm", "12.30 cm");
  expect([verdict.correct, "uncertainty" in verdict]).toEqual([true, false]);
});

test("that of a temperature is a change", () => {
  expect(grade("68.0 ± 0.9 °F", "20.0 ± 0.5 °C").correct).toBe(true);
});

test.each(
  table(`
    10.000 ± 0.001 m  => 10.0 ± 0.1 m   => wrong
    10.0 ± 0.2 m      => 10.0 ± 0.1 m   => ok
    8.06 m ± 2 %      => 8.06 ± 0.14 m  => ok
    8.06 m ± 3 %      => 8.06 ± 0.14 m  => wrong
  `),
)("the uncertainty of %s for %s is %s", (answer, key, expected) =>
  expect(grade(answer, key).uncertainty).toBe(expected),
);

test.each(
  table(`
    48.2 ± 0.87 m   => 48.2 ± 0.9 m    => too-few
    1200 ± 50 m     => 1200 ± 50 m     => ok
    -3.0 ± 0.2 m    => -3.0 ± 0.2 m    => ok
    (3.0 ± 0.2)e8 m => 3.0e8 ± 0.2e8 m => ok
  `),
)("the figures of %s for %s are %s", (answer, key, expected) => expect(grade(answer, key).sigFigs).toBe(expected));
