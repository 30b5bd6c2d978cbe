import { expect, test } from "vitest";
import { notesOf, reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  3^((45 °C - 25 °C)/10 °C)         => 10 °C
  ΔT = 30 °C; 2^(ΔT/10 °C)          => 10 °C
  2.0^(10 °C/(35 °C - 25 °C))       => 10 °C
  (90 °F - 54 °F)/18 °F             => 18 °F
  12 °C / 4.0 min                   => 12 °C
  6.5 °C / 1.0 km                   => 6.5 °C
  1.2e-5 /K * 10.0 m * 30. °C       => 30. °C
  450. J / (20.0 g * 5.0 °C)        => 5.0 °C
`),
)("in %s, %s was probably meant as a change", (text, place) => {
  const warnings = notesOf(text).filter(({ level }) => level === "warning");
  expect(warnings.map(({ code, span }) => [code, text.slice(span.start, span.end)])).toEqual([
    ["temperature-change", place],
  ]);
});

test.each(
  table(`
  (45 °C - 25 °C)/10 Δ°C                   => 2.0
  (500. °C - 20. °C)/500. °C               => 0.621
  Th = 500. °C; (Th - 20. °C)/Th           => 0.621
  2.00 L * 50.0 °C / 25.0 °C               => 2.17 L
  500. J / 5.0 °C                          => 1.80 J/K
  334 J/g / 0.0 °C                         => 1.22 J/(g*K)
  1.2e-5 /°C * 10.0 m * 30. °C             => 0.0036 m
  n = 9.00 g H2O to mol; n * 6.01 kJ/mol / 0.0 °C to J/K => 11.0 J/K
  2.00 mol N2 / 0 °C                       => 0.00732 mol/K
`),
)("%s is %s, with no warning", (text, result) => expect(reading(text)).toBe(result));

test.each(
  table(`
  672 °R              => error: unknown-unit
  672° R to K         => error: unknown-unit
  R = 2.00 m; 30.0° R => 1.05 m
  45 °N               => 45 deg*N !unusual-unit
`),
)("a letter after a degree sign: %s is %s", (text, result) => expect(reading(text)).toBe(result));
