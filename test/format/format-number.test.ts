import { expect, test } from "vitest";
import { formatNumber } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test.each([
  [232, {}, "232"],
  [2.1e-7, {}, "0.00000021"],
  [1e21, {}, "1000000000000000000000"],
  [0.1 + 0.2, {}, "0.30000000000000004"],
  [1.555, { decimals: 2 }, "1.56"],
  [8.995, { decimals: 2 }, "9.00"],
  [-0.001, { decimals: 2 }, "0.00"],
  [1250, { decimals: -2 }, "1300"],
  [30, { decimals: -2 }, "0"],
  [200, { sigFigs: 3 }, "200"],
  [0, { sigFigs: 3 }, "0.00"],
  [0.09996, { sigFigs: 3 }, "0.100"],
  [2.5, { decimals: 3, trimZeros: true }, "2.5"],
  [100, { decimals: 2, trimZeros: true }, "100"],
  [0.01234, { decimals: 1, smallDecimals: 3 }, "0.012"],
  [12.34, { decimals: 1, smallDecimals: 3 }, "12.3"],
  [-4.2, { width: 7, pad: "0" }, "-0004.2"],
  [4.2, { width: 6, sign: true }, "  +4.2"],
  [1234567.891, { decimals: 2, grouping: true, locale: "de" }, "1.234.567,89"],
  [99960, { decimals: 2, notation: "scientific" }, "1.00e5"],
  [0, { decimals: 2, notation: "scientific" }, "0.00e0"],
  [12345, { decimals: 1, notation: "engineering" }, "12.3e3"],
  [2.5, { decimals: 0, rounding: "half-even" }, "2"],
  [NaN, { decimals: 2 }, "NaN"],
  [-Infinity, {}, "-Infinity"],
])("formatNumber(%d, %j) is %s", (number, options, expected) => expect(formatNumber(number, options)).toBe(expected));

test.each([
  { decimals: 1, sigFigs: 2 },
  { decimals: 1.5 },
  { pad: "ab" },
  { locale: "not a locale" },
  { notation: "fixed" },
])("formatNumber refuses %j", (options) => expect(errorOf(() => formatNumber(1, options)).code).toBe("domain"));
