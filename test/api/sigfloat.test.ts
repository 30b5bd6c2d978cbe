import { inspect } from "node:util";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { forAll, oneOf, typedNumber } from "../helpers/properties.js";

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

test("a quantity prints beside text, and refuses JavaScript's arithmetic", () => {
  const mass = sf("2.50 g");
  expect([`${mass}`, "x = " + mass, inspect(mass)]).toEqual(["2.50 g", "x = 2.50 g", "SigFloat(2.50 g)"]);
  expect(errorOf(() => mass * 2).message).toMatch(/mul.*calc/);
  expect([Object.isFrozen(mass), Object.isFrozen(mass.units)]).toEqual([true, true]);
  expect(mass).not.toEqual(sf("2.5 g"));
});

test("products and same-unit sums commute", () =>
  forAll(fc.tuple(typedNumber, typedNumber, fc.oneof(typedNumber, oneOf(["0.00"]))), ([x, y, z]) => {
    const [a, b, c] = [sf(x, "g"), sf(y, "g"), sf(z, "s")];
    expect(a.add(b).toJSON()).toEqual(b.add(a).toJSON());
    expect(a.mul(c).toJSON()).toEqual(c.mul(a).toJSON());
  }));
