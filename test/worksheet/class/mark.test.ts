import Papa from "papaparse";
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
  expect(["up", "down"].map(valueOf)).toEqual(["wrong", "ok"]);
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

test("a question on rounding is all or nothing, whatever the tolerance of the sheet", () => {
  const scoresUnder = (settings) =>
    ["3.7", "3.6", "3.70"].map(
      (answer) => markOf(`---\ntolerance: 5%\n---\n## A${calcBlock("round(3.65, 2)", settings)}`, answer).score,
    );
  expect(scoresUnder("")).toEqual([1, 0, 0]);
  expect(scoresUnder("tolerance=5%")).toEqual([1, 1, 0.8]);
});

test.each(
  table(`
    2.5     => 2.500    => 1   => review
    2.5001  => 2.500    => 1   => review
    2.5     => 2.46     => 0.8 => none
    2.7     => 2.500    => 0.4 => none
    0.75    => 75.0 %   => 1   => review
    2.5     => 2.500 g  => 0.8 => review
    1.234   => 1.234    => 1   => review
  `),
)("a cell that was stored as the number %s earns, for %s, %s, with %s", (number, code, score, review) => {
  const workbook = {
    sheets: [
      {
        name: "A",
        rows: [
          ["student", 1],
          ["S1", Number(number)],
        ],
      },
    ],
  };
  const [mark] = gradeClass(`## A${calcBlock(code)}`, workbook, { decimalMark: "," }).students[0].marks;
  expect([mark.score, mark.review ? "review" : "none"]).toEqual([Number(score), review]);
});

test.each(
  table(`
    1.80E-05 => 1.8e-5     => 1 1
    1.80E-05 => 1.8043e-5  => 1 1
    75.00%   => 75 %       => 1 1
    1.80e-5  => 1.80e-5    => 1 0.8
  `),
)("in a CSV file with %s for %s, that and a short 2.5 earn %s", (cell, code, expected) => {
  const { marks } = gradeClass(`## A${calcBlock(code)}## B${calcBlock("2.500")}`, `student,1,2\nS1,${cell},2.5`)
    .students[0];
  expect(marks.map(({ score }) => score).join(" ")).toBe(expected);
});

test.each(
  table(`
    0.500 mol,1.00 M,2.00 mol      => correct, correct, correct
    0.600 mol,1.20 M,2.40 mol      => value: wrong, follows through, follows through
    600. mmol,1.20 M,2.00 mol      => value: wrong, follows through, correct
    0.600 mol,1.37 M,2.74 mol      => value: wrong, value: wrong, follows through
    0.600 mol,1.2 M,               => value: wrong, sigFigs: too-few, blank
    0 mol,0 M,0 mol                => value: wrong; sigFigs: too-few, value: wrong; sigFigs: too-few, value: wrong; sigFigs: too-few
  `),
)("with followThrough, %s is %s", (row, expected) => {
  const blocks = ["n = 20.0 g / 40.0 g/mol", "c = n / 0.500 L to M", "c * 2.00 L to mol"].map((code) =>
    calcBlock(code),
  );
  const cells = resultsCsv(
    gradeClass(`---\nfollowThrough: true\n---\n## A${blocks.join("")}`, `student,1a,1b,1c\nS1,${row}`),
  );
  expect(
    Papa.parse(cells, { delimiter: "," })
      .data[1].filter((_, i) => [5, 9, 13].includes(i))
      .join(", "),
  ).toBe(expected);
});
