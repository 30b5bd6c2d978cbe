import { expect, test } from "vitest";
import { notesOf, outcome } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  -40 °F to °C => -40 °C
  1200 K to °C => 9e2 °C
  1 u to kg => 1.66053906892e-27 kg
  1 u to amu => 1 amu exact
  300.0 K - 20.0 °C to °C => 6.9 Δ°C
  350. K - 300. K to °C => 50 Δ°C
  68.0 °F - 10.0 °C => 18.0 Δ°F
  5.0 K + 20.0 °C => 25.0 °C
  20.0 °C - 5.0 Δ°C => 15.0 °C
  (85 °C - 25 °C) / 85 °C => 0.17
  40.7 kJ/mol * (100 °C - 80 °C) / 100 °C / 80 °C to J/(mol*K) => 6.2 J/(mol*K)
  0.93 °C / 1.86 °C*kg/mol => 0.50 mol/kg
  9.3 °C * 4.184 J/(g*°C) * 55.0 g => 2100 J
  55.0 g * 9.3 °C * 4.184 J/(g*°C) => error: ambiguous
  9.3 °C * 55.0 g * 4.184 J/(g*K) => error: ambiguous
  500. J / (50.0 g * 4.184 J/(g*°C)) => 2.39 Δ°C
  20.0 °C + 500. J / (50.0 g * 4.184 J/(g*K)) => 22.4 °C
  sqrt(3 * R / 28.0 g/mol * 25 °C) to m/s => 515 m/s
  5.0 Δ°C + 293.0 K to °C => 24.9 °C
  solve 2100. J = 55.0 g * 4.184 J/(g*°C) * (T - 293.0 K) for T to °C => 29.0 °C
  0.93 °C / 1.86 K*kg/mol => error: ambiguous
  25 °C - 5 K => error: ambiguous
  25 °C + 273 => error: ambiguous
  5 Δ°C - 25 °C => error: ambiguous
  25 °C to Δ°C => error: ambiguous
  120. rpm / 2.00 Hz to 1 => 1.00
  C = 500. J / (30.0 °C - 20.0 °C); C * 5.00 °C => 250. J
  50.0 g * 4.184 J/(g*K) * (30.0 °C - 20.0 °C) / 25 °C => 7.02 J/K
  2.00 Hz to rpm => 120. rpm
  (8.00 m^3)^(1/3) => 2.00 m
  cbrt(2.0 m) => 1.3 m^(1/3)
  (2.0 m)^pi => error: dimension
  (1 m)^1001 => error: limit
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

test.each(
  table(`
  60. rpm to s^-1 => revolution
  60. Hz to rad/s => revolution
  500. J / (50.0 g * 4.184 J/(g*K)) to °C => temperature-change
  1.86 K*kg/mol * 2.00 mol/kg to °C => temperature-change
  500. J / (25.0 g K) => unusual-unit
  a = 30.0; sin(2 * a) => radians
  5.00 / 2 * 10^3 => power-of-ten
  -300.0 °C to K => absolute-zero
  25.0 ML to L => unusual-unit
  2.0 mol * RT => unusual-unit
  9.8 ms^-2 => unusual-unit
`),
)("%s gets a note on %s", (text, code) => expect(notesOf(text).map((note) => note.code)).toEqual([code]));
