import katex from "katex";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";

test.each([
  ["(6.02 ± 0.03)e23", { unicode: true }, "(6.02 ± 0.03) × 10²³"],
  ["47000 ± 2000 Ω", { notation: "engineering" }, "(47 ± 2)e3 Ω"],
  ["47000 ± 2000 Ω", { notation: "scientific" }, "(4.7 ± 0.2)e4 Ω"],
  ["47000 ± 2000 Ω", { grouping: true }, "(47,000 ± 2,000) Ω"],
  ["(3.00 ± 0.02)e8", { notation: "plain" }, "300000000 ± 2000000"],
  ["12.3 ± 0.2 cm", { locale: "de" }, "(12,3 ± 0,2) cm"],
  ["12.25 ± 0.2 cm", { rounding: "half-even" }, "(12.2 ± 0.2) cm"],
  ["-0.04 ± 0.2", {}, "0.0 ± 0.2"],
  ["2e-9 ± 3e-8", {}, "(0 ± 3)e-8"],
  ["2.0 ± 0.1 g NaCl", { substance: true }, "(2.0 ± 0.1) g NaCl"],
])("%s with %j is %s", (text, options, expected) => expect(sf(text).format(options)).toBe(expected));

test.each([
  [0.234, "5.0 ± 0.2"],
  [0.141, "5.00 ± 0.14"],
  [0.196, "5.00 ± 0.20"],
  [0.0963, "5.00 ± 0.10"],
  [34.5, "10 ± 30"],
])("a computed %s prints as %s", (amount, expected) => expect(String(sf(5).withUncertainty(amount))).toBe(expected));

test.each([
  ["12.3 ± 0.2 cm", "(12.3 \\pm 0.2) \\; \\mathrm{cm}", "\\qty[uncertainty-mode=separate]{12.3 \\pm 0.2}{cm}"],
  ["(6.02 ± 0.03)e23", "(6.02 \\pm 0.03) \\times 10^{23}", "\\num[uncertainty-mode=separate]{6.02 \\pm 0.03e23}"],
  ["30.0 ± 0.5 deg", "(30.0 \\pm 0.5){}^{\\circ}", "\\qty[uncertainty-mode=separate]{30.0 \\pm 0.5}{\\degree}"],
])("%s in LaTeX and siunitx", (text, latex, siunitx) => {
  expect([sf(text).toLatex(), sf(text).toSiunitx()]).toEqual([latex, siunitx]);
  expect(() => katex.renderToString(latex, { strict: true })).not.toThrow();
});
