import { expect, test } from "vitest";
import { outcome } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  10.25 m - 10.1 m => 0.150 m
  log(2.50e-4) => -3.60
  21.7 °C to K => 294.9 K
  274 K to °C => 1 °C
  1.50 atm * 10.0 L / (0.600 mol * R) to °C => 31.5 °C
  2.000 mol * R * 5 °C / 1.000 atm to L => 45.6 L
  1 / (7.2 - 7.24) => -25
`),
)("by the fewest rule, %s is %s", (text, expected) => expect(outcome(text, { rule: "fewest" })).toBe(expected));
