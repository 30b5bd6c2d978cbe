// The exact constants that CODATA prints cut short, computed from the constants that define the SI.
import { exact } from "../src/api/make.js";
import type { SigFloat } from "../src/api/sigfloat.js";
import { F, N_A, R, c, h, hbar, k_B, pi, q_e, sigma } from "./named.js";

/** The positive root of x = n(1 - e⁻ˣ), where Planck's law peaks, by Newton's method. */
function wienRoot(n: number): SigFloat {
  let x = exact(n);
  for (let step = 0; step < 7; step++) {
    const decay = x.neg().exp().mul(n);
    x = x.sub(x.sub(n).add(decay).div(exact(1).sub(decay)));
  }
  return x;
}

const josephson = q_e.mul(2).div(h);
const vonKlitzing = h.div(q_e.pow(2));
const volt90 = exact("483597.9e9 Hz").div(josephson);
const ohm90 = vonKlitzing.div(exact("25812.807"));
const ampere90 = volt90.div(ohm90);
const second = exact("1 s");
const molarVolume = (pressure: string): SigFloat => R.mul(exact("273.15 K")).div(exact(pressure));

/** The energy that stands for one of each unit in CODATA's "X-Y relationship" entries. */
const ENERGIES: Readonly<Record<string, readonly [energy: SigFloat, unit: string]>> = {
  joule: [exact("1 J"), "J"],
  "electron volt": [exact("1 eV"), "eV"],
  hertz: [h.mul(exact("1 Hz")), "Hz"],
  "inverse meter": [h.mul(c).div(exact("1 m")), "m^-1"],
  kelvin: [k_B.mul(exact("1 K")), "K"],
  kilogram: [c.pow(2).mul(exact("1 kg")), "kg"],
};

const relationships = Object.entries(ENERGIES).flatMap(([from, [energy]]) =>
  Object.entries(ENERGIES).map(
    ([to, [size, unit]]) => [`${from}-${to} relationship`, energy.div(size).mul(exact(1, unit))] as const,
  ),
);

/** By CODATA name, each in any unit of the right dimension. */
export const DERIVED: Readonly<Record<string, SigFloat>> = {
  ...Object.fromEntries(relationships),
  "atomic unit of action": hbar,
  "Boltzmann constant in eV/K": k_B,
  "Boltzmann constant in Hz/K": k_B.div(h),
  "Boltzmann constant in inverse meter per kelvin": k_B.div(h.mul(c)),
  "conductance quantum": exact(2).div(vonKlitzing),
  "conventional value of ampere-90": ampere90,
  "conventional value of coulomb-90": ampere90.mul(second),
  "conventional value of farad-90": second.div(ohm90),
  "conventional value of henry-90": ohm90.mul(second),
  "conventional value of ohm-90": ohm90,
  "conventional value of volt-90": volt90,
  "conventional value of watt-90": volt90.mul(ampere90),
  "elementary charge over h-bar": q_e.div(hbar),
  "Faraday constant": F,
  "first radiation constant": pi.mul(2).mul(h).mul(c.pow(2)),
  "first radiation constant for spectral radiance": h.mul(2).mul(c.pow(2)),
  "inverse of conductance quantum": vonKlitzing.div(2),
  "Josephson constant": josephson,
  "Loschmidt constant (273.15 K, 100 kPa)": N_A.div(molarVolume("100 kPa")),
  "Loschmidt constant (273.15 K, 101.325 kPa)": N_A.div(molarVolume("101.325 kPa")),
  "mag. flux quantum": josephson.pow(-1),
  "molar gas constant": R,
  "molar Planck constant": N_A.mul(h),
  "molar volume of ideal gas (273.15 K, 100 kPa)": molarVolume("100 kPa"),
  "molar volume of ideal gas (273.15 K, 101.325 kPa)": molarVolume("101.325 kPa"),
  "natural unit of action": hbar,
  "natural unit of action in eV s": hbar,
  "Planck constant in eV/Hz": h,
  "reduced Planck constant": hbar,
  "reduced Planck constant in eV s": hbar,
  "reduced Planck constant times c in MeV fm": hbar.mul(c),
  "second radiation constant": h.mul(c).div(k_B),
  "Stefan-Boltzmann constant": sigma,
  "von Klitzing constant": vonKlitzing,
  "Wien frequency displacement law constant": wienRoot(3).mul(k_B).div(h),
  "Wien wavelength displacement law constant": h.mul(c).div(k_B.mul(wienRoot(5))),
};
