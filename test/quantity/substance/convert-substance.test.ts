import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, molarMass, sf } from "../../../src/index.js";
import { errorOf, reading } from "../../helpers/outcomes.js";
import { forAll, oneOf } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  36.0 g H2O to mol                              => 2.00 mol
  36.0 g to mol H2O                              => 2.00 mol
  36.0 g water to mol H2O                        => 2.00 mol ?label
  250. mg C9H8O4 to mmol                         => 1.39 mmol
  2.00 mol H2O to kg                             => 0.0360 kg
  2.00 mol to molecules                          => 1.20e24
  3.0e23 atoms Fe to g                           => 28 g
  1 molecule H2O to g                            => 2.9915e-23 g
  1 atom C to amu                                => 12.011 amu
  2.00 mol Na+ to ions                           => 1.20e24
  1.00 g U-235 to atoms                          => 2.56e21
  18.015 amu to g/mol                            => 18.015 g/mol
  3.0e-19 J/photon to kJ/mol                     => 180 kJ/mol
  0.154 M NaCl to g/L                            => 9.00 g/L
  37.0 % HCl * 1.19 g/mL to M                    => 12.1 M
  5.00 g NaCl / 100.0 g H2O to molal             => 0.856 molal
  40.7 kJ/mol H2O to J/g                         => 2260 J/g
  solve 1.00 atm * 2.00 L = n R * 298 K for n to g O2 => 2.62 g
  1.234567 g NaCl to mol                         => 0.02113 mol
  2.0 mol H2O * 3 * N_A to atoms                 => 3.6e24
  2.0 mol H2O * N_A to atoms                     => 1.2e24 !substance
  2.0 mol H2 to mol O2                           => 2.0 mol !substance
  10.0 g CH4 * -890.3 kJ/mol to kJ               => -555 kJ
  2.00 mol H2O * 4.184 J/(g*K) * 10.0 K to kJ    => 1.51 kJ
  25.0 g CuSO4 · 5 H2O to mol                    => 0.100 mol
  14.5 g CaSO4·1/2H2O to mol                     => 0.0999 mol
  25.0 g NaCl / molarMass(KCl)                   => 0.335 mol !substance
  28.0 g N2 / molarMass(N)                       => 2.00 mol
  0.5120 g KHP to mol                            => 0.007203 mol !formula
  5.0 g Fe203 to mol                             => 0.00044 mol !formula
`),
)("%s is %s", (text, result) => expect(reading(text)).toBe(result));

test.each(
  table(`
  25.0 g to mol                            => dimension => without a substance
  25.0 g salt to mol                       => dimension => "salt" is a word
  25.0 g NaCl solution to mol              => dimension => is a word
  (1.0 g H2 + 2.0 g O2) to mol             => dimension => no one substance
  2.50 g / 0.500 L H2O to M                => dimension => without a substance
  10.0 % NaCl to molal                     => dimension => cannot convert
  1.0 mol NaCl / 55.5 mol H2O to molal     => dimension => cannot convert
  2.0 g NaCl / 5.0 g to mol                => dimension => cannot convert
  2.0 L O2 to mol                          => dimension => the gas law
  0.306 g H2O * 2.016/18.015 to mol        => dimension => no one substance
  2.50 mol H2SO4 to atoms O                => dimension => (4 mol O / 1 mol H2SO4)
  2.0 mol H2 to g O2                       => dimension => write a "reaction" first
  2.0 mol O2 to atoms                      => domain => not one atom
  2.0 mol NaCl to ions                     => domain => not one ion
  2.0 mol Na to electrons                  => domain => not one electron
  1.0e23 molecules CO2 to atoms            => domain => not one atom
  1.0e23 atoms O2 to g                     => domain => not one atom
  2.0 mol SO42- to g                       => ambiguous => SO4^2-
