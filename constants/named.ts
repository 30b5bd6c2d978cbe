// The constants that have a symbol. Exact ones follow from the definition of the SI; measured ones are CODATA 2022's.
import { exact, sf } from "../src/api/make.js";
import { AVOGADRO } from "../src/chemistry/elements.js";
import { EULER, PI } from "../src/number/decimal.js";
import type { SigFloat } from "../src/api/sigfloat.js";

/** π. */
export const pi: SigFloat = exact(PI);
/** Euler's number. The elementary charge is {@link q_e}. */
export const e: SigFloat = exact(EULER);
/** The speed of light in vacuum; exact. */
export const c: SigFloat = exact("299792458 m/s");
/** The Planck constant; exact. */
export const h: SigFloat = exact("6.62607015e-34 J*s");
/** The reduced Planck constant, h/2π; exact. */
export const hbar: SigFloat = h.div(pi.mul(2));
/** The Avogadro constant; exact. */
export const N_A: SigFloat = exact(AVOGADRO, "mol^-1");
/** The Boltzmann constant; exact. */
export const k_B: SigFloat = exact("1.380649e-23 J/K");
/** The elementary charge; exact. */
export const q_e: SigFloat = exact("1.602176634e-19 C");
/** The molar gas constant; exact. */
export const R: SigFloat = N_A.mul(k_B).to("J/(mol*K)");
/** The Faraday constant; exact. */
export const F: SigFloat = q_e.mul(N_A);
/** The Stefan-Boltzmann constant; exact. */
export const sigma: SigFloat = pi
  .pow(5)
  .mul(2)
  .mul(k_B.pow(4))
  .div(h.pow(3).mul(c.pow(2)).mul(15))
  .to("W/(m^2*K^4)");
/** The standard acceleration of gravity; exact. */
export const g_0: SigFloat = exact("9.80665 m/s^2");

/** The gravitational constant; measured. */
export const G: SigFloat = sf("6.67430e-11 m^3/(kg*s^2)");
/** The electron mass; measured. */
export const m_e: SigFloat = sf("9.1093837139e-31 kg");
/** The proton mass; measured. */
export const m_p: SigFloat = sf("1.67262192595e-27 kg");
/** The neutron mass; measured. */
export const m_n: SigFloat = sf("1.67492750056e-27 kg");
/** The atomic mass constant; measured. */
export const m_u: SigFloat = sf("1.66053906892e-27 kg");
/** The vacuum electric permittivity; measured. */
export const epsilon_0: SigFloat = sf("8.8541878188e-12 F/m");
/** The vacuum magnetic permeability; measured. */
export const mu_0: SigFloat = sf("1.25663706127e-6 N/A^2");
/** The Coulomb constant, 1/4πε₀; measured. */
export const k_e: SigFloat = pi.mul(4).mul(epsilon_0).pow(-1).to("N*m^2/C^2");
/** The Bohr radius; measured. */
export const a_0: SigFloat = sf("5.29177210544e-11 m");
/** The Rydberg constant; measured. */
export const R_inf: SigFloat = sf("10973731.568157 m^-1");
/** The fine-structure constant; measured. */
export const alpha: SigFloat = sf("7.2973525643e-3");
/** The Rydberg constant for hydrogen, R∞ corrected for the proton's mass; measured, with six figures. */
export const R_H: SigFloat = sf("1.09678e7 m^-1");
/** The mass of the Sun; measured. */
export const M_sun: SigFloat = sf("1.9884e30 kg");
/** The mass of the Earth; measured. */
export const M_earth: SigFloat = sf("5.9722e24 kg");
/** The mean radius of the Earth; measured. */
export const R_earth: SigFloat = sf("6.371e6 m");
/** The ion product of water at 25 °C; measured, with two figures. */
export const K_w: SigFloat = sf("1.0e-14");
/** The gas constant as classes round it for atmospheres; measured, with four figures. */
export const R_atm: SigFloat = sf("0.08206 L*atm/(mol*K)");
/** The gas constant as classes round it for mmHg; measured, with four figures. */
export const R_mmHg: SigFloat = sf("62.36 L*mmHg/(mol*K)");
