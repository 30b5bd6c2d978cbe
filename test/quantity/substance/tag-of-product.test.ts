import { expect, test } from "vitest";
import { SigFloat, evaluate, sf } from "../../../src/index.js";
import { notesOf } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

const warnings = (text) => notesOf(text).filter(({ level }) => level === "warning");

test.each(
  table(`
  25.0 g NaCl                                                  => NaCl
  2.0 mol SO₄²⁻(aq)                                            => SO4^2-(aq)
  10.0 kg sea water                                            => sea water
  2.0 g H2 gas                                                 => H2
  5.0 g NaCl solution                                          => NaCl solution
  5 lb 3 oz Fe                                                 => Fe
  (2.0 + 3.0) g Fe                                             => Fe
  25.0 g NaCl to kg                                            => NaCl
  25.0 g to kg NaCl                                            => NaCl
  round(25.0 g NaCl, 2)                                        => NaCl
  mean(1.0 g NaCl, 1.2 g NaCl)                                 => NaCl
  random(1.0 g NaCl, 2.0 g NaCl)                               => NaCl
  1.0 g CH3COOH + 2.0 g HC2H3O2                                => CH3COOH
  1.0 g H2 + 2.0 g O2                                          => none
  1.0 g H2 + 2.0 g                                             => none
  3 * 2.0 g NaCl / 0.50 L                                      => NaCl
  5.0 g / molarMass(NaCl)                                      => NaCl
  0.50 L solution * 0.10 M NaCl                                => NaCl
  2.50 g NaCl / 0.500 kg H2O                                   => NaCl
  2.0 mol H2 * (1 mol O2 / 2 mol H2)                           => O2
  2.0 mol H2 * 1 mol O2 / 2 mol H2                             => O2
  2.0 mol H2 / 2 mol H2 * 1 mol O2                             => O2
  1 mol O2 / 2 mol H2 * 2.0 mol H2                             => O2
  r = 1 mol O2 / 2 mol H2; n = 2.0 mol H2; n * r               => O2
  r = 2 mol H2 / 1 mol O2; 2.0 mol H2 / r                      => O2
  2.0 mol H2 * 0.50 mol O2/mol H2                              => O2
  4.0 g H2 * (1 mol H2 / 2.016 g H2) * (1 mol O2 / 2 mol H2)   => O2
  4.0 g H2 * (1 mol / 2.016 g H2)                              => H2
  (1 mol O2 / 2 mol H2) * molarMass(O2) * 4.0 mol H2           => O2
  (1 mol O2 / 2 mol H2) * (1 mol H2 / 1 mol Zn) * 4.0 mol Zn   => O2
  25.0 mL HCl * 0.100 M HCl / 20.0 mL NaOH * 2.0 mL NaOH       => HCl
  5.0 g NH3 * massPercent(N, NH3)                              => N
  1.0 g AgCl * molarMass(Cl) / molarMass(AgCl)                 => none
  0.0025 mol HCl / 0.100 M NaOH                                => none
  38.2 g AlCl3 / 50.9 g AlCl3                                  => none
  y = 38.2 g / 50.9 g AlCl3; y * 10.0 g CO2                    => CO2
  (2.0 g NaCl)^2                                               => none
  solve 0.10 M HCl * 25 mL = c * 20. mL NaOH for c             => none
`),
)("%s is of %s, with no warning", (text, substance) => {
  expect([evaluate(text).substance ?? "none", warnings(text)]).toEqual([substance, []]);
});

test.each(
  table(`
  2.0 mol N2 * (2 mol NH3 / 3 mol H2)    => NH3
  2.0 mol O2 * 1 mol O2 / 2 mol H2       => O2
  4.0 g H2 * (1 mol O2 / 32.00 g O2)     => O2
  2.0 mol H2 * (-572 kJ / 1 mol O2)      => none
`),
)("the ratio in %s does not cancel", (text, substance) => {
  expect([evaluate(text).substance ?? "none", warnings(text).map(({ code }) => code)]).toEqual([
    substance,
    ["substance"],
  ]);
});

test.each(
  table(`
  3.0e23 molecules CO2                      => 3.0e23 molecules CO2
  0.50 mol * 6.022e23 atoms/mol             => 3.0e23 atoms
  6.022e23 atoms mol^-1                     => 6.022e23 atoms/mol
  6.0 J / (3.0e-19 J/photon)                => 2.0e19 photon
  0.50 mol CO2 * N_A to molecules           => 3.0e23 molecules CO2
  3.0e23 molecules CO2 / N_A                => 0.50 mol CO2
  3.0e23 molecules CO2 * 2                  => 6.0e23 CO2
  72 beats/min to Hz                        => 1.2 Hz
  5.0e2 turns * 0.20 Wb / 2.0 s             => 50. V
  100. atoms / 400. atoms                   => 0.250
`),
)("%s prints its labels as %s", (text, printed) => expect(evaluate(text).format({ substance: true })).toBe(printed));

test("methods carry it as the language does", () => {
  const notes = [];
  const ratio = sf("2 mol H2O").div("1 mol O2");
  expect(sf("3.0", "mol O2").mul(ratio).substance).toBe("H2O");
  sf("3.0 mol H2").mul(ratio, { onNote: ({ code }) => notes.push(code) });
  expect(notes).toEqual(["substance"]);
  expect(sf("3.0 mol O2").toLatex({ substance: true })).toBe(String.raw`3.0 \; \mathrm{mol} \; \mathrm{O_{2}}`);
  expect([sf("3.0 mol O2").toString(), sf("3.0 mol O2").toLatex()]).toEqual([
    "3.0 mol",
    String.raw`3.0 \; \mathrm{mol}`,
  ]);
});

test.each([
  "25.0 g NaCl",
  "2 mol H2O / 1 mol O2",
  "1.0 g H2 + 2.0 g O2",
  "5.0 g NaCl / 100. g H2O",
  "2 * 1.0 mol H2",
  "6.022e23 molecules/mol",
])("JSON keeps the labels of %s", (text) => {
  const stored = JSON.parse(JSON.stringify(evaluate(text)));
  expect([stored.version, stored.substance]).toEqual([1, evaluate(text).substance]);
  expect(SigFloat.fromJSON(stored).toJSON()).toEqual(stored);
});

test("a restored ratio still hands over, and a bare substance is enough", () => {
  expect(sf("3.0 mol O2").mul(SigFloat.fromJSON(JSON.stringify(evaluate("2 mol H2O / 1 mol O2")))).substance).toBe(
    "H2O",
  );
  expect(String(SigFloat.fromJSON({ ...sf("25.0 g").toJSON(), substance: "NaCl" }).to("mol"))).toBe("0.428 mol");
});
