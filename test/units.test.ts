import { expect, test } from "vitest";
import { exact, sf } from "../src/index.js";
import { UNIT_ROWS, namesOf } from "../src/units/definitions.js";
import { SYMBOLS } from "./support/all-units.js";
import { errorOf, notesOf, outcome, table } from "./support/helpers.js";

test("no symbol or name hides another", () => {
  expect(new Set(SYMBOLS).size).toBe(SYMBOLS.length);
  for (const symbol of SYMBOLS) expect(sf(`1.0 ${symbol}`).units).toEqual({ [symbol]: 1 });
  for (const row of UNIT_ROWS) {
    for (const name of [...namesOf(row), ...(row.aliases?.split(" ") ?? [])])
      expect(sf(`1.0 ${name}`).units, name).toEqual({ [row.symbol]: 1 });
  }
});

// Sizes from NIST SP 811, appendix B.
test.each(
  table(`
  mi => km => 1.609344
  gal => L => 3.785411784
  tsp => mL => 4.92892159375
  slug => kg => 14.5939029372064
  psi => kPa => 6.89475729316836
  hp => W => 745.69987158227
  kWh => MJ => 3.6
  ly => au => 63241.0770842663
  MeV/c^2 => kg => 1.7826619216279e-30
  cP => Pa*s => 0.001
`),
)("1 %s in %s is %s", (from, to, size) => expect(exact(1, from).to(to).toString()).toBe(`${size} ${to}`));

test.each(
  table(`
  m*cm => m^2
  m^2/cm => m
  mol*mmHg/atm => mol
  g*L/cm^3 => g
  M*mL => mol
  mol/M => L
  kg*m/s^2 => N
  V/Ω => A
  N/kg => m/s^2
  kg*m^2/(s^2*mol) => J/mol
  g*J/(mol*kPa*L) => g/mol
  atm*g/J => g/L
  J/atm => L
  mph*h => mi
  rpm*min => rev
  rad*m/s => m/s
  kW*h => kWh
  %*g => g
  km/h => km/h
  g/mL => g/mL
  s^-1 => s^-1
  L*atm => L*atm
  km/L => km/L
  L/(mol*cm) => L/(mol*cm)
  N*m^2/C^2 => N*m^2/C^2
  m^2/s^2 => m^2/s^2
  rad/s => rad/s
`),
)("%s simplifies to %s", (from, to) => {
  const simplified = exact(1, from).simplify();
  expect(simplified.units).toEqual(exact(1, to).units);
  expect(simplified.closeTo(exact(1, from), { relative: 1e-30 })).toBe(true);
});

