import { expect, test } from "vitest";
import { SigFloatError } from "../../src/index.js";
import { gradeCalculation } from "../../src/worksheet/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { chemistry, physics, program } from "../helpers/programs.js";
import { expectNoCrash } from "../helpers/properties.js";
import { table } from "../helpers/table.js";

test.each(
  table(
    `
    round(3.65, 2)                              | 3.7             | right
    round(3.65, 2)                              | 3.6             | wrong
    x = roundTo(12.345 g, 1); x                 | 12.4 g          | wrong
    sigfigs(0.04030 g)                          | four sig figs   | right
    sigfigs(123456789012.)                      | 10              | wrong
    molarMass(CaCl2)                            | 110.98 g/mol    | right
    molarMass(CaCl2)                            | 111.1 g/mol     | right
    molarMass(CaCl2)                            | 111.4 g/mol     | wrong
    n = 2.0000 mol; m = n * molarMass(Cl2); m   | 142 g           | right
    5.000 mol MgCl2 to g                        | 476.5 g         | right
    2π * 60.0 Hz to rad/s                       | 377 Hz          | wrong
    2π * 60.0 Hz                                | 377 rad/s       | right
    2.50 m to cm                                | 2.50 m          | wrong
    solve x + y = 3.0, x - y = 1.0 for x, y     | y = 1.0, x = 2.0 | right
    solve x + y = 3.0, x - y = 1.0 for x, y     | y = 2.0, x = 1.0 | wrong
    reaction H2 + O2 -> H2O                     | \\ce{O2 + 2H2 -> 2H2O} | right
    (1.0, 2.0) m * 2                            | (2.0, 4.0) m    | right
  `,
    "|",
  ),
)("for %s, %s is %s", (calculation, answer, expected) => {
  expect(gradeCalculation(answer, calculation).correct).toBe(expected === "right");
});

test("it takes the options of grading and of the language", () => {
  expect(gradeCalculation("3.6", "round(3.65, 2)", { tolerance: { percent: 5 } }).correct).toBe(true);
  expect(gradeCalculation("0.150", "10.25 - 10.1", { rule: "fewest" }).correct).toBe(true);
  expect(gradeCalculation("200", "2.0e2", { trailingZeros: "strict" }).sigFigs).toBe("too-few");
});

test("it throws for a bad calculation or option, and not for the answer", () => {
  expect(errorOf(() => gradeCalculation("1", "1 +")).code).toBe("syntax");
  expect(errorOf(() => gradeCalculation("1", "1", { form: "neat" }))).toBeInstanceOf(SigFloatError);
  expect(gradeCalculation(null, "1").value).toBe("unreadable");
});

test.each(Object.entries({ program, chemistry, physics }))("the slips of any %s can be tried", (_, programs) => {
  expectNoCrash(programs, (text) => gradeCalculation("7.77", text, { rng: () => 0.5 }), 700);
});
