import { expect, test } from "vitest";
import { grade } from "../../src/index.js";
import { gradeCalculation } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";

const COMMA = { decimalMark: "," };
const DOUBT = "1.234 was read as 1234; write 1234 for that, or 1,234 for decimals";

test.each(["1.234 m", "x = 1.234 m; 2 x", "0,5 m + 1.234 m"])("the point of the key %s gets a warning", (key) => {
  const notes = [];
  const { review } = gradeCalculation("1,234 m", key, { ...COMMA, onNote: (note) => notes.push(note) });
  expect(notes).toMatchObject([{ level: "warning", code: "separator", message: DOUBT }]);
  expect(review).toBe(`Check the key: ${DOUBT}.`);
});

test("a caller that asks for no notes still gets the review, and a strict one gets an error", () => {
  expect(gradeCalculation("1234 m", "1.234 m", COMMA).review).toContain(DOUBT);
  expect(errorOf(() => gradeCalculation("1234 m", "1.234 m", { ...COMMA, strict: true })).code).toBe("ambiguous");
});

test.each([
  ["1,234 m", "1,234 m"],
  ["0,234 m", "0.234 m"],
  ["1,23 m", "1.23 m"],
  ["1234 m", "1.234e3 m"],
  ["1234,5 m", "1.234,5 m"],
])("%s is right for the key %s, which leaves no doubt", (answer, key) => {
  const { correct, review } = gradeCalculation(answer, key, COMMA);
  expect([correct, review]).toEqual([true, undefined]);
});

test("grade reads its key with a decimal point, so there the comma is in doubt", () => {
  expect(grade("1,234 m", "1,234 m", COMMA).review).toContain("1,234 was read as 1234");
  expect(grade("1,234 m", "1.234 m", COMMA)).not.toHaveProperty("review");
  expect(grade("1234 m", "1,234 m")).not.toHaveProperty("review");
});
