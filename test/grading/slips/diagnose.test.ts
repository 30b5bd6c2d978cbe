import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { gradeCalculation } from "../../../src/worksheet/index.js";
import { samples } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

const CALCULATIONS = {
  gas: "P = 745 torr; V = 250. mL; T = 27.0 °C; P V / (R T) to mol",
  charles: "V1 = 2.00 L; V2 = 3.00 L; T1 = 25.0 °C; solve V1/T1 = V2/T2 for T2 to °C",
  heat: "m = 1.50 kg; c = 4.184 J/(g °C); T1 = 20.0 °C; T2 = 65.0 °C; m c (T2 - T1) to kJ",
  range: "v = 18.0 m/s; θ = 32.0°; g = 9.80 m/s^2; v^2 sin(2θ) / g",
  angle: "solve sin θ = 1.00 / 1.52 for θ to deg",
  energy: "m = 1250 kg; v = 72.0 km/h; 1/2 m v^2 to kJ",
  fall: "g = 9.80 m/s^2; h = 12.5 m; sqrt(2 g h)",
  minutes: "4.50 min to s",
  propane: "reaction C3H8 + O2 -> CO2 + H2O; 51.4 g C3H8 to g CO2",
  typed: "2.50 mol H2 * 2 mol NH3 / 3 mol H2",
  acid: "pH = 3.40; 10^-pH",
  decay: "ln(80.0 g / 15.0 g) / (0.0231 / 1 s)",
  chain: "n = 1.23 g / 58.44 g/mol; c = n / 0.0250 L; c^3",
  balloon: "V1 = 3.17 L; T1 = 291 K; T2 = 377 K; V1 T2 / T1",
  diluted: "M1 = 3.20 M; V1 = 17.0 mL; V2 = 135 mL; solve M1 V1 = M2 V2 for M2",
  snell: "asin(1.00 * sin(40.0°) / 1.33) to deg",
  halfLife: "80.0 g * exp(-ln(2) * 12.0 yr / 8.02 yr)",
  pendulum: "2 * pi * sqrt(75.0 cm / 9.81 m/s^2) to s",
  flask: "P = 752 mmHg; V = 2.00 L; T = 20.0 °C; solve P V = n R T for n to mol",
  cliff: "h = 4500. cm; solve h + 12.0 m/s * t = 4.90 m/s^2 * t^2 for t",
};

// Each number was worked out by making the slip on purpose.
test.each(
  table(`
    gas     => 0.111 mol     => celsius
    balloon => 2.45 L        => inverted
    diluted => 25.4 M        => inverted
    snell   => 0.595°        => radians
    halfLife => 51 g         => log-base
    pendulum => 0.277 s      => missing-factor
    flask   => 0.0832 mol    => none
    gas     => 9.95 mol      => no-conversion
    gas     => 7.56 mol      => no-conversion
    gas     => 100. mol      => inverted
    charles => 37.5 °C       => celsius
    charles => -74.4 °C      => inverted
    heat    => 0.282 kJ      => no-conversion
    heat    => 67.5 kJ       => missing-factor
    range   => 30.4 m        => radians
    range   => 1.65 m        => missing-power
    range   => 17.5 m        => missing-factor
    angle   => 0.718°        => radians
    energy  => 3240 kJ       => no-conversion
    energy  => 500. kJ       => missing-factor
    energy  => 12.5 kJ       => missing-power
    fall    => 245 m/s       => missing-power
    fall    => 11.1 m/s      => missing-factor
    minutes => 4.50 s        => no-conversion
    minutes => 0.0750 s      => inverted
    propane => 51.3 g        => missing-factor
    propane => 17.1 g        => inverted
    typed   => 3.75 mol      => inverted
    acid    => 0.033         => log-base
    decay   => 31.5 s        => log-base
    chain   => 0.593 M^3     => early-rounding
    cliff   => 31.6 s        => no-conversion
    gas     => 0.0555 mol    => none
    gas     => 0.1 mol       => none
  `),
)("in %s, the slip behind %s is %s", (name, answer, slip) => {
  const verdict = gradeCalculation(answer, CALCULATIONS[name]);
  expect([verdict.correct, verdict.slip ?? "none"]).toEqual([false, slip]);
});

test("the feedback names it, and keeps the key secret", () => {
  expect(gradeCalculation("0.111 mol", CALCULATIONS.gas).feedback).toBe(
    "Check your calculation: it looks as if a temperature stayed in °C.",
  );
});

test("a number that two slips give gets neither", () => {
  const slipOf = (side) => gradeCalculation(`${side} m^2`, `x = ${side} m; y = 1.000 m; x^2 y / y`).slip;
  // Leaving out the square of 2.00 is the same as leaving out a factor 2.
  expect(gradeCalculation("4.00 m^2", "x = 2.00 m; 2 x^2").slip).toBeUndefined();
  expect(slipOf("3.00")).toBe("missing-power");
});

test("a unit that cancels needs no converting, so a power of ten is no such slip", () => {
  expect(gradeCalculation("2720 g/mL", "12.5 g / 4.60 mL")).toEqual(
    expect.not.objectContaining({ slip: "no-conversion" }),
  );
});

test("a random wrong number is given a slip less than once in fifty times", () => {
  // From a tenth of the key to ten times it, with the key's figures and unit.
  const powers = samples(fc.noBias(fc.integer({ min: -100_000, max: 100_000 })), 150);
  const verdicts = Object.values(CALCULATIONS).flatMap((calculation) => {
    const key = evaluate(calculation);
    const [number, unit] = [key.toNumber(), String(key).replace(/^\S+/, "")];
    const answers = powers.map((power) => (number * 10 ** (power / 100_000)).toExponential(key.sigFigs - 1) + unit);
    return answers.map((answer) => gradeCalculation(answer, calculation)).filter(({ value }) => value !== "ok");
  });
  expect(verdicts.length).toBeGreaterThan(1900);
  expect(verdicts.filter(({ slip }) => slip).length / verdicts.length).toBeLessThan(1 / 50);
});
