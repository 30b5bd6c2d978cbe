import { expect, test } from "vitest";
import { evaluate } from "../../../../src/index.js";
test.each([
  ["10^-4.25", "5.6e-5"],
  ["10^2 * 1.25", "100"],
])("with measured integers, %s is %s", (text, result) => {
  expect(String(evaluate(text, {}, { integers: "measured" }))).toBe(result);
});
