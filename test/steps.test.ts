import { expect, test } from "vitest";
import { workOut } from "../src/worksheet/index.js";
import { table } from "./support/helpers.js";

const NAMES = "a = 2.0; b = 3.0; c = 5.0; d = 7.0; ";

test.each(
  table(String.raw`
  (a * b) + (c) => a b + c
  a - (b - c) => a - (b - c)
  a + (b - c) => a + b - c
  (a + b) / (c * d) => \frac{a + b}{c d}
  (a + b) * c => (a + b) c
  a * -b => a (-b)
  (-a)^2 - a^2 => (-a)^{2} - a^{2}
  (a / b)^2 => \left(\frac{a}{b}\right)^{2}
  (a^2)^3 => (a^{2})^{3}
  -(a + b) => -(a + b)
  1/2 * a * b^2 => \frac{1}{2} a b^{2}
  sqrt(a + b) => \sqrt{a + b}
  asin(a / c) => \sin^{-1}\left(\frac{a}{c}\right)
`),
)("%s is typeset as %s", (text, latex) => {
  expect(
    workOut(NAMES + text)
      .steps.at(-1)
      .latex.replace(/^\\begin\{aligned\}\n&/, "")
      .split(/ = | \\\\/)[0],
  ).toBe(latex);
});

test.each(
  table(String.raw`
  P1 => P_{1}
  K_a => K_{a}
  Ksp => K_{\mathrm{sp}}
  ΔH => \Delta H
  lambda => \lambda
  λ_max => {\lambda}_{\mathrm{max}}
  mass => \mathrm{mass}
  P_H2O => P_{\mathrm{H_{2}O}}
`),
)("the name %s is %s", (name, latex) =>
  expect(workOut(`${name} = 2.0`).result.latex.split(" = ")[0].trim()).toBe(latex),
);

test("a gas law has all that a teacher writes", () => {
  const solution = workOut("solve P * V = n * R * T for V to L", { P: "1.50 atm", n: "0.25 mol", T: "27.0 °C" });
  expect(solution.steps.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
    "given: P = 1.50 atm, n = 0.25 mol, T = 27.0 °C",
    "kelvin: T = (27.0 + 273.15) K = 300.1̲5 K",
    "equation: P V = n R T",
    "calculation: V = n R T / P\n  = 0.25 mol × 8.31446… J/(mol·K) × 300.1̲5 K / 1.50 atm × 1 L·atm / 101.325 J\n  = 4.1̲04… L",
  ]);
  expect([
    solution.result.text,
    solution.significance,
    solution.limitedBy[0].text,
    solution.constants[0].symbol,
  ]).toEqual(["V = 4.1 L", "2 significant figures", "n = 0.25 mol", "R"]);
});

test.each([
  ["6.0 V / 3.0 Ω to mA", "6.0 V / 3.0 Ω × 1000 mA / 1 A"],
  ["72 km/h to m/s", "72 km/h × 1000 m / 1 km × 1 h / 3600 s"],
])("%s shows its conversion factors one by one", (text, line) => expect(workOut(text).steps[0].text).toContain(line));

test("a long line breaks", () => {
  const { latex } = workOut(Array(30).fill("12.34 g").join(" + ")).steps[0];
  expect(Math.max(...latex.split("\n").map((line) => line.split("+").length))).toBeLessThan(10);
});
