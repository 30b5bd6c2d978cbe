import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, exact } from "../../../../src/index.js";
import { outcome, reading } from "../../../helpers/outcomes.js";
import { forAll } from "../../../helpers/properties.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
    12.3 +/- 0.2 cm                        => (12.3 ± 0.2) cm
    12.3 +- 0.2 cm                         => (12.3 ± 0.2) cm
    -12.3 ± 0.2 cm                         => (-12.3 ± 0.2) cm
    (12.3 ± 0.2) cm to mm                  => (123 ± 2) mm
    5.0 ± 0.1 + 3.0 ± 0.2                  => 8.0 ± 0.2
    5.0 ± 0.1 m / 2.0 ± 0.1 s              => (2.50 ± 0.13) m/s
    45 ± 2 %                               => 45.0 ± 0.9 !uncertainty
    9.81(2) m/s^2                          => (9.81 ± 0.02) m/s^2 ?uncertainty
    5.0+-0.1                               => 4.9 !uncertainty
    48.2(1.3) g                            => (48.2 ± 1.3) g !uncertainty
    -48.2(0.3) kJ                          => (-48.2 ± 0.3) kJ !uncertainty
    21.7(1.2)e-3                           => 0.0217 ± 0.0012
    21.7(1.2) × 10^-3 m                    => (0.0217 ± 0.0012) m !uncertainty
    48.2(1.3)                              => 63 !uncertainty
    48.2 (1.3) g                           => 63 g !uncertainty
    12.345(123) g                          => 1518.4 g !uncertainty
    2.5(4.0)                               => 10.
    9.8(2.0)                               => 20.
    48.2(1.3 m)                            => 63 m
    0.5(9.8)(2.0)^2                        => 20.
    1.5(2)                                 => 3.0 !uncertainty
    4.18(25) J                             => 105 J !uncertainty
    x = 5.0 m; x ± 2 %                     => (5.00 ± 0.10) m
    x = 5.0 ± 0.1; x * x - x^2             => 0
    (20.0 ± 0.5) °C to °F                  => (68.0 ± 0.9) °F
    -log((1.0 ± 0.1)e-5 M)                 => 5.00 ± 0.04
    (25.0 ± 0.1) g NaCl to mol             => (0.4278 ± 0.0017) mol
    (12.30 ± 0.02) cm * 2.0 cm             => (24.60 ± 0.04) cm^2 ?uncertainty
    (12.3 ± 0.2) cm * 2.000 cm             => (24.6 ± 0.4) cm^2
    cos((0 ± 1)°)                          => 1 !uncertainty
    sin(89.9° ± 2°)                        => 1.00000 ± 0.00006 !uncertainty
    tan(89° ± 2°)                          => 60 ± 110 !uncertainty
    ln(0.05 ± 0.1)                         => -3 ± 2 !uncertainty
    1 / (0.12 ± 0.10)                      => 8 ± 7 !uncertainty
    (0.05 ± 0.10)^2                        => 0.003 ± 0.010 !uncertainty
    sin(80.0° ± 2.0°)                      => 0.985 ± 0.006
    1 / (2.0 ± 0.4)^2                      => 0.25 ± 0.10
    x = 5.0 ± 0.1 m; round(x, 1)           => 5 m ?uncertainty
    trials(20.1 °C, 20.5 °C, 19.9 °C)      => (20.17 ± 0.18) °C
    trials(1.0, 1.0, 1.0)                  => 1.0 ?uncertainty
    trials(1.0 s)                          => error: domain
    b = 2.0; -b ± sqrt(4.0)                => error: syntax
    6.02 ± 0.03e23                         => error: ambiguous
    20.0 °C ± 5 %                          => error: ambiguous
    5.0 m ± 0.1 s                          => error: dimension
    x = 5.0 ± 0.1; x ± 0.2                 => error: domain
  `),
)("%s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test("the worst case holds for typed values and for those of the scope", () => {
  const options = { propagation: "worst-case" };
  expect(outcome("(3.0 ± 0.3) m + (4.0 ± 0.4) m", options)).toBe("(7.0 ± 0.7) m");
  expect(String(evaluate("a + b", { a: "3.0 ± 0.3 m", b: "4.0 ± 0.4 m" }, options))).toBe("(7.0 ± 0.7) m");
  expect(outcome("1", { propagation: "sum" })).toBe("error: domain");
});

// What methods have too is tried in test/number/uncertainty.
test.each([
  "hypot(a, b)",
  "atan2(a, -b)",
  "sum(a, b, a)",
  "mean(a, b, 3)",
  "min(a, b + 5)",
  "max(a, b + 5)",
  "measured(a) * b",
  "a^b",
  "10^a * e^b",
  "|(a, b, 1)|",
  "angle((-a, b)) to 1",
  "dot(a at b, (b, a))",
  "cross((a, 1, b), (b, a, 2)).y",
  "solve a x = b for x",
  "solve a x + x = b for x",
  "solve a x^2 + b x = 3 for x",
  "solve x^3 + a x = b for x",
  "solve x + a sin(x) / 4 = b for x between 0 and 9",
  "solve 4 sin(x) = a / b for x between 1.6 and 3.2",
  "solve a x + y = 1, x - b y = 2 for x, y; x + 3 y",
  "solve x + y = a, x^2 + y^2 = 9 b for x, y; x - 2 y",
  "solve x at a + y at -b / 3 = (1, 2) for x, y; x + 3 y",
  "reaction HF <=> H+ + F-; [HF] = a * 1 M; equilibrium b / 100; [H+]",
  "reaction H2 + O2 -> H2O; limiting(a * 1 mol H2, b * 9 mol O2) to mol H2O",
])("the uncertainty of %s agrees with finite differences", (text) => {
  const STEP = exact("1e-12");
  const numberOf = (scope) => exact(evaluate(text, scope).value.toPrecision(35));
  const check = (point) => {
    const [a, b] = point.map((n) => exact(n).div(100));
    const slopes = [
      numberOf({ a: a.add(STEP), b }).sub(numberOf({ a: a.sub(STEP), b })),
      numberOf({ a, b: b.add(STEP) }).sub(numberOf({ a, b: b.sub(STEP) })),
    ].map((change) => change.div(STEP.mul(2)).toNumber());
    const found = evaluate(text, { a: a.withUncertainty(0.001), b: b.withUncertainty(0.002) }).uncertainty.toNumber();
    expect(found / Math.hypot(slopes[0] * 0.001, slopes[1] * 0.002)).toBeCloseTo(1, 6);
  };
  const number = fc.integer({ min: 101, max: 199 });
  forAll(fc.tuple(number, number), check, 8);
});