test.each(
  table(`
  -40 °F to °C => -40 °C
  1200 K to °C => 9e2 °C
  1 u to kg => 1.66053906892e-27 kg
  1 u to amu => 1 amu exact
  300.0 K - 20.0 °C to °C => 6.9 Δ°C
  350. K - 300. K to °C => 50 Δ°C
  68.0 °F - 10.0 °C => 18.0 Δ°F
  5.0 K + 20.0 °C => 25.0 °C
  20.0 °C - 5.0 Δ°C => 15.0 °C
  (85 °C - 25 °C) / 85 °C => 0.17
  40.7 kJ/mol * (100 °C - 80 °C) / 100 °C / 80 °C to J/(mol*K) => 6.2 J/(mol*K)
  0.93 °C / 1.86 °C*kg/mol => 0.50 mol/kg
  9.3 °C * 4.184 J/(g*°C) * 55.0 g => 2100 J
  55.0 g * 9.3 °C * 4.184 J/(g*°C) => error: ambiguous
  9.3 °C * 55.0 g * 4.184 J/(g*K) => error: ambiguous
  500. J / (50.0 g * 4.184 J/(g*°C)) => 2.39 Δ°C
  20.0 °C + 500. J / (50.0 g * 4.184 J/(g*K)) => 22.4 °C
  sqrt(3 * R / 28.0 g/mol * 25 °C) to m/s => 515 m/s
  5.0 Δ°C + 293.0 K to °C => 24.9 °C
  solve 2100. J = 55.0 g * 4.184 J/(g*°C) * (T - 293.0 K) for T to °C => 29.0 °C
  0.93 °C / 1.86 K*kg/mol => error: ambiguous
  25 °C - 5 K => error: ambiguous
  25 °C + 273 => error: ambiguous
  5 Δ°C - 25 °C => error: ambiguous
  25 °C to Δ°C => error: ambiguous
  120. rpm / 2.00 Hz to 1 => 1.00
  C = 500. J / (30.0 °C - 20.0 °C); C * 5.00 °C => 250. J
  50.0 g * 4.184 J/(g*K) * (30.0 °C - 20.0 °C) / 25 °C => 7.02 J/K
  2.00 Hz to rpm => 120. rpm
  (8.00 m^3)^(1/3) => 2.00 m
  cbrt(2.0 m) => 1.3 m^(1/3)
  (2.0 m)^pi => error: dimension
  (1 m)^1001 => error: limit
`),
)("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));

test.each(
  table(`
  60. rpm to s^-1 => revolution
  60. Hz to rad/s => revolution
  500. J / (50.0 g * 4.184 J/(g*K)) to °C => temperature-change
  1.86 K*kg/mol * 2.00 mol/kg to °C => temperature-change
  500. J / (25.0 g K) => unusual-unit
  a = 30.0; sin(2 * a) => radians
  5.00 / 2 * 10^3 => power-of-ten
  -300.0 °C to K => absolute-zero
  25.0 ML to L => unusual-unit
  2.0 mol * RT => unusual-unit
  9.8 ms^-2 => unusual-unit
`),
)("%s gets a note on %s", (text, code) => expect(notesOf(text).map((note) => note.code)).toEqual([code]));

test.each(
  table(`
  4,70 × 10⁻³ M => 0.00470 M
  6,022 x 10^23 => 6.022e23
  4.70 x 10-3 M => 0.00470 M
  10^-7 M => 1e-7 M
  1 234 567,5 J => 1.2345675e6 J
  1'234.5 J => 1234.5 J
  8.314 462 J => 8.314462 J
  ２５.０ ｇ => 25.0 g
  ‒ 3.0 Ω => -3.0 Ω
  1.2 kg.m^-3 => 1.2 kg/m^3
  4.18 J/g°C => 4.18 J/(g*°C)
  8.314 J mol-1 K-1 => 8.314 J/(mol*K)
  25 ° C => 25 °C
  14.7 lb./in.^2 => 14.7 lb/in^2
  12 Nm => 12 N*m
  9.8 meters per second squared => 9.8 m/s^2
  2.7 grams per cubic centimeter => 2.7 g/cm^3
  3.0 KILOMETERS => 3.0 km
  0.132/yr => 0.132 yr^-1
  5 ft 11 in => 71 in
  -1 h 30 min 15 s => -5415 s
  18.02 g H2O/mol => 18.02 g/mol
  39.10 g/mol K => 39.10 g/mol
  0.10 M OH- => 0.10 M
  1.86 kg K/mol => 1.86 kg*K/mol
  6.022e23 molecules/mol => 6.022e23 mol^-1
`),
)("%s reads as %s, alone and in a calculation", (text, expected) => {
  expect(sf(text).toString()).toBe(expected);
  expect(outcome(text).replace(" exact", "")).toBe(expected);
});

test.each(
  table(`
  2.0 kpa => unknown unit "kpa"; did you mean "kPa"?
  2.0 mpa => unknown unit "mpa"; did you mean "mPa" or "MPa"?
  2.0 g/mool => unknown unit "mool"; did you mean "mol"?
  2.0 litters => unknown unit "litters"; did you mean "liters"?
  4.18 J/g C => write °C for degrees Celsius, or *C for coulombs
`),
)("%s says: %s", (text, message) => expect(errorOf(() => sf(text)).message).toBe(message));

test("dimension errors speak as a teacher does", () => {
  expect(errorOf(() => sf("2.0 m").add("3.0 s")).message).toBe("cannot add a length (m) and a time (s)");
  expect(errorOf(() => sf("25 C").to("K")).message).toBe(
    "cannot convert a charge (C) to a temperature (K); C is the coulomb; write °C for Celsius",
  );
});

test("a made-up unit cancels only with itself", () => {
  const apples = sf("6.0", { apples: 1 });
  expect(apples.div(exact(2, { apples: 1, kg: -1 })).toString()).toBe("3.0 kg");
  expect(errorOf(() => apples.add(sf("1.0", { pears: 1 }))).code).toBe("dimension");
  expect(Object.keys(sf("1", JSON.parse('{"__proto__": 1}')).units)).toEqual(["__proto__"]);
  expect(sf("1.0", { litres: 1, N: -1 }).dimensions).toEqual({ m: 2, kg: -1, s: 2 });
});
