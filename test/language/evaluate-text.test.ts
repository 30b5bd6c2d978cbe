import fc from "fast-check";
import { expect, test } from "vitest";
import { calc, evaluate, sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";
import {
  NUMBER_PIECES,
  UNIT_PIECES,
  expectNoCrash,
  expectPrintable,
  forAll,
  soup,
  text,
  typedNumber,
} from "../helpers/properties.js";

test("a scope is read and never changed", () => {
  const scope = { v: sf("7.30 m/s"), t: "2.0 s", n: 3, ΔT: "5.0 °C" };
  expect(evaluate("v = v * t * n; v", scope).toString()).toBe("44 m");
  expect([evaluate("ΔT", scope), scope.v].join()).toBe("5.0 Δ°C,7.30 m/s");
});

test("trailing zeros in a scope's text get their note", () => {
  const notes = [];
  evaluate("x * 1.26", { x: "250 mL" }, { onNote: (note) => notes.push(note) });
  expect(notes.map(({ code, span }) => [code, span])).toEqual([["trailing-zeros", undefined]]);
});

test("calc takes values, units and formulas, but never code", () => {
  expect(calc`${sf("10.0 m")} / ${"2.0 s"} to ${"km/h"}`.toString()).toBe("18 km/h");
  expect(calc`${"2.00"} mol * molarMass(${"H2O"})`.toString()).toBe("36.0 g");
  expect(errorOf(() => calc`2 * ${"1 + 1"}`).code).toBe("syntax");
});

test("the language and the methods agree", () =>
  forAll(fc.tuple(text`${typedNumber} m`, text`${typedNumber} ft`, text`${typedNumber} s`), ([a, b, c]) => {
    expect(evaluate(`(${a} + ${b}) / (${c})^2`).toJSON()).toEqual(sf(a).add(b).div(sf(c).pow(2)).toJSON());
  }));

test("any text gives a result or an error", () => {
  const words =
    "x y ΔT = ; \n # to solve for between and require < e pi R sqrt( log( sin( asin( exp( mean( max( round( random( exact( molarMass( √ ( ) ) , | in sin ln xy mg t1/2 [A]0 ' °f".split(
      " ",
    );
  const texts = soup([...NUMBER_PIECES, ...UNIT_PIECES, ...words, ...words]);
  expectNoCrash(texts, (input) => expectPrintable(evaluate(input)), 8000);
});
