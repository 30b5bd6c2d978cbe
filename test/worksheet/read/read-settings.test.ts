import { expect, test } from "vitest";
import { renderKey } from "../../../src/worksheet/index.js";
import { FORMATS, calcBlock, mistakesOf, partsOf, variantsOf, warningsOf, withFront } from "../../helpers/sheets.js";

test("a title keeps all of its line, and a problem's number is printed once", () => {
  expect(renderKey(`---\ntitle: Quiz #3: Heat\n---\n## 1. Metal`, { format: "md" })).toMatch(
    /^# Quiz #3: Heat\n[^]*\n## 1. Metal\n/,
  );
});

test.each(FORMATS)("the sheet's rounding mode holds as %s", (format) => {
  const key = renderKey(`---\nrounding: half-even\n---\n## A${calcBlock("21.7 °C to K")}`, { format });
  expect([key.includes("294.8"), key.includes("294.9")]).toEqual([true, false]);
});

test("a block overrides the front matter", () => {
  const sheet = `---\nRule: Fewest\nunit-style: fraction\n---\n## A${calcBlock("10.25 m/s - 10.1 m/s")}${calcBlock("10.25 m - 10.1 m", "rule=stepwise")}`;
  expect(partsOf(variantsOf(sheet)[0]).map(({ id, solution }) => `${id} ${solution.result.latex}`)).toEqual([
    String.raw`1a 0.150 \; \mathrm{\frac{m}{s}}`,
    String.raw`1b 0.2 \; \mathrm{m}`,
  ]);
});

test.each([
  ["subtitle: &s Heat\ntitle: *s", /^# Heat\n\nHeat\n/],
  ["course: &c Physics 1\ntitle: *c", /^# Physics 1\n/],
  ["title: *Bonus quiz", /^# \\\*Bonus quiz\n/],
  ["title: &c. and more", /^# &c. and more\n/],
  ["title: &more", /^# &more\n/],
  ["usual: &p 3\npoints: *p", /\(3 points\)/],
  ["usual: &g { points: 4 }\ngrading: *g", /\(4 points\)/],
  ["grading:\n  points: &p 5\n  weights: [*p, 1, 1]", /\(5 points\)/],
])("%j is read", (front, expected) => expect(renderKey(withFront(front), { format: "md" })).toMatch(expected));

test.each([
  ["points: *p", 2],
  ["weights: &w [*w]", 2],
  ["grading: &g\n  grading: *g", 3],
  [`a: &a [${"x,".repeat(20)}]\nb: &b [${"*a,".repeat(20)}]\nc: [${"*b,".repeat(20)}]`, 4],
])("the alias in %j is refused", (front, line) => {
  expect(mistakesOf(withFront(front))).toEqual([expect.stringMatching(new RegExp(`^${line}:\\d+: an alias such as`))]);
});

test("an unknown locale is pointed out", () => {
  expect(warningsOf(withFront("locale: xx"))).toEqual([
    '2: the locale "xx" is unknown, so numbers are printed as in English',
  ]);
  expect(warningsOf(withFront("locale: de"))).toEqual([]);
});
