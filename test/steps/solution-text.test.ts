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
