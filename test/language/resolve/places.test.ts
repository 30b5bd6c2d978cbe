import { expect, test } from "vitest";
import { evaluate } from "../../../src/index.js";
import { errorOf, notesOf, reading } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  m = 2.0 kg; 12.0 m to cm => 1.20e3 cm
  m = 2.0 kg; g = 9.8 m/s^2; m g (3.00 m) => 59 J
  m = 2.0 kg; 2.5 m + 1.0 kg => 6.0 kg ?hidden-variable
  m = 2.0 kg; 2.5 m + 1.0 m => 3.5 m !hidden-variable
  m = 2.0 kg; v = 3.0 m/s; 0.25 m v^2 => 2.3 m^3/s^2 !hidden-variable
  L = 2.0 m; 3.0 kg L^2 + 1.0 kg m^2 => 13 kg*m^2 ?hidden-variable
  t = 2.0 s; 10.0 m/t => 10.0 m/t !hidden-variable
  m = 2.0 kg; m * 9.80 m/s^2 => 20. N
  m2 = 2.0 kg; 2.5 m2 * 2 => error: ambiguous
  m = 2.0 kg; g = 9.8 m/s^2; 12 m g => error: ambiguous
  s = 2.0 m; d = 3.0 m; 9.8 m/s*d => error: ambiguous
  g = 9.8 m/s^2; W = 5.0 kg g => error: ambiguous
