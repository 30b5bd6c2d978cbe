import Decimal from "decimal.js";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { SigFloat, exact, roundSig, sf } from "../src/index.js";
import { errorOf, outcome, table } from "./support/helpers.js";

test.each([
  ["0045000.", 5, 0],
  ["700", 1, -2],
  ["700.", 3, 0],
  ["0.0310", 3, 4],
  ["6.020e23", 4, -20],
  ["0.000", 4, 3],
  ["0", 1, 0],
  ["40 °C", 2, 0],
  ["900 K", 3, 0],
  ["1500 K", 2, -2],
  ["1500 °F", 4, 0],
])("%s has %i figures and precision %i", (text, figures, place) => {
  expect([sf(text).sigFigs, sf(text).precision]).toEqual([figures, place]);
});

test.each(
  table(`
  4.98 * 2.0                  => 10.
  4.98 * 2.0 + 0.123          => 10.
  49.98 + 50.0                => 100.0
  (49.98 + 50.0) * 2.0000     => 200.0
  7.25 - 7.25                 => 0.00
  7.2 - 7.24                  => 0.0
  0.00 * 350.                 => 0
  0.0 / 25.0                  => 0.00
  0 m * 2.5 s                 => 0 m*s exact
  3.5 / 3 * 3 * measured(1)   => 4
  (1000.1 / 3 - 1000 / 3) * 3 => 0.1
  2 / 7 * 7 - 2               => 0 exact
  sqrt(2)^2 - 2               => 0 exact
  exp(ln(2.5)) * measured(1)  => 3
  round(0.4999999999999999999999999999999999999999, 1) => 0.5
  roundTo(0.4999999999999999999999999999999999999999, 0) => 0
  1 + 1.0e-60                 => 1.000000000000000000000000000000000000000
  1.50^3                      => 3.38
  (-8.00)^(1/3)               => -2.00
  (-2.0)^3                    => -8.0
  (-2.0)^0.5                  => error: domain
  0^-1                        => error: domain
  2^1.50                      => 2.8
  log(4.5e-9)                 => -8.35
  ln(0.9990)                  => -0.0010
  10^-8.35                    => 4.5e-9
  cos(exact(90 deg))          => 0 exact
  sin(exact(3 rev))           => 0 exact
  cos(0.0 deg)                => 1.0
  cot(0)                      => error: domain
  1 / (7.2 - 7.24)            => error: domain
  sin(1.0e-200)               => 1.0e-200
  asinh(1.00e5000)            => 11500
  tanh(1.0e900)               => 1.0
  exp(1.0e6)                  => error: limit
  sin(1.0e30 rad)             => error: limit
  1.0e9999 * 10               => error: limit
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

describe("every function agrees with Math", () => {
  const { sin, cos, tan, asin, acos, atan, sinh, cosh, tanh, asinh, acosh, atanh } = Math;
  const direct = {
    sin,
    cos,
    tan,
    asin,
    acos,
    atan,
    sinh,
    cosh,
    tanh,
    asinh,
    acosh,
    atanh,
    ln: Math.log,
    log10: Math.log10,
    exp: Math.exp,
    sqrt: Math.sqrt,
    cbrt: Math.cbrt,
  };
  const reciprocals = { sec: cos, csc: sin, cot: tan, sech: cosh, csch: sinh, coth: tanh };
  const inverses = { asec: acos, acsc: asin, acot: atan, asech: acosh, acsch: asinh, acoth: atanh };
  test.each([
    ...Object.entries(direct),
    ...Object.entries(reciprocals).map(([name, f]) => [name, (x) => 1 / f(x)]),
    ...Object.entries(inverses).map(([name, f]) => [name, (x) => f(1 / x)]),
  ])("%s", (name, reference) => {
    for (const x of [-7.5, -0.4, 0.003, 0.62, 1.7, 42]) {
      if (Number.isNaN(reference(x))) expect(errorOf(() => exact(x)[name]()).code).toBe("domain");
      else expect(exact(x)[name]().toNumber() / reference(x)).toBeCloseTo(1, 11);
    }
  });
});

test.each([
  ["half-up", "2.5 -2.5 2.6"],
  ["half-even", "2.4 -2.4 2.6"],
  ["half-down", "2.4 -2.4 2.5"],
  ["up", "2.5 -2.5 2.6"],
  ["down", "2.4 -2.4 2.5"],
  ["ceil", "2.5 -2.4 2.6"],
  ["floor", "2.4 -2.5 2.5"],
])("rounding %s", (rounding, expected) => {
  expect([2.45, -2.45, 2.55].map((x) => roundSig(x, 2, { rounding })).join(" ")).toBe(expected);
});

test("guard digits last until they are dropped", () => {
  const third = sf("1.0").div(3);
  expect([third.mul(3), third.round().mul(3), third.withSigFigs(4), third.withPrecision(3)].join()).toBe(
    "1.0,0.99,0.3333,0.333",
  );
});

test("a float that is a simple fraction is that power", () =>
  expect(
    sf("-8.0")
      .pow(1 / 3)
      .toString(),
  ).toBe("-2.0"));

test("a product with an exact number can keep the place", () => {
  expect(sf("1.200").mul(100, { keep: "precision" }).toString()).toBe("120.000");
  expect(errorOf(() => sf("1.200").mul("2.0", { keep: "precision" })).code).toBe("domain");
});

test.each([
  ["1.0 m", "100. cm", 0, false],
  ["1.00 m", "100. cm", 0, true],
  ["1.00 lb", "454 g", 0, true],
  ["1.01 m", "100. cm", 1, false],
  ["20.0 °C", "293.2 K", 0, true],
  ["20.0 °C", "70.0 °F", -1, false],
])("%s against %s", (a, b, order, equal) => {
  expect([sf(a).compare(b), -sf(b).compare(a) + 0, sf(a).equals(b), sf(b).equals(a)]).toEqual([
    order,
    order,
    equal,
    equal,
  ]);
  expect([sf(a).lt(b), sf(a).lte(b), sf(a).gt(b), sf(a).gte(b)]).toEqual([
    order < 0,
    order <= 0,
    order > 0,
    order >= 0,
  ]);
});

test("closeTo looks at unrounded values", () => {
  const length = sf("1.00 m");
  expect([
    length.closeTo("101 cm"),
    length.closeTo("101 cm", { relative: 0.01 }),
    length.closeTo("101 cm", { absolute: "9 mm" }),
  ]).toEqual([false, true, false]);
  expect(sf("20.0 °C").closeTo("20.4 °C", { absolute: 0.4 })).toBe(true);
});

test("random draws at the place of its bounds, ends included", () => {
  const draws = [0, 0.5, 0.999999].map((x) => SigFloat.random("1.5 L", "3.00 L", { rng: () => x }));
  expect(draws.join()).toBe("1.50 L,2.25 L,3.00 L");
  expect(errorOf(() => SigFloat.random(2, 1)).code).toBe("domain");
  expect(errorOf(() => SigFloat.random(1, 2, { rng: () => 1 })).code).toBe("domain");
});

test("JavaScript values are exact unless told otherwise", () => {
  expect([sf(200).isExact, sf(10n).isExact, exact("2.50 m").sigFigs]).toEqual([true, true, Infinity]);
  expect([sf(200, "g", { sigFigs: 3 }), sf(0.5, { L: 1 }, { precision: 2 })].join()).toBe("200. g,0.50 L");
});

test.each([
  [() => sf(NaN), "domain"],
  [() => sf("1", undefined, null), "domain"],
  [() => sf("1", undefined, { onNote: 1 }), "domain"],
  [() => sf("1.0").withPrecision(100), "limit"],
  [() => sf(null), "syntax"],
  [() => sf("2 m", "s"), "ambiguous"],
  [() => sf(2, { sigFigs: 3 }), "syntax"],
  [() => sf("2", undefined, { trailingZeros: "yes" }), "domain"],
  [() => sf("2").withSigFigs(0), "domain"],
  [() => sf("2").withSigFigs(41), "limit"],
  [() => sf("2.0").format({ rounding: "bankers" }), "domain"],
  [() => sf("1e400").toNumber(), "limit"],
])("%s is refused", (run, code) => expect(errorOf(run).code).toBe(code));

test("a quantity prints beside text, and refuses JavaScript's arithmetic", () => {
  const mass = sf("2.50 g");
  expect([`${mass}`, "x = " + mass, inspect(mass)]).toEqual(["2.50 g", "x = 2.50 g", "SigFloat(2.50 g)"]);
  expect(errorOf(() => mass * 2).message).toMatch(/mul.*calc/);
  expect([Object.isFrozen(mass), Object.isFrozen(mass.units)]).toEqual([true, true]);
  expect(mass).not.toEqual(sf("2.5 g"));
});

test("decimal.js's global settings change nothing", () => {
  Decimal.set({ precision: 2, rounding: Decimal.ROUND_DOWN });
  try {
    expect(sf("2.000").div(new Decimal(3)).toString()).toBe("0.6667");
  } finally {
    Decimal.set({ defaults: true });
  }
});
