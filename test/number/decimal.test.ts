import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";

test("decimal.js's global settings change nothing", () => {
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN });
  try {
    expect(sf("2.000").div(new Decimal(3)).toString()).toBe("0.6667");
  } finally {
    Decimal.set({ defaults: true });
  }
});
