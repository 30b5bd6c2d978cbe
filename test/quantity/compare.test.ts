import { expect, test } from "vitest";
import { sf } from "../../src/index.js";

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
