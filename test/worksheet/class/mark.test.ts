import { expect, test } from "vitest";
import { gradeClass, resultsCsv } from "../../../src/worksheet/index.js";
import { calcBlock } from "../../helpers/sheets.js";
import { table } from "../../helpers/table.js";

const markOf = (sheet, answer, options) => gradeClass(sheet, `student,1\nS1,${answer}`, options).students[0].marks[0];

test.each(
  table(`
    2.50 m to cm                          => refused
    x = 2.50 m; x to cm                   => refused
    x = 2.50 m; y = x to cm; y            => refused
    x = 2.50 m; y = x; y to km to cm      => refused
    2.50 m                                => taken
    x = 2.50 m; x                         => taken
    2 * 1.25 m to cm                      => taken
    x = 2 * 1.25 m; x to cm               => taken
    x = 1.25 m; solve y = 2 * x for y     => taken
  `),
)("for %s, 2.50 m is %s", (code, expected) => {
  expect(markOf(`## A${calcBlock(code)}`, "2.50 m").correct).toBe(expected === "taken");
});

test("the weights of a run come before those of the sheet", () => {
  const sheet = `## A${calcBlock("1.234 g", "weights=1,3,0 points=2")}`;
  expect(markOf(sheet, "1.234")).toMatchObject({ id: "1", answer: "1.234", score: 0.5, points: 2 });
  expect(markOf(sheet, "1.234", { weights: { value: 1, unit: 1, sigFigs: 0 } }).score).toBe(1);
});

test("the sheet's rounding decides what the key rounds to", () => {
  const valueOf = (rounding) => markOf(`## A${calcBlock("2.250 g", `rounding=${rounding}`)}`, "2.2 g").value;
  expect(["half-up", "half-even"].map(valueOf)).toEqual(["wrong", "ok"]);
});

test("what cannot be read earns nothing, even where figures are ignored", () => {
  expect(markOf(`## A${calcBlock("1.5", "sigFigs=ignore")}`, "no idea").score).toBe(0);
});

test("a constant that is only converted must be given in the unit asked for", () => {
  expect(markOf(`## A${calcBlock("c to km/s")}`, "299792458 m/s").unit).toBe("wrong");
});

test.each(
  table(
    `
    reaction H2 + O2 -> H2O                       | O2(g) + 2H2(g) → 2H2O(l) | 1   | Correct.
    reaction H2 + O2 -> H2O                       | H2 + O2 -> H2O           | 0   | Check the coefficients.
    reaction H2 + O2 -> H2O                       | 2 H2O -> 2 H2 + O2       | 0   | Check the formulas
    reaction H2 + O2 -> H2O                       | 2 H2 + O2                | 0   | needs an arrow
    empiricalFormula(75 % C, 25 % H)              | H₄C                      | 1   | Correct.
    empiricalFormula(75 % C, 25 % H)              | C2H8                     | 0   | Check the formula.
    empiricalFormula(75 % C, 25 % H)              | ch4                      | 0   | capital letter
    reaction H2 + O2 -> H2O; 4.0 g H2 to g H2O    | 0.036 kg                 | 1   | Correct.
    reaction H2 + O2 -> H2O; 4.0 g H2 to g H2O    | 36 g of water            | 1   | Correct.
    reaction H2 + O2 -> H2O; 4.0 g H2 to g H2O    | 36 g H2O(l)              | 1   | Correct.
    reaction H2 + O2 -> H2O; 4.0 g H2 to g H2O    | 36 g O2                  | 0.8 | which substance
    reaction H2 + O2 -> H2O                       | 4 H2 + 2 O2 -> 4 H2O     | 0   | simplest coefficients
    reaction H2 + O2 -> H2O; limiting(5.0 g H2, 5.0 g O2) | O2               | 1   | Correct.
    reaction H2 + O2 -> H2O; limiting(5.0 g H2, 5.0 g O2) | 5.0 g O2         | 1   | Correct.
    reaction H2 + O2 -> H2O; limiting(5.0 g H2, 5.0 g O2) | H2               | 0   | Check the formula.
    reaction H2 + O2 -> H2O; limiting(5.0 g H2, 5.0 g O2) | 5.0 g H2         | 0   | which substance
    Kc = 0.50 M / (0.10 M)^2                      | 50.                      | 1   | Correct.
    Kc = 0.50 M / (0.10 M)^2                      | 50. M^-1                 | 1   | Correct.
    x = 0.50 M / (0.10 M)^2                       | 50.                      | 0.8 | give the unit
    0.50 mol CO2 to molecules                     | 3.0e23 atoms             | 0.8 | which substance
    2.0 mol H2 * 1/2                              | 1.0 mol O2               | 1   | Correct.
    2.0 mol Fe^3+                                 | 2.0 mol Fe               | 1   | Correct.
    2.0 mol Fe^3+                                 | 2.0 mol Fe^2+            | 0.8 | which substance
    0.50 mol CO2 to molecules                     | 3.0e23 molecules         | 1   | Correct.
    `,
    "|",
  ),
)("for %s, %s scores %s", (code, answer, score, feedback) => {
  expect(markOf(`## A${calcBlock(code)}`, answer)).toMatchObject({
    score: Number(score),
    feedback: expect.stringContaining(feedback),
  });
});

test("the uncertainty shares the points of the figures", () => {
  const sheet = `## A${calcBlock("2 * (1.50 ± 0.02 m)")}`;
  const scores = ["3.00 ± 0.04 m", "3.00 m", "3.00 ± 0.08 m"].map((answer) => markOf(sheet, answer).score);
  expect(scores).toEqual([1, 0.8, 0.8]);
  expect(resultsCsv(gradeClass(sheet, "student,1\nS1,3.00 m"))).toContain("uncertainty: missing");
});
