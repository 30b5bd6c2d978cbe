import { expect, test } from "vitest";
import { outcome } from "../../../helpers/outcomes.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
  solve 2 x - 5.0 = 0 for x => 2.5
  solve 1/4.0 cm = 1/12.0 cm + 1/d for d => 6.0 cm
  solve 25.0 g = 100. g * exp(-0.132/yr * t) for t => 10.5 yr
  solve 3.49 = -log(H) for H to M => 0.00032 M
  solve 1.00 * sin(30.0 deg) = 1.33 * sin(θ) for θ to deg => 22.1 deg
  solve sin(θ) = 0.500 for θ between 90 deg and 180 deg to deg => 150.0 deg
  solve x^2 = 4.00 for x between -5 and 0 => -2.00
  solve 2^n = 1024 for n => 10 exact
  solve 2090 J = 50.0 g * 4.184 J/(g*K) * (T - 20.0 °C) for T => 30.0 °C
  solve 2090 J = 50.0 g * 4.184 J/(g*°C) * (80.0 °C - T) for T => 70.0 °C
  solve 2090 J = 50.0 g * 4.184 J/(g*K) * ΔT for ΔT to °C => 9.99 Δ°C
  solve 30.0 g * (80.0 °C - T) = 70.0 g * (T - 20.0 °C) for T => 38.0 °C
  solve 3.0 kg * a + 2.0 kg * a = 10. N for a => 2.0 m/s^2
  solve (10.0 atm + 3.59 L^2*atm / V^2) * (V - 0.0427 L) = 1.00 mol * R * 300 K for V between 0.5 L and 50 L => 2.35 L
  solve x^2 / (0.100 - x) = 1.0e-30 for x between 0 and 0.100 => 3.2e-16
  solve x^2 - 2 x + 1 = 0 for x between -3 and 7 => 1 exact
  solve x = cos(x) for x between 0 and 1 => 0.739085133215161 exact
  solve x * sqrt(1 - x) = 0.001 for x between 0.5 and 3 => 1
  solve t^2 + 2.0 s * t = 8.0 s^2 for t between 0 and 10 to s => 2.0 s
  solve x^2 = 4.00 for x between -5 and 5 => error: ambiguous
  solve x^2 - 2.001 x + 1.001 = 0 for x between -7 and 9 => error: ambiguous
  solve 1 / x + x = 0 for x between -1 and 2 => error: domain
  solve x^2 + x = 2 for x => 1 exact
  solve sqrt(x) = -2.0 for x => error: domain
  solve 0.0/(x - 4.0) = 5.0 for x => error: domain
  solve 5.0 = (2.0 - 2.0)/(x + 1.0) for x => error: domain
  solve (x - 4.0)/0.0 = 5.0 for x => error: domain
  solve 5.0 * (x - 4.0) = 0 for x => 4.0
  solve x * 0 °C = 546 K for x => 2.00
  solve x + 1 = x for x => error: domain
  solve x + 1 m = 2 x + 1 s for x => error: dimension
  solve 2.0 V = 3.0 L for V => 1.5 L
  solve 2.0 V = 3.0 L for x => error: unknown-name
  solve x = 2 => error: syntax
`),
)("%s gives %s", (text, expected) => expect(outcome(text)).toBe(expected));
