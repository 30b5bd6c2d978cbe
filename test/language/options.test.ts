import { expect, test } from "vitest";
import { evaluate, sf } from "../../src/index.js";
import { errorOf, notesOf, outcome } from "../helpers/outcomes.js";

test.each([
  [{ angles: "deg" }, "asin(0.500)", "0.524 rad", "30.0 deg"],
  [{ angles: "deg" }, "solve sin θ = 0.500 for θ", "0.524 rad", "30.0 deg"],
  [{ angles: "deg" }, "asinh(0.500)", "0.481", "0.481"],
  [{ preset: "physics" }, "acos(0.500)", "1.05 rad", "60.0 deg"],
  [{ preset: "physics" }, "10.25 m - 10.1 m", "0.2 m", "0.150 m"],
  [{ preset: "physics" }, "200 m / 3.00 s", "70 m/s", "66.7 m/s"],
  [{ preset: "physics", rule: "stepwise" }, "10.25 m - 10.1 m", "0.2 m", "0.2 m"],
  [{ strict: true }, "90.0 + 10%", "90.1", "error: ambiguous"],
  [{ strict: true }, "m = 2.0 kg; x = 5m", "5 m", "error: ambiguous"],
  [{ strict: true }, "250 mL * 1.26 g/mL", "320 g", "320 g"],
])("with %j, %s", (options, text, usual, changed) =>
  expect([outcome(text), outcome(text, options)]).toEqual([usual, changed]),
);

test.each([{ angles: "grad" }, { preset: "chemistry" }, { strict: "yes" }])("%j is refused", (options) =>
  expect(outcome("1", options)).toBe("error: domain"),
);

test("strict holds for sf and for the scope", () => {
  const runs = [
    () => sf("5.0 ML", undefined, { strict: true }),
    () => sf("5.0", "ML", { strict: true }),
    () => evaluate("V", { V: "5.0 ML" }, { strict: true }),
  ];
  expect(runs.map((run) => errorOf(run).code)).toEqual(["ambiguous", "ambiguous", "ambiguous"]);
});

test("an answer gets one note for each code, and a warning before any other", () => {
  const notes = notesOf("m = 2.0 kg; a = 2.5 m + 1.0 kg; b = 3.5 m * 2; d = 4.5 m * 2");
  expect(notes.map(({ code, level, message }) => [code, level, message.includes("3.5 metre")])).toEqual([
    ["hidden-variable", "warning", true],
  ]);
});
