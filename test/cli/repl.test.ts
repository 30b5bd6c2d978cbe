import { expect, test } from "vitest";
import { completions } from "../../src/cli/repl.js";

test("the calculator completes variables, functions and units", () => {
  expect(completions("2 * mol", ["moles_in"])).toEqual([
    ["moles_in", "molarMass(", "mol", "mole", "molar", "molal"],
    "mol",
  ]);
});
