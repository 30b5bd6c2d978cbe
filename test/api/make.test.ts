import { expect, test } from "vitest";
import { exact, sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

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
