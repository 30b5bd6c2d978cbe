import { expect, test } from "vitest";
import { exact } from "../../src/index.js";
import { table } from "../helpers/table.js";

test.each(
  table(`
  m*cm => m^2
  m^2/cm => m
  mol*mmHg/atm => mol
  g*L/cm^3 => g
  M*mL => mol
  mol/M => L
  kg*m/s^2 => N
  V/Ω => A
  N/kg => m/s^2
  kg*m^2/(s^2*mol) => J/mol
  g*J/(mol*kPa*L) => g/mol
  atm*g/J => g/L
  J/atm => L
  mph*h => mi
  rpm*min => rev
  rad*m/s => m/s
  kW*h => kWh
  %*g => g
  km/h => km/h
  g/mL => g/mL
  s^-1 => s^-1
  L*atm => L*atm
  km/L => km/L
  L/(mol*cm) => L/(mol*cm)
  N*m^2/C^2 => N*m^2/C^2
  m^2/s^2 => m^2/s^2
  rad/s => rad/s
`),
)("%s simplifies to %s", (from, to) => {
  const simplified = exact(1, from).simplify();
  expect(simplified.units).toEqual(exact(1, to).units);
  expect(simplified.closeTo(exact(1, from), { relative: 1e-30 })).toBe(true);
});
