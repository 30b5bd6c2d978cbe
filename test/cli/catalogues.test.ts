import { expect, test } from "vitest";
import { sigfloat } from "../helpers/command.js";

test("constants and units can be searched", () => {
  expect(sigfloat(["constants", "avogadro"]).stdout).toMatch(/N_A +Avogadro constant +6.02214076e23 mol\^-1 +exact/);
  expect(sigfloat(["units", "pressure"]).stdout).toMatch(/atm +atmosphere +pressure +101325 Pa/);
  expect(sigfloat(["units", "mool"])).toMatchObject({ status: 1, stderr: expect.stringContaining('"mol"') });
});
