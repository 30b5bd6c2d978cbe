import { expect, test } from "vitest";
import { reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  Ksp = 1.8e-10; [Cl-] = 10. mM; [Ag+] = Ksp/[Cl-]                            => 1.8e-8 M
  Ksp = 1.8e-10; [Ag+] = Ksp/(0.010 mol / 1.0 L)                              => 1.8e-8 M
  [OH-] = 2.0e-3 M; [H+] = Kw/[OH-]                                           => 5.0e-12 M
  Ka = 1.8e-5; c = 0.10 M; sqrt(Ka * c) to mM                                 => 1.3 mM
  Ksp = 3.2e-11; cbrt(Ksp/4) to M to g/L CaF2                                 => 0.016 g/L
  Ksp = 1.0e-10; (sqrt(Ksp) to M) * 2.0 L                                     => 2.0e-5 mol
  Ka = 1.8e-5; solve x^2/(0.100 M - x) = Ka for x between 0 and 0.1 to M      => 0.0013 M
  Ksp = 4.0e-12; [F-] = 0.020 M; solve Ksp = [Ca2+][F-]^2 for [Ca2+]          => 1.0e-8 M
  Ksp = 1.8e-10; Q = 0.010 M * 0.010 M; require Q > Ksp; Q                    => 0.00010 M^2
  Kp = 0.15; P = 380. torr; sqrt(Kp * P) to atm                               => 0.27 atm
  Q = (2.0 atm)^2 / 0.50 atm; ln Q                                            => 2.08
  [Ag+] = 1.0e-5 M; [Cl-] = 2.0e-5 M; Ksp = [Ag+][Cl-]                        => 2.0e-10 M^2
  Kp = 0.113; T = 298 K; Kc = Kp / (R_atm * T)                                => 0.00462
  Kc = 4.6e-3; T = 25 °C; Δn = 1; Kp = Kc (R T)^Δn                            => 0.11
  Kp = 2.0e-5; solve Kp = Kc * (R * 773 K)^-2 for Kc                          => 0.080
  [A] = 1.2 M; [B] = 2.0 M; K = [B]/[A]^2; T = 500. K; Kp = K(RT)^-1         => 0.034
  [A] = 1.2 M; [B] = 2.0 M; K = [B]^3/[A]; T = 500. K; Kp = K(RT)^2          => 11000
  Kp = 2.0 atm / (1.2 atm)^3; T = 500. K; Kc = Kp (RT)^2                      => 1900
  Kp = 0.113; ΔG = -R * 298 K * ln(Kp) to kJ/mol                              => 5.40 kJ/mol
  Q = 2.0 mol * R * 300. K / 1.0 mol                                          => 5.0e3 J/mol
  pH = 3.00; [H+] = 10^-pH                                                    => 0.0010
  Ksp = 1.8e-10; [Cl-] = 0.010 M; Ksp/[Cl-]                                   => 1.8e-8 M^-1 !equilibrium
  c = 0.10 M; c - 0.010                                                       => error: dimension
  KE = 4.0; sqrt(KE) to M                                                     => error: dimension
  Q = 5.0 J; Q / 2.5 J to M                                                   => error: dimension
  Kc = 0.15; sqrt(Kc * 0.50 atm) to atm                                       => error: dimension
  [A] = 0.50 M; ([A] - 0.010) * 2.0 L                                         => error: dimension
  [A] = 0.50 M; [A] + 2.0 mol                                                 => error: dimension
`),
)("%s is %s", (text, result) => expect(reading(text)).toBe(result));
