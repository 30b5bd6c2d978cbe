import fc from "fast-check";
import { expect, test } from "vitest";
import { SigFloat, sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { expectNoCrash, expectPrintable, forAll, oneOf, quantity } from "../helpers/properties.js";

test("JSON loses nothing", () =>
  forAll(quantity, (q) => {
    const contents = (each) => [each.value.toString(), each.toJSON(), each.format({ rounding: "down" })];
    expect(contents(SigFloat.fromJSON(JSON.parse(JSON.stringify(q))))).toEqual(contents(q));
  }));

test("format version 1 opens", () => {
  const stored =
    '{"type":"SigFloat","version":1,"value":"9.349","sigFigs":2,"precision":1,"keep":"precision","units":{"K":1},"thermal":"change"}';
  expect(SigFloat.fromJSON(stored).to("°F").toString()).toBe("17 Δ°F");
  expect(JSON.stringify(SigFloat.fromJSON(stored))).toBe(stored);
  expect(errorOf(() => SigFloat.fromJSON(stored.replace(":1,", ":2,"))).message).toMatch(/version 1, not 2/);
});

test("damaged JSON gives a value or an error", () => {
  const json = sf("2.50 J/(g*K)").toJSON();
  const junk = fc.oneof(
    oneOf([null, true, -1, 0.5, 1e300, "", "1e99999", "NaN", "exact", "precision"]),
    oneOf([[], {}, { m: "2" }, { "": 1 }, { m: 1e-9 }]),
  );
  const damaged = fc.oneof(
    fc.nat(130).map((length) => JSON.stringify(json).slice(0, length)),
    fc.tuple(oneOf(Object.keys(json)), junk).map(([field, value]) => ({ ...json, [field]: value })),
    junk,
  );
  expectNoCrash(damaged, (input) => expectPrintable(SigFloat.fromJSON(input)));
});
