import type * as named from "./named.js";

export type ConstantSymbol = keyof typeof named;

/** What each named constant is called; by CODATA, where it lists it. */
export const NAMES: Readonly<Record<ConstantSymbol, string>> = {
  pi: "pi",
  e: "Euler's number",
  c: "speed of light in vacuum",
  h: "Planck constant",
  hbar: "reduced Planck constant",
  N_A: "Avogadro constant",
  k_B: "Boltzmann constant",
  q_e: "elementary charge",
  R: "molar gas constant",
  F: "Faraday constant",
  sigma: "Stefan-Boltzmann constant",
  g_0: "standard acceleration of gravity",
  G: "Newtonian constant of gravitation",
  m_e: "electron mass",
  m_p: "proton mass",
  m_n: "neutron mass",
  m_u: "atomic mass constant",
  epsilon_0: "vacuum electric permittivity",
  mu_0: "vacuum mag. permeability",
  k_e: "Coulomb constant",
  a_0: "Bohr radius",
  R_inf: "Rydberg constant",
  alpha: "fine-structure constant",
  R_H: "Rydberg constant for hydrogen",
  M_sun: "mass of the Sun",
  M_earth: "mass of the Earth",
  R_earth: "mean radius of the Earth",
  K_w: "ion product of water at 25 °C",
  R_atm: "gas constant for atm",
  R_mmHg: "gas constant for mmHg",
};
