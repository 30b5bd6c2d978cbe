import katex from "katex";
import { expect, test } from "vitest";
import { exact, formatNumber, sf } from "../src/index.js";
import { MADE_UP, SYMBOLS, samplesOf } from "./support/all-units.js";
import { errorOf } from "./support/helpers.js";

const R = sf("0.08206 L*atm/(mol*K)");
const c = sf("3.00e8 m/s");

test.each([
  ["2.0e2", {}, "2.0e2"],
  ["1.23e-4", {}, "0.000123"],
  ["1.23e-5", {}, "1.23e-5"],
  ["9.99e5", {}, "999000"],
  ["1e6", {}, "1e6"],
  ["3e2 K", {}, "3e2 K"],
  ["1000. K", {}, "1000. K"],
  ["0e3", {}, "0e3"],
  ["3.00e8 m/s", { unicode: true }, "3.00 × 10⁸ m/s"],
  ["3.00e8 m/s", { notation: "plain", grouping: true }, "300,000,000 m/s"],
  ["3.00e8 m/s", { units: "exponent" }, "3.00e8 m*s^-1"],
  ["4.70e-5 F", { notation: "engineering" }, "47.0e-6 F"],
  ["2.0e5", { notation: "engineering" }, "0.20e6"],
  ["12345.6", { locale: "de", grouping: true }, "12.345,6"],
  ["2.50", { notation: "scientific" }, "2.50e0"],
])("%s with %j is %s", (text, options, expected) => expect(sf(text).format(options)).toBe(expected));

test.each([
  [R, {}, String.raw`0.08206 \; \mathrm{L \cdot atm \cdot mol^{-1} \cdot K^{-1}}`],
  [R, { units: "fraction" }, String.raw`0.08206 \; \mathrm{\frac{L \cdot atm}{mol \cdot K}}`],
  [R, { units: "slash" }, String.raw`0.08206 \; \mathrm{L \cdot atm / (mol \cdot K)}`],
  [c, { notation: "scientific" }, String.raw`3.00 \times 10^{8} \; \mathrm{m \cdot s^{-1}}`],
  [c, { notation: "plain" }, String.raw`30\bar{0}000000 \; \mathrm{m \cdot s^{-1}}`],
  [sf("2.5 µm"), { locale: "fr" }, String.raw`2{,}5 \; \mathrm{\mu m}`],
  [sf("35.0 deg"), {}, String.raw`35.0{}^{\circ}`],
  [exact(2, { "a_b%": 1 }), {}, String.raw`2 \; \mathrm{a\_b\%}`],
])("LaTeX of %s with %j", (quantity, options, expected) => expect(quantity.toLatex(options)).toBe(expected));

test("siunitx keeps the figures", () => {
  expect([c, sf("200. °C"), sf("200. g"), sf("0.50")].map((each) => each.toSiunitx())).toEqual([
    String.raw`\qty{3.00e8}{m.s^{-1}}`,
    String.raw`\qty{200}{\degreeCelsius}`,
    String.raw`\qty{2.00e2}{g}`,
    String.raw`\num{0.50}`,
  ]);
});

test.each(["exponent", "fraction", "slash"])("every unit is ASCII that strict KaTeX accepts, as %s", (units) => {
  for (const sample of samplesOf([...SYMBOLS, ...MADE_UP])) {
    const latex = sample.toLatex({ units });
    expect(latex).toMatch(/^[ -~]+$/);
    expect(() => katex.renderToString(latex, { strict: "error", output: "mathml" }), latex).not.toThrow();
  }
});

test.each([
  [232, {}, "232"],
  [2.1e-7, {}, "0.00000021"],
  [1e21, {}, "1000000000000000000000"],
  [0.1 + 0.2, {}, "0.30000000000000004"],
  [1.555, { decimals: 2 }, "1.56"],
  [8.995, { decimals: 2 }, "9.00"],
  [-0.001, { decimals: 2 }, "0.00"],
  [1250, { decimals: -2 }, "1300"],
  [30, { decimals: -2 }, "0"],
  [200, { sigFigs: 3 }, "200"],
  [0, { sigFigs: 3 }, "0.00"],
  [0.09996, { sigFigs: 3 }, "0.100"],
  [2.5, { decimals: 3, trimZeros: true }, "2.5"],
  [100, { decimals: 2, trimZeros: true }, "100"],
  [0.01234, { decimals: 1, smallDecimals: 3 }, "0.012"],
  [12.34, { decimals: 1, smallDecimals: 3 }, "12.3"],
  [-4.2, { width: 7, pad: "0" }, "-0004.2"],
  [4.2, { width: 6, sign: true }, "  +4.2"],
  [1234567.891, { decimals: 2, grouping: true, locale: "de" }, "1.234.567,89"],
  [99960, { decimals: 2, notation: "scientific" }, "1.00e5"],
  [0, { decimals: 2, notation: "scientific" }, "0.00e0"],
  [12345, { decimals: 1, notation: "engineering" }, "12.3e3"],
  [2.5, { decimals: 0, rounding: "half-even" }, "2"],
  [NaN, { decimals: 2 }, "NaN"],
  [-Infinity, {}, "-Infinity"],
])("formatNumber(%d, %j) is %s", (number, options, expected) => expect(formatNumber(number, options)).toBe(expected));

test.each([
  { decimals: 1, sigFigs: 2 },
  { decimals: 1.5 },
  { pad: "ab" },
  { locale: "not a locale" },
  { notation: "fixed" },
])("formatNumber refuses %j", (options) => expect(errorOf(() => formatNumber(1, options)).code).toBe("domain"));
