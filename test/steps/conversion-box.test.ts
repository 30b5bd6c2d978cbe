import { expect, test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";

test.each([
  ["6.0 V / 3.0 Ω to mA", "6.0 V / 3.0 Ω × 1000 mA / 1 A"],
  ["72 km/h to m/s", "72 km/h × 1000 m / 1 km × 1 h / 3600 s"],
])("%s shows its conversion factors one by one", (text, line) => expect(workOut(text).steps[0].text).toContain(line));
