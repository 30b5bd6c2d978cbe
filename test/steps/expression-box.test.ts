import fc from "fast-check";
import { evaluate as inMathjs } from "mathjs";
import { expect, test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";
import { forAll, oneOf, text } from "../helpers/properties.js";
import { table } from "../helpers/table.js";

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
  a + -b => a + (-b)
  a^(1/2) + a^-12 + a^(b + c) => a^{1/2} + a^{-12} + a^{b + c}
  cbrt(a) + abs(b) => \sqrt[3]{a} + \left|b\right|
  exp(a) + exp(a / b) + exp10(a) => e^{a} + \exp\left(\frac{a}{b}\right) + 10^{a}
  log10(a) + mean(a, b, c) => \log(a) + \mathop{\mathrm{mean}}\nolimits(a, b, c)
  exact(a) * measured(b) => a b
  2.0 g * a * 3 => 2.0 \; \mathrm{g} \times a \times 3
  a / (b * c) * (a * d) / b => \frac{a}{b c} \times \frac{a d}{b}
  mass = 2.0; a * mass * b => a \cdot \mathrm{mass} \cdot b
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

const formulaText = (formula) =>
  workOut(NAMES + formula)
    .steps.at(-1)
    .text.split(/\s+= /)[0];

test.each(
  table(`
  b / (2 * a) => b / (2 a)
  a / (b * c) => a / (b c)
  a / b / c => a / (b c)
  a / (b / c) => a / (b / c)
  a / b * c => a / b × c
  (d * (a / b)) * c => d × a / b × c
  -(a / b) * c => -a / b × c
  (a / b) m => (a / b) m
  c / ((a + b) m) => c / ((a + b) m)
  sqrt(a) * b => √a × b
  sqrt(a + b) * c => √(a + b) c
  1/2 * a => 1/2 a
  (a + b) / c => (a + b) / c
  a^b * a^(b + c) * a^2.5 => a^b a^(b + c) a^2.5
  cbrt(a) + abs(b) + exp(a) + exp10(a) => ∛a + |b| + e^a + 10^a
  (a) m/s^2 => a m/s²
  a / b^2 => a / b²
  a / 2.0 s => a / 2.0 s
  a / 2.0 g NaCl => a / 2.0 g NaCl
  a / 2.0 m/s => a / (2.0 m/s)
`),
)("%s is %s as text", (formula, expected) => expect(formulaText(formula)).toBe(expected));

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 4 },
    oneOf(["a", "b", "c", "d", "2", "3"]),
    text`(${tie("formula")}) ${oneOf([..."+**//"])} (${tie("formula")})`,
    text`${tie("formula")} ${oneOf([..."*/"])} ${tie("formula")}`,
    text`(${tie("formula")})^2`,
    text`sqrt(${tie("formula")})`,
  ),
}));

// mathjs binds factors that stand side by side before it divides, as a reader does, and it reads 1/2 a as half of a.
test("a formula's text means what was typed", () =>
  forAll(formula, (typed) => {
    const shown = formulaText(`d + ${typed}`)
      .replaceAll("×", "*")
      .replaceAll("²", "^2")
      .replace(/√(\w)/g, "√($1)")
      .replaceAll("√", "sqrt")
      .replace(/(\d\/\d)/g, "($1)")
      .replace(/\b[a-d]\b/g, "($&)");
    const valueOf = (each) => inMathjs(each, { a: 2, b: 3, c: 5, d: 7 });
    expect(valueOf(shown) / valueOf(`d + ${typed}`), shown).toBeCloseTo(1, 12);
  }));
