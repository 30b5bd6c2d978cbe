import { all, create } from "mathjs";
import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { fromMathjsUnit, installSigFloat, toMathjsUnit } from "../../src/mathjs/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

const math = installSigFloat(create(all));

test.each(
  table(`
  760.0 mmHg => 101.325 kPa
  2.0 kcal => 8.368 kJ
  25.0 °C => 25 degC
  9.0 Δ°F => 5 K
  4.184 J/(g*°C) => 4.184 J / (g K)
  2.0 µF => 2 uF
  0.10 M => 100 mol / m^3
`),
)("%s goes to mathjs as %s, and back", (text, expected) => {
  const theirs = toMathjsUnit(sf(text), math);
  expect(theirs.format(10)).toBe(expected);
  expect(fromMathjsUnit(theirs).closeTo(text, { relative: 1e-13 })).toBe(true);
});

test("a unit that mathjs defines differently keeps its size", () => {
  const theirs = math.unit("760 mmHg");
  expect(fromMathjsUnit(theirs).toNumber("Pa")).toBeCloseTo(theirs.toNumber("Pa"), 8);
  expect(fromMathjsUnit(math.unit("3 inch"), { sigFigs: 2 }).toString()).toBe("3.0 in");
  expect(errorOf(() => toMathjsUnit(sf("1", { apples: 1 }), math)).code).toBe("unknown-unit");
});
