import { expect, test } from "vitest";
import { SigFloat, evaluate } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test("random draws at the place of its bounds, ends included", () => {
  const draws = [0, 0.5, 0.999999].map((x) => SigFloat.random("1.5 L", "3.00 L", { rng: () => x }));
  expect(draws.join()).toBe("1.50 L,2.25 L,3.00 L");
  expect(errorOf(() => SigFloat.random(2, 1)).code).toBe("domain");
  expect(errorOf(() => SigFloat.random(1, 2, { rng: () => 1 })).code).toBe("domain");
});

test.each([
  ["20.0 g, 80.0 g, 2.5 g", ["20.0 g", "50.0 g", "80.0 g"]],
  ["10, 100, 7", ["10", "52", "94"]],
  ["2.0, 4.0, 0.25", ["2.00", "3.00", "4.00"]],
  ["1.0 m, 2.0 m, 25 cm", ["1.00 m", "1.50 m", "2.00 m"]],
  ["20 g, 80 g, 5 g", ["20. g", "50. g", "80. g"]],
  ["-10.0 °C, 30.0 °C, 5 °C", ["-10.0 °C", "10.0 °C", "30.0 °C"]],
  ["1 m, 3.0 m, 1 m", ["1.0 m", "2.0 m", "3.0 m"]],
])("random(%s) draws in steps", (args, values) => {
  expect([0, 0.5, 0.999999].map((x) => String(evaluate(`random(${args})`, {}, { rng: () => x })))).toEqual(values);
});

test.each([
  ["1.0 m, 2.0 m, 0.1", "the step of random is a pure number"],
  ["1, 2, 0", "must be above zero"],
  ["1, 2, -1", "must be above zero"],
  ["1, 2,500", "no larger than its range"],
  ["1, 2, 1/3", "must be short decimals"],
  ["1, 2, 1, 1", "write random(low, high) or random(low, high, step); this has 4 arguments"],
])("random(%s) is refused", (args, cause) => {
  expect(errorOf(() => evaluate(`random(${args})`)).message).toContain(cause);
});

test("bounds with placeholders get no note where the step is finer", () => {
  const notesOn = (step) => {
    const codes = [];
    evaluate(`random(100 m, 500 m, ${step}) / 2.50 s`, {}, { onNote: ({ code }) => codes.push(code) });
    return codes;
  };
  expect([notesOn("50 m"), notesOn("100 m")]).toEqual([[], ["trailing-zeros"]]);
});
