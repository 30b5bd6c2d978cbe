import { expect, test } from "vitest";
import { notesOf, outcome } from "../../helpers/outcomes.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  x = 250 mL; x * 1.26 g/mL => info trailing-zeros => 250 mL
  h * c / random(400 nm, 700 nm) => info trailing-zeros => 400 nm
  2 mol * -393.5 kJ/mol => info coefficient => 2 mol
  500 - 12.25 => info exact-integer => 500
  12.25 + 1.5 - 7 => info exact-integer => 7
  2 * 20.0 °C => info kelvin => 20.0 °C
  1,500.5 g + 1,234 g => info separator => 1,234
  412,750 × 10^2 * 1 g => warning separator => 412,750
  4,127 × 10^2 * 1 g => info separator => 4,127
  mean(1,200, 1,300) * 1 g => warning separator => ,
  6.022 × 1023 * 1 g => warning power-of-ten => 1023
  4.0 g / 2 * 10^3 => warning power-of-ten => 2 * 10^3
  2.5e^-2 * 1.00 g => warning power-of-ten => 2.5e^-2
  3.0e10^2 * 1.00 g => warning power-of-ten => 3.0e10^2
  2.00 atm * 45.0 C / 22.0 C => warning unusual-unit => 45.0 C
  10.0 m / t => warning unusual-unit => t
  m = 2.0 kg; g = 9.8 m/s^2; m g h => warning constant => h
  v = 20.0 m/s; v^2/2g => warning unusual-unit => g
  I = 2.0 A; I^2 R => warning constant => R
  x = 3.0; sin(x * 10.0) * 1.0 m => warning radians => sin(x * 10.0)
  θ = 30.0°; 10.0 N * sin(90.0 - θ) => warning radians => 90.0
  180.0 - 30.0° => warning radians => 180.0
  90.0 - asin(0.500) => warning radians => 90.0
  cos 60.0°(2.00) => warning argument => (
  80.0 - 25 % => warning percent => 80.0 - 25 %
  2.0 mSv to Gy => warning dose => 2.0 mSv to Gy
  f = 2.00 rev/s; 1/f => warning revolution => 1/f
  f = 2.00 rev/s; 2π f * 0.50 m => warning revolution => 2π f * 0.50 m
  molarMass(Al203) => warning formula => molarMass(Al203)
`),
)("%s gets one note: %s", (text, kind, place) => {
  const notes = notesOf(text).map(({ level, code, span }) => [`${level} ${code}`, text.slice(span.start, span.end)]);
  expect(notes).toEqual([[kind, place]]);
});

test.each([
  "250 mL",
  "pi - 30.0°",
  "pi/2 - 30.0°",
  "1.20 - asin(0.500)",
  "x = 0.30; sin 2(x + 0.10)",
  "250 mL * 1.3 g/mL",
  "2.5 * 123",
  "10^-3.49",
  "12 * 12 g",
  "1 - 0.25",
  "m = 2 kg; y = 5 m",
  "9.6 m/s/s",
  "2.0 C / q_e",
  "2.0 C * 12 V",
  "round(250 g * 1.234, 3)",
  "12.0e^-1 * 1.0 g",
  "h * c",
  "solve 2.0 V = 3.0 A * R for R",
  "52.0 g * (1 - 8.00 %)",
  "100 % - 25 %",
  "2.0 Gy * 20 to Sv",
  "2.00 rev/s * 0.50 m",
  "2.00 rev/s * (2π rad / 1 rev) * 0.50 m",
  "6.0 rad / 2.00 rev/s",
])("%s needs no note", (text) => expect(notesOf(text)).toEqual([]));

test.each(["6.02e^23", "1.8e^-5 M", "6.02E10^23", "6.022 x 10E23", "4.7 * 10e-3 g"])("%s is refused", (text) =>
  expect(outcome(text)).toBe("error: syntax"),
);

test("a variable named e can have any power", () => expect(outcome("e = 2.0; 1.5e^10")).toBe("1500"));

test("says how to write the zero", () => {
  expect(notesOf("250 mL * 1.26 g/mL")[0].message).toBe(
    "250 mL has 2 significant figures and limits the result; write 250. mL if the zero was measured",
  );
});

test.each(
  table(`
  log2(8.00) => error: ambiguous
  log3 (81.0) => error: ambiguous
  sin2(30.0°) => error: ambiguous
  log10(100.) => 2.000
  atan2(1.00, 1.00) to deg => 45.0 deg
  cos 60.0°(2.00) => 1.00
`),
)("a number against a function's name: %s is %s", (text, result) => expect(outcome(text)).toBe(result));
