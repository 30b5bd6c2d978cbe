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
  cm/m^2 => m^-1
  rad*rev/deg => rad
  rad^2/s => s^-1
  mL*J/(Pa*cm^3) => mL
  J/Pa => m^3
  N*cm/atm => cm^3
  mg*N/(cm*s^-2) => mg^2
  W/J => s^-1
  W/N => m/s
  L*cm*g => L*cm*g
  L/cm^2 => cm
  L*atm/mol => L*atm/mol
  kg*m*s^-2*A*K*mol*cd*V*T*F => kg*m*s^-2*A*K*mol*cd*V*T*F
  W/sr => W/sr
  J/(s*sr) => W/sr
  cd*sr*% => cd*sr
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
