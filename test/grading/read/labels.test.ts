import { expect, test } from "vitest";
import { gradeCalculation } from "../../../src/worksheet/index.js";
import { table } from "../../helpers/table.js";

const CALCULATIONS = {
  vx: "vx = 20.0 m/s * cos(30.0°)",
  unnamed: "7.00 N / 2.00 kg to m/s^2",
  ammonia: "reaction N2 + H2 -> NH3; 12.0 g H2 to g NH3",
  mass: "m = 2.00 mol * 18.02 g/mol",
  pH: "pH = -log(3.2e-4)",
  log: "-log(3.2e-4)",
  yield: "yield = 4.50 g / 6.00 g to %",
  nitrogen: "4.30 L N2",
  formula: "empiricalFormula(40.0 % C, 6.7 % H, 53.3 % O)",
  hydrate: "empiricalFormula(2.44 g MgSO4, 2.56 g H2O)",
  limiting: "reaction Al + Cl2 -> AlCl3; limiting(10.3 g Al, 50.2 g Cl2)",
  equation: "reaction C3H8 + O2 -> CO2 + H2O",
  angle: "angle((3.0, 4.0) N)",
  volume: "5.00 mL",
  warm: "25.0 °C",
};

test.each(
  table(
    `
    vx       | Vx = 17.3 m/s, Vy = 10.0 m/s                   | right
    vx       | Vx = 17.3 m/s Vy = 10.0 m/s                    | right
    vx       | v_x: 17.3 m/s; v_y: 10.0 m/s                   | right
    vx       | Vx = 10.0 m/s, Vy = 17.3 m/s                   | wrong
    vx       | horizontal = 17.3 m/s, vertical = 10.0 m/s     | wrong, to review
    vx       | vy = 17.3 m/s                                  | right, to review
    vx       | v = 17.3 m/s                                   | right
    vx       | Answer - 17.3 m/s                              | wrong, to review
    unnamed  | a = 3.50 m/s^2, F = 7.00 N                     | right
    unnamed  | a = F/m, so a = 3.50 m/s^2                     | right
    unnamed  | a = 3.50 m/s^2 and then a = 4.50 m/s^2         | wrong, to review
    mass     | M = 18.02 g/mol, mass = 36.0 g                 | right
    mass     | m = 2.00 mol * 18.02 g/mol = 36.0 g            | right
    ammonia  | NH3 = 67.6 g, N2 = 55.6 g                      | right
    ammonia  | NH3 = 55.6 g, N2 = 67.6 g                      | wrong
    ammonia  | M(NH3) = 17.03 g/mol, mass = 67.6 g            | right
    ammonia  | n(H2) = 5.95 mol so m(NH3) = 67.6 g            | right
    ammonia  | The mass of NH3 from 12.0 g of H2 is 67.6 g    | right
    ammonia  | mass of N2 = 67.6 g                            | wrong, to review
    ammonia  | m(N2) = 67.6 g                                 | wrong, to review
    ammonia  | KCl: 67.6 g                                    | wrong, to review
    nitrogen | V2 = 4.30 L                                    | right
    pH       | pOH = 10.51, pH = 3.49                         | right
    pH       | pH = 3.49, pOH = 10.51                         | right
    pH       | pOH = 3.49                                     | right, to review
    log      | pH = 10.51, pOH = 3.49                         | right, to review
    yield    | percent error = 75.0%                          | right, to review
    formula  | The empirical formula is CH2O.                 | right
    formula  | EF = CH2O                                      | right
    formula  | CH2O (formaldehyde)                            | right
    formula  | The formula is not CH2O                        | wrong, to review
    formula  | C6H12O6 = CH2O                                 | wrong, to review
    hydrate  | MgSO4 x 7H2O                                   | right
    hydrate  | MgSO4 7H2O                                     | right
    limiting | Al is the limiting reactant                    | right
    limiting | The answer is Cl2                              | wrong
    limiting | aluminum                                       | wrong, to review
    limiting | Al (in excess)                                 | wrong, to review
    limiting | idk                                            | wrong
    equation | C3H8 + 5O2 yields 3CO2 + 4H2O                  | right
    equation | The equation is C3H8 + 5O2 > 3CO2 + 4H2O       | right
    equation | C3H8 + 5O2 -> 3CO2 + 4H2O + heat               | wrong, to review
    angle    | 53° north of east                              | right
    angle    | 53° counterclockwise from the +x axis          | right
    angle    | 53° east of north                              | right, to review
    angle    | 53° below the x axis                           | right, to review
    volume   | 5.00 ML                                        | wrong, to review
    volume   | #NAME?                                         | wrong, to review
    warm     | 25.0 C°                                        | right
  `,
    "|",
  ),
)("for %s, %s is %s", (name, answer, expected) => {
  const { correct, review } = gradeCalculation(answer, CALCULATIONS[name]);
  expect(`${correct ? "right" : "wrong"}${review ? ", to review" : ""}`).toBe(expected);
});

test("a line of its own starts another value", () => {
  expect(gradeCalculation("a = 3.50 m/s^2\nF = 7.00 N", CALCULATIONS.unnamed).correct).toBe(true);
});
