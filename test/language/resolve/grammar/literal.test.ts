import { expect, test } from "vitest";
import { evaluate } from "../../../../src/index.js";
import { errorOf, reading } from "../../../helpers/outcomes.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
  2 1/4 in to cm => 5.72 cm
  2½ cups => 2.5 cup
  2 1/2 * 3.00 m => 7.50 m
  2 3/2 => error: syntax
  6'2" to m => 1.9 m
  6' 2'' => 74 in
  12°30' to deg => 12.5 deg
  12°30'36" to deg => 12.510 deg
  2.5 million km => 2.5e6 km
  6 ft 10 in => 82 in
  1 h 30 min => 90. min
  1 h 30 min to s => 5400 s
  1 min 20 s to ms => 8.0e4 ms
  1 lb 4 oz to g => 570 g
  20.0 g / 12.5 g/100 mL => 160. mL
  12.5 m/100 s => 0.1 m/s
  6.00 L H2 * (2 L NH3 / 3 L H2) => 4.00 L
  6.00 L * (2 L H2 / 3 L H2) => 4 L
  25 g NaCl / 125 g H2O => 0.20
`),
)("a number: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test("invisible formatting characters are skipped, and places stay right", () => {
  expect(["1.2\u200b5 k\u200dg", "\u202a2.5\u202c * 2", "2.5 m\u00adol"].map((text) => reading(text))).toEqual([
    "1.25 kg",
    "5.0",
    "2.5 mol",
  ]);
  const text = "2.\u202c5 * zz";
  expect(text.slice(errorOf(() => evaluate(text)).span.start)).toBe("zz");
});

test("the sign of an ion ends its line, and an operator does not", () => {
  expect(["n = 2.0 mol Ag+\n3.0", "B = 1.0; n = 2.0 * B+\n3.0"].map((text) => reading(text))).toEqual(["3.0", "5.0"]);
});
