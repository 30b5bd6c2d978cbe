import Decimal from "decimal.js";
import { expect, test } from "vitest";
import { CODATA_2022 } from "../constants/codata-2022.js";
import * as constants from "../constants/index.js";
import { molarMass } from "../src/index.js";
import { errorOf, table } from "./support/helpers.js";

const { catalogue, constant, ...named } = constants;

test("the catalogue holds all of CODATA and every named constant", () => {
  expect(catalogue.filter(({ source }) => source === "CODATA 2022")).toHaveLength(355);
  for (const [symbol, quantity] of Object.entries(named)) expect(constant(symbol).quantity).toBe(quantity);
  const exactOnes = Object.keys(named).filter((symbol) => named[symbol].isExact);
  expect(exactOnes.sort().join(" ")).toBe("F N_A R c e g_0 h hbar k_B pi q_e sigma");
});

test.each(CODATA_2022)("%s", (name, value, uncertainty, unit) => {
  const entry = constant(name);
  const quantity = entry.quantity.to(unit);
  const printed = value.replace("...", "");
  const digits = printed.replace(/e.*|\D/g, "").replace(/^0+/, "").length;
  expect([entry.exact, quantity.isExact]).toEqual([uncertainty === "exact", uncertainty === "exact"]);
  // Where CODATA stops short, it cuts and does not round.
  const ours = value.includes("...") ? quantity.value.toSignificantDigits(digits, Decimal.ROUND_DOWN) : quantity.value;
  expect(ours.toExponential()).toBe(new Decimal(printed).toExponential());
  if (!entry.exact) expect([quantity.sigFigs, entry.uncertainty.toNumber(unit)]).toEqual([digits, Number(uncertainty)]);
});

test.each(
  table(`
  e => 2.71828182845905
  R => 8.31446261815324 J/(mol*K)
  N_A => 6.02214076e23 mol^-1
  k_e => 8.9875517862e9 N*m^2/C^2
  ELECTRON MASS => 9.1093837139e-31 kg
`),
)("%s is %s", (name, expected) => expect(constant(name).quantity.toString()).toBe(expected));

test("an unknown constant gets a suggestion", () => {
  expect(errorOf(() => constant("Plank constant")).message).toBe(
    'there is no constant "Plank constant"; did you mean "Planck constant"?',
  );
});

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
  Ca(OH2 => syntax => closing
`),
)("%s is refused as %s", (formula, code, hint) => {
  expect(errorOf(() => molarMass(formula))).toMatchObject({ code, message: expect.stringContaining(hint) });
});
