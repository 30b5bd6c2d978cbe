import { expect, test } from "vitest";
import { reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  0.100 M * 25.0 mL * 58.44 g/mol / 1.00 g * 100 % => 14.6 %
  2.0 L/(mol*s) * (0.10 M)^2 => 0.020 M/s
  2.0 M^2 / (0.50 mol/L) => 4.0 M
  2.00 g / (0.50 molal * 40.0 g) => 1.0e2 g/mol
  2.0e4 Pa / (9.80 m/s^2 * 2.00 m) => 1.0e3 kg/m^3
  2.0 m^2 / 4.0 N => 0.50 m^2/N
  torque = 2.0 N * 30. cm => 0.60 N*m
  τ_net = 2.0 kg*m^2 * 3.0 rad/s^2 => 6.0 N*m
  τ = 2.0 N * 3.0 m to J => 6.0 J
  τ = 2.0 Ω * 3.0 F => 6.0 s
  W = 2.0 N * 3.0 m => 6.0 J
`),
)("a result: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  ω = 6.0 rev/s; L = 2.0 kg*m^2 * ω; ω2 = L / (4.0 kg*m^2); ω2 to Hz => 3.0 Hz
  ω = 6.0 rev/s; L = 2.0 kg*m^2 * ω; solve L = 4.0 kg*m^2 * f for f to Hz => 3.0 Hz
  ω = 6.0 rev/s; L = 2.0 kg*m^2 * ω; L / (4.0 kg*m^2) to rad/s => 19 rad/s
  ω = 6.0 rev/s; K = 2.0 kg*m^2 * ω^2; sqrt(K / (8.0 kg*m^2)) to Hz => 3.0 Hz
  ω = 6.0 rev/s; r = 0.50 m; v = r ω; C = 2π r; v/C to Hz => 6.0 Hz
`),
)("a revolution: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));
