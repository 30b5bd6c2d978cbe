import { expect, test } from "vitest";
import { reading } from "../../../helpers/outcomes.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
  cos 60.0° => 0.500
  cos -60.0° => 0.500
  sec 60.0° => 2.00
  sin30.0° => 0.500
  θ = 15.0°; sin 2θ => 0.500
  θ = 30.0°; sin θ cos θ => 0.433
  θ = 30.0°; sin θ/cos θ => 0.577
  θ = 30.0°; sin θ / 2 => 0.250
  θ = 30.0°; sin²θ => 0.250
  θ = 30.0°; cos^2(θ) => 0.750
  m = 2.00 kg; g = 9.80 m/s^2; θ = 30.0°; mgsinθ => 9.80 N
  m = 2.00 kg; g = 9.80 m/s^2; cos 60.0° m g => 9.80 N
  20.0 m/s cos 60.0° => 10.0 m/s
  sin⁻¹ 0.500 to deg => 30.0 deg
  λ = 0.100 /s; ln 2/λ => 6.93 s
  ln2 / 3.0 => 0.23
  -log 2.5e-3 M => 2.60
  [H+] = 2.5e-3 M; -log[H+] => 2.60
  T = 298 K; K = 10.0; -RTlnK => -5710 J/mol
  sin 45 => error: ambiguous
  sin π/6 => 0 exact !argument
  θ = 0.250; sin 2 θ => 0.227 !argument
  ω = 2.0 rad/s; t = 0.30 s; sin ω t => 0.56 ?argument
  [A-] = 0.10 M; [HA] = 0.20 M; 4.74 + log [A-]/[HA] => 4.44 ?argument
  g = 9.8 m/s^2; h = 2.0 m; √2gh to m/s => 6.3 m/s ?argument
  a = 4.0; b = 9.0; √ab => 6.0
  sin = 2.0; sin 3.0 => error: syntax
  ln^-1(2.0) => error: syntax
  round 2.5 => error: syntax
  cos => error: syntax
  q = -2.0 µC; |q| => 2.0 µC
  a = -2.0; b = 3.0; 2|a||a - |b|| => 20.
  |2.0 => error: syntax
`),
)("a function: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));
