// Whole solutions, as text and as LaTeX. The expected files are read by eye when they change.
import { expect, test } from "vitest";
import { solutionLatex, solutionText } from "../../src/steps/solution-text.js";
import { workOut } from "../../src/worksheet/index.js";

const lines = (text) => text.trim().split(/\n */);
const masses = (count, between) => Array.from({ length: count }, (_, i) => `${i + 1}.125 kg`).join(between);
const LONG_SUM = masses(9, " + ");

const KINDS = {
  temperatures: lines(`
    T = 20. °C; T to K
    68.0 °F to K
    300.0 K to °C
    (20.0 °C + 5.0 Δ°C) to K
    T = 20.0 °C; x = R * T; y = 2 * R * T; y - x
    2.0 mol * R * 25.0 °C
    2.0 mol * R * 77.0 °F
    T = mean(20.0 °C, 21.1 °C, 22.0 °C); R * T
    T1 = 20.0 °C; T2 = 31.5 °C; ΔT = T2 - T1
    31.5 °C - 20.0 °C
  `),
  conversions: lines(`
    742 torr to atm
    5.00 lb to kg
    2.00 kg to lb
    2.0 N / 4.0 m/s^2 to g
    0.25 to %
    60.0 rpm to Hz
    (2.50 ft to in) * 2
    n = 5.85 g NaCl / molarMass(NaCl)
  `),
  equations: lines(`
    m = 2.0 kg; a = 3.0 m/s^2; solve F = m * a for F
    a = 2.0; solve a * x + 3.0 * x = 10.0 for x
    solve x + cos(x) = 2.00 for x between 0 and 4
    solve 30.0 g * (80.0 °C - T) = 70.0 g * (T - 20.0 °C) for T
    solve 2.0 kJ/K * (T - 70.0 °F) = 1.0 kJ/K * (100.0 °F - T) for T
    h = 45.0 m; v0 = 12.0 m/s; a = 9.80 m/s^2; solve h + v0 t - 1/2 a t^2 = 0 for t to ms
    solve x^2 + x^2 = 8.0 m^2 for x
    solve (x^2 - 4.0)/(x - 2.0) = 5.0 for x
    solve x^2 + 6.0 = 5.0 x for x between 2.5 and 9
    solve x^3 - 2.00 x = 5.00 for x
  `),
  systems: lines(`
    m1 = 3.00 kg; m2 = 5.00 kg; g = 9.80 m/s^2; solve T - m1 g = m1 a, m2 g - T = m2 a for T, a
    m1 = 2.0 kg; m2 = 4.0 kg; v0 = 3.0 m/s; solve m1 v0 = m1 v1 + m2 v2, m1 v0^2 = m1 v1^2 + m2 v2^2 for v1, v2
    solve x + cos(x) = y, y = 2.00 for y, x between 0 and 4
    L = 4.00 m; solve FA + FB = 800. N, FB L = 600. N * 1.00 m for FA, FB
    W = (0, -100.) N; solve T1 at 150.° + T2 at 45.0° + W = 0 for T1, T2
  `),
  vectors: lines(`
    F1 = 5.00 N at 30.0°; F2 = (1.0, -8.00) N; R = F2 - F1; angle(R)
    |1234.5678 km/h at 12.3456° + 2345.6789 km/h at -123.456°|
    F = 5.00 N at 30.0°; F.y
    F = 12.0 N at 35.0°; m = 2.0 kg; |F / m|
    r = (0.30, 0.40) m; F = (5.0, -2.0) N; cross(r, F).z
    d = (3.0, 4.0) m; F = 10.0 N at 20.0°; W = dot(F, d)
    F1 = (3.0, 4.0) N; F2 = 5.0 N at 90°; solve F1 + F2 + F3 = 0 for F3; |F3|
  `),
  uncertainties: lines(`
    L = 1.000 ± 0.002 m; T = trials(2.01 s, 2.03 s, 1.98 s, 2.00 s); g = 4π^2 L / T^2
    (12.3 ± 0.2) cm * (4.5 ± 0.1) cm
    2 * (9.8134 ± 0.2 m/s^2)
    trials(1.52 ± 0.01 s, 1.55 ± 0.01 s, 1.49 ± 0.01 s)
    x = 5.0 m; dx = 0.1 m; y = x ± dx
    v = (20.0 ± 0.5) m/s at (30.0 ± 1.0)°; v.x
    h = 20.0 ± 0.1 m; solve h = (5.0 ± 0.2 m/s) t + 4.900 m/s^2 * t^2 for t
  `),
  limits: lines(`
    1.0 g * 2.0 * 3.0
    1.0 * 2.0 * 3.0 * 4.0
    1.0 * 2.0 * 3.0 * 4.0 * 5.0
    12.34 g + 5.6 g
    125 g + 12.34 g
    1.2e8 m + 3.456e7 m
    1.2e7 m + 3.456e6 m
    1 / 3
    5.0 g
    x = 2.0 g; y = 3 * x; y
    n = exact(12 g); x = measured(7); y = sqrt(4.0); n * x * y
    x = random(1.0 g, 9.0 g); x * random(1.0, 3.0)
    c
    r = 2.0 m; pi * r^2 * e^(-0.50)
    1.23456789 mol * R * N_A / F
    1234.5 * 6789.1 * 2.5
    x = 2.0e-5 / 3; y = -4.0; y * x * y
  `),
  "own-units": lines(`
    P = 752.0 mmHg; V = 2.00 L; T = 293 K; solve P V = n R T for n
    P = 101.3 kPa; V = 250. mL; P V / (R * 293 K) to g CO2
    0.100 M * R * 298 K to atm
    1.00 mol * R * 300. K / 2.00 L - 0.90 atm
    solve (P + 0.90 atm) * 2.00 L = 1.00 mol * R * 300. K + P * 0.04 L for P to atm
    0.0304 u * c^2 to MeV
    1.00 mol * R_atm * 300. K to J
    h * c / 500. nm to eV
    10.0 A * 1.00 h / (F) to mol
    sqrt(3 R * 298 K / molarMass(N2)) to m/s
  `),
  substances: lines(`
    250. mg CO2 to molecules
    0.250 mol * 6.022e23 molecules/mol
    2.50 g NaCl / 0.500 L to M
    5.00 g NaCl / 100.0 g H2O to molal
    -890. kJ/mol CH4 to kJ/g
    reaction H2SO4 + NaOH -> Na2SO4 + H2O; m = 25.0 mL * 0.100 M NaOH to mg H2SO4
    reaction Al + Cl2 -> AlCl3; 38.2 g / (limiting(10.3 g Al, 50.2 g Cl2) to g AlCl3) to %
    reaction Al + Cl2 -> AlCl3; excess(10.3 g Al, 50.2 g Cl2)
    reaction N2 + H2 -> NH3; limiting(1.00 mol N2, 3.00 mol H2)
    10.0 g CH4 * -890.3 kJ/mol to kJ
    massPercent(H, H2O)
    f = empiricalFormula(92.3 % C, 7.7 % H, 78 g/mol); molarMass(f)
  `),
  equilibria: lines(`
    reaction HF + H2O(l) <=> H3O+ + F-; [HF] = 0.100 M; Ka = 6.4e-4; equilibrium Ka; pH = -log[H3O+]
    reaction N2 + H2 <=> NH3; [NH3] = 1.00 M; equilibrium 1/2.0
    reaction PbI2(s) <=> Pb^2+ + I-; [I-] = 0.10 M; s = equilibrium 1.4e-8
  `),
  "long-lines": [
    `x = ${LONG_SUM}`,
    `3 * (${LONG_SUM})^2`,
    `2 * (${LONG_SUM} + 1.0 kg / 3)`,
    `sqrt(${LONG_SUM})`,
    `(${LONG_SUM}) / 3`,
    `${masses(8, " * ")} / (2.0 s * 3.0 s)`,
    `${Array.from({ length: 9 }, (_, i) => `m${i} = ${i}.125 kg`).join("; ")}; m0`,
    "the_name_of_a_mass = 2.125 kg; aVeryLongNameForTheResult = the_name_of_a_mass / 3.000 s",
  ],
};

function shown(calculation, options = {}) {
  const solution = workOut(calculation, {}, { rng: () => 0.5, ...options });
  return `>>> ${calculation}\n\n${solutionText(solution)}\n\n${solutionLatex(solution)}\n`;
}

test.each(Object.keys(KINDS))("%s", async (kind) => {
  await expect(KINDS[kind].map((each) => shown(each)).join("\n")).toMatchFileSnapshot(`expected/${kind}.txt`);
});

test("the style holds in every step", async () => {
  const style = { locale: "de", grouping: true, units: "fraction" };
  await expect(shown("T = 20.5 °C; 1234.5 mol * R * T / 3.0 s", style)).toMatchFileSnapshot("expected/style.txt");
});
