import { expect, test } from "vitest";
import { SigFloat } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test("random draws at the place of its bounds, ends included", () => {
  const draws = [0, 0.5, 0.999999].map((x) => SigFloat.random("1.5 L", "3.00 L", { rng: () => x }));
  expect(draws.join()).toBe("1.50 L,2.25 L,3.00 L");
  expect(errorOf(() => SigFloat.random(2, 1)).code).toBe("domain");
  expect(errorOf(() => SigFloat.random(1, 2, { rng: () => 1 })).code).toBe("domain");
});
