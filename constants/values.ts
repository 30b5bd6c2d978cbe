// The value of each constant that has a symbol. Exact ones follow from the definition of the SI; measured ones are CODATA 2022's.
import { exact, sf } from "../src/api/make.js";
import type { SigFloat } from "../src/api/sigfloat.js";
import { AVOGADRO } from "../src/chemistry/elements.js";
import { EULER, PI } from "../src/number/decimal.js";
import { cachedByText } from "../src/support/cache.js";
import type { ConstantSymbol } from "./names.js";

const DEFINITIONS: Readonly<Record<ConstantSymbol, () => SigFloat>> = {
  pi: () => exact(PI),
  e: () => exact(EULER),
  c: () => exact("299792458 m/s"),
  h: () => exact("6.62607015e-34 J*s"),
  hbar: () => valueOf("h").div(valueOf("pi").mul(2)),
  N_A: () => exact(AVOGADRO, "mol^-1"),
  k_B: () => exact("1.380649e-23 J/K"),
  q_e: () => exact("1.602176634e-19 C"),
  R: () => valueOf("N_A").mul(valueOf("k_B")).to("J/(mol*K)"),
  F: () => valueOf("q_e").mul(valueOf("N_A")),
  sigma: () =>
    valueOf("pi")
      .pow(5)
      .mul(2)
      .mul(valueOf("k_B").pow(4))
      .div(valueOf("h").pow(3).mul(valueOf("c").pow(2)).mul(15))
      .to("W/(m^2*K^4)"),
  g_0: () => exact("9.80665 m/s^2"),
  G: () => sf("6.67430e-11 m^3/(kg*s^2)"),
  m_e: () => sf("9.1093837139e-31 kg"),
  m_p: () => sf("1.67262192595e-27 kg"),
  m_n: () => sf("1.67492750056e-27 kg"),
  m_u: () => sf("1.66053906892e-27 kg"),
  epsilon_0: () => sf("8.8541878188e-12 F/m"),
  mu_0: () => sf("1.25663706127e-6 N/A^2"),
  k_e: () => valueOf("pi").mul(4).mul(valueOf("epsilon_0")).pow(-1).to("N*m^2/C^2"),
  a_0: () => sf("5.29177210544e-11 m"),
  R_inf: () => sf("10973731.568157 m^-1"),
  alpha: () => sf("7.2973525643e-3"),
  R_H: () => sf("1.09678e7 m^-1"),
  M_sun: () => sf("1.9884e30 kg"),
  M_earth: () => sf("5.9722e24 kg"),
  R_earth: () => sf("6.371e6 m"),
  K_w: () => sf("1.0e-14"),
  R_atm: () => sf("0.08206 L*atm/(mol*K)"),
  R_mmHg: () => sf("62.36 L*mmHg/(mol*K)"),
};

/** Each is worked out when it is first wanted, which keeps the command's start quick. */
export const valueOf: (symbol: ConstantSymbol) => SigFloat = cachedByText((symbol) =>
  DEFINITIONS[symbol as ConstantSymbol](),
);
