import { expect, test } from "vitest";
import { roundSig } from "../../src/index.js";

test.each([
  ["half-up", "2.5 -2.5 2.6"],
  ["half-even", "2.4 -2.4 2.6"],
  ["half-down", "2.4 -2.4 2.5"],
  ["up", "2.5 -2.5 2.6"],
  ["down", "2.4 -2.4 2.5"],
  ["ceil", "2.5 -2.4 2.6"],
  ["floor", "2.4 -2.5 2.5"],
])("rounding %s", (rounding, expected) => {
  expect([2.45, -2.45, 2.55].map((x) => roundSig(x, 2, { rounding })).join(" ")).toBe(expected);
});
