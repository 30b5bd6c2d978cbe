import fc from "fast-check";
import { expect, test } from "vitest";
import { sf } from "../../../src/index.js";
import { errorOf } from "../../helpers/outcomes.js";
import { NUMBER_PIECES, expectNoCrash, expectPrintable, forAll, oneOf, soup } from "../../helpers/properties.js";
import { table } from "../../helpers/table.js";

test.each(
  table(`
  12.3 ± 0.2 cm => (12.3 ± 0.2) cm
  (12.3 ± 0.2) cm => (12.3 ± 0.2) cm
  12.3 cm ± 0.2 => (12.3 ± 0.2) cm
  12.3 cm ± 2 mm => (12.3 ± 0.2) cm
  12.3 in ± 2 mm => (12.30 ± 0.08) in
  1.5 kg ± 20 g => (1.50 ± 0.02) kg
  12.3 cm ± 5 % => (12.3 ± 0.6) cm
  200. g ± 5 % => (200 ± 10) g
  45 % ± 2 % => (45 ± 2) %
  (45 ± 2) % => (45 ± 2) %
  12.3+/-0.25 cm => (12.30 ± 0.25) cm
  12.3 +/− 0.1 cm => (12.3 ± 0.1) cm
  5.0+-0.1 => 5.0 ± 0.1
  12.345 ± 0.2 => 12.3 ± 0.2
  0.04 ± 0.2 => 0.0 ± 0.2
  205 ± 10 g => (205 ± 10) g
  1200 ± 300 g => (1200 ± 300) g
  -5.0 ± 0.2 °C => (-5.0 ± 0.2) °C
  (-5.0 ± 0.2) °C => (-5.0 ± 0.2) °C
  25.0 °C ± 0.5 K => (25.0 ± 0.5) °C
  77 °F ± 1 °C => (77.0 ± 1.8) °F
  5 ft 11 in ± 1 in => (71 ± 1) in
  9.81(2) m/s^2 => (9.81 ± 0.02) m/s^2
  4.18(25) J => (4.18 ± 0.25) J
  1200(3) m => (1200 ± 3) m
  6.67430(15)e-11 => (6.67430 ± 0.00015)e-11
  (6.02 ± 0.03)e23 => (6.02 ± 0.03)e23
  (1.60 ± 0.02) × 10⁻¹⁹ C => (1.60 ± 0.02)e-19 C
  (4.5 ± 0.1) billion yr => (4.5 ± 0.1)e9 yr
  6.02e23 ± 0.03e23 => (6.02 ± 0.03)e23
  3.00e8 ± 2e6 m/s => (3.00 ± 0.02)e8 m/s
  0.0123 ± 2e-4 => 0.0123 ± 0.0002
  12.3 ± 0 => 12.3
`),
)("%s is %s", (text, expected) => expect(String(sf(text))).toBe(expected));

test.each(
  table(`
  12.3 cm ± 0.2 s => dimension => the value is a length (cm), but its uncertainty is a time (s)
  12.3 ± -0.2 => syntax => expected a number after ±
  12.3 ± => syntax => expected a number after ±
  6.02 ± 0.03e23 => ambiguous => only one number of 6.02 ± 0.03e23 has a power of ten
  6.02e23 ± 0.03 => ambiguous => has a power of ten
  1.60 ± 0.02 x 10^-19 C => ambiguous => has a power of ten
  (1.6 ± 0.02e-19) C => ambiguous => has a power of ten
  25.0 °C ± 2 % => ambiguous => a percentage of a temperature depends on its scale
  1.0 ± 1e-60 => limit => significant figures
  12.3 ± 0.2(1) => domain => an uncertainty cannot have one of its own
`),
)("%s is a %s error", (text, code, message) => {
  const error = errorOf(() => sf(text));
  expect(error.code).toBe(code);
  expect(error.message).toContain(message);
  expect(error.span).toBeDefined();
});

test("a percentage after a bare number is relative, with a warning", () => {
  const notes = [];
  expect(String(sf("45 ± 2 %", undefined, { onNote: (note) => notes.push(note) }))).toBe("45.0 ± 0.9");
  expect(notes).toMatchObject([{ code: "uncertainty", level: "warning" }]);
  expect(String(sf("45 ± 2 %", "%"))).toBe("(45 ± 2) %");
  expect(String(sf("45.0 ± 2 %", "g"))).toBe("(45.0 ± 0.9) g");
});

test("what is printed reads back as the same text, in every notation", () => {
  const inputs = fc.tuple(
    fc.integer({ min: -1e6, max: 1e6 }),
    fc.integer({ min: 1, max: 99_999 }),
    fc.integer({ min: -12, max: 12 }),
    oneOf(["", "g", "°C", "%", "m/s^2"]),
    oneOf(["auto", "plain", "scientific", "engineering"]),
  );
  forAll(inputs, ([value, amount, power, unit, notation]) => {
    const quantity = sf(`${value}e${power}`, unit).withUncertainty(sf(`${amount}e${power}`).div(7));
    const printed = quantity.format({ notation });
    expect(sf(printed).format({ notation })).toBe(printed);
  });
});

test("any text with a ± gives a value or a clear error", () =>
  expectNoCrash(soup([...NUMBER_PIECES, "±", "±", "+/-", "(", ")", "(2)", "cm", "%", "°C"]), (text) =>
    expectPrintable(sf(text)),
  ));
