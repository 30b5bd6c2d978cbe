// The constants that have a symbol, as programs import them.
import type { SigFloat } from "../src/api/sigfloat.js";
import { valueOf } from "./values.js";

/** π. */
export const pi: SigFloat = valueOf("pi");
/** Euler's number. The elementary charge is {@link q_e}. */
export const e: SigFloat = valueOf("e");
/** The speed of light in vacuum; exact. */
export const c: SigFloat = valueOf("c");
/** The Planck constant; exact. */
export const h: SigFloat = valueOf("h");
/** The reduced Planck constant, h/2π; exact. */
export const hbar: SigFloat = valueOf("hbar");
/** The Avogadro constant; exact. */
export const N_A: SigFloat = valueOf("N_A");
/** The Boltzmann constant; exact. */
export const k_B: SigFloat = valueOf("k_B");
/** The elementary charge; exact. */
export const q_e: SigFloat = valueOf("q_e");
/** The molar gas constant; exact. */
export const R: SigFloat = valueOf("R");
/** The Faraday constant; exact. */
export const F: SigFloat = valueOf("F");
/** The Stefan-Boltzmann constant; exact. */
export const sigma: SigFloat = valueOf("sigma");
/** The standard acceleration of gravity; exact. */
export const g_0: SigFloat = valueOf("g_0");

/** The gravitational constant; measured. */
export const G: SigFloat = valueOf("G");
/** The electron mass; measured. */
export const m_e: SigFloat = valueOf("m_e");
/** The proton mass; measured. */
export const m_p: SigFloat = valueOf("m_p");
/** The neutron mass; measured. */
export const m_n: SigFloat = valueOf("m_n");
/** The atomic mass constant; measured. */
export const m_u: SigFloat = valueOf("m_u");
/** The vacuum electric permittivity; measured. */
export const epsilon_0: SigFloat = valueOf("epsilon_0");
/** The vacuum magnetic permeability; measured. */
export const mu_0: SigFloat = valueOf("mu_0");
/** The Coulomb constant, 1/4πε₀; measured. */
export const k_e: SigFloat = valueOf("k_e");
/** The Bohr radius; measured. */
export const a_0: SigFloat = valueOf("a_0");
/** The Rydberg constant; measured. */
export const R_inf: SigFloat = valueOf("R_inf");
/** The fine-structure constant; measured. */
export const alpha: SigFloat = valueOf("alpha");
/** The Rydberg constant for hydrogen, R∞ corrected for the proton's mass; measured, with six figures. */
export const R_H: SigFloat = valueOf("R_H");
/** The mass of the Sun; measured. */
export const M_sun: SigFloat = valueOf("M_sun");
/** The mass of the Earth; measured. */
export const M_earth: SigFloat = valueOf("M_earth");
/** The mean radius of the Earth; measured. */
export const R_earth: SigFloat = valueOf("R_earth");
/** The ion product of water at 25 °C; measured, with two figures. */
export const K_w: SigFloat = valueOf("K_w");
/** The gas constant as classes round it for atmospheres; measured, with four figures. */
export const R_atm: SigFloat = valueOf("R_atm");
/** The gas constant as classes round it for mmHg; measured, with four figures. */
export const R_mmHg: SigFloat = valueOf("R_mmHg");
