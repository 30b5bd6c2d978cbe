import { describe, expect, test } from "vitest";
import { calc, evaluate, sf } from "../src/index.js";
import { errorOf, notesOf, outcome, table } from "./support/helpers.js";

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
  g = 9.8 m/s^2; h = 2.0 m; sqrt(2 g h) => error: ambiguous
  m = 2.0 kg; v = 3.0 m/s; 0.5 m v^2 => error: ambiguous
  2 h * c / 500. nm => error: ambiguous
  49 N / g => error: ambiguous
  theta = 30; cos(theta) => error: ambiguous
  4.70 × 10-3 => error: ambiguous
  x = 1.0; require x > 2 => error: domain
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

test.each(
  table(`
  solve 2 x - 5.0 = 0 for x => 2.5
  solve 1/4.0 cm = 1/12.0 cm + 1/d for d => 6.0 cm
  solve 25.0 g = 100. g * exp(-0.132/yr * t) for t => 10.5 yr
  solve 3.49 = -log(H) for H to M => 0.00032 M
  solve 1.00 * sin(30.0 deg) = 1.33 * sin(θ) for θ to deg => 22.1 deg
  solve sin(θ) = 0.500 for θ between 90 deg and 180 deg to deg => 150.0 deg
  solve x^2 = 4.00 for x between -5 and 0 => -2.00
  solve 2^n = 1024 for n => 10 exact
  solve 2090 J = 50.0 g * 4.184 J/(g*K) * (T - 20.0 °C) for T => 30.0 °C
  solve 2090 J = 50.0 g * 4.184 J/(g*°C) * (80.0 °C - T) for T => 70.0 °C
  solve 2090 J = 50.0 g * 4.184 J/(g*K) * ΔT for ΔT to °C => 9.99 Δ°C
  solve 30.0 g * (80.0 °C - T) = 70.0 g * (T - 20.0 °C) for T => 38.0 °C
  solve 3.0 kg * a + 2.0 kg * a = 10. N for a => 2.0 m/s^2
  solve (10.0 atm + 3.59 L^2*atm / V^2) * (V - 0.0427 L) = 1.00 mol * R * 300 K for V between 0.5 L and 50 L => 2.35 L
  solve x^2 / (0.100 - x) = 1.0e-30 for x between 0 and 0.100 => 3.2e-16
  solve x^2 - 2 x + 1 = 0 for x between -3 and 7 => 1 exact
  solve x = cos(x) for x between 0 and 1 => 0.739085133215161 exact
  solve x * sqrt(1 - x) = 0.001 for x between 0.5 and 3 => 1
  solve t^2 + 2.0 s * t = 8.0 s^2 for t between 0 and 10 to s => 2.0 s
  solve x^2 = 4.00 for x between -5 and 5 => error: ambiguous
  solve x^2 - 2.001 x + 1.001 = 0 for x between -7 and 9 => error: ambiguous
  solve 1 / x + x = 0 for x between -1 and 2 => error: domain
  solve x^2 + x = 2 for x => error: domain
  solve sqrt(x) = -2.0 for x => error: domain
  solve x + 1 = x for x => error: domain
  solve x + 1 m = 2 x + 1 s for x => error: dimension
  solve 2.0 V = 3.0 L for V => error: unknown-name
  solve x = 2 => error: syntax
`),
)("%s gives %s", (text, expected) => expect(outcome(text)).toBe(expected));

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

describe("notes", () => {
  test.each([
    ["x = 250 mL; x * 1.26 g/mL", ["trailing-zeros"], "250 mL"],
    ["2 mol * -393.5 kJ/mol", ["coefficient"], "2 mol"],
    ["2.00 atm * 45.0 C / 22.0 C", ["unusual-unit"], "45.0 C"],
    ["-2 F * 1 V", ["unusual-unit"], "F"],
    ["h * c / random(400 nm, 700 nm)", ["trailing-zeros"], "400 nm"],
    ["500 - 12.25", ["exact-integer"], "500"],
    ["t = 2.0 s; 10.0 m/t", ["hidden-variable"], "t"],
    ["8.314 J/mol K * 2", ["denominator"], "J/mol K"],
    ["2 * 20.0 °C", ["kelvin"], "20.0 °C"],
    ["1,500.5 g + 1,234 g", ["separator"], "1,234"],
    ["mean(1,200, 1,300) * 1 g", ["separator"], ","],
    ["6.022 × 1023 * 1 g", ["power-of-ten"], "1023"],
  ])("%s", (text, codes, place) => {
    const notes = notesOf(text);
    expect(notes.map(({ code }) => code)).toEqual(codes);
    expect(text.slice(notes[0].span.start, notes[0].span.end)).toBe(place);
  });

  test.each([
    "250 mL",
    "250 mL * 1.3 g/mL",
    "2.5 * 123",
    "10^-3.49",
    "12 * 12 g",
    "m = 2 kg; y = 5 m",
    "9.6 m/s/s",
    "2.0 C / q_e",
    "2.0 C * 12 V",
    "round(250 g * 1.234, 3)",
  ])("%s needs none", (text) => expect(notesOf(text)).toEqual([]));

  test("says how to write the zero", () => {
    expect(notesOf("250 mL * 1.26 g/mL")[0].message).toBe(
      "250 mL has 2 significant figures and limits the result; write 250. mL if the zero was measured",
    );
  });
});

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

test.each([
  ["n = 2.0 mol; T = 300 K; nRT", "to multiply, write n * R * T"],
  ["g = 9.8; y = 2.0; sqrt(2gy)", "write g * y"],
  ["T = 300 K; solve 2.0 J = nRT for n", "write n * R * T"],
  ["ln2 / 3.0", "write ln(2)"],
  ["4.7k ohm", "is a prefix"],
  ["98.6 F to C", "write °C and °F"],
  ["2.0 mol * NA", 'did you mean "N_A"'],
])("the error for %s says: %s", (text, hint) => expect(errorOf(() => evaluate(text)).message).toContain(hint));

test("statements go on across lines inside brackets and after an operator", () => {
  expect(outcome("a = (1.0 m # one\r\n + 2.0 m)\r\nb = a *\n 2; b")).toBe("6.0 m");
});

test("a scope is read and never changed", () => {
  const scope = { v: sf("7.30 m/s"), t: "2.0 s", n: 3, ΔT: "5.0 °C" };
  expect(evaluate("v = v * t * n; v", scope).toString()).toBe("44 m");
  expect([evaluate("ΔT", scope), scope.v].join()).toBe("5.0 Δ°C,7.30 m/s");
});

test("trailing zeros in a scope's text get their note", () => {
  const notes = [];
  evaluate("x * 1.26", { x: "250 mL" }, { onNote: (note) => notes.push(note) });
  expect(notes).toMatchObject([{ code: "trailing-zeros", span: undefined }]);
});

test("calc takes values, units and formulas, but never code", () => {
  expect(calc`${sf("10.0 m")} / ${"2.0 s"} to ${"km/h"}`.toString()).toBe("18 km/h");
  expect(calc`${"2.00"} mol * molarMass(${"H2O"})`.toString()).toBe("36.0 g");
  expect(errorOf(() => calc`2 * ${"1 + 1"}`).code).toBe("syntax");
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
