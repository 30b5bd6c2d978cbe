import { expect, test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";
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
