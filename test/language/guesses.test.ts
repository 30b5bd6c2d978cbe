import { describe, expect, test } from "vitest";
import { notesOf } from "../helpers/outcomes.js";

describe("notes", () => {
  test.each([
    ["x = 250 mL; x * 1.26 g/mL", ["trailing-zeros"], "250 mL"],
    ["2 mol * -393.5 kJ/mol", ["coefficient"], "2 mol"],
    ["2.00 atm * 45.0 C / 22.0 C", ["unusual-unit"], "45.0 C"],
    ["-2 F * 1 V", ["unusual-unit"], "F"],
    ["h * c / random(400 nm, 700 nm)", ["trailing-zeros"], "400 nm"],
    ["500 - 12.25", ["exact-integer"], "500"],
    ["t = 2.0 s; 10.0 m/t", ["hidden-variable"], "t"],
    ["8.314 J/mol K * 2", ["denominator"], "J/mol K"],
    ["2 * 20.0 °C", ["kelvin"], "20.0 °C"],
    ["1,500.5 g + 1,234 g", ["separator"], "1,234"],
    ["mean(1,200, 1,300) * 1 g", ["separator"], ","],
    ["6.022 × 1023 * 1 g", ["power-of-ten"], "1023"],
  ])("%s", (text, codes, place) => {
    const notes = notesOf(text);
    expect(notes.map(({ code }) => code)).toEqual(codes);
    expect(text.slice(notes[0].span.start, notes[0].span.end)).toBe(place);
  });

  test.each([
    "250 mL",
    "250 mL * 1.3 g/mL",
    "2.5 * 123",
    "10^-3.49",
    "12 * 12 g",
    "m = 2 kg; y = 5 m",
    "9.6 m/s/s",
    "2.0 C / q_e",
    "2.0 C * 12 V",
    "round(250 g * 1.234, 3)",
  ])("%s needs none", (text) => expect(notesOf(text)).toEqual([]));

  test("says how to write the zero", () => {
    expect(notesOf("250 mL * 1.26 g/mL")[0].message).toBe(
      "250 mL has 2 significant figures and limits the result; write 250. mL if the zero was measured",
    );
  });
});
