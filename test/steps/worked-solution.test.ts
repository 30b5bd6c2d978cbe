import { expect, test } from "vitest";
import { workOut } from "../../src/worksheet/index.js";

test("a gas law has all that a teacher writes", () => {
  const solution = workOut("solve P * V = n * R * T for V to L", { P: "1.50 atm", n: "0.25 mol", T: "27.0 °C" });
  expect(solution.steps.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
    "given: P = 1.50 atm, n = 0.25 mol, T = 27.0 °C",
    "kelvin: T = (27.0 + 273.15) K = 300.1̲5 K",
    "equation: P V = n R T",
    "calculation: V = n R T / P\n  = 0.25 mol × 0.0820573… L·atm/(mol·K) × 300.1̲5 K / 1.50 atm\n  = 4.1̲04… L",
  ]);
  expect([
    solution.result.text,
    solution.significance,
    solution.limitedBy[0].text,
    solution.constants[0].symbol,
  ]).toEqual(["V = 4.1 L", "2 significant figures", "n = 0.25 mol", "R"]);
});

test("a long line breaks", () => {
  const { latex } = workOut(Array(30).fill("12.34 g").join(" + ")).steps[0];
  expect(Math.max(...latex.split("\n").map((line) => line.split("+").length))).toBeLessThan(10);
});

test("the worst case adds the effects, and shares them as they are", () => {
  const { steps } = workOut("a + b", { a: "3.0 ± 0.3 m", b: "4.0 ± 0.1 m" }, { propagation: "worst-case" });
  expect(steps.at(-2).text).toMatch(/a = .* 75 %\nb = .* 25 %/);
  expect(steps.at(-1).text).toBe("uncertainty = 0.300 m + 0.100 m = 0.400 m");
});

test("a table of shares stays within a page", () => {
  const rows = workOut(Array(30).fill("1.0 ± 0.1 g").join(" + ")).steps.at(-2).text.split("\n");
  expect([rows.length, rows.at(-1)]).toEqual([21, expect.stringMatching(/^11 others +0.332 g +37 %$/)]);
});
