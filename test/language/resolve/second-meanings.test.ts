import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  0.512 °C*kg/mol * 2.00 m => 1.02 Δ°C ?unusual-unit
  Kb = 0.512 °C/m => 0.512 °C/molal ?unusual-unit
  Kb = 1.8e-5 => 1.8e-5
  gradient = 0.512 °C/m => 0.512 °C/m
  Kb = 0.512 °C/m; b = 2 * 1.00 m; Kb b => 1.02 Δ°C ?unusual-unit
  0.25 mol / 0.50 m => 0.50 mol/m !unusual-unit
  3.0 m * 2.0 kg => 6.0 m*kg
  0.50 metre to mol/kg => error: dimension
  212 F to C => 100 °C ?unusual-unit
  T = 20 C; T to K => 293 K ?unusual-unit
  ΔT = 10 C; 2.0 g * 4.0 J/(g*K) * ΔT to J => 80. J ?unusual-unit
  50.0 g * 4.184 J/g°C * 10.0 C => 2090 J !unusual-unit
  x = 30 C - 20 C; x to K => error: dimension
  q = 2.0 A * 3.0 s; q to K => error: dimension
  1 / (2.0 F) => 0.50 F^-1
  W = 150. lb; W / 30.0 in^2 to psi => 5.00 psi ?unusual-unit
  150. lb * 3.00 ft => 450. lb*ft
  4.0 ms^-1 * 2.0 s to m => 8.0 m ?unusual-unit
  4.0 ms^-1 * 2.0 s => 8.0e3 !unusual-unit
  g = 9.81 ms-2 => 9.81 m/s^2 ?unusual-unit
  C = 2.0 F; C / 300. K => 0.0067 F/K !unusual-unit
  4.0 ms to m => error: dimension
`),
)("a symbol: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test("a value from the scope can have its second meaning", () => {
  expect(evaluate("Kf * b", { Kf: "1.86 °C*kg/mol", b: "0.50 m" }).toString()).toBe("0.93 Δ°C");
});
