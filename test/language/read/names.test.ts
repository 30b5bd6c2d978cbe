import { expect, test } from "vitest";
import { reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  ΔH°f = -285.8 kJ/mol; 2 ΔH°f => -571.6 kJ/mol
  ΔS°298 = 2.0 J/K; E° = 1.0 V; ΔS°298 / E° => 2.0 C/K
  %N = 25 %; %N * 4.0 g => 1.0 g
  %N = 25 %; 2 %N => 50. %
  [A]0 = 0.20 M; [A] = 0.10 M; [A]₀/[A] => 2.0
  [A]t = 0.20 M; [A]t => 0.20 M
  [A] = 0.20 M; t = 2.0 s; [A]t => 0.40 M*s
  [Cu(NH3)4^2+] = 0.10 M; [Cu(NH3)4^2+]^2 => 0.010 M^2
  [acetic acid] = 0.10 M; 2[acetic acid] => 0.20 M
  x = 2.0; 3[x] => 6.0
  m(NaCl) = 5.0 g; ΔH°f(CO2) = 2.0 J/g; 2 m(NaCl) ΔH°f(CO2) => 20. J
  m = 2.0 kg; V = 3.0; m(V) => 6.0 kg
  T½ = 2.0 h; 2 T½ => 4.0 h
  t1/2 = 5.0 s; t1 = 1.0 s; t1/2 * 10^3 => 5.0e3 s
  t1 = 4.0 s; t1/2 => 2.0 s
  k = 0.100 /s; solve k = ln 2/T_1/2 for T_1/2 => 6.93 s
  π° to rad => 0.0548311355616075 rad exact
`),
)("a name: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));
