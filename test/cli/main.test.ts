import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { CALCULATOR_FLAGS } from "../../src/cli/calculator.js";
import { sigfloat } from "../helpers/command.js";

test.each([
  [["2.0", "m", "*", "3"], "6.0 m\n"],
  [["-log(3.2e-4)"], "3.49\n"],
  [["-5.0", "°C", "to", "K"], "268.2 K\n"],
  [["--latex", "2.0 m/s"], "2.0 \\; \\mathrm{m \\cdot s^{-1}}\n"],
  [["-2.0 m/s", "--latex=slash"], "-2.0 \\; \\mathrm{m / s}\n"],
  [["--rounding", "half-even", "21.7 °C to K"], "294.8 K\n"],
  [["--trailing-zeros=significant", "--unicode", "2000000 g"], "2.000000 × 10⁶ g\n"],
  [["--explain", "1.0 g / 3"], "0.33 g\n2 significant figures\nunrounded: 0.333333333333333 g\n"],
  [["--siunitx", "2.0 m/s"], "\\qty{2.0}{m.s^{-1}}\n"],
  [["--notation", "engineering", "4.70e-5 F"], "47.0e-6 F\n"],
  [["--angles", "deg", "asin(0.500)"], "30.0 deg\n"],
  [["--preset", "physics", "200 m / 3.00 s"], "66.7 m/s\n"],
  [["--rule", "fewest", "10.25 m - 10.1 m"], "0.150 m\n"],
  [["--integers", "measured", "2.25 m * 3"], "7 m\n"],
  [["--decimal-mark", ",", "1,234 g * 2"], "2,468 g\n"],
  [["--steps", "2.0 * 3"], "6.0\n\n2.0 × 3 = 6.0\n\nAnswer: 6.0\n2 significant figures, limited by 2.0.\n"],
  [["--version"], `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`],
])("%j", (args, stdout) => expect(sigfloat(args)).toMatchObject({ status: 0, stdout, stderr: "" }));

test("an error is underlined, with no stack", () => {
  const stderr = 'error: unknown unit "mool"; did you mean "mol"?\n  2.0 mool * 3\n      ^^^^\n';
  expect(sigfloat(["2.0 mool * 3"])).toMatchObject({ status: 1, stdout: "", stderr });
});

test.each([
  ["--latx", "1"],
  ["--rule", "best", "1"],
  ["--json=yes", "1"],
  ["key"],
  ["key", "a.md", "-o", "a.docx"],
  ["key", "a.md", "--variants", "0"],
  ["grade", "a", "b", "--weights", "1,2"],
])("%s %s is wrong usage", (...args) =>
  expect(sigfloat(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("--help") }),
);

test.each([
  [["--help"], "sigfloat key --help"],
  [["2.0 m", "-h"], "sigfloat key --help"],
  [["help", "options"], "--atomic-weights"],
  [["help", "grade"], "--gradebook"],
  [["grade", "--help"], "--gradebook"],
  [["key", "sheet.md", "-h"], "--questions"],
  [["export", "--help"], "--marking"],
  [["app", "--help"], "sigfloat-app.html"],
  [["units", "--help"], "Lists the units"],
  [["constants", "--help"], "Lists the constants"],
])("%j tells of %s, and fits a screen", (args, words) => {
  const { status, stdout } = sigfloat(args);
  const lines = stdout.trimEnd().split("\n");
  expect([status, stdout.includes(words), lines.length < 24, lines.filter(({ length }) => length > 80)]).toEqual([
    0,
    true,
    true,
    [],
  ]);
});

test("the help on options has each of the calculator's flags", () => {
  const { stdout } = sigfloat(["help", "options"]);
  expect(stdout.match(/(?<=^ {2}--)[\w-]+/gm).sort()).toEqual(Object.keys(CALCULATOR_FLAGS).sort());
});