`),
)("%s is refused as %s: %s", (text, code, reason) => {
  expect(errorOf(() => evaluate(text))).toMatchObject({ code, message: expect.stringContaining(reason) });
});

test.each(
  table(`
  10.0 g H2 to g NH3                       => 56.3 g
  10.0 g NH3 to g N2                       => 8.22 g
  3.00 mol H2 to mol N2                    => 1.00 mol
  3.0e23 molecules H2 to molecules NH3     => 2.0e23
  0.30 M H2 to M NH3                       => 0.20 M
  -92.2 kJ/mol N2 to kJ/mol NH3            => -46.1 kJ/mol
  n = 3.00 mol H2; n to mol H3N            => 2.00 mol
  85.0 % * 3.00 mol H2 to mol NH3          => 1.70 mol
  0.850 * 3.00 mol H2 to mol NH3           => 1.70 mol
  mean(3.00 mol H2, 3.00 mol H2) to mol NH3 => 2.00 mol
  5.84 g NaCl to mol                       => 0.0999 mol
  3.00 mol H2 * 2/3 to mol NH3             => 1.33 mol !substance
  3.00 mol H2 * 0.667 to mol NH3           => 1.33 mol !substance
  x = 3.00 mol H2 / 3; x to mol N2         => 0.333 mol !substance
  3.0 L H2 to L NH3                        => 2.0 L !substance
  10.0 g to g NH3                          => 10.0 g !substance
  (10.0 g H2 - 2.0 g) to kg NH3            => 0.0080 kg !substance
  0.80 * 3.00 mol H2 to mol NH3            => 1.6 mol
  V = 22.4 L H2; solve 1.00 atm * V = n R * 273 K for n; n to g NH3 => 11.4 g
  n = 3.00 mol; n to mol H2 to g NH3       => 34.1 g
  1.00 atm * 22.4 L / (R * 273 K) to mol H2 => 1.00 mol
  28.0 g N2 / molarMass(N2) * 2 * molarMass(NH3) to g NH3 => 34.0 g
  2.00 mol N2 * (2 mol NH3 / 1 mol N2)     => 4.00 mol
  0.50 M N2 * 2.0 L / 4.0 L H2 to M H2     => 0.75 M
  n = 3.00 mol; n to g NH3                 => 51.1 g !substance
  28.0 g N2 / 28.01 g/mol * 17.03 g/mol to g NH3 => 17.0 g !substance
  2.0 L * 0.50 M N2 / 0.20 M H2            => 5.0 L !substance
  2.0 L * 0.50 M N2 / 0.20 M H2 to L H2    => 5.0 L !substance
  1.0 mol N2 / 4.0 L H2 to M               => 0.25 M !substance
  3.0 mol H2 * (-92 kJ/mol N2)             => -280 kJ !substance
  3.0 mol H2 * (3 mol NH3 / 2 mol H2)      => 4.5 mol !substance
  10.0 g H2 to g O2                        => error: domain
  10.0 g O2 to g NH3                       => error: domain
  40.0 % H2 to % NH3                       => error: dimension
`),
)("in the making of ammonia, %s is %s", (text, result) => {
  expect(reading(`reaction N2 + H2 -> NH3; ${text}`)).toBe(result);
});

test("gas volumes need only a note, and the latest reaction holds", () => {
  expect(reading("reaction N2(g) + H2(g) -> NH3(g); 3.0 L H2 to L NH3")).toBe("2.0 L ?substance");
  expect(reading("reaction C + O2 -> CO2; reaction C + O2 -> CO; 2.0 mol C to mol O2")).toBe("1.0 mol");
});

test.each(
  table(`
  full       => 114.232 g/mol => 0.875411 mol
  4-figures  => 114.22 g/mol  => 0.87547 mol
  2-places   => 114.26 g/mol  => 0.87520 mol
  1-place    => 114.0 g/mol   => 0.8772 mol
`),
)("with the table %s, the molar mass of C8H18 is %s", (atomicWeights, mass, moles) => {
  const options = { atomicWeights };
  const masses = [molarMass("C8H18", options), evaluate("molarMass(C8H18)", {}, options)];
  const amounts = [sf("100.000 g C8H18").to("mol", options), evaluate("100.000 g C8H18 to mol", {}, options)];
  expect([...masses, ...amounts].map(String)).toEqual([mass, mass, moles, moles]);
});

test("a table never gains digits, and must exist", () => {
  expect(String(molarMass("Pb", { atomicWeights: "2-places" }))).toBe("207.2 g/mol");
  const misspelt = { atomicWeights: "2 places" };
  for (const run of [
    () => molarMass("H", misspelt),
    () => sf("1 g").to("g", misspelt),
    () => evaluate("1", {}, misspelt),
  ])
    expect(errorOf(run).message).toContain("atomicWeights");
});

test("any route there and back gives the amount again, and conserves mass", () => {
  const units = oneOf(["g", "mg", "kg", "mol", "mmol", "molecules"]);
  const species = oneOf(["C4H10", "O2", "CO2", "H2O"]);
  const burning = "reaction C4H10 + O2 -> CO2 + H2O";
  forAll(
    fc.tuple(fc.integer({ min: 100, max: 999 }), units, species, units, species),
    ([digits, unit, from, otherUnit, to]) => {
      const given = `${digits}.5 ${unit} ${from}`;
      expect(evaluate(`${burning}; ${given} to ${otherUnit} ${to} to ${unit} ${from}`).closeTo(given)).toBe(true);
      const [fuel, oxygen, dioxide, water] = ["C4H10", "O2", "CO2", "H2O"].map((each) =>
        evaluate(`${burning}; ${given} to g ${each}`),
      );
      expect(fuel.add(oxygen).closeTo(dioxide.add(water))).toBe(true);
    },
    100,
  );
});

test("a slip in a label is marked where the label is used", () => {
  expect(errorOf(() => evaluate("x = 1; 5.00 g H20 to mol"))).toMatchObject({
    message: expect.stringContaining('"H20"'),
    span: { start: 7, end: 24 },
  });
});
