import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { outcome } from "../helpers/outcomes.js";
import { NUMBER_PIECES, UNIT_PIECES, expectNoCrash, expectPrintable, soup, text } from "../helpers/properties.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  4,70 × 10⁻³ M => 0.00470 M
  6,022 x 10^23 => 6.022e23
  4.70 x 10-3 M => 0.00470 M
  10^-7 M => 1e-7 M
  1 234 567,5 J => 1.2345675e6 J
  1'234.5 J => 1234.5 J
  8.314 462 J => 8.314462 J
  ２５.０ ｇ => 25.0 g
  ‒ 3.0 Ω => -3.0 Ω
  1.2 kg.m^-3 => 1.2 kg/m^3
  4.18 J/g°C => 4.18 J/(g*°C)
  8.314 J mol-1 K-1 => 8.314 J/(mol*K)
  25 ° C => 25 °C
  14.7 lb./in.^2 => 14.7 lb/in^2
  12 Nm => 12 N*m
  9.8 meters per second squared => 9.8 m/s^2
  2.7 grams per cubic centimeter => 2.7 g/cm^3
  3.0 KILOMETERS => 3.0 km
  0.132/yr => 0.132 yr^-1
  5 ft 11 in => 71 in
  -1 h 30 min 15 s => -5415 s
  18.02 g H2O/mol => 18.02 g/mol
  39.10 g/mol K => 39.10 g/mol
  0.10 M OH- => 0.10 M
  1.86 kg K/mol => 1.86 kg*K/mol
  6.022e23 molecules/mol => 6.022e23 mol^-1
`),
)("%s reads as %s, alone and in a calculation", (text, expected) => {
  expect(sf(text).toString()).toBe(expected);
  expect(outcome(text).replace(" exact", "")).toBe(expected);
});

test.each([
  ["number", soup(NUMBER_PIECES)],
  ["unit", text`2.0 ${soup(UNIT_PIECES)}`],
])("any %s gives a quantity or an error", (_, texts) => expectNoCrash(texts, (input) => expectPrintable(sf(input))));
