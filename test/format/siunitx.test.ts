import { expect, test } from "vitest";
import { sf } from "../../src/index.js";

const c = sf("3.00e8 m/s");

test("siunitx keeps the figures", () => {
  expect([c, sf("200. °C"), sf("200. g"), sf("0.50")].map((each) => each.toSiunitx())).toEqual([
    String.raw`\qty{3.00e8}{m.s^{-1}}`,
    String.raw`\qty{200}{\degreeCelsius}`,
    String.raw`\qty{2.00e2}{g}`,
    String.raw`\num{0.50}`,
  ]);
});
