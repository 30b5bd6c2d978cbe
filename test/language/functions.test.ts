import { expect, test } from "vitest";
import { outcome } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  sigfigs(1200) => 2 exact
  x = 1200; sigfigs(x) => 2 exact
  x = -1200; y = x; sigfigs(y) => 2 exact
  x = 100 %; sigfigs(x) => 1 exact
  x = 1 m; measured(x) * 2.54 => 3 m
  x = 1200; measured(x) / 7 => 170
  x = 1200; x / 8 => 150 exact
  x = exact(1200); sigfigs(x) => error: domain
  x = 1200; x = x * 2; sigfigs(x) => error: domain
  x = 1200; y = exact(x); sigfigs(y) => error: domain
  x = 1200; solve y = x for y; measured(y) => 1200
  x = 1200; solve 2 * y = x for y; measured(y) => 600
`),
)("%s is %s", (calculation, expected) => expect(outcome(calculation)).toBe(expected));

test("a variable's typed zeros count as the option says", () =>
  expect(outcome("x = 1200; sigfigs(x)", { trailingZeros: "significant" })).toBe("4 exact"));
