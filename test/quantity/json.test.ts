import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SigFloat, sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { expectNoCrash, expectPrintable, forAll, oneOf, quantity } from "../helpers/properties.js";
import { table } from "../helpers/table.js";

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
  expect(errorOf(() => SigFloat.fromJSON(stored.replace(":1,", ":3,"))).message).toMatch(/versions 1 and 2, not 3/);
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

const VERSION_2 = table(readFileSync("test/quantity/version-2.tsv", "utf8").replace(/^#.*/, ""), "\t");

test.each(VERSION_2)("%s opens as %s", (json, printed, amount) => {
  const value = SigFloat.fromJSON(json);
  expect([String(value), value.uncertainty.toNumber()]).toEqual([printed, Number(amount)]);
  expect(value.toJSON()).toEqual(JSON.parse(json));
});

test("only a value with an uncertainty gets version 2, and it comes back as a measurement of its own", () => {
  const length = sf("12.3 ± 0.25 cm");
  expect(JSON.stringify(length)).toBe(VERSION_2[0][0]);
  expect(length.sub(length).toJSON().version).toBe(1);
  expect(String(SigFloat.fromJSON(length.toJSON()).sub(length))).toBe("(0.0 ± 0.4) cm");
});

test.each([
  { uncertainty: undefined },
  { uncertainty: "-1" },
  { uncertainty: "1e-9" },
  { propagation: "sum" },
  { keep: "exact" },
])("version 2 with %j is refused", (change) =>
  expect(errorOf(() => SigFloat.fromJSON({ ...JSON.parse(VERSION_2[0][0]), ...change })).code).toBe("syntax"),
);
