import { expect, test } from "vitest";
import { calcBlock, warningsOf } from "../../helpers/sheets.js";

test.each([
  ["d = 100. m; x = 2 d", true],
  ["d = 100. m; x = 2 d; x / 3.0 s", true],
  ["d = 100. m; x = 2 * d", false],
  ["m = 2.00 kg; h = 5 m; m * 9.80 m/s^2 * h", false],
  ["t = 2 d", false],
])("%s is warned of: %s", (code, isWarned) => {
  expect(warningsOf(`## A${calcBlock(code)}`)).toEqual(
    isWarned ? ["3: d was read as a unit; write 2 * d for the variable"] : [],
  );
});
