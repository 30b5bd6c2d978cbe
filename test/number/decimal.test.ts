import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { evaluate, sf } from "../../src/index.js";

test("decimal.js's global settings change nothing", () => {
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN });
  try {
    expect(sf("2.000").div(new Decimal(3)).toString()).toBe("0.6667");
  } finally {
    Decimal.set({ defaults: true });
  }
});

test("adding zero keeps every digit of a tiny value", () => {
  expect(["0 + 1.0e-50/3", "1.0e-50/3 - 0"].map((text) => String(evaluate(text)))).toEqual(["3.3e-51", "3.3e-51"]);
});
