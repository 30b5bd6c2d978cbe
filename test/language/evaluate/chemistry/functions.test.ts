import { expect, test } from "vitest";
import { evaluate, evaluateAll } from "../../../../src/index.js";
import { errorOf, reading } from "../../../helpers/outcomes.js";
import { table } from "../../../helpers/table.js";

const WATER = "reaction H2 + O2 -> H2O; ";

test.each(
  table(`
  limiting(10.0 g H2, 32.0 g O2)                     => 32.0 g O2
  limiting(1.0 mol H2, 32.0 g O2)                    => 1.0 mol H2
  limiting(3.0e23 molecules O2, 2.0 mol H2)          => 3.0e23 molecules O2
  limiting(2.0 L * 0.25 M O2, 2.0 mol H2) to mol H2O => 1.0 mol H2O
  limiting(3.0 L H2, 2.0 L O2)                       => 3.0 L H2
  a = 10.0 g H2; b = 32.0 g O2; limiting(a, b) to g H2O => 36.0 g H2O
  excess(10.0 g H2, 32.0 g O2)                       => 6.0 g H2
  excess(32.0 g O2, 0.0100 kg H2)                    => 0.0060 kg H2
  excess(2.0 mol H2, 1.0 mol O2)                     => 0.0 mol O2
  excess(5.00 mol H2, 32.0 g O2) to g                => 6.05 g H2
`),
)("%s is %s", (text, result) => expect(evaluate(WATER + text).format({ substance: true })).toBe(result));

test.each(
  table(`
  massPercent(O, H2O)                                                  => 88.809 %
  empiricalFormula(2.44 g MgSO4, 2.56 g H2O)                           => MgSO4·7H2O
  empiricalFormula(13.61 g CaSO4, 0.90 g H2O)                          => CaSO4·1/2H2O
  massPercent(N, (NH4)2SO4)                                            => 21.201 %
  massPercent(H2O, MgSO4·7H2O)                                         => 51.165 %
  empiricalFormula(69.9 % Fe, 30.1 % O)                                => Fe2O3
  empiricalFormula(72.4 % Fe, 27.6 % O)                                => Fe3O4
  empiricalFormula(43.64 % P, 56.36 % O, 283.9 g/mol)                  => P4O10
  empiricalFormula(32.4 % Na, 22.6 % S, 45.0 % O)                      => Na2SO4
  empiricalFormula(26.58 % K, 35.35 % Cr, 38.07 % O)                   => K2Cr2O7
  empiricalFormula(60.00 % C, 4.48 % H, 35.52 % O)                     => C9H8O4
  empiricalFormula(83.90 % C, 16.10 % H)                               => C7H16 !formula
  empiricalFormula(30.4 % N, 69.6 % O, 92 amu)                         => N2O4
  empiricalFormula(0.50 mol Al, 0.75 mol O)                            => Al2O3
  empiricalFormula(2.80 g N2, 6.40 g O2)                               => NO2
  empiricalFormula(243 mg Mg, 0.403 g O - 0.243 g O)                   => MgO
  empiricalFormula(0.243 g Mg, 0.152 g O)                              => MgO ?formula
  empiricalFormula(42.10 % C, 6.48 % H, 51.42 % O)                     => C12H22O11 !formula
  C = 3; N = 4; empiricalFormula(46.2 % C, 53.8 % N)                   => CN
  f = empiricalFormula(75 % C, 25 % H); f                              => CH4
  F = empiricalFormula(75 % C, 25 % H); massPercent(C, F)              => 74.868 %
  F = empiricalFormula(75 % C, 25 % H); F = 2.0 N; molarMass(F) to g/mol => 18.998403162 g/mol
`),
)("%s is %s", (text, result) => expect(reading(text)).toBe(result));

test.each(
  table(
    `
  limiting(1.0 g H2, 1.0 g O2)                             | domain | needs a reaction
  ${WATER}limiting(1.0 g, 1.0 g O2)                        | domain | with its formula
  ${WATER}limiting(1.0 g H2, 1.0 g N2)                     | domain | not in the reaction
  ${WATER}limiting(1.0 g H2, 1.0 g H2O)                    | domain | no reactant
  ${WATER}limiting(1.0 g H2, 1.0 g H2)                     | domain | twice
  ${WATER}limiting(-1.0 g H2, 1.0 g O2)                    | domain | less than no
  ${WATER}limiting(1.0 M H2, 1.0 M O2)                     | dimension | not as a concentration
  ${WATER}limiting(1.0 L H2, 1.0 g O2)                     | dimension | cannot convert a volume
  ${WATER}excess(1.0 g H2)                                 | syntax | excess(a, b)
  massPercent(S, H2O)                                      | domain | no part of
  massPercent(H2, H2O)                                     | domain | one element
  massPercent(H2O)                                         | syntax | massPercent(element, formula)
  empiricalFormula(2.79 g Fe, 0.912 g O)                  | domain | no small whole numbers
  empiricalFormula(40.0 % C, 53.3 % O)                     | domain | add up to 93.3
  empiricalFormula(40.0 % C, 6.7 g H)                      | dimension | every share
  empiricalFormula(40.0 %, 60.0 %)                         | domain | share 1 is not of one element
  empiricalFormula(8.8 g CO2, 3.6 g H2O)                   | domain | massPercent(C, CO2)
  empiricalFormula(30 g/mol)                               | domain | each element's share
  balance Al + O2 -> Al2O3                                 | syntax | the word "reaction"
  2 Al + 3 Cl2 -> 2 AlCl3                                  | syntax | the word "reaction"
  empiricalFormula(1.0 g C, 1.0 g C)                       | domain | twice
  empiricalFormula(1.0 g C, 0 g H)                         | domain | above 0
  empiricalFormula(1.0 mol N2, 1.0 mol O)                  | ambiguous | moles of N atoms
  empiricalFormula(85.6 % C, 14.4 % H, 35 g/mol)           | domain | 2.50 times
  2 * empiricalFormula(75 % C, 25 % H)                     | syntax | gives a formula
  f = empiricalFormula(75 % C, 25 % H); 2 * f              | domain | f is CH4
  empiricalFormula(75 % C, 25 % H)                         | domain | evaluateAll
  ${WATER}                                                 | domain | evaluateAll
`,
    "|",
  ),
)("%s is refused as %s: %s", (text, code, reason) => {
  expect(errorOf(() => evaluate(text))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

test.each(
  table(`
  excess = 2.0; excess(3.0)                => 6.0
  limiting = 2.0 g; limiting * 2           => 4.0 g
  massPercent = 12 %; massPercent (50. g)  => 6.0 g
  reaction = 5.0 N; reaction to kN         => 0.0050 kN
  equilibrium = 2.0 m; equilibrium * 2     => 4.0 m
  reactionForce = 2.0 N; reactionForce     => 2.0 N
`),
)("a variable wins in %s", (text, result) => expect(reading(text)).toBe(result));

test("evaluateAll gives every variable, with those of the scope", () => {
  const text = "eq = reaction H2 + O2 ->\n  H2O # burning\nn = m to mol H2O; require n > 0";
  const { answer, variables } = evaluateAll(text, { m: "4.0 g H2" });
  expect(String(answer)).toBe("2.0 mol");
  expect([...variables].map((entry) => entry.join(" = "))).toEqual([
    "m = 4.0 g",
    "eq = 2 H2 + O2 -> 2 H2O",
    "n = 2.0 mol",
  ]);
});
