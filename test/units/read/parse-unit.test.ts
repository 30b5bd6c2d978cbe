import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";

const madeUp = (count) => Object.fromEntries(Array.from({ length: count }, (_, i) => [`thing${i}`, 1]));

test.each([
  [new Map([["metres", 2]]), { m: 2 }],
  [{ "m/s": 2 }, { m: 2, s: -2 }],
  [{ "apples/pears": 1 }, { "apples/pears": 1 }],
  [{ "N m": 1 }, { "N m": 1 }],
  [{ "°C": 1, m: 0 }, { "°C": 1 }],
  [madeUp(50), madeUp(50)],
])("case %# is a unit", (given, units) => expect(sf("1.0", given).units).toEqual(units));

test.each([
  [{ m: "2" }, "domain", 'the power of the unit "m" must be a number, not "2"'],
  [{ m: NaN }, "domain", 'the power of the unit "m" must be a number, not NaN'],
  [{ " ": 1 }, "unknown-unit", "a unit needs a name"],
  [madeUp(51), "limit", "a unit can combine at most 50 different units"],
  [{ m: 1001 }, "limit", "a unit's power must be between -1000 and 1000"],
  ["m ?", "syntax", 'cannot read "?" as a unit'],
  [["m"], "syntax", expect.stringMatching(/^units must be text such as/)],
  [null, "syntax", expect.stringMatching(/^units must be text such as/)],
  [5, "syntax", expect.stringMatching(/^units must be text such as/)],
])("case %# is refused", (given, code, message) =>
  expect(errorOf(() => sf("1.0").to(given))).toMatchObject({ code, message }),
);
