import { describe, expect, test } from "vitest";
import { evaluate } from "../../src/index.js";
import { errorOf, outcome } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  2 + 3 * 4^2 / -8 => -4 exact
  -3.0^2 => -9.0
  2**-1 => 0.5 exact
  2.0 x 3.0 => 6.0
  √16.0 + ½ => 4.50
  [2.0 + 1.0](3.0) => 9.0
  2.0 * 3.0 = ? => 6.0
  h / 2 pi to J*s => 1.05457181764616e-34 J*s exact
  m = 2.0 kg; v = 3.0 m/s; 1/2 m v^2 => 9.0 J
  m = 2.0 kg; m * 5.0 m => 10. kg*m
  m = 2.0 kg; g = 9.8 m/s^2; 49 N/(m*g) => 2.5
  m1 = 2.0 kg; m2 = 3.0 kg; 2 m2 + m1 => 8.0 kg
  T₂ = 3.0 s; T2 * 2 => 6.0 s
  v' = 2.0 m/s; 2 v' => 4.0 m/s
  t = 2.0 s; 20. m-5.0 m/s * t => 10. m
  0.50 M-1 s-1 * 2.0 M => 1.0 s^-1
  pi rad to deg => 180 deg exact
  10^3 g to kg => 1 kg exact
  2 h 30 min to h => 2.5 h
  3.00 m * 100 cm / 1 m => 300. cm
  3.000 ft / 1 ft * 12 in => 36.00 in
  f = 1000 mL / 1 L; 2.50 L * f => 2.50e3 mL
  tau = 5.0 N*m; 2 * tau => 10. N*m
  1.50 mol * (3 mol H2 / 2 mol NH3) => 2.25 mol
  sqrt(1,234.5) => 35.135
  max(1,5) => 5 exact
  constructor = 2.0; __proto__ = 3.0; constructor * __proto__ => 6.0
  e^1.50 => 4.5
  [H⁺] = 2.5e-4 M; -log([H+]) => 3.60
  4500. C * (1 mol e-/96485 C) * (1 mol Cu/2 mol e-) => 0.02332 mol
  1/25.0 cm to diopters => 4.00 dpt
  x = 25.0 °C - 20.0 °C; require x > 3 °C; x => 5.0 Δ°C
  toString => error: unknown-name
  2.0 L * T2 => error: unknown-name
  4.184 J/(g*Kk) => error: unknown-unit
  2 3 => error: syntax
  2 + 2 = 4 => error: syntax
  3.0 m^x => error: syntax
  round(2.5) => error: syntax
  (2.0 s) m => error: unknown-name
  e^2 => error: ambiguous
  g = 9.8 m/s^2; h = 2.0 m; sqrt(2 g h) => 6.3 m/s
  2 h * c / 500. nm => error: ambiguous
  49 N / g => error: ambiguous
  theta = 30; cos(theta) => error: ambiguous
  4.70 × 10-3 => error: ambiguous
  x = 1.0; require x > 2 => error: domain
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

test.each([
  ["1.0 m + 2.0 m + 3.0 s + 4.0 m", "1.0 m + 2.0 m + 3.0 s"],
  ["x = 1.0\ny = 2.0 * zz", "zz"],
  ["2.0 mool / 3", "mool"],
  ["3 * (2.0 L", "("],
  ["2 + sqrt(-4.0)", "sqrt(-4.0)"],
])("the error in %j is at %s", (text, place) => {
  const { span } = errorOf(() => evaluate(text));
  expect(text.slice(span.start, span.end)).toBe(place);
});

test("statements go on across lines inside brackets and after an operator", () => {
  expect(outcome("a = (1.0 m # one\r\n + 2.0 m)\r\nb = a *\n 2; b")).toBe("6.0 m");
});

describe("limits", () => {
  const nested = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
  test.each([
    ["digits", `1.${"2".repeat(39)}`, `1.${"2".repeat(40)}`],
    ["exponents", "1e-9999", "1e-10000"],
    ["unit powers", "1 m^1000", "1 m^1001"],
    ["nesting", nested(200), nested(201)],
    ["signs", `${"-".repeat(200)}1`, `${"-".repeat(5000)}1`],
    ["powers", `${"1^".repeat(200)}1`, `${"1^".repeat(5000)}1`],
    ["length", `1${" ".repeat(999_999)}`, `1${" ".repeat(1_000_000)}`],
  ])("%s", (_, within, beyond) => {
    expect(outcome(within)).not.toMatch(/error/);
    expect(outcome(beyond)).toBe("error: limit");
  });

  test("a sum of 50,000 terms", () => expect(outcome(Array(50_000).fill("1.5 g").join(" + "))).toBe("75000.0 g"));
});
