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

const NO_SI_VALUE = ["VAR", "b", "bit", "bits", "B", "byte", "bytes"];

test("a conversion to any unit of mathjs gives mathjs's number, or is refused", () => {
  const outcomes = { converted: 0, refused: 0 };
  for (const name of Object.keys(math.Unit.UNITS).filter((each) => !NO_SI_VALUE.includes(each))) {
    const inSI = fromMathjsUnit(math.unit(50, name).toSI());
    try {
      // mathjs rounds a few sizes, such as mmHg's.
      expect(math.to(inSI, math.unit(name)).toNumber() / 50, name).toBeCloseTo(1, 5);
      outcomes.converted++;
    } catch (thrown) {
      expect(thrown, name).toMatchObject({ code: "unknown-unit", message: expect.stringContaining(`"${name}"`) });
      outcomes.refused++;
    }
  }
  expect(outcomes.converted).toBeGreaterThan(outcomes.refused);
});

test("a refusal says what to do", () => {
  expect(errorOf(() => math.evaluate('sf("1.0 L") to teaspoon')).message).toBe(
    `a SigFloat cannot be in mathjs's "teaspoon": mathjs gives it another size than our tsp; write "tsp" in quotes for ours`,
  );
});

test("a temperature scale that we lack is refused, and not shifted", () => {
  const own = installSigFloat(create(all));
  own.createUnit("reaumur", { definition: "1.25 K", offset: 218.52 });
  expect(errorOf(() => fromMathjsUnit(own.unit(20, "reaumur"))).code).toBe("unknown-unit");
});

test("map takes sf in code as well", () => expect(math.map(["1.50 g", 2], math.sf).join()).toBe("1.50 g,2"));
