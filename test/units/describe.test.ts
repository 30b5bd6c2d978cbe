import { expect, test } from "vitest";
import { sf } from "../../src/index.js";
import { errorOf } from "../helpers/outcomes.js";

test("dimension errors speak as a teacher does", () => {
  expect(errorOf(() => sf("2.0 m").add("3.0 s")).message).toBe("cannot add a length (m) and a time (s)");
  expect(errorOf(() => sf("25 C").to("K")).message).toBe(
    "cannot convert a charge (C) to a temperature (K); C is the coulomb; write °C for Celsius",
  );
});

test.each([
  ["", "a pure number"],
  ["%", "a pure number (%)"],
  ["deg", "an angle (deg)"],
  ["kg*s", "a quantity in kg*s"],
])("%j is %s", (unit, described) => {
  expect(errorOf(() => sf("2.0 m").add(sf("3.0", unit))).message).toBe(`cannot add a length (m) and ${described}`);
});
