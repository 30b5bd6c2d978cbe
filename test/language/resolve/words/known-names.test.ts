import { expect, test } from "vitest";
import { reading } from "../../../helpers/outcomes.js";
import { table } from "../../../helpers/table.js";

test.each(
  table(`
  n = 2.00 mol; T = 300. K; nRT => 4990 J
  m = 2.0 g; c = 4.0 J/(g*°C); ΔT = 3.0 °C; mcΔT => 24 J
  P1 = 2.0 atm; V1 = 3.0 L; V2 = 1.5 L; solve P1V1 = P2V2 for P2 => 4.0 atm
  n = 2; E°cell = 1.10 V; -nFE°cell to kJ/mol => -212 kJ/mol
  Δm = 2.0 kg; v = 3.0 m/s; Δmv^2 => 18 J
  r = 2.00 m; 2πr => 12.6 m
  m = 2.00 kg; 2πm => 12.6 kg
  k = 0.500 /s; t = 2.00 s; 10.0 g e^-kt => 3.7 g
  a = 2.0; b = 3.0; ab = 5.0; ab => 5.0
  a = 2.0; b = 3.0; d = 4.0; ab = 5.0; abd => error: unknown-name
  m = 2.0; mm => error: unknown-name
`),
)("run together: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));
