import katex from "katex";
import { expect, test } from "vitest";
import { exact, sf } from "../../src/index.js";
import { MADE_UP, SYMBOLS, samplesOf } from "../helpers/all-units.js";

const R = sf("0.08206 L*atm/(mol*K)");

const c = sf("3.00e8 m/s");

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

test.each(["exponent", "fraction", "slash"])("every unit is ASCII that strict KaTeX accepts, as %s", (units) => {
  for (const sample of samplesOf([...SYMBOLS, ...MADE_UP])) {
    const latex = sample.toLatex({ units });
    expect(latex).toMatch(/^[ -~]+$/);
    expect(() => katex.renderToString(latex, { strict: "error", output: "mathml" }), latex).not.toThrow();
  }
});
