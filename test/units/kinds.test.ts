import { expect, test } from "vitest";
import { KIND_ROWS, kindOf } from "../../src/units/kinds.js";
import { unitOf } from "../../src/units/unit.js";

test("no kind hides another", () => {
  expect(KIND_ROWS.map(([, unit]) => kindOf(unitOf(unit)).name)).toEqual(KIND_ROWS.map(([name]) => name));
});
