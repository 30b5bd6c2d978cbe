import { expect, test } from "vitest";
import { grade } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

const RANGE = /^sigFigs needs whole numbers with 1 ≤ min ≤ max$/;

test.each([
  [{ tolerance: 2 }, /^tolerance must be .*, not 2$/],
  [{ tolerance: { percent: -1 } }, /^tolerance must be .*, not -1$/],
  [{ tolerance: { percent: "2" } }, /^tolerance must be/],
  [{ tolerance: { percent: Infinity } }, /^tolerance must be/],
  [{ sigFigs: 3 }, /^sigFigs must be/],
  [{ sigFigs: null }, /^sigFigs must be/],
  [{ sigFigs: { min: 3, max: 2 } }, RANGE],
  [{ sigFigs: { min: 0 } }, RANGE],
  [{ sigFigs: { min: 1.5 } }, RANGE],
  [{ sigFigs: { max: "4" } }, RANGE],
  [{ unit: "equal" }, /^unit must be/],
  [{ trailingZeros: "none" }, /^trailingZeros must be/],
  [{ rounding: "nearest" }, /^rounding must be/],
  [{ decimalMark: ";" }, /^decimalMark must be/],
])("%j is refused", (options, message) => {
  expect(errorOf(() => grade("1", "1", options))).toMatchObject({
    code: "domain",
    message: expect.stringMatching(message),
  });
});
