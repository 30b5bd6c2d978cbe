import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exact, sf } from "../../../src/index.js";
import { FUNCTIONS } from "../../../src/quantity/functions.js";
import { errorOf } from "../../helpers/outcomes.js";
import { forAll } from "../../helpers/properties.js";

const [x, y] = [sf("12.3 ± 0.2 cm"), sf("4.50 ± 0.10 cm")];

test.each([
  [() => x.add(y), "(16.8 ± 0.2) cm"],
  [() => y.add(sf("12.30 ± 0.10 cm")), "(16.80 ± 0.14) cm"],
  [() => x.add(x), "(24.6 ± 0.4) cm"],
  [() => x.sub(x), "0.0 cm"],
  [() => x.div(x), "1.00"],
  [() => x.mul(x), "(151 ± 5) cm^2"],
  [() => x.pow(2), "(151 ± 5) cm^2"],
  [() => x.mul(y).div(y), "(12.3 ± 0.2) cm"],
  [() => x.mul(0), "0 cm"],
  [() => x.mul(100, { keep: "precision" }), "(1230 ± 20) cm"],
  [() => y.neg(), "(-4.50 ± 0.10) cm"],
  [() => sf("12.30 ± 0.25 cm").to("mm"), "(123.0 ± 2.5) mm"],
  [() => sf("12.30 ± 0.25 cm").to("in"), "(4.84 ± 0.10) in"],
  [() => sf("25.0 ± 0.5 °C").to("K"), "(298.2 ± 0.5) K"],
  [() => sf("25.0 ± 0.5 °C").to("°F"), "(77.0 ± 0.9) °F"],
  [() => sf("25.0 ± 0.4 °C").sub("20.0 ± 0.3 °C"), "(5.0 ± 0.5) Δ°C"],
  [() => sf("5.84 ± 0.05 g NaCl").to("mol"), "(0.0999 ± 0.0009) mol"],
  [() => sf("12.34 ± 0.01 m").sub("10 m").div(2), "(1.170 ± 0.005) m"],
  [() => sf("0.0 ± 0.2").mul(3), "0.0 ± 0.6"],
  [() => x.withSigFigs(2), "12 cm"],
])("case %#: %s", (run, expected) => expect(String(run())).toBe(expected));

test("what cancels through functions leaves no noise", () => {
  const angle = sf("0.70 ± 0.05");
  expect(angle.sin().pow(2).add(angle.cos().pow(2)).uncertainty).toBeUndefined();
  expect(angle.ln().exp().sub(angle).uncertainty).toBeUndefined();
});

test("the figures are those that are printed", () => {
  const area = x.mul(x).mul("1.0");
  expect([area.sigFigs, area.precision, area.isExact]).toEqual([3, 0, false]);
  expect(area.uncertainty.toNumber()).toBe(4.92);
  expect(area.round().uncertainty.toNumber()).toBe(5);
  expect(area.compare("151 cm^2")).toBe(0);
  expect([area.equals("151 ± 5 cm^2"), area.equals("151 ± 4 cm^2"), area.equals("151 cm^2")]).toEqual([
    true,
    false,
    false,
  ]);
  expect(sf("0.04 ± 0.2").isZero()).toBe(true);
});

test.each([
  ["0.2", "(12.3 ± 0.2) cm"],
  [0.25, "(12.30 ± 0.25) cm"],
  [1 / 3, "(12.3 ± 0.3) cm"],
  ["2 mm", "(12.3 ± 0.2) cm"],
  ["1 %", "(12.30 ± 0.12) cm"],
  [0, "12.3 cm"],
])("withUncertainty(%s) is %s", (amount, expected) =>
  expect(String(sf("12.3 ± 0.9 cm").withUncertainty(amount))).toBe(expected),
);

test("the worst case adds the parts, and is catching", () => {
  const side = sf("2.00 ± 0.02 m", undefined, { propagation: "worst-case" });
  expect(side.mul("3.00 ± 0.06 m").uncertainty.toNumber()).toBe(0.18);
  expect(
    sf("2.00 m").withUncertainty(0.02, { propagation: "worst-case" }).add("1.00 ± 0.02 m").uncertainty.toNumber(),
  ).toBe(0.04);
  expect(side.sub(side).uncertainty).toBeUndefined();
  expect(errorOf(() => sf("1", undefined, { propagation: "sum" })).code).toBe("domain");
  expect(errorOf(() => side.withUncertainty(1, { propagation: "sum" })).code).toBe("domain");
});

test.each([
  () => sf("0.0 ± 0.1").sqrt(),
  () => sf("1.00 ± 0.01").asin(),
  () => sf("1.00 ± 0.01").acosh(),
  () => sf(-2).pow("2.0 ± 0.1"),
  () => x.withUncertainty(-1),
])("%s is refused", (run) => expect(errorOf(run).code).toBe("domain"));

test("a chain of 50,000 operations needs no deep stack", () => {
  let total = sf(0);
  for (let i = 0; i < 50_000; i++) total = total.add(i % 2 === 0 ? x.div("1 cm") : 1);
  expect(total.uncertainty.toNumber()).toBe(5000);
});

describe("the uncertainty agrees with finite differences", () => {
  const STEP = exact("1e-15");
  const slopeOf = (run, at) =>
    run(exact(at).add(STEP))
      .sub(run(exact(at).sub(STEP)))
      .div(STEP.mul(2))
      .toNumber();
  const numbers = fc.integer({ min: -3000, max: 3000 }).map((n) => n / 1000 + 0.0003);
  const isDefined = (run) => {
    try {
      return Boolean(run());
    } catch {
      return false;
    }
  };

  // Beside its argument, a result shows the sign of its slope too.
  test.each(Object.keys(FUNCTIONS))("for %s", (name) => {
    let tried = 0;
    const check = (at) => {
      if (!isDefined(() => exact(at)[name]())) return;
      const argument = exact(at).withUncertainty(0.001);
      const expected = Math.abs(slopeOf((each) => each[name](), at) + 100) * 0.001;
      expect(argument[name]().add(argument.mul(100)).uncertainty.toNumber() / expected).toBeCloseTo(1, 9);
      tried++;
    };
    forAll(numbers, check, 40);
    expect(tried).toBeGreaterThan(3);
  });

  test.each(["add", "sub", "mul", "div", "pow"])("for %s", (name) =>
    forAll(
      fc.tuple(numbers.map(Math.abs), numbers),
      ([first, second]) => {
        const [a, b] = [exact(first).withUncertainty(0.001), exact(second).withUncertainty(0.002)];
        const inFirst = slopeOf((each) => each[name](second), first) + 100;
        const inSecond = slopeOf((each) => exact(first)[name](each), second) + 100;
        const found = a[name](b).add(a.add(b).mul(100)).uncertainty.toNumber();
        expect(found / Math.hypot(inFirst * 0.001, inSecond * 0.002)).toBeCloseTo(1, 9);
      },
      40,
    ),
  );
});
