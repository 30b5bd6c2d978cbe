import fc from "fast-check";
import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { gradeCalculation } from "../../../src/worksheet/index.js";
import { forAll, oneOf, text } from "../../helpers/properties.js";
import { calcBlock, firstPartsOf, markOf, mistakesOf, partsOf, readable, variantsOf } from "../../helpers/sheets.js";

const sheetOf = (code, count = 4, more = "") => `## A${calcBlock(code, `choices=${count} ${more}`)}`;
const valuesOf = ({ choices }) =>
  choices.map((choice) => readable(choice.text).replace(" × 10^", "e").replace("^\\circC", "°C").replace("° C", "°C"));

const number = fc
  .tuple(fc.integer({ min: 1, max: 9 }), fc.stringMatching(/^\d{0,3}$/))
  .map(([first, rest]) => `${first}.${rest}`);
const calculation = fc.oneof(
  text`m = ${number} g; ΔT = ${number} °C; m * 4.184 J/(g*°C) * ΔT`,
  text`1/2 * ${number} kg * (${number} m/s)^2`,
  text`P = ${number} atm; T = 2${number} °C; solve P * V = 1.00 mol * R * T for V to L`,
  text`-log(${number}e-${fc.integer({ min: 2, max: 12 })})`,
  text`${number} N * sin(3${number} deg)`,
  text`${number} g - ${number} g`,
  text`2${fc.integer({ min: 50, max: 99 })}.15 K to °C`,
  text`${number} g NaCl to mol`,
  text`sigfigs(${number})`,
  text`round(${number}51, 2)`,
  text`${fc.integer({ min: -30, max: 30 })} * ${oneOf(["1", "25", "1/8"])}`,
);

test("choices are distinct and alike in figures and unit, and just the keyed one is right", () => {
  forAll(
    fc.tuple(calculation, fc.integer({ min: 2, max: 10 }), fc.nat()),
    ([code, count, seed]) => {
      const [part] = firstPartsOf(sheetOf(code, count), { seed });
      const values = valuesOf(part);
      const right = part.choices.filter((_, i) => gradeCalculation(values[i], code).value === "ok");
      expect([new Set(values).size, right.map(({ letter }) => letter)]).toEqual([count, [part.answer]]);
      const quantities = values.map((value) => sf(value));
      const key = quantities[values.indexOf(values[part.answer.charCodeAt(0) - 65])];
      const isMeasured = part.solution.significance !== "exact" && !key.value.isZero();
      for (const each of quantities) {
        expect(each.units).toEqual(key.units);
        if (isMeasured && !each.value.isZero()) expect(each.sigFigs).toBe(key.sigFigs);
      }
    },
    300,
  );
});

test("the place of the right choice is evenly spread, for any count and seed", () => {
  const VARIANTS = 300;
  // The chi-squared that an even spread passes 9,999 times in 10,000, by its degrees of freedom.
  const LIMIT = { 1: 15.1, 2: 18.4, 3: 21.1, 4: 23.5 };
  forAll(
    fc.tuple(fc.integer({ min: 2, max: 5 }), fc.nat()),
    ([count, seed]) => {
      const letters = variantsOf(sheetOf("2.0 m * 3.1 m", count), { seed, variants: VARIANTS }).map(
        (each) => partsOf(each)[0].answer,
      );
      const expected = VARIANTS / count;
      const squares = [..."ABCDE".slice(0, count)].map(
        (letter) => (letters.filter((each) => each === letter).length - expected) ** 2,
      );
      expect(squares.reduce((sum, each) => sum + each) / expected).toBeLessThan(LIMIT[count - 1]);
    },
    6,
  );
});

test("without slips, the answer may have any rank among its neighbours", () => {
  const ranks = variantsOf(sheetOf("T = 42.6 °C; T"), { variants: 40 }).map(
    (variant) => valuesOf(partsOf(variant)[0]).filter((value) => parseFloat(value) < 42.6).length,
  );
  expect([...new Set(ranks)].sort()).toEqual([0, 1, 2, 3]);
});

test("a slip's value is offered, and who picks it is told of the slip", () => {
  const sheet = sheetOf("-log(3.2e-4)");
  const [part] = firstPartsOf(sheet);
  const { letter } = part.choices[valuesOf(part).indexOf("8.05")];
  for (const answer of [letter, "8.05"])
    expect(markOf(sheet, answer)).toMatchObject({
      score: 0,
      slip: "log-base",
      feedback: expect.stringContaining("ln and log"),
    });
});

test("the right choice is its letter or its value, in any unit", () => {
  const sheet = sheetOf("2.00 m * 3.10", 4, "points=2");
  const { answer } = firstPartsOf(sheet)[0];
  expect([answer, "6.20 m", "620 cm", "6.2", "6.20 s", "6.21 m"].map((each) => markOf(sheet, each).score)).toEqual([
    2, 2, 2, 2, 0, 0,
  ]);
});

test("no choice is within the tolerance, and each has the key's uncertainty", () => {
  const wide = valuesOf(firstPartsOf(sheetOf("12.5 g + 30.1 g", 6, "tolerance=30%"))[0]).map(parseFloat);
  expect(wide.filter((value) => Math.abs(value - 42.6) <= 12.78)).toEqual([42.6]);
  for (const value of valuesOf(firstPartsOf(sheetOf("(12.3 ± 0.2) cm * 2"))[0]))
    expect(value).toMatch(/^\(\d+\.\d ± 0\.4\) cm$/);
});

test.each(["(3.0, 4.0) N * 2", "reaction H2 + O2 -> H2O"])("%s cannot have computed choices", (code) => {
  expect(mistakesOf(sheetOf(code))).toEqual([
    expect.stringContaining("3:1: choices can be computed only for a number"),
  ]);
});

test("a count stands among counts", () => {
  for (const value of valuesOf(firstPartsOf(sheetOf("37 - 17", 6))[0])) expect(value).toMatch(/^\d+$/);
});
