import fc from "fast-check";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { forAll, oneOf, typedNumber } from "../helpers/properties.js";

const c = sf("3.00e8 m/s");

test("siunitx keeps the figures", () => {
  expect([c, sf("200. °C"), sf("200. g"), sf("0.50")].map((each) => each.toSiunitx())).toEqual([
    String.raw`\qty{3.00e8}{m.s^{-1}}`,
    String.raw`\qty{200}{\degreeCelsius}`,
    String.raw`\qty{2.00e2}{g}`,
    String.raw`\num{0.50}`,
  ]);
});

test.each([
  ["3.00e8 m/s", { notation: "plain" }, String.raw`\qty{3.00e8}{m.s^{-1}}`],
  ["3.01e8", { notation: "plain" }, String.raw`\num{301000000}`],
  ["2.0e5", { notation: "engineering" }, String.raw`\num{0.20e6}`],
  ["2.5 N*m/deg", {}, String.raw`\qty{2.5}{N.m.{\degree}^{-1}}`],
  ["2.5 m/s", { units: "slash", locale: "de" }, String.raw`\qty[output-decimal-marker={,}]{2.5}{m/s}`],
])("%s with %j is %s", (typed, options, expected) => expect(sf(typed).toSiunitx(options)).toBe(expected));

test("the number reads back with its figures in every notation", () =>
  forAll(fc.tuple(typedNumber, oneOf(["auto", "plain", "scientific", "engineering"])), ([typed, notation]) => {
    const [, printed] = /\{(.*)\}/.exec(sf(typed).toSiunitx({ notation }));
    expect(sf(printed).equals(typed), printed).toBe(true);
  }));
