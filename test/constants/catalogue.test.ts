import { expect, test } from "vitest";
import { CODATA_2022 } from "../../constants/codata-2022.js";
import * as constants from "../../constants/index.js";
import { errorOf } from "../helpers/outcomes.js";
import { table } from "../helpers/table.js";

const { catalogue, constant, ...named } = constants;

test("the catalogue holds all of CODATA and every named constant", () => {
  expect(catalogue.filter(({ source }) => source === "CODATA 2022")).toHaveLength(355);
  for (const [symbol, quantity] of Object.entries(named)) expect(constant(symbol).quantity).toBe(quantity);
  const exactOnes = Object.keys(named).filter((symbol) => named[symbol].isExact);
  expect(exactOnes.sort().join(" ")).toBe("F N_A R c e g_0 h hbar k_B pi q_e sigma");
});

test("an entry is exact just where CODATA says so", () => {
  const exactNames = CODATA_2022.filter(([, , uncertainty]) => uncertainty === "exact").map(([name]) => name);
  const fromCodata = catalogue.filter(({ source }) => source === "CODATA 2022");
  expect(fromCodata.filter((entry) => entry.exact).map(({ name }) => name)).toEqual(exactNames);
  expect(fromCodata.filter(({ quantity }) => quantity.isExact).map(({ name }) => name)).toEqual(exactNames);
});

test("a named constant has the table's value", () => {
  for (const [name, value, , unit] of CODATA_2022.filter(
    ([name, value]) => constant(name).symbol && !value.includes("..."),
  ))
    expect(constant(name).quantity.to(unit).toNumber(), name).toBe(Number(value));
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
