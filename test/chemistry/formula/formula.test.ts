import { expect, test } from "vitest";
import { molarMass } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { expectNoCrash, expectPrintable, soup } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  Al2(SO4)3 => 342.13
  K4[Fe(CN)6] => 368.346
  MgSO4.7H2O => 246.47
  CaSO4·0.5H2O => 145.14
  NaCl(aq) => 58.44
  NH4+ => 18.039
  Fe3+ => 55.845
  Fe+3 => 55.845
  I3- => 380.71341
  CO3^2- => 60.008
  SO₄²⁻ => 96.06
  SO4 2- => 96.06
  [Fe(CN)6]4- => 211.953
  Al(OH)4- => 95.010
  SO₄2- => 96.06
  CH2=CH2 => 28.054
  HC≡CH => 26.038
  CH3-CH2-OH => 46.069
  Th-229 => 229
  H-3 => 3
  N-3 => 14.007
`),
)("the molar mass of %s is %s", (formula, mass) => expect(molarMass(formula).toString()).toBe(`${mass} g/mol`));

test.each(
  table(`
  SO42- => ambiguous => SO4^2-
  O2- => ambiguous => O^2-
  FeSCN2+ => ambiguous => FeSCN^2+
  Fe1.5O => ambiguous => whole numbers
  Tc2O7 => domain => no standard atomic weight
  NaCL => unknown-name => "Cl"
  nacl => syntax => capital
  C02 => syntax => letter O
  2H2O => syntax => in front
  C-140 => domain => no isotope
  e- => domain => m_e
  Ca(OH2 => syntax => closing
`),
)("%s is refused as %s", (formula, code, hint) => {
  expect(errorOf(() => molarMass(formula))).toMatchObject({ code, message: expect.stringContaining(hint) });
});

test("any formula gives a mass or an error", () => {
  const formulas = soup("H O Ca Tc Xx ( ) [ ] 2 0 12 ₂ + - ^ ²⁻ · . * (aq) ½ 99999999999 h".split(" "));
  expectNoCrash(formulas, (formula) => expectPrintable(molarMass(formula)));
});
