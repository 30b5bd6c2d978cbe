import { expect, test } from "vitest";
import { merged } from "../../app/editor/differences.js";

test.each([
  ["one two", "one two", "one two!", "one two!"],
  ["one two", "1 two", "one 2", "1 2"],
  ["one two", "one 2", "1 two", "1 2"],
  ["one two", "one two B", "one two A", "one two A B"],
  ["one two", "one", "one", "one"],
  ["one two", "x", "one or two", undefined],
  ["one two", "one TWO", "one 2", undefined],
])("%j, changed to %j here and to %j elsewhere, is %j", (base, mine, theirs, expected) =>
  expect(merged(base, mine, theirs)).toBe(expected),
);
