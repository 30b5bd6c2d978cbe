import { expect, test } from "vitest";
import { renderCalculation } from "../../../src/worksheet/index.js";

test.each([
  ["v = d / 2.0 s", {}, "4.5 m/s", "limited by"],
  ["d * d", { unicode: true }, "81 m²", "boxed"],
  ["(3.0, 4.0) N * 2", {}, "(6.0, 8.0) N", "boxed"],
  ["reaction H2 + O2 -> H2O", {}, "2 H2 + O2 -> 2 H2O", "boxed"],
  ["1.00 mol * R * 300. K", {}, "2490 J", "molar gas constant"],
  ["13.0 m - 4.90 m", { rule: "fewest", locale: "de" }, "8,10 m", 'lang="de"'],
  ["36.0 g H2O * (1 mol H2O / 18.02 g H2O)", {}, "2.00 mol", "cancel"],
])("%s with %j is %s", (text, options, answer, words) => {
  const rendered = renderCalculation(text, { d: "9.0 m" }, options);
  expect(rendered.answer.text).toBe(answer);
  expect(rendered.html.slice(0, 100) + rendered.html.slice(rendered.html.indexOf("<body>"))).toContain(words);
});

test("the answer's LaTeX has the style that was asked for, and no name", () =>
  expect(renderCalculation("v = 9.0 m / 2.0 s", {}, { units: "fraction" }).answer.latex).toBe(
    "4.5 \\; \\mathrm{\\frac{m}{s}}",
  ));
