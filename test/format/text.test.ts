import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { forAll, measurement } from "../helpers/properties.js";

test.each([
  ["2.0e2", {}, "2.0e2"],
  ["1.23e-4", {}, "0.000123"],
  ["1.23e-5", {}, "1.23e-5"],
  ["9.99e5", {}, "999000"],
  ["1e6", {}, "1e6"],
  ["3e2 K", {}, "3e2 K"],
  ["1000. K", {}, "1000. K"],
  ["0e3", {}, "0e3"],
  ["3.00e8 m/s", { unicode: true }, "3.00 × 10⁸ m/s"],
  ["3.00e8 m/s", { notation: "plain", grouping: true }, "300,000,000 m/s"],
  ["3.00e8 m/s", { units: "exponent" }, "3.00e8 m*s^-1"],
  ["4.70e-5 F", { notation: "engineering" }, "47.0e-6 F"],
  ["2.0e5", { notation: "engineering" }, "0.20e6"],
  ["12345.6", { locale: "de", grouping: true }, "12.345,6"],
  ["2.50", { notation: "scientific" }, "2.50e0"],
])("%s with %j is %s", (text, options, expected) => expect(sf(text).format(options)).toBe(expected));

test("printed text reads back with the same figures and units", () =>
  forAll(measurement, (q) => {
    const shown = (each) => [each.sigFigs, each.precision, each.units, each.toString()];
    expect(shown(sf(q.toString()))).toEqual(shown(q));
  }));

test("a language that is not known prints as English, whatever the machine speaks", () => {
  const program = `const { sf } = require("./dist/cjs/src/index.js");
    console.log((1234.5).toLocaleString(), sf("1234.5").format({ locale: "xx", grouping: true }))`;
  const env = { LC_ALL: "de_DE.UTF-8" };
  expect(execFileSync(process.execPath, ["-e", program], { env, encoding: "utf8" })).toBe("1.234,5 1,234.5\n");
});