`),
)("after a measurement: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  A = 2.00 m^2; 3 A * 5.00 Ω => 20 V
  d = 0.250 m; v = 5.00 m/s; v^2/(2 d) => 50.0 m/s^2 !hidden-variable
  k = 8.00 N/m; m = 2.00 kg; k * 2 m => 20 N
  L = 0.50 m; 4 L to cm => 2.0e2 cm ?hidden-variable
  L = 0.50 m; 4 L => 4 L !hidden-variable
  L = 0.50 m; V = 4 L => 4 L
  m = 2.0 kg; d = 5m => 5 m !hidden-variable
  m = 2.0 kg; A = 5m^2 => 5 m^2 !hidden-variable
  m = 2.0 kg; d = 5km => 5 km
  d = 0.250 m; t = 2.00 s; a = 2d/t^2 => 0.125 m/s^2
  m = 2.00 kg; v = 3.00 m/s; 0.5 m v^2 => 9.00 J
  m = 2.00 kg; a = 3.00 m/s^2; 2 m a => 12.0 N
  m = 2.00 kg; g = 9.80 m/s^2; h = 1.00 m; E = 3 m g h => 58.8 J
  T = 50.0 N; θ = 30.0°; 2 T sin θ => 50.0 N !hidden-variable
  m = 2.00 kg; F = 3.00 N; F * 4m => 10 J !hidden-variable
  m = 2.00 kg; x = 3m * 4kg => 20 kg^2 !hidden-variable
  h = 2.0 m; 2h 30min to min => 150 min
  m = 2.0 kg; n = 2; 3 m^n => 12 kg^2
`),
)("after a coefficient: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  m = 2.00 kg; g = 9.80 m/s^2; 3mg + 1.0 N => 59.8 N
  m = 2.00 kg; g = 9.80 m/s^2; 250 mg to g => 0.25 g
  m = 2.00 kg; g = 9.80 m/s^2; 1/2 mg => 9.80 N !hidden-variable
  m = 2.00 kg; L = 3.00 m; 1/3 mL^2 => 6.00 kg*m^2
  M = 2.00 kg; L = 3.00 m; 1/12 ML^2 => 1.50 kg*m^2
  k = 4.00 N/m; A = 0.500 m; 1/2 kA^2 => 0.500 J
  T = 300. K; 3/2 RT => 3740 J/mol
  k = 4.00 N/m; A = 0.500 m; ½kA² + 0.5 kA^2 => 1.000 J
  V = 250. V; sqrt(2eV/m_e) => 9.38e6 m/s !hidden-variable
  V = 250. V; 2.5 eV * 2 => 5.0 eV
  T = 300. K; (3/2) kT => 1.5 kT exact !unusual-unit
  A = 56; 1.2A^(1/3) fm => 1.2 A^(1/3)*fm !hidden-variable
  m = 2.0 kg; 2mm + 3cm => 30 mm
  m = 2.0 kg; g = 9.8 m/s^2; (1.0 + 2.0) mg to N => 59 N ?hidden-variable
  K = 2.0 J; g = 9.8 m/s^2; 2.0 Kg => 39 J*m/s^2 !unusual-unit
  m = 2.0 kg; h = 3.0 m; 2 m g h => 2 m*g*h !hidden-variable
  m = 2.0 kg; 3.0 W/(m*g) => 3.0 W/(m*g) !hidden-variable
  T = 300 K; 2.0 W / (T * L) => error: unknown-name
  K = 2.0; 8.3 J / (mol * K) => 8.3 J/(mol*K)
`),
)("a word of several variables: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  m = 2.00 kg; v = 10.0 m / 2.00 s => 5.00 m/s
  m = 2.00 kg; x = 10.0 m / 2.00 s => 5.00 m/s !hidden-variable
  m = 2.00 kg; a = 10.0 N/(2 m) => 2.50 m/s^2 !hidden-variable
  m = 2.00 kg; g = 9.80 m/s^2; F = 2mg => 39.2 N !hidden-variable
  m = 0.400 kg; k = 55.0 N/m; f = 1/(2π) sqrt(k/m) => 1.87 s^-1
  f = 5.0e14 Hz; E = 2 h f => 6.6e-19 J
`),
)("a name settles a tie: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  m = 2.0 kg; x = 5 m => 5 m
  m = 2.0 kg; x = -5 m => -5 m
  m = 2.0 kg; x = exact(5 m) => 5 m exact
  m = 2.0 kg; random(3m, 3m) => 3 m
  m = 2.0 kg; N = 3; G2 = 6.7e-11 N m^2/kg^2 => 6.7e-11 N*m^2/kg^2
  g = 9.8 m/s^2; K = 2.0; 1.0 kJ/(kg K) to J/(g K) => 1.0 J/(g*K)
  D = 3.0 cm; 2.0 D => 6.0 cm
  dB = 0.50 T; dt = 2.0 s; 2 dB/dt => 0.50 T/s
  turns = 40; 2.0 turns => 80.
  million = 3; 2.0 million => 6.0
  in = 2.0; m = 3.0; x = 4.0; x in m => 24
  V1 = 2.0 L; 3.0 mol V1 => 6.0 mol*L
`),
)("no doubt: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  90. km / h => 90. km/h
  pi h to min => 188.495559215388 min exact
  f = 2.0 Hz; (f + f) h => 2.7e-33 J
  2.0 h + 3.0 h => 5.0 h
  3 h * 60. km/h => 200 km
  f = 5.0e14 Hz; 2.5 h f to J => 8.3e-19 J ?constant
  f = 5.0e14 Hz; 2.5 h f => 4.5e18 !constant
  f = 5.0e14 Hz; 2 h f => error: ambiguous
  3.0e-19 J / h => error: ambiguous
  3.0e-19 J / h to Hz => 4.5e14 Hz ?constant
  Q = 9650 C; Q/2F => 5000 V !constant
  ΔG = -212 kJ/mol; -ΔG/2F => 1.10 V !constant
  120. km/2h => 60 km/h
  -2 F * 1 V => -2 C !constant
  r = 1.00e-10 m; k_e e^2/r to eV => 14.4 eV
  e/m_e => 1.7588200084e11 C/kg
  ln e => 1 exact ?constant
  e * 5.0 m/s => error: ambiguous
  e = 0.50; e * 4.0 => 2.0
  5 Kw => error: unknown-unit
  Kw / 1.0e-3 => 1.0e-11
`),
)("a constant: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  N = 6.0e23; x = 2.0 mol N => 2.0 mol
  N = 3.0; 2.0 mol N * 2 => 4.0 mol !hidden-variable
  N = 3.0; 2.0 mol of N * 2 => 4.0 mol
  500. J / (25.0 g K) => 20.0 J/g !unusual-unit
  500. J / (25.0 g K) to J/(g*K) => 20.0 J/(g*K) ?unusual-unit
  7.82 g K / 39.10 g/mol => 0.200 mol
  40.0 % C * 10.0 g => 4.00 g
  10.0 g sodium chloride / 2.0 L water => 5.0 g/L ?label
  water = 3.0; 10.0 kg water => 30. kg
  10.0 kg mool => error: unknown-unit
  10.0 kg each => error: unknown-unit
  10.0 m water => error: unknown-unit
`),
)("a label: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  T = 298 K; n = 2; R T/n F => 0.0128 V
  Ea = 50.0 kJ/mol; Ea/R (1/300. K - 1/310. K) => 0.65 !denominator
  I = 8.00 W; I/2 cos(60.0°) => 8.00 W !denominator
  ω = 6.00 rad/s; ω/2π => 0.955 rad/s
  P = 2.0; M = 3.0; T = 4.0; V = 5.0; PM/TV => 0.30
  8.314 J/mol K * 2 => 16.63 J/(mol*K)
  9.8 m/s^2 kg * 2.0 to N => 20. N ?denominator
  x = 9.8 m/s^2 kg => 9.8 m/(s^2*kg) !denominator
  ω = 6.00 /s; (1/2π) ω => 9.42 s^-1 !denominator
  q = 2.00 nC; r = 15.0 cm; (1/4πε0) q/r^2 to N/C => 799 N/C ?denominator
  g = 9.80 m/s^2; t = 2.00 s; 1/2gt^2 => 19.6 m
  r = 1.00 m; 4/3πr^3 => 4.19 m^3
  v = 3.0 m/s; 1/2 m v^2 => error: unknown-name
  1/2 W h to J^-1 => 0.0001 J^-1
  1/2 kg => 0.5 kg^-1 !denominator
  3/4 in to mm => 19.05 mm exact ?denominator
  3/16 in to mm => 4.7625 mm exact ?denominator
  1/25 cm => 0.040 cm^-1
  1/4 µF + 1/2.0 µF => 0.8 µF^-1
`),
)("a denominator: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  2.0e-3 s-1 * 5.0 M => 0.010 M/s ?subtraction
  5 s-1 * 2 s => 3 s !subtraction
  2.0 J mol-1 * 10^3 => 2.0e3 J/mol
`),
)("a minus: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each(
  table(`
  250. cm in m => 2.50 m
  x = 2.0 m; x in ft => 6.6 ft
  24.0 in in ft => 2.00 ft
  5 ft 11 in in cm => 180 cm
  1.00 atm in mm Hg => 760. mmHg
  0.250 in % => 25.0 %
  solve 2 x = 5.0 m for x in cm => 250 cm
  12 in lb => 12 in*lb
  12 lb in s => 12 lb*in*s
`),
)("in: %s is %s", (text, expected) => expect(reading(text)).toBe(expected));

test.each([
  [
    "m = 2.00 kg; F = 10.0 N; F/(2 m)",
    "m",
    'm was read as the metre, not your variable; write "2 metre" for the one, or "2 * m" for the other',
  ],
  [
    "s = 1.3e-4; Ksp = 4s³",
    "s",
    's was read as your variable, not the second; write "4 * s³" for the one, or "4 second³" for the other',
  ],
  [
    "sin π/6",
    "/6",
    '/6 was read as outside the sin, not inside the sin; write "sin(π)/6" for the one, or "sin(π/6)" for the other',
  ],
])("the warning on %s shows how to write each", (text, place, message) => {
  const [note] = notesOf(text);
  expect([note.level, text.slice(note.span.start, note.span.end), note.message]).toEqual(["warning", place, message]);
});

test("a tie that is refused shows how to write each", () => {
  expect(errorOf(() => evaluate("t = 2.0 s; 9.8 m/s^2*t")).message).toBe(
    't could be the tonne or your variable: write "tonne" for the one, or "* t" for the other',
  );
});

test("with no reading left, the error is the preferred one's", () => {
  expect(errorOf(() => evaluate("m = 2.0 kg; 3.0 m + 4.0 s")).message).toBe("cannot add a length (m) and a time (s)");
});

test("all readings share one random draw", () => {
  const draws = [0.5, 0.9];
  const value = evaluate("d = 0.25 m; random(1.0 m/s, 2.0 m/s)^2/(2 d)", {}, { rng: () => draws.shift() });
  expect([value.toString(), draws]).toEqual(["4.5 m/s^2", [0.9]]);
});

test.each(
  table(`
  0.46 V - RT/(nF) ln Q             => 0.50 V ?denominator
  0.46 V - R T/(n F)ln(Q)           => 0.50 V ?denominator
  0.46 V - 2.303 RT/(nF) log Q      => 0.50 V ?denominator
  0.46 V - (RT/nF) ln Q             => 0.50 V
  0.46 V - RT/nF ln Q               => 0.50 V !denominator
  0.46 V - 0.0592 V/n log Q         => 0.50 V !denominator
  0.46 V - RT/(nF ln Q)             => 0.46 V
  -2.303 RT log Q                   => 7420 J/mol
  Q/ln(2.0)                         => 0.072
  6.0/2.0ln(3.0)                    => 2.7 !denominator
  1/(2π) sqrt(9.0/4.0)              => 0.24 !denominator
  1/(2π)√(9.0/4.0)                  => 0.11 !denominator
  (500. J)/(10.0 m)cos 30.0°        => 57.7 N
`),
)("a function after a divisor: %s is %s", (text, expected) =>
  expect(reading(`n = 2; T = 298 K; Q = 0.050; ${text}`)).toBe(expected),
);
