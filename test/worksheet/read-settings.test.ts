import { expect, test } from "vitest";
import { renderKey } from "../../src/worksheet/index.js";
import { FORMATS, calcBlock, partsOf, variantsOf } from "../helpers/sheets.js";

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
